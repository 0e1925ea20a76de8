// Reads solved types out of the unifier.
import type { Vertex } from "../../unifier/index.js";
import { TYPE_DEPTH_LIMIT, TYPE_SIZE_LIMIT, TypeTooLarge } from "./limits.js";
import type { TypeGraph } from "./type-graph.js";
import { type Applied, applied, NO_ARGUMENTS, type Type, UNKNOWN } from "./types.js";

/** Past this many parts, those without a generic variable are shared, so that types that double stay small. */
const COPY_LIMIT = 400;

/** Types read by one reader have their variables, and other common parts, in common. */
export class Reader {
  sharesParts = false;
  private readonly seen = new Map<Vertex, Type>();
  private slots = 0;

  /**
   * A variable is generic if its level is above `mark`; by default all are. A type that is read only to be shown shares
   * nothing but variables, and what lies past the limits is left unknown.
   */
  constructor(
    private readonly types: TypeGraph,
    private readonly purpose: "scheme" | "display",
    private readonly mark = -1,
  ) {}

  read(vertex: Vertex, depth = 0): Type {
    const resolved = this.types.unifier.resolve(vertex);
    const known = this.seen.get(resolved);
    if (known) {
      if (known.kind === "applied" && known.slot < 0) known.slot = this.slots++;
      return known;
    }
    if (depth > TYPE_DEPTH_LIMIT || this.seen.size > TYPE_SIZE_LIMIT) {
      if (this.purpose === "display") return UNKNOWN;
      throw new TypeTooLarge();
    }
    const type = this.readNew(vertex, resolved, depth);
    this.seen.set(resolved, type);
    return type;
  }

  private readNew(vertex: Vertex, resolved: Vertex, depth: number): Type {
    const { types } = this;
    const head = types.headAt(resolved);
    const level = types.unifier.level(resolved);
    if (level <= this.mark && (!head || (this.purpose === "scheme" && this.seen.size > COPY_LIMIT))) {
      this.sharesParts = true;
      return types.share(vertex);
    }
    if (!head) return { kind: "variable", slot: this.slots++, vertex };
    const args = types.graph.arity(resolved) === 0 ? NO_ARGUMENTS : this.readAll(types.graph.children(resolved), depth);
    return { kind: "applied", head, args, alias: this.aliasAt(resolved, depth), slot: -1, vertex: resolved };
  }

  private readAll(vertices: readonly Vertex[], depth: number): Type[] {
    const types = new Array<Type>(vertices.length);
    for (let i = 0; i < types.length; i++) types[i] = this.read(vertices[i], depth + 1);
    return types;
  }

  private aliasAt(vertex: Vertex, depth: number): Applied | undefined {
    const alias = this.types.aliasAt(vertex);
    // An argument that the abbreviation ignores may have been made to contain the abbreviation itself.
    if (!alias || this.mayContain(alias.args, vertex)) return undefined;
    return applied(alias.head, this.readAll(alias.args, depth));
  }

  private mayContain(outers: readonly Vertex[], inner: Vertex): boolean {
    const { unifier, graph } = this.types;
    return outers.some((outer) => {
      const resolved = unifier.resolve(outer);
      if (this.seen.has(resolved) || graph.arity(resolved) === 0) return resolved === inner;
      return unifier.containment(outer, inner) !== undefined;
    });
  }
}
