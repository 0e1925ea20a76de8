// What the syntactic unification algorithms have in common. None of them uses the call stack.
import type { Budget } from "../budget.js";
import type { Graph, Vertex } from "../graph.js";
import { Stack } from "../storage.js";

/**
 * A most general unifier. It takes a vertex to a function vertex that it equals, or to the variable that stands for
 * its class. The children of the result are looked up in turn, so a solution shares structure with the problem.
 */
export type Substitution = (vertex: Vertex) => Vertex;

/** Solves all the equations of a graph, or gives undefined. Only an algorithm that may take exponential time spends. */
export type Algorithm = (graph: Graph, budget?: Budget) => Substitution | undefined;

export const UNSET = -1;

export const unsetFor = (graph: Graph): Int32Array => new Int32Array(graph.vertexCount).fill(UNSET);

/** The sides of all equations, as a stack of pairs with the first on top. */
export function pairsOf(graph: Graph): Stack {
  const pairs = new Stack();
  for (const equation of graph.allEquations().reverse()) {
    pairs.push(graph.left(equation));
    pairs.push(graph.right(equation));
  }
  return pairs;
}

export function pushChildren(graph: Graph, pairs: Stack, a: Vertex, b: Vertex): void {
  for (let i = graph.arity(a) - 1; i >= 0; i--) {
    pairs.push(graph.child(a, i));
    pairs.push(graph.child(b, i));
  }
}

/** Follows links to their end, and halves the way for next time. */
export function rootOf(links: Int32Array, start: Vertex): Vertex {
  let vertex = start;
  for (let next = links[vertex]; next !== UNSET; next = links[vertex]) {
    if (links[next] === UNSET) return next;
    links[vertex] = links[next];
    vertex = links[next];
  }
  return vertex;
}

/** The final occurs check: a depth-first search from `starts` that meets no vertex of its own path. */
export function isAcyclic(graph: Graph, resolve: Substitution, starts: Stack): boolean {
  const [ENTERED, DONE] = [1, 2];
  const state = new Uint8Array(graph.vertexCount);
  while (starts.length > 0) {
    const next = starts.pop();
    const vertex = next < 0 ? ~next : resolve(next);
    if (next < 0) state[vertex] = DONE;
    else if (state[vertex] === ENTERED) return false;
    else if (state[vertex] !== DONE) {
      state[vertex] = ENTERED;
      starts.push(~vertex);
      for (let i = graph.arity(vertex) - 1; i >= 0; i--) starts.push(graph.child(vertex, i));
    }
  }
  return true;
}
