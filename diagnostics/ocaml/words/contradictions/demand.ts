// Finds who it is that needs another type of the subject, as near to it as can be.
import type { Link, Node, Place, Span } from "../../../../inference/index.js";
import { quoted } from "../../../core/english.js";
import { contains } from "../../../core/spans.js";
import type { Route } from "../../contradiction/route.js";
import { type Links, type Stop, stopFrom, stopsOf, turnsAt } from "../../contradiction/stops.js";
import { rootPattern } from "../../contradiction/ties.js";
import { parentOf } from "../../queries/ancestors.js";
import { binderOfFunction, isPattern, valueAt } from "../../queries/forms.js";
import { mention, nameOf } from "../../queries/naming.js";
import { applicationOf, portOf } from "../../queries/ports.js";
import { functionPart, sameWay } from "../../queries/types.js";
import { argumentPlace, conditionText, spanOf } from "./ends.js";

/** The subject may reach the demand under one name: that of a `let`, or of the function that returns it. */
export interface Carrier {
  readonly stop: Stop;
  /** The name, unless the subject meets its demand directly. */
  readonly name?: string;
  readonly isReturned?: boolean;
  /** The first link after the carrier and what is only wrapped around it. */
  readonly next: number;
}

/**
 * Where a function's need comes from. One that is polymorphic only hands it on: from another "argument" of this call,
 * from the use of its "result", or from the use of a result that has exactly the subject's type, its "twin".
 */
type Source = "itself" | "argument" | "result" | "twin";

/** Each has the last link that the headline and the marks account for. The chain of reasons goes on from there. */
export type Demand = { readonly told: number } & (
  | { readonly kind: "call"; readonly callee: Place<Node>; readonly place: string; readonly source: Source }
  /** Other code must have the same type, and `says` how the two come together. */
  | { readonly kind: "sibling"; readonly other: Stop; readonly says: (type: string) => string }
  /** The language or a declaration asks for it. */
  | { readonly kind: "rule"; readonly by: Place<Node>; readonly at: Span; readonly says: (type: string) => string }
);

/** Past a choice that gives the value, and data that is written around it. */
function pastWrappers(links: Links, start: number): number {
  for (let i = start; links[i]; i++) {
    const link = links[i];
    const isLast = i === links.length - 1;
    const makes = link.reason === "member" && turnsAt(links, i) && !functionPart(links[i + 1].within)?.isParameter;
    if (makes && link.node.kind !== "name" && !isPattern(link)) i++;
    else if (isLast || turnsAt(links, i) || !isWrapper(link)) return i;
  }
  return links.length;
}

function isWrapper(link: Link<Node>): boolean {
  if (["branch", "element", "passed"].includes(link.reason)) return true;
  return link.reason === "form" && !link.inwards && /^(tuple|list|array)$/.test(link.node.kind) && !isPattern(link);
}

export function carrierOf({ links, subject }: Route): Carrier {
  const direct = { stop: subject, next: pastWrappers(links, subject.index + 1) };
  let i = direct.next;
  const returns = ({ node, reason, within, inwards }: Link<Node>): boolean =>
    reason === "form" && !inwards && binderOfFunction(subject.file, node) !== undefined && within.length > 0;
  const isFunction = (): boolean => /^fun/.test(links[i].node.kind) && !isPattern(links[i - 1]);
  while (links[i] && isFunction() && returns(links[i])) i++;
  const [bind, use] = [links[i], links[i + 1]];
  const isNamed = bind?.reason === "bind" && !bind.inwards && parentOf(bind.file, bind.node)?.kind === "binding";
  if (isPattern(subject) || !isNamed || use?.reason !== "use" || use.node.kind !== "variable") return direct;
  const isCalled = links[i + 2]?.reason === "call" && links[i + 3]?.reason === "result";
  const stop = stopFrom(links, isCalled ? i + 3 : i + 1, 1);
  if (!stop || (isCalled && links[i + 3].node !== links[i + 2].node)) return direct;
  return { stop, name: nameOf(use), isReturned: i > direct.next, next: pastWrappers(links, stop.index + 1) };
}

