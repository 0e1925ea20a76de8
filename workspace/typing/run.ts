// Tells typing from other edits, and follows the stretch of text that is being typed.
import { commonEnds, type Span, type TextEdit } from "../../inference/index.js";

/** Keystrokes that each touch what those before them wrote. Pauses do not end it. */
export interface Run {
  readonly typed: Span;
  readonly cursor: number;
  /** The last keystroke may be a whole edit on its own, as when one operator is put for another. */
  readonly mayBeWhole: boolean;
  /** Its phrase had a syntax error before it began. */
  readonly wasBroken: boolean;
}

/** An editor may close a bracket with the key that opens it, and indent with the one that ends a line. */
const ONE_KEY = /^\s*(\S{1,2}|\*\*\))?\s*$/u;
const PAIR = /^(\(\)|\[\]|\{\}|""|\*\*|\|\|)$/;
const OPENS_SOMETHING = /^[\w'"([{\s]/;

export const touches = (a: Span, b: Span): boolean => a.start <= b.end && b.start <= a.end;

/** A key, a deletion within a line, or a suggestion that is taken for the word being typed. `removed` is the old text. */
export function isKeystroke(run: Run | undefined, edit: TextEdit, removed: string): boolean {
  if (removed.trim().includes("\n")) return false;
  return ONE_KEY.test(edit.text) || (run?.cursor === edit.end && /^[\w'.~?:]+$/.test(edit.text));
}

/** Where a span is after an edit. Undefined if the edit changes what is in it. */
export function moved<T extends Span>(span: T, { start, end, text }: TextEdit): T | undefined {
  if (span.end <= start) return span;
  const distance = text.length - (end - start);
  return span.start >= end ? { ...span, start: span.start + distance, end: span.end + distance } : undefined;
}

/** The span that holds both what was in another and what an edit writes. */
export function grown(span: Span, { start, end, text }: TextEdit): Span {
  return { start: Math.min(span.start, start), end: Math.max(span.end, end) + text.length - (end - start) };
}

/** `broken` is the phrase at the edit, if that has a syntax error. Mending a slip in unfinished code goes on with its run. */
export function runAfter(run: Run | undefined, edit: TextEdit, removed: string, broken: Span | undefined): Run {
  const isAdjacent = run !== undefined && touches(run.typed, edit);
  const goesOn = run && (isAdjacent || (broken && touches(broken, run.typed)));
  const isFirst = !isAdjacent || run.typed.start === run.typed.end;
  // Typing over a closing bracket replaces it by itself, and a suggestion replaces the start of its word.
  const replaces = /\S/.test(removed) && /^\S{1,2}$/.test(edit.text) && !edit.text.startsWith(removed);
  return {
    typed: grown(goesOn ? run.typed : edit, edit),
    cursor: edit.start + (PAIR.test(edit.text) ? 1 : edit.text.length),
    mayBeWhole: replaces || (isFirst && !OPENS_SOMETHING.test(edit.text)),
    wasBroken: goesOn ? run.wasBroken : broken !== undefined,
  };
}

/** The one edit that turns a text into another. */
export function difference(before: string, after: string): TextEdit {
  const [prefix, suffix] = commonEnds(before, after);
  return { start: prefix, end: before.length - suffix, text: after.slice(prefix, after.length - suffix) };
}
