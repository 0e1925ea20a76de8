// The sentence that states an infinite type: two facts about one piece of code, which cannot both hold.
import { type Descent, PREDEFINED } from "../../../../inference/index.js";
import { fitting } from "../../../core/story.js";
import { tiesOf } from "../../contradiction/ties.js";
import { valueAt } from "../../queries/forms.js";
import { mention, subjectOf } from "../../queries/naming.js";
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

export function cycleHeadline({
  route: { links, subject, wanted, anchor },
  shown,
  types,
  teller: { words },
}: Scene): string {
  const name = subjectOf(subject);
  const isOther = anchor?.node.kind === "variable" && valueAt(anchor.node) !== valueAt(subject.node);
  const anchored = anchor && types.ofAnchor(anchor);
  const noun = anchored?.kind === "applied" ? words.outline(anchored) : "a value";
  const [first, second] = [subject.within, wanted].map(
    (way) => isOther && relation(way, anchor.within, mention(anchor), noun),
  );
  const loop = wayBetween(wanted, subject.within) ?? wayBetween(subject.within, wanted) ?? [];
  const part = functionPart(loop);
  const [own, needed] = shown.map((type) => words.code(type));
  const [one, other] = tiesOf(links, true);
  const isOwnArgument =
    !other &&
    one?.kind === "passed" &&
    valueAt(one.callee) !== undefined &&
    valueAt(one.callee) === valueAt(one.argument);
  return fitting(
    ...(isOwnArgument ? [`${name} is called as a function, and is also an argument of that call`] : []),
    ...(first && second && first !== second
      ? [`${name} is used both as ${first} and as ${second}`, `${name} is both ${first} and ${second}`]
      : []),
    ...(isList(loop)
      ? [name, "this"].map((it) => `${it} is used both as a list and as one element of such a list`)
      : []),
    ...(part?.rest.length === 0
      ? [`${name} would have to be a function that ${part.isParameter ? "takes" : "returns"} itself`]
      : []),
    `${name} would have to be both ${own} and ${needed}`,
    `the type of ${name} would have to contain itself`,
    "the type of this would have to contain itself",
  );
}
