// Slices of equations (the paper's section 2.1): what a path uses, with a hole for each subterm that it does not.
import { type Branch, type Equation, Graph, type Vertex } from "./graph.js";
import { normalise } from "./normal-form.js";
import { alongBranch, alongEquation, edgeOf, isBranch, isEquation, type Letter, type Word } from "./paths.js";
import { shrink } from "./shrink.js";
import { type Failure, Unifier } from "./unifier.js";

/** A weakened copy of part of a graph. Its equations keep their labels, and each hole is a variable of its own. */
export interface Slice {
  readonly graph: Graph;
  /** For each vertex of the slice, the one that it copies; undefined for a hole. */
  readonly vertices: readonly (Vertex | undefined)[];
  /** For each equation of the slice, the one that it copies. */
  readonly equations: readonly Equation[];
}

/** A failure whose path is written out. */
export interface Refutation extends Omit<Failure, "path"> {
  readonly word: Word;
}

export function sliceOf(source: Graph, word: Word): Slice {
  const equations = [...new Set(word.filter(isEquation).map(edgeOf))];
  const branches = new Set<Branch>(word.filter(isBranch).map(edgeOf));
  const used = new Set([
    ...equations.flatMap((equation) => [source.left(equation), source.right(equation)]),
    ...[...branches].flatMap((branch) => [source.source(branch), source.target(branch)]),
  ]);
  const graph = new Graph();
  const vertices: (Vertex | undefined)[] = [];
  const copies: Record<Vertex, Vertex> = {};
  for (const vertex of [...used].sort((a, b) => a - b)) {
    const children = source
      .children(vertex)
      .map((child, i) => (branches.has(source.branch(vertex, i)) ? copies[child] : graph.variable()));
    copies[vertex] = source.isVariable(vertex) ? graph.variable() : graph.term(source.symbol(vertex), children);
    vertices[copies[vertex]] = vertex;
  }
  for (const e of equations) graph.equation(copies[source.left(e)], copies[source.right(e)], source.label(e));
  return { graph, vertices, equations };
}

/**
 * A refutation in normal form whose slice is minimal: it is unsolvable, and solvable without any one of its equations.
 * `word` is the flat path of any failure.
 */
export function minimise(graph: Graph, word: Word): Refutation {
  const slice = sliceOf(graph, word);
  const failure = new Unifier(slice.graph).solveAll(shrink(slice.graph, slice.graph.allEquations()));
  if (!failure) throw new Error("the path to minimise does not prove a failure");
  const original = (vertex: Vertex): Vertex => slice.vertices[vertex] ?? vertex;
  const restore = (letter: Letter): Letter => {
    const edge = edgeOf(letter);
    if (isEquation(letter)) return Math.sign(letter) * alongEquation(slice.equations[edge]);
    const branch = graph.branch(original(slice.graph.source(edge)), slice.graph.position(edge));
    return Math.sign(letter) * alongBranch(branch);
  };
  const restored = normalise(slice.graph.paths, failure.path).map(restore);
  return { kind: failure.kind, from: original(failure.from), to: original(failure.to), word: restored };
}
