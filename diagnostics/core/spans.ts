// Stretches of a file's text.
import type { SourceFile, Span } from "../../inference/index.js";

export function textOf(file: SourceFile, { start, end }: Span): string {
  return file.text.slice(start, end);
}

export const contains = (outer: Span, inner: Span): boolean => outer.start <= inner.start && inner.end <= outer.end;
export const sameSpan = (a: Span, b: Span): boolean => a.start === b.start && a.end === b.end;

/** What is written in a span outside its parts, line by line. */
export function gapsIn(whole: Span, parts: readonly Span[], codeIn: (gap: Span) => string): Span[] {
  return [whole.start, ...parts.map(({ end }) => end)].flatMap((start, i) =>
    [...codeIn({ start, end: parts[i]?.start ?? whole.end }).matchAll(/\S(?:.*\S)?/g)].map((word) => ({
      start: start + word.index,
      end: start + word.index + word[0].length,
    })),
  );
}
