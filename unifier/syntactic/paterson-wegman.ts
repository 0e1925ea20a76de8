// Paterson and Wegman's linear algorithm (1978): a class is gathered only after all classes above it are finished, so
// no class is ever merged again, and meeting an unfinished one on the way up is a cycle.
import type { Graph, Vertex } from "../graph.js";
import { grown } from "../storage.js";
import { type Algorithm, pairsOf, UNSET, unsetFor } from "./algorithm.js";

/** A list of vertices for each vertex, taken off one at a time. */
class Lists {
  private readonly heads: Int32Array;
  private cells: Int32Array = new Int32Array(64);
  private end = 0;

  constructor(graph: Graph) {
    this.heads = unsetFor(graph);
  }

  add(owner: Vertex, vertex: Vertex): void {
    if (this.end === this.cells.length) this.cells = grown(this.cells, 0);
    this.cells[this.end] = vertex;
    this.cells[this.end + 1] = this.heads[owner];
    this.heads[owner] = this.end;
    this.end += 2;
  }

  take(owner: Vertex): Vertex {
    const cell = this.heads[owner];
    if (cell === UNSET) return UNSET;
    this.heads[owner] = this.cells[cell + 1];
    return this.cells[cell];
  }
}

class Run {
  /** The root of each vertex's class. */
  readonly pointers: Int32Array;
  private readonly finished: Uint8Array;
  private readonly parents: Lists;
  private readonly links: Lists;
  /** For each class being gathered, its members that are still to be looked at. */
  private readonly waiting: Lists;

  constructor(private readonly graph: Graph) {
    this.pointers = unsetFor(graph);
    this.finished = new Uint8Array(graph.vertexCount);
    [this.parents, this.links, this.waiting] = [new Lists(graph), new Lists(graph), new Lists(graph)];
    for (let vertex = 0; vertex < graph.vertexCount; vertex++) {
      for (let i = 0; i < graph.arity(vertex); i++) this.parents.add(graph.child(vertex, i), vertex);
    }
    for (const pairs = pairsOf(graph); pairs.length > 0; ) this.link(pairs.pop(), pairs.pop());
  }

  /** The stack holds the member that each unfinished class is at. */
  finish(start: Vertex): boolean {
    const { pointers, finished } = this;
    if (pointers[start] !== UNSET) return true;
    pointers[start] = start;
    for (const stack = [start]; stack.length > 0; ) {
      const member = stack[stack.length - 1];
      const parent = this.parents.take(member);
      if (parent === UNSET) {
        if (!this.absorb(member, pointers[member])) return false;
        const next = this.waiting.take(pointers[member]);
        if (next === UNSET) finished[pointers[stack.pop() ?? member]] = 1;
        else stack[stack.length - 1] = next;
      } else if (pointers[parent] === UNSET) {
        pointers[parent] = parent;
        stack.push(parent);
      } else if (!finished[pointers[parent]]) return false;
    }
    return true;
  }

  private absorb(member: Vertex, root: Vertex): boolean {
    const { graph, pointers } = this;
    for (let other = this.links.take(member); other !== UNSET; other = this.links.take(member)) {
      if (pointers[other] === UNSET) this.waiting.add(root, other);
      else if (pointers[other] !== root) return false;
      pointers[other] = root;
    }
    if (member === root || graph.isVariable(member)) return true;
    if (!graph.sameHead(member, root)) return false;
    for (let i = 0; i < graph.arity(root); i++) this.link(graph.child(root, i), graph.child(member, i));
    return true;
  }

  private link(a: Vertex, b: Vertex): void {
    this.links.add(a, b);
    this.links.add(b, a);
  }
}

export const patersonWegman: Algorithm = (graph) => {
  const run = new Run(graph);
  // Function vertices go first, so that a class's root is a variable only if all its members are.
  for (const variables of [false, true]) {
    for (let vertex = graph.vertexCount - 1; vertex >= 0; vertex--) {
      if (graph.isVariable(vertex) === variables && !run.finish(vertex)) return undefined;
    }
  }
  return (vertex) => run.pointers[vertex];
};
