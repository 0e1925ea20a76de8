// A function that is passed where one with other labels is needed. Labels are part of a function's type.

import {
  type Expression,
  type Node,
  PRECEDENCE,
  type SourceFile,
  type Syntax,
  type TextEdit,
} from "../../../../inference/index.js";
import { replacement } from "../../../core/edits.js";
import { quoted } from "../../../core/english.js";
import { textOf } from "../../../core/spans.js";
import { fitting } from "../../../core/story.js";
import type { Contradiction } from "../../contradiction/contradiction.js";
import { operand, replaced } from "../../fixes/editing.js";
import { LIKELIHOOD, type Proposal } from "../../fixes/proposal.js";
import { Describer } from "../../queries/describer.js";
import { isExpression } from "../../queries/forms.js";
import { subjectOf } from "../../queries/naming.js";
import { sidesAt } from "../../queries/solved.js";
import { outerSpan } from "../../queries/tokens.js";
import { headOf, spineOf } from "../../queries/types.js";
import type { Cause, Recogniser } from "../cause.js";
import { failureMark } from "./clash.js";
import { isOptional, isRequired, labelList } from "./labelled-calls.js";

/** Whether both ends are functions, which can then differ only in a label. */
export const isLabelClash = ({ trace }: Contradiction): boolean =>
  trace.kind === "clash" && trace.ends.every((end) => headOf(end)?.kind === "arrow");

/** Gives a parameter another label, or none, and keeps the names that it binds. Not for one with a default. */
export function withLabel(file: SourceFile, parameter: Syntax.Parameter, label: Syntax.Label): TextEdit[] {
  const { pattern } = parameter;
  if (parameter.label === label || parameter.fallback) return [];
  const inner = pattern.kind === "annotated" ? pattern.inner : pattern;
  const isGroup = pattern.kind === "annotated" && !textOf(file, outerSpan(pattern)).startsWith("(");
  const text = isGroup ? `(${textOf(file, pattern.at)})` : textOf(file, outerSpan(pattern));
  const isPun = inner.kind === "binder" && inner.name === label.slice(1);
  return [replacement(outerSpan(parameter), `${isPun ? label[0] : label && `${label}:`}${text}`)];
}

/** `fun x -> f ~x`: it takes the labels that are needed, and passes on those that the function has. */
function adapter(file: SourceFile, node: Node, has: readonly string[], needs: readonly string[]): string | undefined {
  const code = operand(file, node, PRECEDENCE.apply);
  const taken = new Set(code.match(/[\w']+/g));
  const spare = ["x", "y", "z", "a", "b", "c"].filter(
    (name) => !taken.has(name) && ![...has, ...needs].includes(`~${name}`),
  );
  const own = has.filter((label) => !isOptional(label) || needs.includes(label));
  const unmatched = own.filter((label) => !label || !needs.includes(label));
  const pairs = needs.map((label) => {
    const passed = label && own.includes(label) ? label : unmatched.shift();
    const name = (label || passed)?.slice(1);
    return { label, passed, name: name && !taken.has(name) ? name : spare.shift() };
  });
  if (pairs.some(({ passed, name }) => passed === undefined || !name)) return undefined;
  const written = (label = "", name = ""): string =>
    label.slice(1) === name ? label : label ? `${label}:${name}` : name;
  const parameters = pairs.map(({ label, name }) => written(label, name));
  return `fun ${parameters.join(" ")} -> ${code} ${pairs.map(({ passed, name }) => written(passed, name)).join(" ")}`;
}

function proposalsFor(
  file: SourceFile,
  node: Expression,
  has: readonly string[],
  needs: readonly string[],
): Proposal[] {
  const likelihood = LIKELIHOOD.high;
  if (node.kind === "fun") {
    const isShuffled = needs.some((label, i) => label && has.includes(label) && has[i] !== label);
    const edits = node.parameters.flatMap((one, i) =>
      one.kind === "parameter" ? withLabel(file, one, needs[i] ?? one.label) : [],
    );
    return isShuffled ? [] : [{ node, title: "write its parameters as they are passed", edits, likelihood }];
  }
  const code = adapter(file, node, has, needs);
  const edits = code ? replaced({ file, node }, `(${code})`, PRECEDENCE.atom) : [];
  return [{ node, title: "call it from a `fun` that sorts out the labels", edits, likelihood }];
}

function headlineOf(name: string, has: readonly string[], needs: readonly string[]): string {
  const [ours, theirs] = [has, needs].map((labels) => labels.filter(Boolean));
  const takes = ours.length > 0 ? `takes ${labelList(ours)}` : "takes no labels";
  const wanted = theirs.length > 0 ? `with ${labelList(theirs)}` : "without labels";
  if (ours.length > 0 && ours.toSorted().join() === theirs.toSorted().join())
    return fitting(
      `${name} takes its arguments in another order than is needed here`,
      "its labels are in another order",
    );
  return fitting(
    `${name} ${takes}, but a function ${wanted} is needed`,
    `this ${takes}, but a function ${wanted} is needed`,
    "this function does not have the labels that are needed",
  );
}

/** None if the labels differ only in some part of the node's type. */
function atFunction(contradiction: Contradiction): Cause[] {
  const { program, problem } = contradiction;
  const { file } = program;
  const { node } = problem;
  if (!isExpression({ file, node })) return [];
  const sides = sidesAt(program, problem);
  const has = spineOf(sides.has).labels;
  // Where a function is passed, its leading optional parameters are left out for it.
  const isPassed = program.typing.reasonOf(problem.equation) === "passed";
  const needs = spineOf(sides.needs).labels.filter((label, i) => !(isPassed && isOptional(label) && has[i] === label));
  if (needs.every((one, i) => i >= has.length || has[i] === one)) return [];
  const label = failureMark(contradiction, new Describer(file)).message;
  const name = subjectOf({ file, node });
  const omitted = has.filter((one) => isRequired(one) && !needs.includes(one));
  // With more parameters than its context will fill, it lacks arguments, and no change of labels would help.
  if (omitted.length > 0 && has.filter((one) => !isOptional(one)).length > needs.length) {
    const headline = fitting(
      `${name} is not given ${labelList(omitted)} before it is passed on`,
      "this lacks a labelled argument",
    );
    const isCertain = node.kind === "variable" && has.filter((one) => !one).length === needs.length;
    return [{ node, mistake: "a missing labelled argument", headline, label, proposals: [], isCertain }];
  }
  return [
    {
      node,
      mistake: "a function with other labels",
      headline: headlineOf(name, has, needs),
      label,
      proposals: proposalsFor(file, node as Expression, has, needs),
      isCertain: true,
    },
  ];
}

function anywhere(contradiction: Contradiction): Cause {
  const { program, problem, trace } = contradiction;
  const [first, second] = trace.ends
    .map((end) => headOf(end)?.name ?? "")
    .sort()
    .reverse();
  const other = second ? quoted(second) : "no label";
  return {
    node: problem.node,
    mistake: "a function with other labels",
    headline: fitting(
      `a function that takes ${quoted(first)} does not mix with one that takes ${other} there`,
      "the labels of two functions differ",
    ),
    label: failureMark(contradiction, new Describer(program.file)).message,
    proposals: [],
    isCertain: true,
  };
}

export const labelledFunction: Recogniser = {
  inContradiction(contradiction) {
    const { kind } = contradiction.problem.node;
    if (!isLabelClash(contradiction)) return [];
    const causes = kind === "requirement" ? [] : atFunction(contradiction);
    return causes.length > 0 ? causes : [anywhere(contradiction)];
  },
};
