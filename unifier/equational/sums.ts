// An equation between two sums of one AC symbol, prepared for solving.
import type { Vertex } from "../graph.js";
import type { Pair, Store } from "./store.js";

/** One distinct argument. It is rigid unless it is a variable that may be bound. */
export interface Summand {
  readonly vertex: Vertex;
  readonly count: number;
  readonly rigid: boolean;
}

export interface Sums {
  readonly symbol: number;
  readonly left: readonly Summand[];
  readonly right: readonly Summand[];
}

/** One way to make the sums equal. Calling it builds the equations that remain. */
export type Split = () => Pair[];

/** Flattens both sides, and cancels what they have in common. */
export function sumsOf(store: Store, a: Vertex, b: Vertex): Sums {
  const numberOf = store.numbering();
  const balance = new Map<number, { vertex: Vertex; count: number }>();
  for (const [side, sign] of [
    [a, 1],
    [b, -1],
  ]) {
    for (const vertex of store.argumentsOf(side)) {
      const entry = balance.get(numberOf(vertex)) ?? { vertex, count: 0 };
      entry.count += sign;
      balance.set(numberOf(vertex), entry);
    }
  }
  const summands = (sign: number): Summand[] =>
    [...balance.values()].flatMap(({ vertex, count }) =>
      count * sign > 0 ? [{ vertex, count: count * sign, rigid: !store.isFree(vertex) }] : [],
    );
  return { symbol: store.graph.symbol(a), left: summands(1), right: summands(-1) };
}

/** With each argument as often as it occurs. */
export function spread(summands: readonly Summand[]): Vertex[] {
  return summands.flatMap(({ vertex, count }) => new Array<Vertex>(count).fill(vertex));
}

/** Whether two rigid arguments could be made equal. Equal constants have been cancelled by then. */
export function mayMeet(store: Store, a: Vertex, b: Vertex): boolean {
  return store.graph.arity(a) > 0 && store.compatible(a, b);
}

/** Cheap reasons for failure: a side without variables must have room, and a partner, for all of the other. */
export function isHopeless(store: Store, { left, right }: Sums): boolean {
  const size = (side: readonly Summand[]): number => side.reduce((sum, { count }) => sum + count, 0);
  const lacks = (side: readonly Summand[], other: readonly Summand[]): boolean =>
    side.every(({ rigid }) => rigid) &&
    (size(side) < size(other) ||
      other.some((one) => one.rigid && !side.some(({ vertex }) => mayMeet(store, one.vertex, vertex))));
  return lacks(left, right) || lacks(right, left);
}
