// Arguments that are given by position to a function that takes them by label.
import type { Expression, Program, Syntax } from "../../../../inference/index.js";
import { quoted } from "../../../core/english.js";
import { fitting } from "../../../core/story.js";
import { LIKELIHOOD, type Proposal } from "../../fixes/proposal.js";
import { wholeCallAround } from "../../queries/calls.js";
import { spineOf } from "../../queries/types.js";
import type { Cause, Recogniser } from "../cause.js";
import {
  arrangements,
  calleeMark,
  isOptional,
  isRequired,
  type LabelledCall,
  labelList,
  labelledCalls,
  mayTake,
  relabelled,
  withLabels,
} from "./labelled-calls.js";

type Assignment = readonly { readonly arg: Expression; readonly label: Syntax.Label }[];

const MOST = { unlabelled: 6, tried: 24, sets: 4 };

/** The sets of labels that the spare arguments may have been meant for. The required ones go first. */
function labelSets({ omitted, parameters, piped }: LabelledCall, unlabelled: number): Syntax.Label[][] {
  const required = omitted.filter(isRequired);
  const spare = unlabelled + piped.length - parameters.filter((label) => !label).length;
  const count = Math.min(unlabelled, spare > 0 ? spare : required.length, omitted.length);
  const [fixed, open] = count > required.length ? [required, omitted.filter(isOptional)] : [[], required];
  const isInOrder = (set: string[]): boolean =>
    set.every((one, i) => i === 0 || open.indexOf(set[i - 1]) < open.indexOf(one));
  const sets =
    count > 0 ? [...arrangements(open.slice(0, MOST.unlabelled), count - fixed.length)].filter(isInOrder) : [];
  return sets.slice(0, MOST.sets).map((set) => omitted.filter((label) => [...fixed, ...set].includes(label)));
}

/** Those in which the most arguments are named like their labels come first. */
function assignments(call: LabelledCall, args: readonly Expression[], labels: readonly Syntax.Label[]): Assignment[] {
  const types = spineOf(call.type).parameters;
  const puns = (assignment: Assignment): number =>
    assignment.filter(({ arg, label }) => arg.kind === "variable" && arg.name === label.slice(1)).length;
  return [...arrangements(args, labels.length)]
    .map((chosen) => chosen.map((arg, i) => ({ arg, label: labels[i] })))
    .filter((all) =>
      all.every(({ arg, label }) => isOptional(label) || mayTake(types[call.parameters.indexOf(label)], arg)),
    )
    .sort((a, b) => puns(b) - puns(a));
}

function causesOf(program: Program, call: LabelledCall): Cause[] {
  const { file } = program;
  const args = call.args.filter((_, i) => !call.labels[i]);
  const sets = args.length > MOST.unlabelled ? [] : labelSets(call, args.length);
  return sets.map((set) => {
    const labels = set.map((label) => `~${label.slice(1)}`);
    const isOne = labels.length === 1;
    const all = assignments(call, args, set);
    // One that passes is sure only if all the others were tried.
    const isWhole = sets.length === 1 && all.length <= MOST.tried && !set.some(isOptional);
    const proposals = all.slice(0, MOST.tried).map(
      (assignment): Proposal => ({
        node: call.node,
        title: isOne ? `add the label ${quoted(labels[0])}` : "add the labels",
        edits: assignment.map(({ arg, label }) => relabelled(file, arg, "", `~${label.slice(1)}`)),
        likelihood: isWhole ? LIKELIHOOD.telling : LIKELIHOOD.high,
      }),
    );
    const needs = `needs the label${isOne ? "" : "s"} ${labelList(labels)}`;
    return {
      node: call.callee,
      mistake: "a missing label",
      headline: fitting(`this call of ${call.name} ${needs}`, `this call ${needs}`, "this call needs labels"),
      label: calleeMark(program, call).message,
      proposals,
    };
  });
}

export const missingLabels: Recogniser = {
  inContradiction: (contradiction) =>
    labelledCalls(contradiction).flatMap((call) => causesOf(contradiction.program, call)),
  inProblem(program, problem) {
    const call = problem.kind === "label" && !problem.label ? wholeCallAround(program.file, problem.node) : undefined;
    return (call ? withLabels(program, call) : []).flatMap((one) => causesOf(program, one));
  },
};
