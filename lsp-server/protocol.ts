// What whytype adds to the Language Server Protocol. docs/editors.md describes it. Clients may import this file.
import type { Location, Range } from "vscode-languageserver";

/** The `initializationOptions`. The first three mean what `-I`, `--stdlib` and `--allow` do. */
export interface Settings {
  include?: string[];
  stdlib?: string;
  allow?: string[];
  /** Checks all JavaScript and TypeScript, and not only files that begin with `// @whytype`. */
  javascript?: boolean;
}

/** Both take `TextDocumentPositionParams`, and give an `Explanation` or null. */
export const EXPLAIN_ERROR = "whytype/explainError";
export const EXPLAIN_TYPE = "whytype/explainType";

/** Takes `{ textDocument, type }`, and gives a `Found[]`, closest first. */
export const SEARCH = "whytype/search";

export interface Found {
  name: string;
  type: string;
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
