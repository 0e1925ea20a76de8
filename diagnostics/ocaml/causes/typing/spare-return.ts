// A `return` around what is wrapped already, or around what is needed plain.
import type { Expression, Node, Program } from "../../../../inference/index.js";
import { quoted } from "../../../core/english.js";
import { textOf } from "../../../core/spans.js";
import { fitting } from "../../../core/story.js";
import type { Contradiction } from "../../contradiction/contradiction.js";
import { isCall, replacedByNode } from "../../fixes/editing.js";
import { LIKELIHOOD } from "../../fixes/proposal.js";
import { parentOf } from "../../queries/ancestors.js";
import { argumentsOf, wholeCall } from "../../queries/calls.js";
import { Describer } from "../../queries/describer.js";
import { isPattern } from "../../queries/forms.js";
import { nameOf } from "../../queries/naming.js";
import { typeAt } from "../../queries/solved.js";
import { headOf } from "../../queries/types.js";
import type { Cause, Recogniser } from "../cause.js";
import { failureMark, nodesOnPath } from "./clash.js";
import { bindsAround, endsOf, isAtStake, monadName, RETURNS, WRAPPED_VALUE } from "./monads.js";

const MOST_TRIED = 3;

/** The wrapper and the content of `return x`. `Some x` and `Ok x` count only among binds. */
function returned(program: Program, node: Node): [Node, Expression] | undefined {
  if (node.kind === "construct" && node.argument && ["Some", "Ok"].includes(node.name.name))
    return bindsAround(program, node).length > 0 && !isPattern({ file: program.file, node })
      ? [node.name, node.argument as Expression]
      : undefined;
  const call = node.kind === "apply" ? wholeCall(program.file, node) : undefined;
  const [content, ...more] = call ? argumentsOf(call) : [];
  const isReturn = call?.callee.kind === "variable" && RETURNS.includes(call.callee.name);
  return isReturn && content && more.length === 0 ? [call.callee, content] : undefined;
}

function causesAt(contradiction: Contradiction, node: Node): Cause[] {
  const { program, problem } = contradiction;
  const { file } = program;
  const [wrapper, content] = returned(program, node) ?? [];
  const [outer, inner] = [node, content].map((one) => one && typeAt(program, one));
  if (!wrapper || !content || outer?.kind !== "applied" || !inner || !isAtStake(contradiction, outer.head)) return [];
  const isDouble = headOf(inner) === outer.head;
  const map = bindsAround(program, node).find((bind) => bind.maps && endsOf(bind).some((end) => end === node));
  const isArgument = problem.node === node && wrapper.kind === "variable" && isCall(parentOf(file, node) ?? wrapper);
  if (!isDouble && !map && !isArgument) return [];
  const words = new Describer(file);
  const name = quoted(textOf(file, wrapper.at));
  const reason = isDouble
    ? `${nameOf({ file, node: content })} is wrapped in ${monadName(program, outer)} already`
    : map
      ? `${quoted(map.operator.name)} wraps the result itself`
      : "a plain value is needed here";
  const edits = replacedByNode({ file, node }, content);
  return [
    {
      node,
      mistake: WRAPPED_VALUE,
      headline: fitting(`this ${name} is one too many: ${reason}`, `this ${name} is one too many`),
      label: problem.node === node ? failureMark(contradiction, words).message : "this adds a second layer",
      mark: problem.node === node ? undefined : failureMark(contradiction, words),
      proposals: [{ node, title: `leave out ${name}`, edits, likelihood: LIKELIHOOD.high }],
    },
  ];
}

export const spareReturn: Recogniser = {
  inContradiction: (contradiction) =>
    nodesOnPath(contradiction)
      .flatMap((node) => causesAt(contradiction, node))
      .slice(0, MOST_TRIED),
};
