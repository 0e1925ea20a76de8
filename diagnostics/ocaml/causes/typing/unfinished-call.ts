// A call that is still a function, since it lacks a labelled argument or the `()` that ends its optional ones.

import { PRECEDENCE, PREDEFINED, type Program, type TextEdit } from "../../../../inference/index.js";
import { insertion } from "../../../core/edits.js";
import { quoted } from "../../../core/english.js";
import { fitting } from "../../../core/story.js";
import type { Contradiction } from "../../contradiction/contradiction.js";
import { wrapped } from "../../fixes/editing.js";
import { LIKELIHOOD, mayBe, type Proposal } from "../../fixes/proposal.js";
import { parentOf } from "../../queries/ancestors.js";
import { Describer } from "../../queries/describer.js";
import { bindingOf, callAround, valueAt } from "../../queries/forms.js";
import { nearbyValues } from "../../queries/scope.js";
import { errorsIn, typeAt } from "../../queries/solved.js";
import { headOf, spineOf } from "../../queries/types.js";
import type { Cause, Recogniser } from "../cause.js";
import { endsFrom, failureMark } from "./clash.js";
import { isOptional, isRequired, type LabelledCall, labelList, labelledCalls, withLabels } from "./labelled-calls.js";

type Told = Pick<Cause, "mistake" | "headline" | "proposals" | "notes" | "isCertain">;

const MOST_TRIED = 3;
const MOST_LINKS = 40;

const followedBy = ({ file }: Program, { node }: LabelledCall, text: string): TextEdit[] =>
  wrapped({ file, node }, "", ` ${text}`, PRECEDENCE.apply, PRECEDENCE.apply);

/** Only a name in scope is put in; any other value is the author's to choose. */
function suppliers(program: Program, call: LabelledCall, missing: readonly string[]): Proposal[] {
  const { node, args, labels, parameters } = call;
  const nearby = nearbyValues({ program, node });
  const last = args.at(-1);
  const propose = (text: string, likelihood: number): Proposal => ({
    node,
    title: `give it ${quoted(text)}`,
    edits: last && !labels.at(-1) ? [insertion(last.at.outerStart, `${text} `)] : followedBy(program, call, text),
    likelihood,
  });
  if (missing.every((label) => nearby.some(({ name }) => name === label.slice(1))))
    return [propose(missing.join(" "), LIKELIHOOD.high)];
  const wanted = spineOf(call.type).parameters[parameters.indexOf(missing[0])];
  const unused = nearby.filter(({ type, isUnused }) => missing.length === 1 && isUnused && mayBe(type, wanted));
  return unused.slice(0, MOST_TRIED).map(({ name }) => propose(`${missing[0]}:${name}`, LIKELIHOOD.fair));
}

function lacksLabelled(program: Program, call: LabelledCall, missing: readonly string[]): Told {
  const lacks = `is not given ${labelList(missing)}`;
  return {
    mistake: "a missing labelled argument",
    headline: fitting(
      `${call.name} ${lacks}, so this is still a function`,
      `${call.name} ${lacks}`,
      `the function ${lacks}`,
    ),
    proposals: suppliers(program, call, missing),
    isCertain: true,
  };
}

function lacksUnit(program: Program, call: LabelledCall): Told {
  const edits = followedBy(program, call, "()");
  // `let make = create` may be meant as another name, to be called at each use.
  const isAlias = call.whole.kind === "variable" && parentOf(program.file, call.whole)?.kind === "binding";
  const likelihood = isAlias ? LIKELIHOOD.high : LIKELIHOOD.telling;
  return {
    mistake: "a missing final `()`",
    headline: fitting(`${call.name} still waits for its final \`()\``, "the function still waits for its final `()`"),
    notes: call.parameters.some(isOptional) ? ["the `()` tells it that no more optional arguments follow"] : [],
    proposals: [{ node: call.node, title: "add `()`", edits, likelihood }],
  };
}

function lacksPlain({ name }: LabelledCall): Told {
  const waits = "still waits for an argument without a label";
  return {
    mistake: "a missing argument",
    headline: fitting(`${name} ${waits}`, `the function ${waits}`),
    notes: ["that tells it that no more optional arguments follow"],
    proposals: [],
    isCertain: true,
  };
}

