// Syntax errors, as data. The reporter makes the sentences.
import type { Span } from "../../core/site.js";

export type LexicalFault =
  | "character"
  | "open-comment"
  | "open-string"
  | "open-string-in-comment"
  | "open-attribute"
  | "escape"
  | "character-literal"
  | "number";

export type SyntaxProblem =
  | { readonly kind: "lexical"; readonly at: Span; readonly fault: LexicalFault }
  | { readonly kind: "nesting"; readonly at: Span }
  | {
      readonly kind: "expected";
      /** The token that does not fit. It is empty at the end of a definition. */
      readonly at: Span;
      /** A phrase such as "an expression", or a token in backquotes. */
      readonly expected: string;
      /** The token before. */
      readonly after: Span;
      /** The bracket or keyword that is still open. */
      readonly opener: Span | undefined;
      /** A `let` that was read as the next definition, because it starts a line and has no `in`. */
      readonly nextDefinition: Span | undefined;
    };

/** Deeper nesting would overflow the call stack. Chains of operators, `;`, `else if` and `let … in` do not count. */
export const NESTING_LIMIT = 500;

/** What is expected where a `let … in` stands in the place of a definition. */
export const SPARE_IN = "a definition without `in`";
