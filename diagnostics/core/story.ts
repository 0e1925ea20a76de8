// What a reader is told of one mistake. Every report renders this same data, so none can tell another story.
import type { SourceFile, Span } from "../../inference/index.js";

/** Words about a stretch of code. */
export interface Remark extends Span {
  readonly file: SourceFile;
  readonly message: string;
}

export interface Step extends Remark {
  /** The two ends of a contradiction are set apart from the way between them. */
  readonly role: "start" | "way" | "end";
  /** It only passes a value along, so only the full explanation shows it. */
  readonly folded: boolean;
}

/** The reasons for one of two types, from the marked code outwards. They are read as one sentence. */
export interface Chain {
  /** Such as "why an int". */
  readonly title: string;
  /** Each is true on its own, so that leaving one out makes no other false. */
  readonly clauses: readonly Clause[];
}

export interface Clause extends Remark {
  /** Clauses were left out before this one. */
  readonly skips?: boolean;
}

export interface Story {
  /** What is wrong, in one line. */
  readonly message: string;
  /** What stands at the caret. */
  readonly label: string;
  /** Other code that is shown beside it. A contradiction has at most one. */
  readonly marks: readonly Remark[];
  /** At most two: why it is this, and why it must be that. */
  readonly chains: readonly Chain[];
  /** Both whole types, in the language's notation. */
  readonly types?: { readonly actual: string; readonly expected: string };
  /** The whole path, in its order. */
  readonly steps: readonly Step[];
  readonly notes: readonly string[];
}

/** A headline cannot be wrapped. This leaves room in 100 columns for the longest `error[CODE]: ` of a contradiction. */
export const HEADLINE_WIDTH = 78;

/** The first wording that fits a headline, or else the shortest. */
export function fitting(...wordings: readonly string[]): string {
  return wordings.find(({ length }) => length <= HEADLINE_WIDTH) ?? wordings.toSorted((a, b) => a.length - b.length)[0];
}

export function remarkAt(file: SourceFile, { start, end }: Span, message: string): Remark {
  return { file, start, end, message };
}

export function stepAt(file: SourceFile, span: Span, message: string, role: Step["role"] = "way"): Step {
  return { ...remarkAt(file, span, message), role, folded: false };
}

export function shownSteps({ steps }: Pick<Story, "steps">): Step[] {
  return steps.filter(({ folded }) => !folded);
}
