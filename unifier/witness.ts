// Reads path expressions out of the record of unions.
//
// A union stores its proof step in constant space, as the two sides that caused it. That is the paper's
// p1⁻¹ m p2 with p1 and p2 left implicit, and it is written out here only when someone asks.
import { type Classes, equationOf, NONE, type Side, vertexAt } from "./classes.js";
import type { Branch, Vertex } from "./graph.js";
import { alongBranch, alongEquation, EMPTY, inverse, type Path } from "./paths.js";

export class Witnesses {
  private readonly known = new Map<string, Path>();
  private readonly unwritten: { path: Path; from: Vertex; to: Vertex }[] = [];

  constructor(private readonly classes: Classes) {}

  /** A balanced path between two vertices of one class. */
  between(from: Vertex, to: Vertex): Path {
    return this.finished(this.promise(from, to));
  }

  /** The path from `from` to `to` across two sides that should be equal, but whose classes cannot be joined. */
  across(from: Vertex, near: Side, far: Side, to: Vertex): Path {
    return this.finished(this.through(from, near, far, to));
  }

  /** The path from `from` to `to` that goes down `branches`, each of which starts in the class where the last ended. */
  down(from: Vertex, branches: Iterable<Branch>, to: Vertex): Path {
    const { graph } = this.classes;
    const parts: Path[] = [];
    let at = from;
    for (const branch of branches) {
      parts.push(this.promise(at, graph.source(branch)), alongBranch(branch));
      at = graph.target(branch);
    }
    return this.finished(graph.paths.join([...parts, this.promise(at, to)]));
  }

  /** The shortest descent from `outer` to `inner` in the solution, if `inner` is part of `outer`. */
  inside(outer: Vertex, inner: Vertex): Path | undefined {
    const { classes } = this;
    const { graph } = classes;
    const reachedBy = new Map<Vertex, Branch>([[classes.find(outer), NONE]]);
    for (const root of reachedBy.keys()) {
      const schema = classes.schema(root);
      for (let i = 0; schema !== NONE && i < graph.arity(schema); i++) {
        const child = classes.find(graph.child(schema, i));
        if (!reachedBy.has(child)) reachedBy.set(child, graph.branch(schema, i));
      }
    }
    const branches: Branch[] = [];
    let branch = reachedBy.get(classes.find(inner));
    while (branch !== undefined && branch !== NONE) {
      branches.push(branch);
      branch = reachedBy.get(classes.find(graph.source(branch)));
    }
    return branch === undefined ? undefined : this.down(outer, branches.reverse(), inner);
  }

  private through(from: Vertex, near: Side, far: Side, to: Vertex): Path {
    const { graph } = this.classes;
    const before = this.promise(from, vertexAt(graph, near));
    return graph.paths.join([before, this.step(near, far), this.promise(vertexAt(graph, far), to)]);
  }

  private step(near: Side, far: Side): Path {
    const { graph } = this.classes;
    if (near < 0) return near & 1 ? alongEquation(equationOf(near)) : inverse(alongEquation(equationOf(near)));
    const parents = this.promise(graph.source(near), graph.source(far));
    return graph.paths.join([inverse(alongBranch(near)), parents, alongBranch(far)]);
  }

  private promise(from: Vertex, to: Vertex): Path {
    if (from === to) return EMPTY;
    if (from > to) return inverse(this.promise(to, from));
    const key = `${from} ${to}`;
    let path = this.known.get(key);
    if (path === undefined) {
      path = this.classes.graph.paths.reserve();
      this.known.set(key, path);
      this.unwritten.push({ path, from, to });
    }
    return path;
  }

  private finished(result: Path): Path {
    for (let next = this.unwritten.pop(); next; next = this.unwritten.pop()) {
      const [near, far] = this.classes.meeting(next.from, next.to);
      this.classes.graph.paths.define(next.path, this.through(next.from, near, far, next.to), EMPTY);
    }
    return result;
  }
}
