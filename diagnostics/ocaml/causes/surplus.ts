// A function that calls itself with more arguments than it has parameters. To inference that is an infinite type.
import { type Node, PRECEDENCE, type Program, type Syntax } from "../../../inference/index.js";
import { counted, quoted } from "../../core/english.js";
import { fitting, remarkAt } from "../../core/story.js";
import { isCall, replaced } from "../fixes/editing.js";
import { LIKELIHOOD, type Proposal } from "../fixes/proposal.js";
import { tailsOf } from "../queries/branches.js";
import { bindingOf, valueAt } from "../queries/forms.js";
import { nameOf } from "../queries/naming.js";
import { nearbyValues } from "../queries/scope.js";
import { functionPart, spineOf } from "../queries/types.js";
import type { Cause, Recogniser } from "./cause.js";

/** A helper that is defined and never called may be the one that was meant. */
function otherCallees(program: Program, call: Syntax.Apply): Proposal[] {
  const helpers = nearbyValues({ program, node: call.callee }).filter(
    ({ type, isUnused }) => isUnused && spineOf(type).parameters.length === call.args.length,
  );
  return helpers.map(({ name }) => ({
    node: call,
    title: `use ${quoted(name)}, which is otherwise unused`,
    edits: replaced({ file: program.file, node: call.callee }, name, PRECEDENCE.atom),
    likelihood: LIKELIHOOD.fair,
  }));
}

function causesAt(program: Program, node: Node): Cause[] {
  const { file } = program;
  const value = isCall(node) && !node.labels ? valueAt(node.callee) : undefined;
  const binding = value?.binding === "recursive" ? bindingOf(value) : undefined;
  if (!isCall(node) || binding?.value.kind !== "fun") return [];
  const { parameters, body } = binding.value;
  const tails = tailsOf(body);
  if (node.args.length <= parameters.length || !tails.includes(node) || tails.some(({ kind }) => /^fun/.test(kind)))
    return [];
  const count = `takes ${counted(parameters.length, "argument")}, but it is given ${node.args.length}`;
  const span = { start: parameters[0].at.outerStart, end: parameters[parameters.length - 1].at.outerEnd };
  return [
    {
      node,
      mistake: "something too many",
      headline: fitting(`${nameOf({ file, node: node.callee })} ${count}`, `this function ${count}`),
      label: `this call has ${counted(node.args.length, "argument")}`,
      mark: remarkAt(file, span, `it is defined with ${counted(parameters.length, "parameter")}`),
      proposals: otherCallees(program, node),
      isCertain: true,
    },
  ];
}

export const surplusArguments: Recogniser = {
  inContradiction({ program, trace, slice }) {
    const part = trace.kind === "cycle" ? functionPart(trace.loop) : undefined;
    if (!part || part.isParameter || part.rest.length > 0) return [];
    return slice.slice(0, 40).flatMap(({ file, node }) => (file === program.file ? causesAt(program, node) : []));
  },
};
