// Prints terms in the syntax of problem files.
import type { Goal, Store, Vertex } from "../unifier/index.js";

/** A term that shares its parts can be exponentially long. A part that is longer than this is shown as `…`. */
const LONGEST = 1_000_000;

export class TermPrinter {
  private readonly known = new Map<Vertex, string>();
  private unnamed = 0;

  /** Variables that `nameOf` does not know are numbered `_1`, `_2` in the order in which they are met. */
  constructor(
    private readonly store: Store,
    private readonly names: readonly string[],
    private readonly nameOf?: (variable: Vertex) => string | undefined,
  ) {}

  print(term: Vertex): string {
    const { store } = this;
    const vertex = store.resolve(term);
    const args = store.argumentsOf(vertex);
    if (args.length === 0) return this.leaf(vertex);
    // Most answers of AC problems are flat, and there can be very many.
    if (args.every((arg) => store.graph.arity(arg) === 0))
      return this.compound(
        vertex,
        args.map((arg) => this.leaf(arg)),
      );
    return store.fold(vertex, this.known, (part, parts) =>
      parts.length === 0 ? this.leaf(part) : this.compound(part, parts),
    );
  }

  goal(goal: Goal): string {
    const side = (term: Vertex): string => (this.isArrow(term) ? `(${this.print(term)})` : this.print(term));
    return goal.kind === "holds" ? this.print(goal.left) : `${side(goal.left)} = ${side(goal.right)}`;
  }

  private isArrow(term: Vertex): boolean {
    return this.names[this.store.graph.symbol(this.store.resolve(term))] === "->";
  }

  private leaf(vertex: Vertex): string {
    if (!this.store.graph.isVariable(vertex)) return this.names[this.store.graph.symbol(vertex)];
    const name = this.known.get(vertex) ?? this.nameOf?.(vertex) ?? `_${++this.unnamed}`;
    this.known.set(vertex, name);
    return name;
  }

  private compound(vertex: Vertex, parts: string[]): string {
    const { graph } = this.store;
    if (parts.reduce((length, part) => length + part.length, 0) > LONGEST) return "…";
    if (this.isArrow(vertex))
      return this.isArrow(graph.child(vertex, 0)) ? `(${parts[0]}) -> ${parts[1]}` : `${parts[0]} -> ${parts[1]}`;
    const ordered = this.store.isSum(vertex) ? parts.sort() : parts;
    return `${this.names[graph.symbol(vertex)]}(${ordered.reduce((text, part) => `${text}, ${part}`)})`;
  }
}
