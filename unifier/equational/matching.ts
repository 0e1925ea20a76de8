// AC matching, and the removal of unifiers that are instances of others.
import type { Vertex } from "../graph.js";
import { unifiers } from "./lazy.js";
import type { Pair, Store } from "./store.js";

/**
 * Looks for a way to make each pattern equal to its subject by binding only variables from `firstPattern` on, for which
 * `accept` gives a result. The bindings of that way stay in place.
 */
export function match<T>(
  store: Store,
  equations: readonly Pair[],
  firstPattern: Vertex,
  accept: () => T | undefined,
): T | undefined {
  const outer = store.frozenBelow;
  store.frozenBelow = firstPattern;
  try {
    for (const _ of unifiers(store, equations)) {
      const result = accept();
      if (result !== undefined) return result;
    }
    return undefined;
  } finally {
    store.frozenBelow = outer;
  }
}

function subsumes(store: Store, general: Vertex, specific: Vertex): boolean {
  const mark = store.mark();
  const found = match(store, [[store.copy(general, new Map()), specific]], mark.size.vertices, () => true);
  store.undo(mark);
  return found === true;
}

/** The terms that are no instance of another. Of those that are instances of each other, the first stays. */
export function mostGeneral(store: Store, terms: readonly Vertex[]): Vertex[] {
  let kept: Vertex[] = [];
  for (const term of terms) {
    if (!kept.some((other) => subsumes(store, other, term)))
      kept = [...kept.filter((other) => !subsumes(store, term, other)), term];
  }
  return kept;
}
