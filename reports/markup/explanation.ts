// An explanation as editors get it. It is public: docs/editors.md describes it, and later releases only add to it.
import type { Range } from "../../diagnostics/index.js";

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
}

export interface ExplainedStep extends Location {
  message: string;
  role: "start" | "way" | "end";
  /** It only passes a value along. */
  folded: boolean;
  /** The step's first line of code, cut down if it is long. */
  excerpt: { before: string; code: string; after: string };
}

/** The position in this list, plus one, is a step's number. */
export function numberedSteps({ paths }: Explanation): ExplainedStep[] {
  return paths.flatMap(({ steps }) => steps.filter(({ folded }) => !folded));
}
