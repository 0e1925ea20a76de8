// Shortest unification paths (the paper's section 4.3): Dijkstra's method over pairs of vertices.
import type { Branch, Equation, Graph, Vertex } from "./graph.js";
import { alongBranch, alongEquation, EMPTY, inverse, type Path } from "./paths.js";
import type { Failure } from "./unifier.js";

/** A path that is either balanced or, if `descends`, has an unmatched step down. */
interface Route {
  readonly from: Vertex;
  readonly to: Vertex;
  readonly descends: boolean;
  readonly length: number;
  readonly path: Path;
}

export interface SearchOptions {
  /** The equations that paths may use. By default, all. */
  readonly equations?: readonly Equation[];
  /** How many routes may be tried before giving up. The search is cubic in the worst case. */
  readonly budget?: number;
}

/** The shortest proof that two vertices are equal, or undefined if there is none or the budget ran out. */
export function shortestPath(graph: Graph, from: Vertex, to: Vertex, options: SearchOptions = {}): Path | undefined {
  if (from === to) return EMPTY;
  return new Search(graph, options, false).until((route) => route.from === from && route.to === to)?.path;
}

/** The shortest proof of any failure of this kind, or undefined if there is none or the budget ran out. */
export function shortestFailure(graph: Graph, kind: Failure["kind"], options: SearchOptions = {}): Failure | undefined {
  const isClash = ({ from, to }: Route): boolean =>
    !graph.isVariable(from) && !graph.isVariable(to) && !graph.sameHead(from, to);
  const isCycle = ({ from, to, descends }: Route): boolean => descends && from === to;
  const route = new Search(graph, options, kind === "cycle").until(kind === "cycle" ? isCycle : isClash);
  return route && { kind, from: route.from, to: route.to, path: route.path };
}

class Search {
  /** Routes waiting to be settled, by length. `hop` marks one that cannot be split into shorter routes. */
  private readonly queue = new Map<number, { route: Route; hop: boolean }[]>();
  private readonly settled = new Set<string>();
  private readonly endingAt = new Map<Vertex, Route[]>();
  private readonly hopsFrom = new Map<Vertex, Route[]>();
  private budget: number;

  constructor(
    private readonly graph: Graph,
    { equations = graph.allEquations(), budget = 2_000_000 }: SearchOptions,
    descents: boolean,
  ) {
    this.budget = budget;
    for (const equation of equations) {
      const [left, right, path] = [graph.left(equation), graph.right(equation), alongEquation(equation)];
      this.offer({ from: left, to: right, descends: false, length: 1, path }, true);
      this.offer({ from: right, to: left, descends: false, length: 1, path: inverse(path) }, true);
    }
    for (const branch of descents ? branchesUnder(graph, equations) : []) {
      const [from, to] = [graph.source(branch), graph.target(branch)];
      this.offer({ from, to, descends: true, length: 1, path: alongBranch(branch) }, true);
    }
  }

  until(isGoal: (route: Route) => boolean): Route | undefined {
    while (this.queue.size > 0) {
      const length = Math.min(...this.queue.keys());
      for (const { route, hop } of this.queue.get(length) ?? []) {
        if (this.settled.has(keyOf(route))) continue;
        if (isGoal(route)) return route;
        if (this.budget < 0) return undefined;
        this.settle(route, hop);
      }
      this.queue.delete(length);
    }
    return undefined;
  }

  private settle(route: Route, hop: boolean): void {
    this.settled.add(keyOf(route));
    listAt(this.endingAt, route.to).push(route);
    if (hop) {
      listAt(this.hopsFrom, route.from).push(route);
      for (const before of listAt(this.endingAt, route.from)) this.extend(before, route);
    }
    for (const after of listAt(this.hopsFrom, route.to)) this.extend(route, after);
    if (!route.descends) this.decompose(route);
  }

  private extend(first: Route, second: Route): void {
    this.budget--;
    const ends = { from: first.from, to: second.to, descends: first.descends || second.descends };
    if (this.settled.has(keyOf(ends))) return;
    const path = this.graph.paths.concat(first.path, second.path);
    this.offer({ ...ends, length: first.length + second.length, path }, false);
  }

  private decompose({ from, to, length, path }: Route): void {
    const { graph } = this;
    if (!graph.sameHead(from, to)) return;
    for (let i = 0; i < graph.arity(from); i++) {
      const around = [inverse(alongBranch(graph.branch(from, i))), path, alongBranch(graph.branch(to, i))];
      const ends = { from: graph.child(from, i), to: graph.child(to, i), descends: false };
      this.offer({ ...ends, length: length + 2, path: graph.paths.join(around) }, true);
    }
  }

  private offer(route: Route, hop: boolean): void {
    if (route.from !== route.to || route.descends) listAt(this.queue, route.length).push({ route, hop });
  }
}

function keyOf({ from, to, descends }: Pick<Route, "from" | "to" | "descends">): string {
  return `${from}${descends ? ">" : "="}${to}`;
}

function listAt<T>(lists: Map<number, T[]>, key: number): T[] {
  const list = lists.get(key) ?? [];
  lists.set(key, list);
  return list;
}

function branchesUnder(graph: Graph, equations: readonly Equation[]): Branch[] {
  const vertices = new Set(equations.flatMap((equation) => [graph.left(equation), graph.right(equation)]));
  for (const vertex of vertices) for (const child of graph.children(vertex)) vertices.add(child);
  return [...vertices].flatMap((vertex) => graph.children(vertex).map((_, i) => graph.branch(vertex, i)));
}
