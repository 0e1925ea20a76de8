// The free-group normal form of a path expression: flat, with no edge next to its own inverse.
import { EMPTY, inverse, isConcatenation, type Letter, type Path, type Paths, type Word } from "./paths.js";

/** Normal forms can be exponentially long, so with a limit the result is undefined once that many letters were handled. */
export function normalise(paths: Paths, path: Path): Word;
export function normalise(paths: Paths, path: Path, limit: number): Word | undefined;
export function normalise(paths: Paths, path: Path, limit = Number.POSITIVE_INFINITY): Word | undefined {
  const { order, shared } = paths.parts(path);
  const known = new Map<Path, Word>();
  const budget = { left: limit };
  for (const part of order) {
    if (shared.has(part)) known.set(part, flatten(paths, part, known, budget));
  }
  const word = flatten(paths, path, known, budget);
  return budget.left < 0 ? undefined : word;
}

function flatten(paths: Paths, path: Path, known: ReadonlyMap<Path, Word>, budget: { left: number }): Word {
  const word: Letter[] = [];
  const pending = [path];
  for (let next = pending.pop(); next !== undefined && budget.left >= 0; next = pending.pop()) {
    const memo = known.get(Math.abs(next));
    if (memo) {
      for (const letter of next > 0 ? memo : memo.map(inverse).reverse()) append(word, letter);
      budget.left -= memo.length;
    } else if (isConcatenation(next)) {
      if (next > 0) pending.push(paths.second(next), paths.first(next));
      else pending.push(inverse(paths.first(next)), inverse(paths.second(next)));
    } else if (next !== EMPTY) {
      append(word, next);
      budget.left--;
    }
  }
  return word;
}

function append(word: Letter[], letter: Letter): void {
  if (word[word.length - 1] === inverse(letter)) word.pop();
  else word.push(letter);
}
