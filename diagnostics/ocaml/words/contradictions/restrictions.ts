// Says why a name is not polymorphic.

import { quoted } from "../../../core/english.js";
import type { Restriction } from "../../contradiction/restrictions.js";
import { headOf } from "../../queries/types.js";

const isFunction = ({ value }: Restriction): boolean => headOf(value.type)?.kind === "arrow";

/** None where nobody would have expected the name to be polymorphic. */
function reasonOf(restriction: Restriction): string | undefined {
  const name = quoted(restriction.value.name);
  const because = `${name} is not polymorphic, because`;
  if (restriction.cause === "effect")
    return `${because} ${restriction.effect.kind === "apply" ? "it is the result of a call" : "making it runs code"}`;
  if (restriction.cause === "tie") {
    const { outer } = restriction;
    return outer && isFunction(restriction)
      ? `${because} its type is tied to that of ${quoted(outer.name)}`
      : undefined;
  }
  if (!restriction.looksGeneric) return undefined;
  return restriction.cause === "parameter"
    ? `${name} is a parameter, so all its uses must have the same type`
    : `inside its own \`let rec\`, all uses of ${name} must have the same type`;
}

export function restrictionNotes(restriction: Restriction): string[] {
  const reason = reasonOf(restriction);
  if (!reason) return [];
  return [restriction.cause === "effect" ? `${reason}: its first use fixes its type (the value restriction)` : reason];
}
