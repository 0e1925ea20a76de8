// A label that the function does not have: it is misspelt, or the function takes that argument without one.
import { type Program, similarNames } from "../../../../inference/index.js";
import { replacement } from "../../../core/edits.js";
import { quoted } from "../../../core/english.js";
import { textOf } from "../../../core/spans.js";
import { fitting } from "../../../core/story.js";
import { LIKELIHOOD, type Proposal } from "../../fixes/proposal.js";
import { wholeCallAround } from "../../queries/calls.js";
import { valueAt } from "../../queries/forms.js";
import { valueNamed } from "../../queries/meanings.js";
import { outerSpan } from "../../queries/tokens.js";
import { spineOf } from "../../queries/types.js";
import type { Cause, Recogniser } from "../cause.js";
import {
  arrangements,
  calleeMark,
  isRequired,
  isSameName,
  type LabelledCall,
  labelList,
  labelledCalls,
  labelSpan,
  mayTake,
  relabelled,
  withLabels,
} from "./labelled-calls.js";

const MOST = { moved: 5, tried: 12 };

/** The positions of the arguments whose labels are no parameter's, or are given twice. */
function straysOf({ labels, parameters }: LabelledCall): number[] {
  const count = (all: readonly string[], label: string): number => all.filter((one) => isSameName(one, label)).length;
  return [...labels.keys()].filter(
    (i) => labels[i] && count(labels.slice(0, i + 1), labels[i]) > count(parameters, labels[i]),
  );
}

function lacking({ labels, parameters }: LabelledCall, stray: number): string {
  const label = quoted(labels[stray]);
  return parameters.some((one) => isSameName(one, labels[stray])) ? `is given ${label} twice` : `has no label ${label}`;
}

function misspelt(program: Program, call: LabelledCall, strays: readonly number[]): Cause[] {
  const { args, labels, omitted, name } = call;
  const names = omitted.map((label) => label.slice(1));
  const required = omitted.filter(isRequired).map((label) => label.slice(1));
  const similar = strays.map((i) => similarNames(labels[i].slice(1), names));
  const only = strays.length > 1 ? [] : required.length > 0 ? required : call.parameters.includes("") ? names : [];
  const choices = similar.map((near) => (near.length > 0 ? near : only.slice(0, 3)));
  if (choices.some(({ length }) => length === 0)) return [];
  const [first] = strays;
  const proposals = choices[0].map((choice): Proposal => {
    const meant = strays.map((i, k) => labels[i][0] + (k === 0 ? choice : choices[k][0]));
    return {
      node: args[first],
      title: `write ${labelList(meant)}`,
      edits: strays.map((i, k) => relabelled(program.file, args[i], labels[i], meant[k])),
      likelihood: similar.every(({ length }) => length === 1) ? LIKELIHOOD.telling : LIKELIHOOD.high,
    };
  });
  const lacks = lacking(call, first);
  const hint = choices[0].length === 1 ? `; did you mean ${quoted(`~${choices[0][0]}`)}?` : "";
  return [
    {
      node: args[first],
      mistake: "a misspelt label",
      headline: fitting(`${name} ${lacks}${hint}`, `${name} ${lacks}`, `the function ${lacks}`),
      label: `this is given as ${quoted(labels[first])}`,
      mark: calleeMark(program, call),
      proposals,
    },
  ];
}

/** Without their labels the arguments must be in the function's own order. */
function reorderings({ file }: Program, call: LabelledCall, strays: readonly number[]): Proposal["edits"][] {
  const { args, labels } = call;
  const places = [...args.keys()].filter((i) => !labels[i] || strays.includes(i));
  const types = spineOf(call.type).parameters.filter((_, i) => !call.parameters[i]);
  const whole = (i: number) => ({ start: labelSpan(file, args[i], labels[i]).start, end: args[i].at.outerEnd });
  return [...(places.length > MOST.moved ? [] : arrangements(places, places.length))]
    .slice(1)
    .filter((order) => order.every((from, k) => mayTake(types[k], args[from])))
    .slice(0, MOST.tried)
    .map((order) => order.map((from, k) => replacement(whole(places[k]), textOf(file, outerSpan(args[from])))));
}

/** The library has a labelled twin of `List`, `Array`, `String` and `Bytes`. */
function twinNote(program: Program, { callee }: LabelledCall): string[] {
  if (callee.kind !== "variable" || callee.modules.length !== 1 || valueAt(callee)?.place) return [];
  const modules = [`${callee.modules[0]}Labels`];
  const twin = valueNamed(program, callee, { modules, name: callee.name });
  return twin ? [`${quoted(`${modules[0]}.${callee.name}`)} is the one with labels`] : [];
}

function spare(program: Program, call: LabelledCall, strays: readonly number[]): Cause[] {
  const { args, labels, name, parameters } = call;
  if (strays.length + labels.filter((label) => !label).length > parameters.filter((label) => !label).length) return [];
  const node = args[strays[0]];
  const written = labelList(strays.map((i) => labels[i]));
  const lacks = parameters.some(Boolean) ? lacking(call, strays[0]) : "takes no labels";
  const cause = {
    node,
    mistake: "a spare label",
    headline: fitting(
      ...(parameters.some(Boolean) ? [] : [`${name} ${lacks}, but is given ${written}`]),
      `${name} ${lacks}`,
      `the function ${lacks}`,
    ),
    label: `this is given as ${quoted(labels[strays[0]])}`,
    mark: calleeMark(program, call),
    notes: twinNote(program, call),
  };
  const title = `leave out the label${strays.length > 1 ? "s" : ""}`;
  const edits = strays.map((i) => relabelled(program.file, args[i], labels[i], ""));
  // With two labels, their order may not be the function's, though the types agree.
  const likelihood =
    args.length - labels.filter(Boolean).length + strays.length > 1 ? LIKELIHOOD.high : LIKELIHOOD.telling;
  const moved = reorderings(program, call, strays).map((changes) => ({
    node,
    title: `${title}, and put the arguments in order`,
    edits: changes,
    likelihood: LIKELIHOOD.high,
  }));
  return [
    { ...cause, proposals: [{ node, title, edits, likelihood }] },
    { ...cause, proposals: moved },
  ];
}

function causesOf(program: Program, call: LabelledCall): Cause[] {
  const strays = straysOf(call);
  if (strays.length === 0) return [];
  const [renamed, removed] = [misspelt(program, call, strays), spare(program, call, strays)];
  const isNear = renamed.some(({ proposals }) => proposals[0].likelihood === LIKELIHOOD.telling);
  return isNear || call.omitted.some(isRequired) ? [...renamed, ...removed] : [...removed, ...renamed];
}

export const wrongLabels: Recogniser = {
  inContradiction: (contradiction) =>
    labelledCalls(contradiction).flatMap((call) => causesOf(contradiction.program, call)),
  inProblem(program, problem) {
    const call = problem.kind === "label" ? wholeCallAround(program.file, problem.node) : undefined;
    return (call ? withLabels(program, call) : []).flatMap((one) => causesOf(program, one));
  },
};
