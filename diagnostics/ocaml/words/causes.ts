// Tells an error in the terms of its cause.
import type { Diagnostic } from "../../core/diagnostic.js";
import type { Cause } from "../causes/cause.js";

type Told = Pick<Diagnostic, "message" | "mistake" | "label" | "marks" | "chains" | "notes">;

/** The cause is the reason, so it takes the place of the chains. The path stays, for those who ask. */
export function inTermsOf({ headline, mistake, label, mark, notes = [] }: Cause): Told {
  return { message: headline, mistake, label, marks: mark ? [mark] : [], chains: [], notes };
}
