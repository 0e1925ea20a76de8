// A query of plain equations, with no theory: one most general unifier, or a path that proves that there is none.
import {
  ALGORITHMS,
  type Budget,
  edgeOf,
  Graph,
  isEquation,
  type Letter,
  minimise,
  normalise,
  OutOfBudget,
  type Refutation,
  Store,
  shortestFailure,
  sliceOf,
  Unifier,
  type Vertex,
} from "../unifier/index.js";
import type { Answer, Unsolvable } from "./outcome.js";
import { TermPrinter } from "./print.js";
import type { ProblemFile, Query } from "./syntax.js";

export function isPlain({ theory }: ProblemFile, { goals }: Query): boolean {
  const { store } = theory;
  const isFree = (term: Vertex): boolean => !theory.mayRewrite(term) && !store.some(term, (part) => store.isSum(part));
  return goals.every(({ goal }) => goal.kind === "equal" && isFree(goal.left) && isFree(goal.right));
}

/** The query in a graph of its own. An equation's label is its position. */
export class PlainSystem {
  readonly graph = new Graph();
  readonly variableNames = new Map<Vertex, string>();

  constructor(
    readonly file: ProblemFile,
    readonly query: Query,
  ) {
    const copies = new Map<Vertex, Vertex>();
    const copy = (term: Vertex): Vertex => file.theory.store.copy(term, copies, this.graph);
    query.goals.forEach(
      ({ goal }, i) => void (goal.kind === "equal" && this.graph.equation(copy(goal.left), copy(goal.right), i)),
    );
    for (const [name, variable] of query.variables) this.variableNames.set(copy(variable), name);
  }

  solve(algorithm: keyof typeof ALGORITHMS, budget: Budget): Answer | undefined {
    const { graph } = this;
    const resolve = ALGORITHMS[algorithm](graph, budget);
    if (!resolve) return undefined;
    const store = new Store(graph);
    for (let vertex = 0; vertex < graph.vertexCount; vertex++) {
      if (graph.isVariable(vertex) && resolve(vertex) !== vertex) store.bind(vertex, resolve(vertex));
    }
    const printer = new TermPrinter(store, this.file.names);
    return Object.fromEntries([...this.variableNames].map(([variable, name]) => [name, printer.print(variable)]));
  }

  /** `isShortest` is false if the search for the shortest ran out of budget. */
  refute(shortest: boolean, budget: number): (Refutation & { isShortest: boolean }) | undefined {
    const { graph } = this;
    const failure = new Unifier(graph).solveAll();
    if (!failure) return undefined;
    const found = shortest ? shortestFailure(graph, failure.kind, { budget }) : undefined;
    if (found) return { ...found, word: normalise(graph.paths, found.path), isShortest: true };
    const word = normalise(graph.paths, failure.path, budget + 8 * graph.vertexCount);
    if (!word) throw new OutOfBudget();
    return { ...minimise(graph, word), isShortest: false };
  }

  describe({ kind, word, from, to }: Refutation): Unsolvable {
    const slice = sliceOf(this.graph, word);
    const printer = new TermPrinter(
      new Store(slice.graph),
      this.file.names,
      (variable) => this.variableNames.get(slice.vertices[variable] ?? -1) ?? "_",
    );
    const equations = slice.graph.allEquations();
    const [first, second] = [from, to].map((end) => `\`${this.nameOf(end)}\``);
    return {
      kind,
      reason:
        kind === "clash"
          ? `${first} would have to equal ${second}`
          : `a term with the head ${first} would have to contain itself`,
      labels: equations.map((equation) => this.query.goals[slice.graph.label(equation)].label),
      path: word.map((letter) => this.edgeName(letter) + (letter < 0 ? "^-1" : "")).join(" "),
      slice: equations.map((equation) =>
        printer.goal({ kind: "equal", left: slice.graph.left(equation), right: slice.graph.right(equation) }),
      ),
    };
  }

  nameOf(vertex: Vertex): string {
    return this.graph.isVariable(vertex)
      ? (this.variableNames.get(vertex) ?? "_")
      : this.file.names[this.graph.symbol(vertex)];
  }

  /** An equation goes by its label, and the edge to an argument by the symbol and the position, as `f.1`. */
  edgeName(letter: Letter): string {
    const edge = edgeOf(letter);
    return isEquation(letter)
      ? this.query.goals[this.graph.label(edge)].label
      : `${this.nameOf(this.graph.source(edge))}.${this.graph.position(edge) + 1}`;
  }
}
