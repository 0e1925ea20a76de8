// Lazy E-unification (Bürckert, 1987), for free and AC symbols: whatever does not branch is done at once, and the
// equations that do are kept as a residue, to be solved last.
import type { Vertex } from "../graph.js";
import { backtrack } from "./backtracking.js";
import { matrixSplits } from "./matrix.js";
import { stickelSplits } from "./stickel.js";
import type { Pair, Store } from "./store.js";
import { isHopeless, type Split, type Sums, spread, sumsOf } from "./sums.js";

/** The matrix method hands over to Stickel's where a variable repeats, since it might not end there. */
export type Method = "matrix" | "stickel";

function splitsOf(store: Store, sums: Sums, method: Method): Generator<Split> {
  const repeats = [...sums.left, ...sums.right].some(({ rigid, count }) => !rigid && count > 1);
  return method === "stickel" || repeats ? stickelSplits(store, sums) : matrixSplits(store, sums);
}

/** Makes all the bindings that are forced. Gives the residue, or undefined if there is plainly no unifier. */
export function simplify(store: Store, equations: readonly Pair[]): Pair[] | undefined {
  let residue: Pair[] = [];
  const pending = equations.toReversed();
  // Equal parts of terms that share structure are compared once.
  let compared: Set<number> | undefined;
  for (let isStale = false; ; ) {
    const pair = pending.pop();
    if (!pair && !(isStale && residue.length > 0)) return residue;
    if (!pair) {
      // A binding may have made an earlier equation easier.
      pending.push(...residue.reverse());
      [residue, isStale] = [[], false];
      continue;
    }
    const [a, b] = [store.resolve(pair[0]), store.resolve(pair[1])];
    if (a === b) continue;
    store.budget.spend();
    if (store.isFree(a) || store.isFree(b)) {
      if (!bindChecked(store, a, b)) return undefined;
      isStale ||= residue.length > 0;
    } else if (!store.compatible(a, b)) return undefined;
    else if (store.isSum(a)) {
      const forced = forcedBy(store, sumsOf(store, a, b));
      if (!forced) return undefined;
      if (forced === "branches") residue.push([a, b]);
      else for (const equation of forced.reverse()) pending.push(equation);
    } else if (store.graph.arity(a) > 0 && !compared?.has(a * 2 ** 26 + b)) {
      compared ??= new Set();
      compared.add(a * 2 ** 26 + b);
      for (let i = store.graph.arity(a) - 1; i >= 0; i--)
        pending.push([store.graph.child(a, i), store.graph.child(b, i)]);
    }
  }
}

function bindChecked(store: Store, a: Vertex, b: Vertex): boolean {
  const [variable, term] = store.isFree(a) && !(store.isFree(b) && b > a) ? [a, b] : [b, a];
  if (occurs(store, variable, term)) return false;
  store.bind(variable, term);
  return true;
}

/** Most terms that are bound are sums of variables and constants, which need no general walk. */
function occurs(store: Store, variable: Vertex, term: Vertex): boolean {
  for (let i = 0; i < store.graph.arity(term); i++) {
    const child = store.resolve(store.graph.child(term, i));
    if (child === variable) return true;
    if (store.graph.arity(child) > 0) return store.some(term, (part) => part === variable);
  }
  return false;
}

/** The equations that replace one between sums, if it can be split in just one way; undefined if in none. */
function forcedBy(store: Store, sums: Sums): Pair[] | "branches" | undefined {
  const [left, right] = [spread(sums.left), spread(sums.right)];
  if (left.length === 0 || right.length === 0) return left.length === right.length ? [] : undefined;
  if (isHopeless(store, sums)) return undefined;
  if (left.length === 1 || right.length === 1) return [[store.sum(sums.symbol, left), store.sum(sums.symbol, right)]];
  const splits = splitsOf(store, sums, "matrix");
  const first = splits.next();
  const equations = first.done ? undefined : first.value();
  return equations && !splits.next().done ? "branches" : equations;
}

/** The ways to solve the first equation of a residue, each with what is then left. */
export function branches(store: Store, [[a, b], ...others]: readonly Pair[], method: Method): Iterable<Pair[]> {
  const splits = splitsOf(store, sumsOf(store, store.resolve(a), store.resolve(b)), method);
  return (function* () {
    for (const split of splits) {
      const mark = store.mark();
      const residue = simplify(store, split().concat(others));
      // A split that fails may have made bindings first, and the search only takes back those of one that it is given.
      if (residue) yield residue;
      else store.undo(mark);
    }
  })();
}

/**
 * Yields once for each unifier of a complete set, with its bindings in place in the store. Nothing is worked out
 * before it is asked for. When all have been seen, the store is as it was.
 */
export function* unifiers(store: Store, equations: readonly Pair[], method: Method = "matrix"): Generator<void> {
  const mark = store.mark();
  const start = simplify(store, equations);
  const solutions = start
    ? backtrack(store, start, (residue) => (residue.length > 0 ? branches(store, residue, method) : undefined))
    : [];
  for (const _ of solutions) yield;
  store.undo(mark);
}
