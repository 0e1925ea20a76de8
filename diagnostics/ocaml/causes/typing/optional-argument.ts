// `~x` for `?x`, and the reverse: `~x` takes the value of an optional parameter, and `?x` takes an option.
import { PREDEFINED, type SourceFile, type Syntax } from "../../../../inference/index.js";
import { replacement } from "../../../core/edits.js";
import { quoted } from "../../../core/english.js";
import { contains, textOf } from "../../../core/spans.js";
import { fitting } from "../../../core/story.js";
import type { Contradiction } from "../../contradiction/contradiction.js";
import { LIKELIHOOD, type Proposal } from "../../fixes/proposal.js";
import { Describer } from "../../queries/describer.js";
import { errorsIn, typeAt } from "../../queries/solved.js";
import { outerSpan } from "../../queries/tokens.js";
import { headOf, spineOf } from "../../queries/types.js";
import type { Cause, Recogniser } from "../cause.js";
import { endsFrom, mustBe, nodesOnPath } from "./clash.js";
import { calleeMark, isOptional, type LabelledCall, labelList, labelledCalls, labelSpan } from "./labelled-calls.js";

const flipped = (label: string): string => (isOptional(label) ? "~" : "?") + label.slice(1);

/** `?x:(Some v)` would do, but `~x:v` says the same plainly. */
function withoutSome(file: SourceFile, node: Syntax.Expression): Pick<Proposal, "title" | "edits"> | undefined {
  if (node.kind !== "construct" || node.name.name !== "Some" || !node.argument) return undefined;
  const edits = [replacement(outerSpan(node), textOf(file, outerSpan(node.argument)))];
  return { title: "pass the value without `Some`", edits };
}

/** The first of `positions` is the argument on the path. */
function causeAt(contradiction: Contradiction, call: LabelledCall, positions: readonly number[]): Cause {
  const { program, problem } = contradiction;
  const { args, labels } = call;
  const [node, label] = [args[positions[0]], labels[positions[0]]];
  const edits = positions.map((i) => {
    const { start } = labelSpan(program.file, args[i], labels[i]);
    return replacement({ start, end: start + 1 }, flipped(labels[i])[0]);
  });
  const [written, meant] = [label, flipped(label)].map(quoted);
  const parameter = spineOf(call.type).parameters[call.parameters.indexOf(`?${label.slice(1)}`)];
  const needs = !isOptional(label) && parameter.kind === "applied" ? parameter.args[0] : parameter;
  const has = typeAt(program, node);
  const isHere = problem.node === node && headOf(has) !== headOf(needs);
  const title = `pass it as ${labelList(positions.map((i) => flipped(labels[i])))}`;
  const mend = (positions.length === 1 && !isOptional(label) && withoutSome(program.file, node)) || { title, edits };
  return {
    node,
    mistake: "`~` and `?` mixed up",
    headline: isOptional(label)
      ? fitting(
          `${written} passes on an option; a plain value is passed with ${meant}`,
          "a plain value needs `~`, not `?`",
        )
      : fitting(`${written} takes a plain value; an option is passed on with ${meant}`, "an option needs `?`, not `~`"),
    label: isHere ? mustBe(new Describer(program.file), has, needs) : `this is given as ${written}`,
    mark: calleeMark(program, call),
    proposals: [{ node, ...mend, likelihood: isHere ? LIKELIHOOD.telling : LIKELIHOOD.high }],
  };
}

function causesOf(contradiction: Contradiction, call: LabelledCall): Cause[] {
  const { args, labels, parameters } = call;
  const optional = [...args.keys()].filter((i) => labels[i] && parameters.includes(`?${labels[i].slice(1)}`));
  const path = nodesOnPath(contradiction);
  const own = optional.find((i) => path.some(({ at }) => contains(args[i].at, at)));
  if (own === undefined) return [];
  const others = optional.filter((i) => {
    const isOption = headOf(typeAt(contradiction.program, args[i])) === PREDEFINED.option;
    return i !== own && isOption !== isOptional(labels[i]) && errorsIn(contradiction.program, args[i]).length > 0;
  });
  return [...(others.length > 0 ? [[own, ...others]] : []), [own]].map((all) => causeAt(contradiction, call, all));
}

export const optionalArgument: Recogniser = {
  inContradiction: (contradiction) =>
    endsFrom(contradiction, (head) => head === PREDEFINED.option)
      ? labelledCalls(contradiction).flatMap((call) => causesOf(contradiction, call))
      : [],
};
