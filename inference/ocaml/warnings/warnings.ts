// Warnings about a phrase that has no errors, worked out once its types are final.
import { PREDEFINED } from "../names/predefined.js";
import type { Problem } from "../problems.js";
import type { Expression } from "../syntax/tree.js";
import type { Checker } from "../typing/checker.js";
import { matchWarnings } from "./matches.js";

function thrownAway(c: Checker, node: Expression): Problem[] {
  const head = c.typing.headOf(node.at.type);
  return head && head !== PREDEFINED.unit ? [{ kind: "unused-value", node }] : [];
}

export function warningsOf(c: Checker): Problem[] {
  const warnings = [...c.matches.flatMap(matchWarnings), ...c.statements.flatMap((node) => thrownAway(c, node))];
  return warnings.sort((a, b) => a.node.at.start - b.node.at.start);
}
