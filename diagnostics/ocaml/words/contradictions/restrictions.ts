// Says why a name is not polymorphic.

import { quoted } from "../../../core/english.js";
import { type Step, stepAt } from "../../../core/story.js";
import type { Restriction } from "../../contradiction/restrictions.js";
import { headOf } from "../../queries/types.js";

const isFunction = ({ value }: Restriction): boolean => headOf(value.type)?.kind === "arrow";

/** None where nobody would have expected the name to be polymorphic. */
export function restrictionSteps(restriction: Restriction): Step[] {
  const { file, node } = restriction.place;
  const message = reasonOf(restriction);
  return message ? [stepAt(file, node.at, message)] : [];
}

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
  if (restriction.cause !== "effect") return [];
  const advice = isFunction(restriction) ? "; a function is polymorphic if it is written with a parameter" : "";
  return [
    `the first use of ${quoted(restriction.value.name)} fixes its type for good (the value restriction)${advice}`,
  ];
}
