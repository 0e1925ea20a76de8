// What whytype adds to the Language Server Protocol. docs/editors.md describes it. Clients may import this file.
export type { ExplainedFix, ExplainedStep, Explanation } from "../reports/index.js";

/** The `initializationOptions`, and the section `whytype` of the configuration. The first three mean what `-I`, `--stdlib` and `--allow` do. */
export interface Settings {
  include?: string[];
  stdlib?: string;
  allow?: string[];
  /** Checks all JavaScript and TypeScript, and not only files that begin with `// @whytype`. */
  javascript?: boolean;
  /** How many milliseconds without a key the errors of unfinished code wait for. */
  typingPause?: number;
}

/** A client whose hovers show diagnostics sets this among its `experimental` capabilities, and ours then leave them out. */
export const DIAGNOSTICS_IN_HOVER = "whytype.diagnosticsInHover";

/** Both take `TextDocumentPositionParams`, and give an `Explanation` or null. */
export const EXPLAIN_ERROR = "whytype/explainError";
export const EXPLAIN_TYPE = "whytype/explainType";

/** Takes `{ textDocument, type }`, and gives a `Found[]`, closest first. */
export const SEARCH = "whytype/search";

export interface Found {
  name: string;
  type: string;
}

/** Takes `{ textDocument }`, and gives an `OtherFile` or null. */
export const OTHER_FILE = "whytype/otherFile";

/** The `.mli` of an `.ml` file, or the other way round. */
export interface OtherFile {
  uri: string;
  exists: boolean;
  /** For an interface that does not exist: what it could say, if the implementation is sure to fit that. */
  inferred?: string;
}
