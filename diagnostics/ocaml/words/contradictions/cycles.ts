// The sentence that states an infinite type: two facts about one piece of code, which cannot both hold.
import { type Descent, type Node, PREDEFINED } from "../../../../inference/index.js";
import { contains } from "../../../core/spans.js";
import { fitting } from "../../../core/story.js";
import type { Route } from "../../contradiction/route.js";
import { type Tie, tiesOf } from "../../contradiction/ties.js";
import { valueAt } from "../../queries/forms.js";
import { mention, subjectOf } from "../../queries/naming.js";
import { portOf } from "../../queries/ports.js";
import { functionPart, sameWay } from "../../queries/types.js";
import type { Scene } from "./scene.js";

const isList = (way: readonly Descent[]): boolean => way.length === 1 && way[0].head === PREDEFINED.list;

/** The way from a type to a part of it, if one of two ways to the same variable is the end of the other. */
function wayBetween(outer: readonly Descent[], inner: readonly Descent[]): readonly Descent[] | undefined {
  const length = outer.length - inner.length;
  return length >= 0 && sameWay(outer.slice(length), inner) ? outer.slice(0, length) : undefined;
}

/** What a type is to that of the anchor, where there is a plain phrase for it. */
function relation(own: readonly Descent[], anchor: readonly Descent[], name: string, noun: string): string | undefined {
  const [down, up] = [wayBetween(anchor, own), wayBetween(own, anchor)];
  if (down?.length === 0) return `${noun} like ${name}`;
  if (down && isList(down)) return `an element of ${name}`;
  if (up && isList(up)) return `a list of values like ${name}`;
  const part = down && functionPart(down);
  return part?.rest.length === 0 ? `${part.isParameter ? "an argument" : "the result"} of ${name}` : undefined;
}

/** Whether the code itself makes one a part of the other. If not, it is only their types that are so related. */
function isPartOf(tie: Tie, own: Node, anchor: Node): boolean {
  const is = (node: Node | undefined, other: Node): boolean =>
    node === other || (node !== undefined && valueAt(node) !== undefined && valueAt(node) === valueAt(other));
  if (tie.kind === "matched")
    return is(tie.value, anchor) && contains(tie.pattern.at, (valueAt(own)?.place?.node ?? own).at);
  if (tie.kind === "called") return is(tie.callee, anchor) && is(tie.call, own);
  if (tie.kind === "passed") return is(tie.callee, anchor) && is(tie.argument, own);
  if (tie.kind === "siblings")
    return tie.owner.kind === "cons" && is(tie.owner.head, own) && is(tie.owner.tail, anchor);
  if (tie.kind !== "joined") return false;
  const [inner, outer] = tie.links
    .map((link) => portOf(link, link.within))
    .sort((a, b) => (a?.rest.length ?? 0) - (b?.rest.length ?? 0));
  return inner?.rest.length !== outer?.rest.length && is(inner?.argument, own) && is(outer?.argument, anchor);
}

/** `facts` are the subject's two relations to the anchor. */
function twoFacts({ links, subject, anchor }: Route, facts: readonly string[]): string[] {
  const name = subjectOf(subject);
  const [first, second] = facts;
  if (!anchor || !first || !second || first === second) return [];
  const isDirect = tiesOf(links, true).some((tie) => isPartOf(tie, subject.node, anchor.node));
  if (isDirect) return [`${name} is used both as ${first} and as ${second}`, `${name} is both ${first} and ${second}`];
  const other = mention(anchor);
  const part = facts.includes(`an element of ${other}`)
    ? "its elements"
    : facts.includes(`a list of values like ${other}`)
      ? "a list of those"
      : undefined;
  const isBesideWhole = facts.some((fact) => /^\w+ \w+ like /.test(fact));
  return part && isBesideWhole ? [`${name} must have both the type of ${other} and that of ${part}`] : [];
}

/** Whether the whole cycle is one call, as in `f f`. */
export function isOwnArgument({ links, anchor }: Route): boolean {
  const [one, other] = anchor ? tiesOf(links, true) : [];
  return (
    !other &&
    one?.kind === "passed" &&
    valueAt(one.callee) !== undefined &&
    valueAt(one.callee) === valueAt(one.argument)
  );
}

export function cycleHeadline({ route, shown, types, teller: { words } }: Scene): string {
  const { subject, wanted, anchor } = route;
  const name = subjectOf(subject);
  const isOther = anchor?.node.kind === "variable" && valueAt(anchor.node) !== valueAt(subject.node);
  const anchored = anchor && types.ofAnchor(anchor);
  const noun = anchored?.kind === "applied" ? words.outline(anchored) : "a value";
  const facts = [subject.within, wanted].flatMap(
    (way) => (isOther && relation(way, anchor.within, mention(anchor), noun)) || [],
  );
  const loop = wayBetween(wanted, subject.within) ?? wayBetween(subject.within, wanted) ?? [];
  const part = functionPart(loop);
  const [own, needed] = shown.map((type) => words.code(type));
  return fitting(
    ...(isOwnArgument(route) ? [`${name} is called as a function, and is also an argument of that call`] : []),
    ...twoFacts(route, facts),
    ...(isList(loop)
      ? [
          `${name} is used both as a list and as one element of such a list`,
          `${mention(subject)} is used both as a list and as an element`,
          "one value here is used both as a list and as an element",
        ]
      : []),
    ...(part?.rest.length === 0
      ? [`${name} would have to be a function that ${part.isParameter ? "takes" : "returns"} itself`]
      : []),
    `${name} would have to be both ${own} and ${needed}`,
    `the type of ${name} would have to contain itself`,
    "the type of this would have to contain itself",
  );
}
