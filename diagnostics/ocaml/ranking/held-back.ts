// Holds back errors of a phrase that would only distract from another. They show once that one is mended, if they remain.
import type { Node, Unit } from "../../../inference/index.js";
import type { Diagnostic } from "../../core/diagnostic.js";
import { contains } from "../../core/spans.js";

/** How many errors back an error is compared, so that a phrase with thousands stays linear. */
const WINDOW = 5;
/** In characters: a line or two. */
const NEAR = 100;

export function withoutDistractions(unit: Unit, all: readonly Diagnostic[]): Diagnostic[] {
  const follows = (one: Diagnostic, earlier: Diagnostic): boolean =>
    one.code === "type-clash" &&
    earlier.code === "type-clash" &&
    (repeats(one, earlier) || isSameConflict(one, earlier) || isCallAround(one, earlier)) &&
    one.fixes().length === 0;
  return withoutTangles(unit, all).filter(
    (one, i, kept) => !kept.slice(Math.max(0, i - WINDOW), i).some((earlier) => follows(one, earlier)),
  );
}

/** Several cases of one `match` may all be at odds with its value. */
function repeats({ message, marks: [mark] }: Diagnostic, { message: other, marks: [earlier] }: Diagnostic): boolean {
  return message === other && message.startsWith("this pattern") && mark !== undefined && mark.start === earlier?.start;
}

/** One type, made in one place, meets the same other type again close by. */
function isSameConflict(one: Diagnostic, earlier: Diagnostic): boolean {
  const endsOf = ({ steps }: Diagnostic): string[] =>
    steps.flatMap(({ role, start, end }) => (role === "way" ? [] : [`${start} ${end}`]));
  const heads = ({ chains }: Diagnostic): string[] => chains.map(({ title }) => title);
  const shares = (of: (error: Diagnostic) => string[]): boolean => of(one).some((part) => of(earlier).includes(part));
  return (
    Math.abs(one.at.start - earlier.at.start) < NEAR && shares(endsOf) && shares(heads) && earlier.fixes().length === 0
  );
}

/** What a call gives is not settled while its arguments are about to change. */
function isCallAround({ at, slice }: Diagnostic, earlier: Diagnostic): boolean {
  const isCall = (node: Node): boolean =>
    node.kind === "apply" && (node.at === at || node.callee.at === at) && contains(node.at, earlier.at);
  return slice.some(({ node }) => isCall(node as Node)) && earlier.fixes().length > 0;
}

/** An infinite type is hard to read. If it has no fix, it waits until another error in the same code is mended. */
function withoutTangles({ phrase }: Unit, all: readonly Diagnostic[]): Diagnostic[] {
  const isCycle = ({ code }: Diagnostic): boolean => code === "infinite-type";
  if (!all.some(isCycle)) return [...all];
  const nodesOf = ({ slice }: Diagnostic): unknown[] =>
    slice.flatMap(({ node }) => (contains(phrase.item.at, node.at) ? [node] : []));
  const told = new Set(all.filter(({ code }) => code === "type-clash").flatMap(nodesOf));
  return all.filter((one) => {
    if (!isCycle(one)) return true;
    if (one.fixes().length === 0 && nodesOf(one).some((node) => told.has(node))) return false;
    for (const node of nodesOf(one)) told.add(node);
    return true;
  });
}
