// Baader and Snyder's algorithm (2001): union-find over all vertices, each class with a schema, then one search for cycles.
import type { Vertex } from "../graph.js";
import { type Algorithm, isAcyclic, pairsOf, pushChildren, rootOf, UNSET, unsetFor } from "./algorithm.js";

export const baaderSnyder: Algorithm = (graph) => {
  const [classes, schemas] = [unsetFor(graph), unsetFor(graph)];
  const sizes = new Int32Array(graph.vertexCount).fill(1);
  const schemaOf = (root: Vertex): Vertex => (schemas[root] === UNSET ? root : schemas[root]);
  for (const pairs = pairsOf(graph); pairs.length > 0; ) {
    const b = rootOf(classes, pairs.pop());
    const a = rootOf(classes, pairs.pop());
    if (a === b) continue;
    const schemaA = schemaOf(a);
    const schemaB = schemaOf(b);
    if (!graph.isVariable(schemaA) && !graph.isVariable(schemaB)) {
      if (!graph.sameHead(schemaA, schemaB)) return undefined;
      pushChildren(graph, pairs, schemaA, schemaB);
    }
    const larger = sizes[a] >= sizes[b] ? a : b;
    classes[a + b - larger] = larger;
    sizes[larger] = sizes[a] + sizes[b];
    schemas[larger] = graph.isVariable(schemaA) ? schemaB : schemaA;
  }
  const resolve = (vertex: Vertex): Vertex => schemaOf(rootOf(classes, vertex));
  return isAcyclic(graph, resolve, pairsOf(graph)) ? resolve : undefined;
};
