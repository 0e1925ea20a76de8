// The sentence that states an infinite type: two facts about one piece of code, which cannot both hold.
import { type Descent, type Node, PREDEFINED } from "../../../../inference/index.js";
import { contains } from "../../../core/spans.js";
import { fitting } from "../../../core/story.js";
import type { Route } from "../../contradiction/route.js";
import { type Tie, tiesOf } from "../../contradiction/ties.js";
import { isPattern, valueAt } from "../../queries/forms.js";
import { mention, subjectOf } from "../../queries/naming.js";
import { portOf } from "../../queries/ports.js";
import { functionPart, sameWay } from "../../queries/types.js";
import type { Scene } from "./scene.js";

const LONGEST_TOPIC = 18;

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

const isDirect = ({ links, subject, anchor }: Route): boolean =>
  anchor !== undefined && tiesOf(links, true).some((tie) => isPartOf(tie, subject.node, anchor.node));

/** What the subject is to the anchor, by its own type and by the one that it needs, as far as a phrase can say. */
function factsOf({ route: { subject, wanted, anchor }, types, teller: { words } }: Scene): string[] {
  if (anchor?.node.kind !== "variable" || valueAt(anchor.node) === valueAt(subject.node)) return [];
  const anchored = types.ofAnchor(anchor);
  const noun = anchored.kind === "applied" ? words.outline(anchored) : "a value";
  return [subject.within, wanted].flatMap((way) => relation(way, anchor.within, mention(anchor), noun) ?? []);
}

/** What the chain of one side is the reason for. A bare type variable tells a reader little, so words go first. */
export function cycleTopic(scene: Scene, side: 0 | 1): string {
  const facts = factsOf(scene);
  if (facts.length === 2 && facts[0] !== facts[1] && isDirect(scene.route)) return facts[side];
  const {
    route: { subject, wanted, anchor },
    shown,
    teller: { words },
  } = scene;
  const way = side === 0 ? subject.within : wanted;
  const isOther =
    anchor !== undefined && mention(anchor) !== mention(subject) && mention(anchor).length <= LONGEST_TOPIC;
  const down = isOther ? wayBetween(anchor.within, way) : undefined;
  const part = anchor && down && partName(down, mention(anchor));
  return part ? `the type of ${part}` : words.code(shown[side]);
}

function partName(way: readonly Descent[], whole: string): string | undefined {
  if (way.length === 0) return whole;
  if (isList(way)) return `the elements of ${whole}`;
  const part = functionPart(way);
  return part?.rest.length === 0 && part.passed === Number(!part.isParameter)
    ? `what ${whole} ${part.isParameter ? "takes" : "returns"}`
    : undefined;
}

/** `facts` are the subject's two relations to the anchor. */
function twoFacts(route: Route, facts: readonly string[]): string[] {
  const { subject, anchor } = route;
  const name = subjectOf(subject);
  const [first, second] = facts;
  if (!anchor || !first || !second || first === second) return [];
  if (isDirect(route))
    return [`${name} is used both as ${first} and as ${second}`, `${name} is both ${first} and ${second}`];
  const other = mention(anchor);
  const part = facts.includes(`an element of ${other}`)
    ? "its elements"
    : facts.includes(`a list of values like ${other}`)
      ? "a list of those"
      : undefined;
  const isBesideWhole = facts.some((fact) => /^\w+ \w+ like /.test(fact));
  return part && isBesideWhole ? [`${name} must have both the type of ${other} and that of ${part}`] : [];
}

/** Data that is written around the very value whose type it must have. */
function aroundItself({ subject, wanted, anchor }: Route): string[] {
  const isAround =
    anchor?.node.kind === "variable" &&
    /^(tuple|list|array)$/.test(subject.node.kind) &&
    contains(subject.node.at, anchor.node.at) &&
    !isPattern(subject);
  return isAround && sameWay(wanted, anchor.within)
    ? [`${mention(subject)} has ${mention(anchor)} inside it, but must have the same type as ${mention(anchor)}`]
    : [];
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

export function cycleHeadline(scene: Scene): string {
  const {
    route,
    shown,
    teller: { words },
  } = scene;
  const { subject, wanted } = route;
  const name = subjectOf(subject);
  const loop = wayBetween(wanted, subject.within) ?? wayBetween(subject.within, wanted) ?? [];
  const part = functionPart(loop);
  const [own, needed] = shown.map((type) => words.code(type));
  return fitting(
    ...(isOwnArgument(route) ? [`${name} is called as a function, and is also an argument of that call`] : []),
    ...twoFacts(route, factsOf(scene)),
    ...aroundItself(route),
    ...(isList(loop)
      ? [
          `${name} is used both as a list and as one element of such a list`,
          `${mention(subject)} is used both as a list and as an element`,
          "one value here is used both as a list and as an element",
        ]
      : []),
    ...(loop.length === 1 && loop[0].head.kind === "tuple"
      ? [`${name} is used both as a tuple and as one part of such a tuple`]
      : []),
    ...(part?.rest.length === 0
      ? [`${name} would have to be a function that ${part.isParameter ? "takes" : "returns"} one of its own type`]
      : []),
    `${name} would have to be both ${own} and ${needed}`,
    `the type of ${name} would have to contain itself`,
    "the type of this would have to contain itself",
  );
}

/** A reader who has learnt that `'a` fits anything needs to hear why it does not fit here. */
export function cycleNote(route: Route): string[] {
  return isOwnArgument(route)
    ? ["its type would have to contain itself, so one of the two must be something else"]
    : ["a letter stands for one and the same type throughout, and no type can contain itself"];
}
