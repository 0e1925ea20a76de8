// Lays a path out around one expression or pattern, its subject: first what gives it its type, then what needs another.
import {
  callOf,
  type Descent,
  isFormat,
  type Link,
  type Node,
  quantified,
  reversed,
  type Trace,
  type Type,
} from "../../../inference/index.js";
import { contains } from "../../core/spans.js";
import { bindingOf, valueAt } from "../queries/forms.js";
import { applicationOf, portOf } from "../queries/ports.js";
import { functionPart, sameWay } from "../queries/types.js";
import type { Contradiction } from "./contradiction.js";
import { isChoice, type Links, type Stop, stopFrom, stopsOf } from "./stops.js";

export interface Anchor extends Stop {
  /** How many last steps down its type and the subject's two have in common. They need not be shown. */
  readonly common: number;
}

export interface Route {
  /** The subject's link is the last on its own side. */
  readonly links: Links;
  readonly subject: Stop;
  /** Where the part in question is in the type that the subject needs. In a clash that is where it is in its own. */
  readonly wanted: readonly Descent[];
  /** The part in question on each side. In a cycle it is one variable. */
  readonly ends: readonly [Type, Type];
  /** In a cycle, the code at which both sides end. */
  readonly anchor?: Anchor;
}

/** Undefined if the path has no expression or pattern of its own, as between two declarations. */
export function routeOf({ trace, problem, program }: Contradiction, culprit: Node): Route | undefined {
  const links = trace.kind === "cycle" ? trace.links.map((link) => unrolled(link, trace.loop)) : trace.links;
  const stops = stopsOf(links);
  // One element's type cannot be put on a whole list that also holds something else.
  const isMixed = (node: Node, within: readonly Descent[]): boolean =>
    node.kind === "list" && within.length > 0 && new Set(node.elements.map(({ kind }) => kind)).size > 1;
  const own = stops.filter(
    ({ file, node, within }) =>
      file === program.file && !within.some(({ head }) => isFormat(head)) && !isMixed(node, within),
  );
  // In a cycle through `::`, it is the element that is also a list.
  const element =
    trace.kind === "cycle" && culprit.kind === "cons" ? own.find(({ node }) => node === culprit.head) : undefined;
  const subject =
    element ?? subjectFor(links, own, culprit) ?? subjectFor(links, own, problem.node) ?? own[0] ?? stops[0];
  if (!subject) return undefined;
  if (trace.kind === "cycle") return plainestTrip(links, trace.loop, subject);
  return facing({ ...trace, links }, subject);
}

function facing(trace: Trace<Node>, subject: Stop): Route {
  const { links, ends } = subject.leaves ? trace : reversed(trace);
  const index = subject.leaves ? subject.index : links.length - 1 - subject.index;
  return { links, ends, subject: { ...subject, index, leaves: true }, wanted: subject.within };
}

/** The culprit itself, or else the value that it is nearest to. A function that is called gives way to its values. */
function subjectFor(links: Links, stops: readonly Stop[], culprit: Node): Stop | undefined {
  const sizeOf = ({ node: { at } }: Stop): number => at.end - at.start;
  // An `if` without `else` is told by its one branch.
  const lack = links.findIndex(({ node, reason }) => node === culprit && reason === "noElse");
  const branch = lack < 0 ? undefined : stopFrom(links, lack, lack === 0 ? 1 : -1);
  if (branch) return branch;
  const callee = culprit.kind === "apply" ? callOf(culprit).callee : undefined;
  const own = stops.filter(({ node }) => node === culprit);
  const nearest = own.length > 0 ? own : stops.filter(({ node }) => node === callee);
  const inside = stops.filter(({ node }) => contains(culprit.at, node.at)).sort((a, b) => sizeOf(b) - sizeOf(a));
  const values = (nearest.length > 0 ? nearest : inside.slice(0, 1)).map((stop) => valueBehind(links, stops, stop));
  // Of the two sides of a join, an argument tells more than the result, and a name more than other code.
  const merit = ({ node, within }: Stop): number =>
    2 * Number(node === culprit) +
    Number(node.kind === "variable") -
    Number(node.kind === "apply") -
    within.length -
    Number(functionPart(within)?.isParameter ?? false) / 2;
  return values.sort((a, b) => merit(b) - merit(a))[0] ?? beside(links, stops, culprit);
}

