// Changes to a text.
import type { Span } from "./site.js";

export interface TextEdit extends Span {
  readonly text: string;
}

/** The text from `from` to `to`, after edits that lie within it and do not overlap. */
export function applyEdits(text: string, edits: readonly TextEdit[], from = 0, to = text.length): string {
  let [result, at] = ["", from];
  for (const edit of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    result += text.slice(at, edit.start) + edit.text;
    at = edit.end;
  }
  return result + text.slice(at, to);
}

/** How many characters two texts have in common at their starts, and then at their ends. */
export function commonEnds(a: string, b: string): [number, number] {
  const most = Math.min(a.length, b.length);
  let [prefix, suffix] = [0, 0];
  while (prefix < most && a.charCodeAt(prefix) === b.charCodeAt(prefix)) prefix++;
  while (suffix < most - prefix && a.charCodeAt(a.length - 1 - suffix) === b.charCodeAt(b.length - 1 - suffix))
    suffix++;
  return [prefix, suffix];
}