export function demandOn({ links }: Route, { stop, next }: Carrier): Demand | undefined {
  const link = links[next];
  if (!link) return undefined;
  if (isPattern(stop)) return onPattern(links, stop, next);
  if (link.reason === "call") return byCall(links, stop, next);
  if (turnsAt(links, next)) return bySibling(links, stop, next);
  const root = rootPattern(link);
  const other = root && link.reason !== "bind" ? stopFrom(links, next, 1) : undefined;
  if (
    other &&
    root &&
    other.node === root &&
    root.kind !== "annotated" &&
    sameWay(other.within, stop.within) &&
    parentOf(link.file, root)?.kind !== "parameter"
  )
    return {
      kind: "sibling",
      other,
      told: other.index,
      says: (type) => `the pattern ${mention(other)} matches ${type}`,
    };
  return byRule(link, next);
}

/** If the subject is a parameter whose type comes from another use of it, and from no value: that use. */
export function otherUse({ subject, links, anchor }: Route): Stop | undefined {
  const value = subject.node.kind === "variable" ? valueAt(subject.node) : undefined;
  const use = value?.binding === "parameter" && !anchor ? stopFrom(links, subject.index - 1, -1) : undefined;
  const isOwn = use?.node.kind === "variable" && use.node !== subject.node && valueAt(use.node) === value;
  return isOwn && sameWay(use.within, subject.within) ? use : undefined;
}

const COMPARISONS = new Set(["=", "<>", "<", ">", "<=", ">=", "==", "!="]);

function byCall(links: Links, stop: Stop, index: number): Demand | undefined {
  const callee = links.slice(index, index + 8).find(({ reason }) => reason !== "call" && reason !== "result");
  const port = callee?.reason === "use" ? portOf(callee, callee.within) : undefined;
  if (!callee || !port?.argument || !contains(port.argument.at, stop.node.at)) return undefined;
  const at = links.indexOf(callee, index);
  const other = turnsAt(links, at) && COMPARISONS.has(valueAt(callee.node)?.name ?? "") && stopFrom(links, at + 2, 1);
  if (other && port.argument === stop.node && sameWay(other.within, stop.within))
    return { kind: "sibling", other, told: other.index, says: (type) => `${nameOf(callee)} compares it with ${type}` };
  // What only hands its one argument on, as `ref` does, needs nothing itself.
  if (
    turnsAt(links, at) &&
    applicationOf(callee)?.args.length === 1 &&
    !portOf(links[at + 1], links[at + 1].within)?.isParameter
  )
    return undefined;
  const twin = port.argument === stop.node ? inOtherCall(links, stop, at) : undefined;
  if (twin)
    return {
      kind: "sibling",
      other: twin,
      told: twin.index,
      says: (type) => `another call gives ${nameOf(callee)} ${type}`,
    };
  // A polymorphic function needs a type only in this call.
  const place =
    (port.argument === stop.node && argumentPlace(callee, port)) ||
    (port.argument !== stop.node || turnsAt(links, at) ? " here" : "");
  return {
    kind: "call",
    callee,
    place,
    source: sourceOf(links, at, port.argument === stop.node && port.rest.length === 0),
    told: at - 1,
  };
}

function sourceOf(links: Links, use: number, isWholeArgument: boolean): Source {
  const exit = links.find(({ node, reason }, i) => i > use && node === links[use].node && reason === "use");
  if (!exit || valueAt(exit.node)?.binding === "recursive") return "itself";
  const port = portOf(exit, exit.within);
  if (!port || port.isParameter) return "argument";
  return isWholeArgument && port.rest.length === 0 ? "twin" : "result";
}

