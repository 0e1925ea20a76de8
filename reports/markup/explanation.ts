// An explanation as editors get it. It is public: docs/editors.md describes it, and later releases only add to it.
import type { Range } from "../../diagnostics/index.js";
import type { ChangedLine, Offer } from "../story/offers.js";
import type { Footnote } from "../story/reasons.js";

interface Location {
  uri: string;
  range: Range;
}

export interface Explanation {
  kind: "error" | "type";
  /** Messages are plain text, with code in backquotes. */
  message: string;
  range: Range;
  notes: string[];
  /** The own tokens of each node that takes part. */
  slice: Location[];
  /** An error has one path. A type has one for each of its parts. */
  paths: { title: string; steps: ExplainedStep[] }[];
  /** Of an error: its marks, the caret first. */
  marks?: Marked[];
  /** Of a clash: both whole types. */
  types?: { actual: string; expected: string };
  /** Of an error: why it is this, and why it must be that. */
  reasons?: Footnote[];
  fixes?: ExplainedFix[];
  /** Of an error: all of this as `whytype explain` prints it. */
  text?: string;
  /** Of a clash: the slice as a program with holes. Lines count from zero. */
  holed?: { uri: string; line: number; text: string }[];
}

export interface ExplainedFix extends Offer {
  /** The lines that `lines` take the place of. */
  replaced: ChangedLine[];
  /** In the document that was asked about, as it was then. */
  edits: { range: Range; newText: string }[];
}

export interface Marked extends Location {
  message: string;
  /** Its first line of code, cut down if it is long. */
  excerpt: { before: string; code: string; after: string };
}

export interface ExplainedStep extends Marked {
  role: "start" | "way" | "end";
  /** It only passes a value along. */
  folded: boolean;
}

/** The position in this list, plus one, is a step's number. */
export function numberedSteps({ paths }: Explanation): ExplainedStep[] {
  return paths.flatMap(({ steps }) => steps.filter(({ folded }) => !folded));
}
