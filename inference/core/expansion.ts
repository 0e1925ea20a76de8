// Gathers the equations that a path stands for, inside the polymorphic definitions that it runs through.
//
// They go into a small graph of their own, with a separate copy of a definition's part for each use of it, so that
// two instances never cancel. What the path does not touch is left out, and so is a hole.
import { type Equation, edgeOf, Graph, isEquation, normalise, type Path, type Vertex } from "../../unifier/index.js";
import type { SyntaxNode } from "./site.js";
import type { Applied, Head, Shared, Type } from "./types.js";
import type { Definition, Instance, Typing } from "./typing.js";

/** The file itself, or one use of a definition from within another context. */
export class Context<Node extends SyntaxNode> {
  readonly points = new Map<Vertex, Vertex>();
  readonly edges = new Set<number>();
  readonly inner = new Map<Instance<Node>, Context<Node>>();
  /** For each vertex of the instance, in the outer context, the part of the scheme that it copies. */
  readonly parts = new Map<Vertex, Type>();

  constructor(
    readonly typing: Typing<Node>,
    readonly depth: number,
    readonly instance: Instance<Node> | undefined,
  ) {}
}

/** A part of a definition's type that all its uses have in common. */
export interface Tie<Node extends SyntaxNode> {
  readonly definition: Definition<Node>;
  readonly shared: Shared;
}

/** What an equation of the small graph stands for. One that only holds terms together stands for nothing. */
export type Source<Node extends SyntaxNode> =
  | { readonly context: Context<Node>; readonly equation: Equation; readonly tie?: undefined }
  | { readonly tie: Tie<Node> }
  | undefined;

const SIZE_LIMIT = 400_000;

export class Expansion<Node extends SyntaxNode> {
  readonly graph = new Graph();
  readonly root: Context<Node>;
  readonly sources: Source<Node>[] = [];
  readonly heads: Head[] = [];
  /** For each function vertex of the small graph, the one that it copies. */
  readonly originals = new Map<Vertex, { readonly typing: Typing<Node>; readonly vertex: Vertex }>();
  private readonly symbols = new Map<Head, number>();
  private readonly pending: (() => void)[] = [];
  private work = 0;

  /** Definitions are entered to `maxDepth`; any deeper use is one step. */
  constructor(
    typing: Typing<Node>,
    private readonly maxDepth: number,
  ) {
    this.root = new Context(typing, 0, undefined);
  }

  /** Adds a path of the file's graph. False if that took too much, as it can where definitions double. */
  add(path: Path): boolean {
    this.follow(this.root, () => path);
    for (let next = 0; next < this.pending.length && this.work <= SIZE_LIMIT; next++) this.pending[next]();
    this.pending.length = 0;
    return this.work <= SIZE_LIMIT;
  }

  symbolOf(head: Head): number {
    if (!this.symbols.has(head)) this.symbols.set(head, this.heads.push(head) - 1);
    return this.symbols.get(head) ?? 0;
  }

  join(left: Vertex, right: Vertex, source?: Source<Node>): Equation {
    return this.graph.equation(left, right, this.sources.push(source) - 1);
  }

  /** The vertex of the small graph for one of a context. A copy of part of a scheme is the part itself. */
  point(outer: Context<Node>, outerVertex: Vertex): Vertex {
    let [context, vertex] = [outer, outerVertex];
    for (let inner = this.enter(context, vertex); inner; inner = this.enter(context, vertex)) {
      const part = inner.parts.get(vertex) as Applied;
      vertex = vertex === inner.instance?.root ? (inner.instance.definition.origin?.vertex ?? -1) : part.vertex;
      context = inner;
    }
    const point = context.points.get(vertex) ?? this.copy(context.typing, vertex);
    context.points.set(vertex, point);
    return point;
  }

  private copy(typing: Typing<Node>, vertex: Vertex): Vertex {
    const head = typing.headAt(vertex);
    if (!head) return this.graph.variable();
    const holes = typing.graph.children(vertex).map(() => this.graph.variable());
    const point = this.graph.term(this.symbolOf(head), holes);
    this.originals.set(point, { typing, vertex });
    return point;
  }

  /** The context of the instance that a vertex belongs to, if it is to be entered. */
  private enter(context: Context<Node>, vertex: Vertex): Context<Node> | undefined {
    const instance = context.depth < this.maxDepth ? context.typing.instanceAt(vertex) : undefined;
    const origin = instance?.definition.origin;
    if (!instance || !origin) return undefined;
    let inner = context.inner.get(instance);
    if (!inner) {
      inner = new Context(origin.typing, context.depth + 1, instance);
      context.inner.set(instance, inner);
      const { type } = instance.definition;
      this.match(context.typing, inner.parts, type, instance.root);
      if (type.kind !== "unknown") this.connect(inner, origin.vertex, type.vertex);
    }
    return inner.parts.has(vertex) ? inner : undefined;
  }

  private match(typing: Typing<Node>, parts: Map<Vertex, Type>, type: Type, vertex: Vertex): void {
    if (type.kind === "shared" || parts.has(vertex)) return;
    this.work++;
    parts.set(vertex, type);
    if (type.kind === "applied")
      type.args.forEach((arg, i) => void this.match(typing, parts, arg, typing.graph.child(vertex, i)));
  }

  private connect(context: Context<Node>, from: Vertex, to: Vertex): void {
    if (from !== to) this.follow(context, () => context.typing.unifier.witness(from, to) ?? 0);
  }

  private follow(context: Context<Node>, path: () => Path): void {
    this.pending.push(() => {
      const { graph } = context.typing;
      const size = graph.size();
      const word = normalise(graph.paths, path(), SIZE_LIMIT * 4);
      graph.truncate(size);
      this.work += word?.length ?? Number.POSITIVE_INFINITY;
      for (const letter of word ?? []) {
        const edge = edgeOf(letter);
        if (isEquation(letter)) this.equation(context, edge);
        else this.branch(context, graph.source(edge), graph.position(edge));
      }
    });
  }

  private equation(context: Context<Node>, equation: Equation): void {
    if (context.edges.has(-equation - 1)) return;
    context.edges.add(-equation - 1);
    const { graph } = context.typing;
    this.join(this.point(context, graph.left(equation)), this.point(context, graph.right(equation)), {
      context,
      equation,
    });
  }

  private branch(context: Context<Node>, source: Vertex, index: number): void {
    const { graph } = context.typing;
    if (context.edges.has(graph.branch(source, index))) return;
    context.edges.add(graph.branch(source, index));
    const inner = this.enter(context, source);
    const part = inner?.parts.get(source);
    if (!inner?.instance || part?.kind !== "applied") {
      this.join(this.graph.child(this.point(context, source), index), this.point(context, graph.child(source, index)));
      return;
    }
    const arg = part.args[index];
    this.pending.push(() => this.branch(inner, part.vertex, index));
    if (arg.kind !== "unknown") this.connect(inner, inner.typing.graph.child(part.vertex, index), arg.vertex);
    if (arg.kind !== "shared") return;
    const tie = { definition: inner.instance.definition, shared: arg };
    this.join(this.point(inner, arg.vertex), this.point(context, arg.vertex), { tie });
  }
}