/** If a function needs a type only because another call gives it one: the argument of that call. */
function inOtherCall(links: Links, stop: Stop, use: number): Stop | undefined {
  const [own, next] = [links[use], links[use + 1]];
  if (next?.reason !== "use" || next.node === own.node || valueAt(next.node) !== valueAt(own.node)) return undefined;
  const other = stopFrom(links, use + 2, 1);
  return other && other.node === portOf(next, next.within)?.argument && sameWay(other.within, stop.within)
    ? other
    : undefined;
}

function branchName(choice: Node, branch: Stop): string {
  if (choice.kind !== "try") return choice.kind === "if" ? "the other branch" : "another case";
  return contains(choice.subject.at, branch.node.at) ? "the code after `try`" : "a handler";
}

function bySibling(links: Links, stop: Stop, index: number): Demand | undefined {
  const { node, reason } = links[index];
  const other = stopFrom(links, index + 2, 1);
  if (!other) return undefined;
  const sibling = (says: (type: string) => string): Demand => ({ kind: "sibling", other, told: other.index, says });
  if (node.kind === "cons" && reason === "member") {
    if (stop.node === node.head && other.node === node.tail)
      return sibling((type) => `\`::\` puts it in front of ${type}`);
    const isTail = stop.node === node.tail && other.node === node.head;
    return isTail ? sibling((type) => `\`::\` puts ${type} in front of it`) : undefined;
  }
  if (reason !== "element" && reason !== "branch") return undefined;
  const which = reason === "element" ? "another element" : branchName(node, other);
  if (sameWay(other.within, stop.within))
    return sibling((type) => `${which} ${reason === "element" ? "is" : "gives"} ${type}`);
  // The two are written alike, as tuples for one, and differ inside.
  const twin = stopsOf(links).find((one) => one.index > other.index && sameWay(one.within, stop.within));
  const isInside =
    twin && links.slice(other.index, twin.index + 1).every((link) => contains(other.node.at, link.node.at));
  return isInside && !isPattern(twin) && ["tuple", "list", "cons", "construct"].includes(other.node.kind)
    ? { kind: "sibling", other: twin, told: twin.index, says: (type) => `${which} has ${type} there` }
    : undefined;
}

function onPattern(links: Links, stop: Stop, index: number): Demand | undefined {
  const other = stopFrom(links, index, 1);
  const isOutside = other && stop.node === rootPattern(stop) && other.index === index && !/^fun/.test(other.node.kind);
  if (!isOutside || !sameWay(other.within, stop.within)) return byRule(links[index], index);
  const says = (type: string): string =>
    isPattern(other) ? `another case matches ${type}` : `${mention(other)} is ${type}`;
  return { kind: "sibling", other, told: other.index, says };
}

function byRule(link: Link<Node>, index: number): Demand | undefined {
  const { node, reason, within } = link;
  const rule = (says: (type: string) => string, by: Place<Node> = link): Demand => ({
    kind: "rule",
    by,
    at: spanOf(by),
    says,
    told: index,
  });
  if (reason === "condition") return rule(() => conditionText(node));
  if (reason === "noElse") return rule(() => "an `if` without `else` must give `()`");
  if (reason === "counter") return rule(() => "a `for` loop counts in ints");
  if (reason === "annotation") return rule((type) => `the annotation asks for ${type}`);
  if (reason === "signature" && node.kind === "requirement")
    return rule((type) => `the signature asks for ${type}`, node.required().place ?? link);
  if (reason !== "member" || isPattern(link)) return undefined;
  if (node.kind === "name") {
    const verb = within[0]?.index === 0 ? "belongs to" : "holds";
    return rule((type) => `the field ${quoted(node.name)} ${verb} ${type}`);
  }
  if (!functionPart(within)?.isParameter) return undefined;
  return node.kind === "construct"
    ? rule((type) => `${quoted(node.name.name)} needs ${type} here`)
    : rule((type) => `\`::\` needs ${type} on its right`);
}
