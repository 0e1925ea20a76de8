// Tells a path as steps: one end, the way from it in the program's own names, and the other end.
import {
  callOf,
  type Link,
  type Node,
  type Place,
  type SourceFile,
  type Trace,
  targetOf,
} from "../../../../inference/index.js";
import { ordinal, quoted } from "../../../core/english.js";
import { type Draft, folded, WEIGHT } from "../../../core/folding.js";
import { contains, textOf } from "../../../core/spans.js";
import { type Step, stepAt } from "../../../core/story.js";
import { isDemand } from "../../contradiction/ends.js";
import type { Describer } from "../../queries/describer.js";
import { callAround, isPattern, valueAt } from "../../queries/forms.js";
import { nameOf } from "../../queries/naming.js";
import { focusOf } from "../../queries/tokens.js";
import { type FunctionPart, functionPart, partAt } from "../../queries/types.js";
import { holds, partName } from "../types.js";
import { endSentence, memberSpan, type Sentence } from "./ends.js";

const PASSES_ON = "passes the same type on";

export interface Telling {
  readonly trace: Trace<Node>;
  readonly words: Describer;
  readonly suspect?: Node;
  /** Steps that belong in the story though they are not on the path. */
  readonly extra?: readonly Step[];
  readonly shown?: number;
}

/**
 * Up to the suspect, the steps carry the first end's type forwards ("so …"). After it they state the other end's
 * ("but …"), which that end then accounts for ("because …"). So no step claims anything that is not true.
 */
export function stepsOf(telling: Telling): Step[] {
  const all = wayOf(telling);
  const objection = all.find(({ objects, weight }) => objects && weight > WEIGHT.passing);
  const way = all.filter((one) => one === objection || one.step.message !== objection?.step.message);
  const turn = objection ? way.indexOf(objection) : -1;
  if (turn >= 0) way[turn] = { step: prefixed("but", way[turn].step), weight: WEIGHT.suspect };
  const extra = (telling.extra ?? []).map((step) => ({ step, weight: WEIGHT.essential }));
  const drafts = [...endOf(telling, 0, ""), ...way, ...endOf(telling, 1, turn >= 0 ? "because" : "but"), ...extra];
  return folded(drafts, telling.shown);
}

const prefixed = (word: string, step: Step): Step => (word ? { ...step, message: `${word} ${step.message}` } : step);

function endOf({ trace, words, suspect }: Telling, side: 0 | 1, prefix: string): Draft[] {
  const link = side === 0 ? trace.links[0] : trace.links[trace.links.length - 1];
  if (!link || trace.kind === "cycle" || trace.ends[side].kind === "unknown") return [];
  const isOnly = side === 1 && trace.links.length === 1;
  const {
    at,
    text,
    file = link.file,
  }: Sentence = isOnly
    ? { at: link.node.at, text: `it is used as ${words.describe(trace.ends[1])}` }
    : endSentence(link, trace.ends[side], words);
  // What a suspected call gives is said at the call, which saves a step that would only repeat it.
  const call = side === 0 && link.reason === "use" && !isDemand(link) ? callAround(link.file, link.node) : undefined;
  const span = call && call.node === suspect && call.position < 0 ? call.node.at : at;
  return [{ step: prefixed(prefix, stepAt(file, span, text, side === 0 ? "start" : "end")), weight: WEIGHT.essential }];
}

function wayOf(telling: Telling): Draft[] {
  const { trace, suspect } = telling;
  const { links, kind, ends } = trace;
  const isOpenEnded = kind === "cycle" || ends[1].kind === "unknown";
  const pivot = isOpenEnded ? links.length : pivotOf(links, suspect);
  const drafts: Draft[] = [];
  for (let i = kind === "cycle" ? 0 : 1; i < links.length - (isOpenEnded ? 0 : 1); i++) {
    const [link, next] = [links[i], links[i + 1]];
    const returns = next?.node === link.node && next.reason === link.reason;
    const one = returns ? joining(link, next) : passing(telling, link, i > pivot);
    if (returns) i++;
    if (one)
      drafts.push(link.node === suspect && one.weight < WEIGHT.suspect ? { ...one, weight: WEIGHT.suspect } : one);
  }
  return drafts;
}

