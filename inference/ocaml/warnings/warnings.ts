// Warnings about a phrase that has no errors, worked out once its types are final.
import { PREDEFINED } from "../names/predefined.js";
import type { Problem } from "../problems.js";
import type { Expression } from "../syntax/tree.js";
import type { Checker } from "../typing/checker.js";
import { matchWarnings } from "./matches.js";

function isThrownAway(c: Checker, node: Expression): boolean {
  const head = c.typing.headOf(node.at.type);
  return head !== undefined && head !== PREDEFINED.unit;
}

export function warningsOf(c: Checker): Problem[] {
  const warnings: Problem[] = [];
  for (const node of c.matches) for (const warning of matchWarnings(node)) warnings.push(warning);
  for (const node of c.statements) if (isThrownAway(c, node)) warnings.push({ kind: "unused-value", node });
  return warnings.length < 2 ? warnings : warnings.sort((a, b) => a.node.at.start - b.node.at.start);
}
