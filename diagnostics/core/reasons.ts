// The answer to "why does this have this type?".
import type { Place, Span } from "../../inference/index.js";
import type { Step } from "./story.js";

export interface Reasons {
  readonly at: Span;
  readonly message: string;
  /** One for each part of the type that something decides. */
  readonly parts: readonly { readonly message: string; readonly steps: readonly Step[] }[];
  readonly slice: readonly Place[];
}
