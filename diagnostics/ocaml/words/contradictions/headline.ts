// The one sentence that states a clash, from the point of view of its likeliest culprit.
import { callOf, type Node, type Place, type Type } from "../../../../inference/index.js";
import { counted, ordinal, quoted } from "../../../core/english.js";
import type { Contradiction } from "../../contradiction/contradiction.js";
import { isDemand } from "../../contradiction/ends.js";
import { parentOf } from "../../queries/ancestors.js";
import type { Describer } from "../../queries/describer.js";
import { binderOfFunction, callAround, isPattern, isType, valueAt } from "../../queries/forms.js";
import { nameOf, subjectOf } from "../../queries/naming.js";
import { type Difference, differenceOf, functionPart, headOf, partAt, spineOf } from "../../queries/types.js";
import type { RankedSuspect } from "../../ranking/suspects.js";
import { holds, partName } from "../types.js";
import { argumentPlace, endSentence } from "./ends.js";

export interface View {
  readonly contradiction: Contradiction;
  readonly culprit: RankedSuspect;
  readonly place: Place<Node>;
  readonly words: Describer;
}

/** The contradiction's trace must run from the culprit's own side to that of its context. */
export function headlineOf(view: View): string {
  const { culprit, contradiction, place, words } = view;
  const { has, needs } = culprit.effect ?? {};
  const difference = has && needs && !isType(place.node) ? differenceOf(has, needs) : undefined;
  if (has && needs && difference) {
    return (
      aboutCallee(view, has, needs, difference) ??
      aboutMissingArguments(view, has, needs) ??
      aboutFunction(view, difference) ??
      aboutValue(view, has, needs)
    );
  }
  const surplus = aboutSurplusArguments(view) ?? aboutCall(view);
  if (surplus) return surplus;
  const [own, other] = contradiction.trace.ends.map((type) => words.describe(type));
  const within = contradiction.trace.links.find(
    ({ node, reason }) => node === place.node && reason !== "call" && reason !== "member",
  )?.within;
  if (isType(place.node))
    return `the annotation says that ${partName(within ?? [], "this")} is ${own}, but it is ${other}`;
  const [first] = contradiction.trace.links;
  if (!within && first.node === place.node) {
    return `${endSentence(first, contradiction.trace.ends[0], words).text}, but ${isDemand(first) ? "it is given" : "it is used as"} ${other}`;
  }
  if (!within) return `${nameOf(place)} brings ${own} together with ${other}, but they must have the same type`;
  const claim = holds(within, nameOf(place), contradiction.trace.ends[0], words);
  return `${claim}, but ${functionPart(within)?.isParameter ? "it is given" : within.length > 0 ? "that is used as" : "it is used as"} ${other}`;
}

/** One end of the path is a call that needs a function where there is none. */
function aboutSurplusArguments({ contradiction, place, words }: View): string | undefined {
  const { links, ends } = contradiction.trace;
  const side = [links[0], links[links.length - 1]].findIndex(
    ({ node, reason }) => reason === "call" && node === place.node,
  );
  if (side < 0 || place.node.kind !== "apply" || headOf(ends[1 - side])?.kind === "arrow") return undefined;
  const { callee, args } = callOf(place.node);
  const taken = (side === 0 ? links[0] : links[links.length - 1]).within.length;
  return arity(nameOf({ file: place.file, node: callee }), taken, args.length, words.describe(ends[1 - side]));
}

/** The path runs through a call, between what the callee takes or gives and what is around it. */
function aboutCall({ contradiction, place, words }: View): string | undefined {
  const { links, ends } = contradiction.trace;
  const link = links.find(({ node, reason }) => node === place.node && reason === "call");
  const part = link && functionPart(link.within);
  if (!link || !part || place.node.kind !== "apply") return undefined;
  const [around, own] = link.inwards ? ends : [ends[1], ends[0]];
  const claim = holds(link.within, nameOf({ file: place.file, node: callOf(place.node).callee }), own, words);
  return `${claim}, but ${part.isParameter && part.rest.length === 0 ? "it is given" : "here that is"} ${words.describe(around)}`;
}

function arity(name: string, taken: number, given: number, type: string): string {
  if (taken > 0) return `${name} takes ${counted(taken, "argument")}, but it is given ${given}`;
  return `${name} is ${type}, not a function, so it cannot take ${given > 1 ? "arguments" : "an argument"}`;
}

