// A diagnostic as it is worked on: with offsets and nodes, before anything is counted in lines.
import type { Place, Span, TextEdit } from "../../inference/index.js";
import type { Code } from "./codes.js";
import { numeral } from "./english.js";
import type { Story } from "./story.js";

export interface Fix {
  readonly title: string;
  readonly edits: readonly TextEdit[];
  readonly sure: boolean;
}

export interface Diagnostic extends Story {
  readonly code: Code;
  /** Its kind of mistake in a few words, where that says more than its code. */
  readonly mistake?: string;
  readonly at: Span;
  readonly blame: readonly { readonly at: Span; readonly score: number }[];
  readonly slice: readonly Place[];
  /** A function, since checked fixes are the costliest part, and an editor asks for them later, if at all. */
  readonly fixes: () => readonly Fix[];
}

/** With one place, a diagnostic needs no more than this. Its few steps are all shown as marks. */
export type PartialDiagnostic = Pick<Diagnostic, "code" | "message"> &
  Partial<Pick<Diagnostic, "at" | "label" | "steps" | "notes">>;

export function completed({
  code,
  message,
  at = { start: 0, end: 0 },
  label = "",
  steps = [],
  notes = [],
}: PartialDiagnostic): Diagnostic {
  return { code, message, at, label, marks: steps, chains: [], blame: [], slice: [], steps, notes, fixes: () => [] };
}

export const tooMany = (most: number, what: "errors" | "warnings"): string =>
  `this file has more than ${numeral(most)} ${what}; the rest are not shown`;
