// Most matches have one flat case for each constructor, or end in a catch-all. They need no further look.
import { targetOf } from "../names/entities.js";
import type { Case, Pattern } from "../syntax/tree.js";

function matchesAll(node: Pattern | undefined): boolean {
  if (!node || node.kind === "binder" || node.kind === "wildcard") return true;
  return node.kind === "tuple" && node.elements.every(matchesAll);
}

/** What tells a flat pattern from the others of its type, and how many there are. */
function flatForm(node: Pattern): [string, number] | undefined {
  if (node.kind === "list") return node.elements.length === 0 ? ["[]", 2] : undefined;
  if (node.kind === "constant")
    return node.literal === "int" && /^(0|[1-9]\d*)$/.test(node.text)
      ? [node.text, Number.POSITIVE_INFINITY]
      : undefined;
  if (node.kind === "cons") return matchesAll(node.head) && matchesAll(node.tail) ? ["::", 2] : undefined;
  const member = node.kind === "construct" && matchesAll(node.argument) ? targetOf(node.name) : undefined;
  return (
    (member?.kind === "constructor" && member.owner.constructors && [member.name, member.owner.constructors.length]) ||
    undefined
  );
}

export function isPlainlyComplete(cases: readonly Case[]): boolean {
  const seen: string[] = [];
  let count = Number.POSITIVE_INFINITY;
  for (const { pattern, guard } of cases) {
    if (guard || cases.length > 64) return false;
    if (matchesAll(pattern)) return seen.length === cases.length - 1 && seen.length < count;
    const form = flatForm(pattern);
    if (!form || seen.includes(form[0])) return false;
    seen.push(form[0]);
    count = form[1];
  }
  return seen.length === count;
}
