// De Champeaux's algorithm (2021): no classes are set up beforehand. A variable notes the term or the variable that it
// has met, and cycles are looked for at the end, from those variables only.
import type { Vertex } from "../graph.js";
import { Stack } from "../storage.js";
import { type Algorithm, isAcyclic, pairsOf, pushChildren, rootOf, unsetFor } from "./algorithm.js";

export const deChampeaux: Algorithm = (graph) => {
  /** For a variable, the paper's `myVroot` and `first` in one: the root that it refers to, or the root's term. */
  const links = unsetFor(graph);
  const committed = new Stack();
  for (const pairs = pairsOf(graph); pairs.length > 0; ) {
    const b = rootOf(links, pairs.pop());
    const a = rootOf(links, pairs.pop());
    if (a === b) continue;
    if (graph.isVariable(a)) links[a] = b;
    else if (graph.isVariable(b)) links[b] = a;
    else if (!graph.sameHead(a, b)) return undefined;
    else {
      // The paper links only variables, and then X = f(X), Y = f(Y), X = f(Y) would be compared without end.
      links[b] = a;
      pushChildren(graph, pairs, a, b);
      continue;
    }
    committed.push(graph.isVariable(a) ? a : b);
  }
  const resolve = (vertex: Vertex): Vertex => rootOf(links, vertex);
  return isAcyclic(graph, resolve, committed) ? resolve : undefined;
};
