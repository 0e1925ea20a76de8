// A single-source form of the shortest-path search, for where the cubic one would cost too much.
import type { Branch, Equation, Graph, Vertex } from "./graph.js";
import { alongBranch, alongEquation, inverse, type Letter, type Word } from "./paths.js";

/** A function vertex, and a shortest path to it. */
export interface Cause {
  readonly vertex: Vertex;
  readonly word: Word;
}

/** The steps down that a path still owes, next first. Equal lists are one object. */
interface Debt {
  readonly branch: Branch;
  readonly rest: Debt | undefined;
  readonly longer: Map<string, Debt>;
  readonly seen: Set<Vertex>;
}

interface State {
  readonly vertex: Vertex;
  readonly debt: Debt;
  readonly letter: Letter;
  readonly previous: State | undefined;
}

/** The edges of some equations, and of the terms in them, by vertex. */
export class Neighbourhood {
  private readonly equations = new Map<Vertex, Equation[]>();
  private readonly covered = new Set<Vertex>();
  private readonly parents = new Map<Vertex, Branch[]>();

  constructor(
    private readonly graph: Graph,
    equations: readonly Equation[],
  ) {
    for (const equation of equations) {
      add(this.equations, graph.left(equation), equation);
      add(this.equations, graph.right(equation), equation);
    }
    this.cover(this.equations.keys());
  }

  /** Makes the terms under some vertices walkable upwards. */
  private cover(roots: Iterable<Vertex>): void {
    const pending = [...roots];
    for (let vertex = pending.pop(); vertex !== undefined; vertex = pending.pop()) {
      if (this.covered.has(vertex)) continue;
      this.covered.add(vertex);
      this.graph.children(vertex).forEach((child, i) => {
        add(this.parents, child, this.graph.branch(vertex, i));
        pending.push(child);
      });
    }
  }

  /**
   * The function vertices that decide the head of one part of `from`, nearest first. The part is the one reached by
   * steps down like those of `position`. The search stops after `budget` states.
   */
  causes(from: Vertex, position: readonly Branch[], budget: number): Cause[] {
    const isCause = ({ vertex, debt }: State): boolean => !debt.rest && !this.graph.isVariable(vertex);
    return this.explore(from, position, budget)
      .filter(isCause)
      .map((state) => ({ vertex: state.vertex, word: wordTo(state) }));
  }

  /** The shortest path from `from` out to a vertex older than `age` whose solution contains it. */
  outwards(from: Vertex, age: Vertex, budget: number): Word | undefined {
    const state = this.explore(from, [], budget, ({ vertex }) => vertex < age).find(({ vertex }) => vertex < age);
    return state && wordTo(state);
  }

  /** Breadth first, so the states come in order of distance. */
  private explore(
    from: Vertex,
    position: readonly Branch[],
    budget: number,
    isGoal?: (state: State) => boolean,
  ): State[] {
    this.cover([from]);
    const none: Debt = { branch: -1, rest: undefined, longer: new Map(), seen: new Set() };
    const debt = position.reduceRight((rest, branch) => this.owing(branch, rest), none);
    const states: State[] = [{ vertex: from, debt, letter: 0, previous: undefined }];
    debt.seen.add(from);
    for (const state of states) {
      if (states.length >= budget || isGoal?.(state)) break;
      this.step(state, (vertex, owed, letter) => {
        if (!owed.seen.has(vertex)) states.push({ vertex, debt: owed, letter, previous: state });
        owed.seen.add(vertex);
      });
    }
    return states;
  }

  private step({ vertex, debt }: State, visit: (vertex: Vertex, debt: Debt, letter: Letter) => void): void {
    const { graph } = this;
    if (debt.rest && !graph.isVariable(vertex) && graph.sameHead(vertex, graph.source(debt.branch))) {
      const branch = graph.branch(vertex, graph.position(debt.branch));
      visit(graph.target(branch), debt.rest, alongBranch(branch));
    }
    for (const equation of this.equations.get(vertex) ?? []) {
      if (graph.left(equation) === vertex) visit(graph.right(equation), debt, alongEquation(equation));
      else visit(graph.left(equation), debt, inverse(alongEquation(equation)));
    }
    for (const branch of this.parents.get(vertex) ?? []) {
      visit(graph.source(branch), this.owing(branch, debt), inverse(alongBranch(branch)));
    }
  }

  private owing(branch: Branch, rest: Debt): Debt {
    const key = `${this.graph.symbol(this.graph.source(branch))} ${this.graph.position(branch)}`;
    const debt = rest.longer.get(key) ?? { branch, rest, longer: new Map(), seen: new Set() };
    rest.longer.set(key, debt);
    return debt;
  }
}

function add(lists: Map<Vertex, number[]>, vertex: Vertex, edge: number): void {
  if (!lists.get(vertex)?.push(edge)) lists.set(vertex, [edge]);
}

function wordTo(last: State): Word {
  const word: Letter[] = [];
  for (let state = last; state.previous; state = state.previous) word.push(state.letter);
  return word.reverse();
}
