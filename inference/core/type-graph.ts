// Types as vertices of a unification graph.
import { Graph, lastAtMost, Unifier, type Vertex } from "../../unifier/index.js";
import { TYPE_DEPTH_LIMIT, TYPE_SIZE_LIMIT, TypeTooLarge } from "./limits.js";
import { Reader } from "./reader.js";
import { type Applied, ARROW, type Head, NO_ARGUMENTS, partsOf, type Shared, type Type, UNKNOWN } from "./types.js";

export interface Abbreviation {
  readonly head: Head;
  readonly args: readonly Vertex[];
}

/** Abbreviations are expanded on the way in, so the unifier never sees them. A side table keeps their names. */
export class TypeGraph {
  readonly graph: Graph;
  readonly unifier: Unifier;
  /** How often an unknown type was instantiated. */
  unknowns = 0;
  /** The oldest shared part that was instantiated since this was last reset. */
  oldestShared = Number.POSITIVE_INFINITY;
  /** How often a shared part of another file was instantiated. */
  protected imports = 0;
  /** Every head that was applied so far. */
  readonly heads: Head[] = [ARROW];
  private readonly symbols = new Map([[ARROW, 0]]);
  private readonly abbreviated: Vertex[] = [];
  private readonly abbreviations: Abbreviation[] = [];
  private readonly pair: Vertex[] = [0, 0];
  private instanceEnd = 0;

  constructor(expectedSize: number) {
    this.graph = new Graph(expectedSize + 64);
    this.unifier = new Unifier(this.graph);
  }

  fresh(): Vertex {
    return this.graph.variable();
  }

  apply(head: Head, args: readonly Vertex[] = NO_ARGUMENTS): Vertex {
    const guess = head.symbol ?? 0;
    return this.graph.term(guess < this.heads.length && this.heads[guess] === head ? guess : this.symbolOf(head), args);
  }

  private symbolOf(head: Head): number {
    const symbol = this.symbols.get(head) ?? this.heads.push(head) - 1;
    this.symbols.set(head, symbol);
    head.symbol = symbol;
    return symbol;
  }

  arrow(parameter: Vertex, result: Vertex, head = ARROW): Vertex {
    this.pair[0] = parameter;
    this.pair[1] = result;
    return this.apply(head, this.pair);
  }

  /** The head of this very vertex; undefined for a variable, even if it is solved. */
  headAt(vertex: Vertex): Head | undefined {
    return this.graph.isVariable(vertex) ? undefined : this.heads[this.graph.symbol(vertex)];
  }

  /** The head of the vertex's solution so far. */
  headOf(vertex: Vertex): Head | undefined {
    return this.headAt(this.unifier.resolve(vertex));
  }

  argumentOf(vertex: Vertex, index: number): Vertex {
    return this.graph.child(this.unifier.resolve(vertex), index);
  }

  aliasAt(vertex: Vertex): Abbreviation | undefined {
    const index = lastAtMost(this.abbreviated, vertex);
    return index >= 0 && this.abbreviated[index] === vertex ? this.abbreviations[index] : undefined;
  }

  share(vertex: Vertex): Shared {
    return { kind: "shared", vertex, owner: this };
  }

  solution(vertex: Vertex): Type {
    return new Reader(this, "display").read(vertex);
  }

  /** A copy of a type. `slots` holds what its variables stand for, and gets a fresh variable for each that it lacks. */
  instantiate(type: Type, slots: Vertex[] = []): Vertex {
    this.instanceEnd = this.graph.vertexCount + 4 * TYPE_SIZE_LIMIT;
    return this.copy(type, slots, 0);
  }

  /** Follows a truncation of the graph. */
  protected forgetAbbreviations(): void {
    const kept = lastAtMost(this.abbreviated, this.graph.vertexCount - 1) + 1;
    this.abbreviated.length = kept;
    this.abbreviations.length = kept;
  }

  private copy(type: Type, slots: Vertex[], depth: number): Vertex {
    switch (type.kind) {
      case "applied":
        if (type.slot < 0) return this.build(type, slots, depth);
        slots[type.slot] ??= this.build(type, slots, depth);
        return slots[type.slot];
      case "variable":
        slots[type.slot] ??= this.fresh();
        return slots[type.slot];
      case "shared":
        if (type.owner !== this) return this.imported(type, depth);
        this.oldestShared = Math.min(this.oldestShared, type.vertex);
        return type.vertex;
      case "unknown":
        this.unknowns++;
        return this.fresh();
    }
  }

  /** Another file is checked to its end before this one uses it. What is still undecided there is unknown here. */
  private imported({ owner, vertex }: Shared, depth: number): Vertex {
    const solution = owner.solution(vertex);
    const slots: Vertex[] = [];
    for (const part of partsOf(solution))
      if (part.kind === "variable") slots[part.slot] = this.copy(UNKNOWN, [], depth);
    this.imports++;
    return this.copy(solution, slots, depth);
  }

  private build(type: Applied, slots: Vertex[], depth: number): Vertex {
    if (depth > TYPE_DEPTH_LIMIT + 1 || this.graph.vertexCount > this.instanceEnd) throw new TypeTooLarge();
    const { head, args } = type;
    if (type.alias || head.manifest) return this.buildAbbreviated(type, slots, depth);
    if (args.length === 0) return this.apply(head);
    if (head.kind !== "arrow") return this.apply(head, this.copyAll(args, slots, depth));
    return this.arrow(this.copy(args[0], slots, depth + 1), this.copy(args[1], slots, depth + 1), head);
  }

  private copyAll(types: readonly Type[], slots: Vertex[], depth: number): Vertex[] {
    const copies = new Array<Vertex>(types.length);
    for (let i = 0; i < types.length; i++) copies[i] = this.copy(types[i], slots, depth + 1);
    return copies;
  }

  private buildAbbreviated({ head, args, alias }: Applied, slots: Vertex[], depth: number): Vertex {
    const children = this.copyAll(args, slots, depth);
    const aliasArgs = alias && this.copyAll(alias.args, slots, depth);
    const first = this.graph.vertexCount;
    const vertex = head.manifest ? this.copy(head.manifest, [...children], depth + 1) : this.apply(head, children);
    if (vertex < first || this.graph.isVariable(vertex)) return vertex;
    if (alias && aliasArgs) this.abbreviate(vertex, { head: alias.head, args: aliasArgs });
    else if (head.manifest) this.abbreviate(vertex, { head, args: children });
    return vertex;
  }

  /** The vertex is the newest. If it gets several names, the last, which is the outermost, counts. */
  private abbreviate(vertex: Vertex, abbreviation: Abbreviation): void {
    this.abbreviated.push(vertex);
    this.abbreviations.push(abbreviation);
  }
}