function aboutCallee(
  { place, words }: View,
  has: Type,
  needs: Type,
  { within, right }: Difference,
): string | undefined {
  const call = callAround(place.file, place.node);
  if (call?.position !== -1) return undefined;
  const name = nameOf(place);
  const part = functionPart(within);
  const { parameters, result } = spineOf(has);
  if (parameters.length === 0) return arity(name, 0, call.args.length, words.describe(has));
  if (!part) return undefined;
  if (part.isParameter) {
    const [position, given] = [
      argumentPlace(place, part, parameters.length),
      partAt(needs, within.slice(0, part.passed + 1)),
    ];
    return `${name} needs ${words.describe(parameters[part.passed])}${position}, but it is given ${words.describe(given ?? right)}`;
  }
  if (part.rest.length === 0 && parameters.length !== call.args.length)
    return arity(name, parameters.length, call.args.length, "");
  const needed = partAt(needs, within.slice(0, part.passed)) ?? right;
  return `${name} gives ${words.describe(result)}, but ${words.describe(needed)} is needed here`;
}

function aboutMissingArguments({ place, words }: View, has: Type, needs: Type): string | undefined {
  const { node, file } = place;
  if (node.kind !== "apply" || node.form !== "call" || headOf(needs)?.kind === "arrow") return undefined;
  const { labels } = spineOf(has);
  if (labels.length === 0) return undefined;
  const { callee, args } = callOf(node);
  const name = nameOf({ file, node: callee });
  const required = labels.filter((label) => !label.startsWith("?")).length;
  return `${name} is given ${args.length} of its ${args.length + required} arguments, so this is still a function and not ${words.describe(needs)}`;
}

/** Two function types side by side are hard to compare, so only the part that differs is named. */
function aboutFunction(view: View, { within, left, right }: Difference): string | undefined {
  const { place, words } = view;
  const part = functionPart(within);
  if (!part || isPattern(place) || headOf(left)?.kind === "arrow" || headOf(right)?.kind === "arrow") return undefined;
  const verb = part.rest.length > 0 ? "where that is" : part.isParameter ? "that takes" : "that returns";
  const demand = demandOn(view, `a function ${verb} ${words.outline(right)}`).replace(
    / (here|as its \w+ argument)$/,
    "",
  );
  return `${holds(within, nameOf(place), left, words)}, but ${demand}`;
}

function aboutValue(view: View, has: Type, needs: Type): string {
  const { place, words } = view;
  const [own, wanted] = [words.describe(has), words.describe(needs)];
  if (isPattern(place)) {
    if (place.node.kind === "binder") return `${nameOf(place)} is used as ${own}, but it is given ${wanted}`;
    return `this pattern matches ${own}, but the value that it is matched against is ${wanted}`;
  }
  return `${subjectOf(place)} is ${own}, but ${demandOn(view, wanted)}`;
}

const COMPARISONS = new Set(["=", "<>", "<", ">", "<=", ">=", "==", "!="]);

/** Who wants the other type, if that can be said from the node's place alone. */
function demandOn({ place, contradiction }: View, wanted: string): string {
  const { file, node } = place;
  const parent = parentOf(file, node);
  const call = callAround(file, node);
  if (call && call.position >= 0) {
    const callee = nameOf({ file, node: call.callee });
    if (COMPARISONS.has(valueAt(call.callee)?.name ?? "")) return `${callee} compares it with ${wanted}`;
    const position =
      call.node.form === "call" && call.args.length > 1 && !call.labels
        ? `as its ${ordinal(call.position)} argument`
        : "here";
    return `${callee} needs ${wanted} ${position}`;
  }
  if (parent?.kind === "cons") return `\`::\` needs ${wanted} on its ${parent.head === node ? "left" : "right"}`;
  if (parent?.kind === "construct") return `${quoted(parent.name.name)} needs ${wanted}`;
  if (parent?.kind === "fieldValue") return `the field ${quoted(parent.name.name)} holds ${wanted}`;
  if (parent?.kind === "getField") return `the field ${quoted(parent.name.name)} belongs to ${wanted}`;
  if (parent?.kind === "match" && parent.subject === node) return `the patterns match ${wanted}`;
  const { links } = contradiction.trace;
  const after = links.slice(links.findLastIndex((link) => link.node === node) + 1);
  const next = after.find((link, i) => link.reason !== "branch" || after[i + 1]?.node === link.node);
  return (next && demandFrom(next, wanted)) ?? `it is used as ${wanted}`;
}

function demandFrom(
  { file, node, reason, within }: Contradiction["trace"]["links"][number],
  wanted: string,
): string | undefined {
  if (reason === "condition") return "a condition must be a bool";
  if (reason === "noElse") return "an `if` without `else` must give a `unit`";
  if (reason === "annotation") return `the annotation asks for ${wanted}`;
  if (reason === "signature") return `the signature asks for ${wanted}`;
  if (reason === "element") return `another element of the ${node.kind} is ${wanted}`;
  if (reason === "branch") return `${node.kind === "if" ? "the other branch" : "another case"} is ${wanted}`;
  const binder = reason === "form" && functionPart(within) ? binderOfFunction(file, node as Node) : undefined;
  return binder && `${quoted(binder.name)} must return ${wanted}`;
}
