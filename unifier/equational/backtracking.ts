// Depth-first search without the call stack.
import type { Mark, Store } from "./store.js";

/** An immutable list, so that the states of a search share their tails. */
export type List<T> = { readonly head: T; readonly tail: List<T> } | undefined;

export function prepend<T>(items: readonly T[], list: List<T>): List<T> {
  return items.reduceRight<List<T>>((tail, head) => ({ head, tail }), list);
}

/**
 * Yields each final state, with its bindings in place until the next is asked for. `successors` gives undefined for a
 * final state. What it binds or builds before it returns holds for all successors; what its iterator does, for one.
 */
export function* backtrack<State>(
  store: Store,
  start: State,
  successors: (state: State) => Iterable<State> | undefined,
): Generator<State> {
  const choices: { readonly options: Iterator<State>; readonly mark: Mark }[] = [
    { options: [start].values(), mark: store.mark() },
  ];
  for (let choice = choices.at(-1); choice; choice = choices.at(-1)) {
    store.undo(choice.mark);
    const next = choice.options.next();
    if (next.done) {
      choices.pop();
      continue;
    }
    store.budget.spend();
    const options = successors(next.value);
    if (options) choices.push({ options: options[Symbol.iterator](), mark: store.mark() });
    else yield next.value;
  }
}

/** Every way to fill `length` places, where `optionsAt` says what may follow the choices so far. The array is reused. */
export function* assignments(
  store: Store,
  length: number,
  optionsAt: (place: number, chosen: readonly number[]) => readonly number[],
): Generator<readonly number[]> {
  const chosen: number[] = [];
  if (length === 0) return yield chosen;
  const [options, tried] = [[optionsAt(0, chosen)], [0]];
  for (let place = 0; place >= 0; ) {
    if (tried[place] === options[place].length) {
      place--;
      continue;
    }
    store.budget.spend();
    chosen[place] = options[place][tried[place]++];
    if (place === length - 1) yield chosen;
    else {
      options[++place] = optionsAt(place, chosen);
      tried[place] = 0;
    }
  }
}