function pivotOf(links: readonly Link<Node>[], suspect: Node | undefined): number {
  const own = links.findIndex(({ node }, i) => node === suspect && links[i + 1]?.node !== suspect);
  return own >= 0 ? own : links.findLastIndex(({ node }) => suspect && contains(suspect.at, node.at));
}

function draft(link: Place<Node>, message: string, weight: number, at = focusOf(link)): Draft {
  return { step: stepAt(link.file, at, message), weight };
}

/** The path enters a node and leaves it again: the node is what makes two things the same. */
function joining(link: Link<Node>, next: Link<Node>): Draft | undefined {
  const { node, file } = link;
  if (link.reason === "branch") {
    const parts =
      node.kind === "if" ? "both branches" : node.kind === "try" ? "the body and the handlers" : "all cases";
    return draft(link, `${parts} of this \`${node.kind}\` must have the same type`, WEIGHT.joining);
  }
  if (link.reason === "element")
    return draft(link, `all elements of this ${node.kind} must have the same type`, WEIGHT.joining);
  if (link.reason === "use" && link.node.kind === "variable") {
    const message = libraryJoin(link, next);
    return draft(link, message, message.includes(PASSES_ON) ? WEIGHT.naming : WEIGHT.joining);
  }
  if (link.reason !== "member") return undefined;
  if (node.kind === "cons")
    return draft(
      link,
      consJoin(link, next),
      link.within[0]?.index === next.within[0]?.index ? WEIGHT.naming : WEIGHT.joining,
      node.operator.at,
    );
  const name = quoted(textOf(file, memberSpan(node)));
  return draft(
    link,
    `it passes through ${node.kind === "name" ? `the field ${name}` : name}`,
    WEIGHT.naming,
    memberSpan(node),
  );
}

function consJoin(link: Link<Node>, next: Link<Node>): string {
  const sides = [link, next]
    .map(({ within }) => functionPart(within))
    .map((part) => (part?.isParameter ? part.passed : 2));
  if (!sides.includes(0)) return "`::` keeps the type of the list on its right";
  if (isPattern(link)) return "the left side of `::` is one element of the list";
  return sides.includes(1)
    ? "`::` takes one element on its left, and a list of such elements on its right"
    : "`::` makes its left side one element of a list";
}

function libraryJoin(link: Link<Node>, next: Link<Node>): string {
  const name = nameOf(link);
  const [from, to] = [link, next].map((side) => functionPart(withinScheme(side)));
  const call = callAround(link.file, link.node);
  const isInfix = call?.node.form === "infix" && call.position < 0;
  const sameDepth = from?.rest.length === to?.rest.length;
  if (isInfix && sameDepth && from?.isParameter && to?.isParameter)
    return `both sides of ${name} must have the same type`;
  if (isInfix && sameDepth) return `${name} ${PASSES_ON}`;
  if (!from || !to) return `it passes through ${name}`;
  const [early, late] = from.passed <= to.passed ? [from, to] : [to, from];
  const isCallbackInput = (part: FunctionPart): boolean =>
    part.isParameter && functionPart(part.rest)?.isParameter === true;
  if (isCallbackInput(early) !== isCallbackInput(late) && early.passed === late.passed) {
    return `${name} passes what its function returns back into that function`;
  }
  if (isCallbackInput(early) !== isCallbackInput(late) && late.isParameter) {
    return `${name} hands ${ownPart(isCallbackInput(early) ? late : early)} to the function that it is given`;
  }
  const isLike =
    from.rest.length > 0 && from.rest.length === to.rest.length && !functionPart(from.rest) && !functionPart(to.rest);
  if (isLike && !late.isParameter) return `${name} ${PASSES_ON}`;
  if (!late.isParameter) return `${name} gives ${ownPart(late)} the type of ${ownPart(early)}`;
  return `${name} needs the same type for ${ownPart(early)} and ${ownPart(late)}`;
}

