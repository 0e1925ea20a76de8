// Robinson's algorithm (1965): bind a variable after an occurs check. It walks terms as trees, so it can be exponential.
import { Budget } from "../budget.js";
import type { Vertex } from "../graph.js";
import { Stack } from "../storage.js";
import { type Algorithm, pairsOf, pushChildren, rootOf, unsetFor } from "./algorithm.js";

export const robinson: Algorithm = (graph, budget = new Budget()) => {
  const bindings = unsetFor(graph);
  const resolve = (vertex: Vertex): Vertex => rootOf(bindings, vertex);
  const pending = new Stack();
  const occurs = (variable: Vertex, term: Vertex): boolean => {
    pending.length = 0;
    for (pending.push(term); pending.length > 0; budget.spend()) {
      const vertex = resolve(pending.pop());
      if (vertex === variable) return true;
      for (let i = 0; i < graph.arity(vertex); i++) pending.push(graph.child(vertex, i));
    }
    return false;
  };
  for (const pairs = pairsOf(graph); pairs.length > 0; budget.spend()) {
    const b = resolve(pairs.pop());
    const a = resolve(pairs.pop());
    if (a === b) continue;
    const variable = graph.isVariable(a) ? a : b;
    const term = a + b - variable;
    if (graph.isVariable(variable) ? occurs(variable, term) : !graph.sameHead(a, b)) return undefined;
    if (graph.isVariable(variable)) bindings[variable] = term;
    else pushChildren(graph, pairs, a, b);
  }
  return resolve;
};