/** No parameter without a label follows the optional one, so no call can leave it out. */
function neverEnds(program: Program, call: LabelledCall, label: string): Told {
  const value = valueAt(call.callee);
  const definition = value?.place?.file === program.file ? bindingOf(value)?.value : undefined;
  const last = definition?.kind === "fun" ? definition.parameters.at(-1) : undefined;
  const edits = last ? [insertion(last.at.outerEnd, " ()"), ...followedBy(program, call, "()")] : [];
  const waits = `still waits for ${quoted(label)}`;
  return {
    mistake: "an optional parameter that comes last",
    headline: fitting(`${call.name} ${waits}, since no plain parameter follows that`, `the function ${waits}`),
    notes: ["an optional argument is left out only when a later one without a label is given"],
    proposals: [
      { node: call.node, title: "end the definition and the call with `()`", edits, likelihood: LIKELIHOOD.high },
    ],
    isCertain: true,
  };
}

function toldOf(program: Program, call: LabelledCall): Told | undefined {
  const { parameters, labels, omitted, piped } = call;
  const given = labels.filter((label) => !label).length + piped.length;
  const plain = [...parameters.keys()].filter((i) => !parameters[i]);
  const missing = omitted.filter(isRequired);
  if (given > plain.length) return undefined;
  if (missing.length > 0) return lacksLabelled(program, call, missing);
  const isUnit = headOf(spineOf(call.type).parameters[plain[given]]) === PREDEFINED.unit;
  if (isUnit && given === plain.length - 1) return lacksUnit(program, call);
  if (given < plain.length)
    return isOptional(spineOf(typeAt(program, call.whole)).labels[0] ?? "") ? lacksPlain(call) : undefined;
  const trailing = omitted.find((label) => parameters.indexOf(label) > (plain.at(-1) ?? -1));
  return trailing ? neverEnds(program, call, trailing) : undefined;
}

/** Whether the path takes the call's result as a whole, and not some part of its arguments. */
function isResultOnPath({ trace }: Contradiction, { whole }: LabelledCall): boolean {
  return trace.links.some(
    ({ node, reason, within }) =>
      node === whole && reason === "result" && within.every(({ head, index }) => head.kind === "arrow" && index === 1),
  );
}

/** A function that is only named, where no function is wanted, is a call with no arguments at all. */
function bareCalls({ program, trace }: Contradiction): LabelledCall[] {
  if (trace.ends.every((end) => headOf(end)?.kind === "arrow")) return [];
  return trace.links.slice(0, MOST_LINKS).flatMap(({ node, file, within }) => {
    const value = node.kind === "variable" && file === program.file && within.length === 0 ? valueAt(node) : undefined;
    if (node.kind !== "variable" || !value || !isOptional(headOf(value.type)?.name ?? "")) return [];
    const isAlias = bindingOf(value)?.value.kind === "variable";
    if (isAlias || callAround(file, node)?.callee === node) return [];
    return withLabels(program, { node, callee: node, args: [], labels: [], piped: [], whole: node });
  });
}

function causesOf(contradiction: Contradiction, call: LabelledCall): Cause[] {
  const { program, problem } = contradiction;
  const { whole } = call;
  const told = errorsIn(program, whole).every(({ node }) => node === whole) && toldOf(program, call);
  if (!told) return [];
  const words = new Describer(program.file);
  const failure = failureMark(contradiction, words);
  if (problem.node === whole) return [{ ...told, node: whole, label: failure.message }];
  return [{ ...told, node: whole, label: `this is ${words.code(typeAt(program, whole))}`, mark: failure }];
}

export const unfinishedCall: Recogniser = {
  inContradiction(contradiction) {
    if (!endsFrom(contradiction, ({ kind }) => kind === "arrow")) return [];
    const calls = labelledCalls(contradiction).filter((call) => isResultOnPath(contradiction, call));
    const all = calls.length > 0 ? calls : bareCalls(contradiction).slice(0, 1);
    return all.flatMap((call) => causesOf(contradiction, call));
  },
};
