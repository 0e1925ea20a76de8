// Random unification problems, and a naive unifier to compare with.
import fc from "fast-check";
import { Graph } from "../index.js";

const pick = fc.nat(1000);
export const problems = fc.record({
  variables: fc.integer({ min: 2, max: 7 }),
  terms: fc.array(fc.tuple(fc.constantFrom(0, 0, 0, 1, 1, 2, 3), pick, pick), { minLength: 2, maxLength: 9 }),
  equations: fc.array(fc.tuple(pick, pick), { minLength: 1, maxLength: 7 }),
});

/** Symbol 0 is binary, 1 unary, and the rest are constants. Terms may share any part. */
export function buildProblem({ variables, terms, equations }) {
  const graph = new Graph();
  const any = (n) => n % graph.vertexCount;
  for (let i = 0; i < variables; i++) graph.variable();
  for (const [symbol, ...picks] of terms) graph.term(symbol, picks.slice(symbol).map(any));
  for (const [left, right] of equations) graph.equation(any(left), any(right));
  return graph;
}

export function naiveSolution(graph, equations = graph.allEquations()) {
  const bindings = new Map();
  const walk = (v) => (bindings.has(v) ? walk(bindings.get(v)) : v);
  const occurs = (x, v) => walk(v) === x || graph.children(walk(v)).some((child) => occurs(x, child));
  const unify = (left, right) => {
    const [a, b] = [walk(left), walk(right)];
    if (a === b) return true;
    if (graph.isVariable(a)) return !occurs(a, b) && Boolean(bindings.set(a, b));
    if (graph.isVariable(b)) return unify(b, a);
    return graph.sameHead(a, b) && graph.children(a).every((child, i) => unify(child, graph.child(b, i)));
  };
  return equations.every((e) => unify(graph.left(e), graph.right(e))) ? bindings : undefined;
}
