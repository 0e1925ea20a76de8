// What whytype adds to the Language Server Protocol. docs/editors.md describes it. Clients may import this file.
export type { ExplainedStep, Explanation } from "../reports/index.js";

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
