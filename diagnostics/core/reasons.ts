// The answer to "why does this have this type?".
import type { Place, Span } from "../../inference/index.js";
import type { Chain, Step } from "./story.js";

export interface Reasons {
  readonly at: Span;
  readonly message: string;
  /** One for each part of the type that needs a reason of its own. The steps are the chain in full. */
  readonly parts: readonly (Chain & { readonly steps: readonly Step[] })[];
  readonly slice: readonly Place[];
}
