// A diagnostic as it is worked on: with offsets and nodes, before anything is counted in lines.
import type { Place, SourceFile, Span, TextEdit } from "../../inference/index.js";
import type { Code } from "./codes.js";
import { numeral } from "./english.js";

export interface Step extends Span {
  readonly file: SourceFile;
  readonly message: string;
  /** The two ends of a contradiction are set apart from the way between them. */
  readonly role: "start" | "way" | "end";
  /** It only passes a value along, so only the full explanation shows it. */
  readonly folded: boolean;
}

export interface Fix {
  readonly title: string;
  readonly edits: readonly TextEdit[];
  readonly sure: boolean;
}

export interface Diagnostic {
  readonly code: Code;
  readonly message: string;
  /** Its kind of mistake in a few words, where that says more than its code. */
  readonly mistake?: string;
  readonly at: Span;
  readonly blame: readonly { readonly at: Span; readonly score: number }[];
  readonly slice: readonly Place[];
  readonly steps: readonly Step[];
  readonly notes: readonly string[];
  /** A function, since checked fixes are the costliest part, and an editor asks for them later, if at all. */
  readonly fixes: () => readonly Fix[];
}

/** With one place, a diagnostic needs no more than this. */
export type PartialDiagnostic = Pick<Diagnostic, "code" | "message"> &
  Partial<Pick<Diagnostic, "at" | "steps" | "notes">>;

export function completed({
  code,
  message,
  at = { start: 0, end: 0 },
  steps = [],
  notes = [],
}: PartialDiagnostic): Diagnostic {
  return { code, message, at, blame: [], slice: [], steps, notes, fixes: () => [] };
}

export const tooMany = (most: number, what: "errors" | "warnings"): string =>
  `this file has more than ${numeral(most)} ${what}; the rest are not shown`;

export function stepAt(file: SourceFile, { start, end }: Span, message: string, role: Step["role"] = "way"): Step {
  return { file, start, end, message, role, folded: false };
}

export function shownSteps(diagnostic: Pick<Diagnostic, "steps">): Step[] {
  return diagnostic.steps.filter(({ folded }) => !folded);
}