/** For a function that is called: the argument or result by which the path comes to it. */
function valueBehind(links: Links, stops: readonly Stop[], stop: Stop): Stop {
  const [call, port] = [applicationOf(stop), portOf(stop, stop.within)];
  if (!call || !port || (!port.isParameter && port.passed < call.args.length)) return stop;
  const direction = stop.leaves ? 1 : -1;
  const wanted = port.argument ?? call.node;
  for (let index = stop.index + direction; links[index]; index += direction) {
    const next = stops.find((other) => other.index === index);
    if (next && (next.node === wanted || (port.argument && contains(wanted.at, next.node.at)))) return next;
    if (!contains(call.node.at, links[index].node.at)) break;
  }
  return stop;
}

/** For an annotation, a field's name or the like: the value next to it on the path. */
function beside(links: Links, stops: readonly Stop[], culprit: Node): Stop | undefined {
  const index = links.findIndex(({ node }) => contains(culprit.at, node.at));
  const near = index < 0 ? [] : [stopFrom(links, index, 1), stopFrom(links, index, -1)];
  return stops.find((stop) => near.some((other) => other?.index === stop.index));
}

/** A cycle's path follows an ever smaller part of the type. This follows the smallest all the way. */
function unrolled(link: Link<Node>, loop: readonly Descent[]): Link<Node> {
  return { ...link, within: [...link.within, ...loop.slice(link.descents)] };
}

/** A cycle is cut open at an anchor. Each way round from there gives the subject another type. */
function roundTrip(ring: Links, loop: readonly Descent[], subject: Stop, anchor: Stop): Route {
  const deeper = (links: Links, turns: number): Links =>
    links.map((link) => ({ ...link, within: [...link.within, ...Array.from({ length: turns }, () => loop).flat()] }));
  const twice = [...deeper(ring, 1), ...ring];
  const around = twice.slice(anchor.index, anchor.index + ring.length + 1);
  const at = (subject.index - anchor.index + ring.length) % ring.length;
  // The subject's own link is the last before its context.
  const cut = subject.leaves ? at + 1 : at;
  const links = [...around.slice(0, cut), ...deeper(around.slice(cut), 1)];
  const variable = quantified(0);
  const stops = stopsOf(links);
  const own = stops.find(({ index }) => index === at) ?? subject;
  const route = facing({ kind: "cycle", links, ends: [variable, variable], loop, ties: [] }, own);
  const wanted = subject.leaves ? [...own.within, ...loop] : own.within.slice(0, own.within.length - loop.length);
  const start = stopsOf(route.links)[0] ?? own;
  const ways = [route.subject.within, wanted, start.within];
  return { ...route, wanted, anchor: { ...start, common: commonEnd(ways) } };
}

function commonEnd(ways: readonly (readonly Descent[])[]): number {
  const most = Math.min(...ways.map(({ length }) => length));
  let count = 0;
  while (count < most && ways.every((way) => sameWay(way.slice(-count - 1), ways[0].slice(-count - 1)))) count++;
  return count;
}

const MOST_ANCHORS = 40;

/** The anchor is at best another of the author's names, and one that keeps the types small. */
function plainestTrip(ring: Links, loop: readonly Descent[], subject: Stop): Route {
  const anchors = stopsOf(ring).filter(({ index, node }) => index !== subject.index && !isChoice(node));
  const cost = ({ subject: { within }, wanted, anchor }: Route): number => {
    if (!anchor) return Number.POSITIVE_INFINITY;
    const value = valueAt(anchor.node);
    const isFunction = /^fun/.test((value && bindingOf(value)?.value.kind) ?? anchor.node.kind);
    const isPoor =
      isFunction || (value && (!value.place || value === valueAt(subject.node))) || anchor.node === subject.node;
    const size = within.length + wanted.length + anchor.within.length - 3 * anchor.common;
    return size + (isPoor ? 8 : anchor.node.kind === "variable" ? 0 : 1.5);
  };
  const trips = (anchors.length > 0 ? anchors : [subject])
    .slice(0, MOST_ANCHORS)
    .map((anchor) => roundTrip(ring, loop, subject, anchor));
  return trips.reduce((best, trip) => (cost(trip) < cost(best) ? trip : best));
}
