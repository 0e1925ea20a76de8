// `m >>= f`, where the function `f` gives a plain value.
import { PRECEDENCE } from "../../../../inference/index.js";
import { replacement } from "../../../core/edits.js";
import { quoted } from "../../../core/english.js";
import { fitting, remarkAt } from "../../../core/story.js";
import type { Contradiction } from "../../contradiction/contradiction.js";
import { operand, replaced } from "../../fixes/editing.js";
import { LIKELIHOOD, type Proposal } from "../../fixes/proposal.js";
import { Describer } from "../../queries/describer.js";
import { valueAt } from "../../queries/forms.js";
import { subjectOf } from "../../queries/naming.js";
import { sidesAt, typeOfValue } from "../../queries/solved.js";
import { headOf, spineOf } from "../../queries/types.js";
import type { Cause, Recogniser } from "../cause.js";
import { type Bind, bindsInvolved, monadName, PLAIN_VALUE, returnOf, siblingOf } from "./monads.js";

function causesAt({ program, problem }: Contradiction, bind: Bind): Cause[] {
  const { file } = program;
  const { continuation: node, operator, monad } = bind;
  if (bind.maps || node !== problem.node || node.kind === "fun" || node.kind === "function") return [];
  const value = valueAt(node);
  const type = value ? typeOfValue(program, value) : sidesAt(program, problem).has;
  const { parameters, result } = spineOf(type);
  if (parameters.length !== 1 || headOf(result) === monad.head) return [];
  const [sibling, wrapper] = [siblingOf(program, bind), returnOf(program, bind)];
  const proposals: Proposal[] = [];
  if (sibling) {
    const title = `use ${quoted(sibling)}, which wraps the result itself`;
    proposals.push({ node, title, edits: [replacement(operator.at, sibling)], likelihood: LIKELIHOOD.high + 1 });
  }
  if (wrapper) {
    const code = operand(file, node, PRECEDENCE.apply);
    const name = /\bx\b/.test(code) ? "value" : "x";
    const edits = replaced({ file, node }, `(fun ${name} -> ${wrapper} (${code} ${name}))`, PRECEDENCE.atom);
    proposals.push({ node, title: `wrap its result with ${quoted(wrapper)}`, edits, likelihood: LIKELIHOOD.high });
  }
  const gives = `gives a plain value, but ${quoted(operator.name)} needs one in ${monadName(program, monad)}`;
  return [
    {
      node,
      mistake: PLAIN_VALUE,
      headline: fitting(`${subjectOf({ file, node })} ${gives}`, `this ${gives}`),
      label: `this is ${new Describer(file).code(type)}`,
      mark: remarkAt(file, operator.at, `this needs ${new Describer(file).code(sidesAt(program, problem).needs)}`),
      proposals,
    },
  ];
}

export const plainContinuation: Recogniser = {
  inContradiction: (contradiction) => bindsInvolved(contradiction).flatMap((bind) => causesAt(contradiction, bind)),
};