/** The way to the variable of the function's declared type that the path runs through. What lies below is the caller's. */
function withinScheme({ node, within }: Link<Node>): Link<Node>["within"] {
  const scheme = valueAt(node)?.type;
  const depth = within.findIndex((_, i) => partAt(scheme, within.slice(0, i + 1))?.kind === "variable");
  return depth < 0 ? within : within.slice(0, depth + 1);
}

function ownPart({ isParameter, passed, label, rest }: FunctionPart): string {
  if (!isParameter) return partName(rest, "its result");
  const inner = functionPart(rest);
  if (!inner) return partName(rest, label ? quoted(label) : `its ${ordinal(passed)} argument`);
  return partName(
    inner.rest,
    inner.isParameter ? `its function's ${ordinal(inner.passed)} parameter` : "its function's result",
  );
}

function passing({ trace, words }: Telling, link: Link<Node>, objects: boolean): Draft | undefined {
  const { node, file, within } = link;
  const claim = (place: Place<Node>, weight: number): Draft => {
    const subject = nameOf(place);
    if (trace.kind === "cycle")
      return { ...draft(place, `it is also the type of ${partName(within, subject)}`, weight), isClaim: true };
    const isDemanded = objects && isDemand(trace.links[trace.links.length - 1]);
    const text = holds(within, subject, trace.ends[objects ? 1 : 0], words, isDemanded);
    return { ...draft(place, objects ? text : `so ${text}`, weight), isClaim: true, objects };
  };
  switch (link.reason) {
    case "bind":
      return claim(link, WEIGHT.naming);
    case "use":
      return node.at.start === node.at.end ? undefined : claim(link, WEIGHT.passing);
    case "call":
      return argumentStep(link);
    case "result":
      return node.kind === "annotated" ? undefined : claim(link, WEIGHT.passing);
    case "annotation":
      return draft(link, "it passes through this annotation", WEIGHT.naming);
    case "signature":
      return draft(link, "the signature gives both the same type", WEIGHT.joining);
    case "alternative":
      return (
        targetOf(node) && draft(link, `${nameOf(link)} must have the same type in every alternative`, WEIGHT.joining)
      );
    case "keptField":
      return draft(link, "the new record has the type of the old one", WEIGHT.naming);
    case "form":
      return trace.kind === "cycle" && within.length === 0 ? undefined : formStep(link, file);
    default:
      return undefined;
  }
}

function formStep(link: Link<Node>, file: SourceFile): Draft | undefined {
  const { node, within } = link;
  if (node.kind !== "tuple" && node.kind !== "list" && node.kind !== "array") return undefined;
  const part = node.kind === "tuple" ? `the ${ordinal(within[0]?.index ?? 0)} part` : "an element";
  return draft({ file, node }, `it is ${part} of this ${isPattern(link) ? "pattern" : node.kind}`, WEIGHT.passing);
}

/** An argument of one of the user's own functions is worth a step. A library function gets a step of its own. */
function argumentStep(link: Link<Node>): Draft | undefined {
  const { node, file } = link;
  const part = functionPart(link.within);
  if (node.kind !== "apply" || !part?.isParameter) return undefined;
  const { callee, args, labels } = callOf(node);
  const argument = part.label
    ? args[labels?.findIndex((label) => label.slice(1) === part.label.slice(1)) ?? -1]
    : labels
      ? undefined
      : args[part.passed];
  const name = nameOf({ file, node: callee });
  if (!argument) return undefined;
  const isOwn = valueAt(callee)?.binding !== "declared";
  const position = args.length > 1 && !part.label ? ` as its ${ordinal(part.passed)} argument` : "";
  const place = { file, node: argument };
  return draft(
    place,
    `${nameOf(place)} is passed to ${name}${position}`,
    isOwn ? WEIGHT.calling : WEIGHT.passing,
    argument.at,
  );
}
