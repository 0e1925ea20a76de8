// Finds the names that a misspelt one was meant to be.

/** Insertions, deletions, replacements and swaps of neighbours. A change of case costs half. */
function editDistance(a: string, b: string): number {
  let [older, previous] = [[] as number[], Array.from({ length: b.length + 1 }, (_, j) => j)];
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const change = a[i - 1] === b[j - 1] ? 0 : a[i - 1].toLowerCase() === b[j - 1].toLowerCase() ? 0.5 : 1;
      const swap =
        i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1] ? older[j - 2] + 1 : Number.POSITIVE_INFINITY;
      row[j] = Math.min(previous[j] + 1, row[j - 1] + 1, previous[j - 1] + change, swap);
    }
    [older, previous] = [previous, row];
  }
  return previous[b.length];
}

/** The closest few, if they are close for the name's length. Among equals the earlier candidate comes first. */
export function similarNames(name: string, candidates: Iterable<string>): string[] {
  const allowed = name.length <= 2 ? 0.5 : name.length <= 4 ? 1 : name.length <= 8 ? 2 : 3;
  const near: [string, number][] = [];
  for (const candidate of new Set(name.length > 100 ? [] : candidates)) {
    if (candidate === name || Math.abs(candidate.length - name.length) > allowed) continue;
    if (/^\w/.test(candidate) !== /^\w/.test(name)) continue;
    const distance = editDistance(name, candidate);
    if (distance <= allowed) near.push([candidate, distance]);
  }
  const best = near.reduce((least, [, distance]) => Math.min(least, distance), allowed);
  return near.flatMap(([candidate, distance]) => (distance === best ? [candidate] : [])).slice(0, 3);
}

/**
 * Whether a slip of a finger is the only likely way from one name to the other: a change of case, two letters swapped,
 * or one left out in the middle. Names that differ otherwise, as `line` and `link` or `read` and `ready` do, may be two words.
 */
export function isMisspelling(name: string, other: string): boolean {
  const [short, long] = [name, other].map((word) => word.toLowerCase()).sort((a, b) => a.length - b.length);
  if (
    long.length < 3 ||
    long.length - short.length > 1 ||
    name === other ||
    (/[\d_$]/.test(short + long) && short.replace(/[\d_$]/g, "") === long.replace(/[\d_$]/g, ""))
  )
    return false;
  if (short === long) return name[0] === other[0];
  const isLike =
    short.length === long.length
      ? [...short].sort().join() === [...long].sort().join()
      : !long.startsWith(short) && !long.endsWith(short);
  return isLike && editDistance(short, long) <= 1;
}
