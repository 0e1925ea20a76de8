// Types outside the unifier: declarations, the schemes of definitions, and what is shown. They may share parts.
import type { Vertex } from "../../unifier/index.js";

/** A type constructor. Two are the same only if they are the same object. */
export interface Head {
  readonly kind: "arrow" | "tuple" | "type";
  /** For an arrow, the label of its parameter. */
  readonly name: string;
  /** What an abbreviation stands for. Its variables' slots are the positions of its arguments. */
  manifest: Type | undefined;
  /** Its number in the graph that last applied it. It is only a guess, which spares a look-up. */
  symbol?: number;
}

export interface Applied {
  readonly kind: "applied";
  readonly head: Head;
  readonly args: readonly Type[];
  /** The abbreviation that this was written as. */
  readonly alias: Applied | undefined;
  /** Where an instance remembers its copy of a part that occurs more than once; otherwise -1. */
  slot: number;
  /** The vertex that it was read from, or -1. */
  readonly vertex: Vertex;
}

export interface Quantified {
  readonly kind: "variable";
  readonly slot: number;
  readonly vertex: Vertex;
}

/** A part that is not copied: all uses of the definition have it in common. */
export interface Shared {
  readonly kind: "shared";
  readonly vertex: Vertex;
  /** The graph that the vertex is in. */
  readonly owner: { solution(vertex: Vertex): Type };
}

/** The type of what is not understood. It fits anything. */
export const UNKNOWN = { kind: "unknown" } as const;

export type Type = Applied | Quantified | Shared | typeof UNKNOWN;

export const NO_ARGUMENTS: readonly never[] = [];

export function applied(head: Head, args: readonly Type[] = NO_ARGUMENTS): Applied {
  return { kind: "applied", head, args, alias: undefined, slot: -1, vertex: -1 };
}

export function quantified(slot: number): Quantified {
  return { kind: "variable", slot, vertex: -1 };
}

export const ARROW: Head = { kind: "arrow", name: "", manifest: undefined, symbol: 0 };
const labelledArrows = new Map([["", ARROW]]);
const tuples: Head[] = [];

export function arrowHead(label: string): Head {
  const head = labelledArrows.get(label) ?? { kind: "arrow", name: label, manifest: undefined, symbol: 0 };
  labelledArrows.set(label, head);
  return head;
}

export function tupleHead(size: number): Head {
  tuples[size] ??= { kind: "tuple", name: String(size), manifest: undefined, symbol: 0 };
  return tuples[size];
}

/** Every part of a type, each once. */
export function partsOf(type: Type): Set<Type> {
  const parts = new Set([type]);
  for (const part of parts) if (part.kind === "applied") for (const arg of part.args) parts.add(arg);
  return parts;
}

/** Whether two schemes are the same in every respect, down to which parts they share. Shared parts never are. */
export function sameScheme(a: Type, b: Type, compared = new Set<Type>()): boolean {
  if (a.kind === "variable" && b.kind === "variable") return a.slot === b.slot;
  if (a.kind !== "applied" || b.kind !== "applied") return a === UNKNOWN && b === UNKNOWN;
  if (a.head !== b.head || a.slot !== b.slot) return false;
  if (compared.has(a)) return true;
  if (a.slot >= 0) compared.add(a);
  if (a.alias && b.alias ? !sameScheme(a.alias, b.alias, compared) : a.alias !== b.alias) return false;
  return a.args.every((arg, i) => sameScheme(arg, b.args[i], compared));
}
