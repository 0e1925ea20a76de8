// The steps of an explanation, as the editor and the panel both number them.
import type { ExplainedStep, Explanation } from "../../lsp-server/protocol.js";

/** The position in this list, plus one, is a step's number. */
export function numberedSteps({ paths }: Explanation): ExplainedStep[] {
  return paths.flatMap(({ steps }) => steps.filter(({ folded }) => !folded));
}
