// A value in a monad that is used as a plain one: `let` or `let+` for `let*`.
import { type Node, PRECEDENCE, type Program, type Syntax } from "../../../../inference/index.js";
import { replacement } from "../../../core/edits.js";
import { quoted } from "../../../core/english.js";
import { contains } from "../../../core/spans.js";
import { fitting, remarkAt } from "../../../core/story.js";
import type { Contradiction } from "../../contradiction/contradiction.js";
import { operand } from "../../fixes/editing.js";
import { LIKELIHOOD, type Proposal } from "../../fixes/proposal.js";
import { parentOf } from "../../queries/ancestors.js";
import { Describer } from "../../queries/describer.js";
import { valueAt } from "../../queries/forms.js";
import { typeAt } from "../../queries/solved.js";
import { headOf } from "../../queries/types.js";
import type { Cause, Recogniser } from "../cause.js";
import { failureMark, nodesOnPath } from "./clash.js";
import {
  bindsAround,
  bindsInvolved,
  endsOf,
  isAtStake,
  monadName,
  operatorFor,
  siblingOf,
  WRAPPED_VALUE,
} from "./monads.js";

const MOST_TRIED = 3;

/** The plain `let … in` whose name a node uses, or whose pattern or value it is. */
function letBehind({ file }: Program, node: Node): Syntax.Let[] {
  const place = valueAt(node)?.place;
  const binding = parentOf(file, node.kind === "variable" && place?.file === file ? place.node : node);
  const owner = binding?.kind === "binding" && !binding.operator ? parentOf(file, binding) : undefined;
  const isSimple = owner?.kind === "let" && !owner.recursive && owner.bindings.length === 1;
  return isSimple && owner.bindings[0].value.kind !== "fun" ? [owner] : [];
}

/** `value >>= fun pattern ->` in place of `let pattern = value in`. */
function asInfix({ file }: Program, node: Syntax.Let, operator: string): Proposal["edits"] {
  const [{ pattern, value }] = node.bindings;
  const end = file.text.indexOf("in", value.at.outerEnd) + "in".length;
  const parameter = operand(file, pattern, PRECEDENCE.atom);
  const text = `${operand(file, value, PRECEDENCE.compare)} ${operator} fun ${parameter} ->`;
  return [replacement({ start: node.at.start, end }, text)];
}

function plainLet(contradiction: Contradiction, owner: Syntax.Let): Cause[] {
  const { program, problem } = contradiction;
  const { file } = program;
  const [{ pattern: node, value }] = owner.bindings;
  const monad = typeAt(program, value);
  if (monad.kind !== "applied" || monad.args.length === 0 || !isAtStake(contradiction, monad.head)) return [];
  const binding = operatorFor(program, owner, ["let*", ">>="], { monad, maps: false });
  // A `let+` changes the type of the whole, which is harmless only where a bind around it asks for that.
  const mapping =
    binding && bindsAround(program, owner).length > 0 && operatorFor(program, owner, ["let+"], { monad, maps: true });
  return [binding, mapping].flatMap((operator) => {
    if (!operator) return [];
    const words = new Describer(file);
    const keyword = { start: owner.at.start, end: owner.at.start + "let".length };
    const edits = operator === ">>=" ? asInfix(program, owner, operator) : [replacement(keyword, operator)];
    const wrapped = `wrapped in ${monadName(program, monad)}`;
    const isNamed = node.kind === "binder" && !contains(value.at, problem.node.at);
    return {
      node: isNamed ? node : value,
      mistake: WRAPPED_VALUE,
      headline: fitting(
        `a plain \`let\` leaves ${isNamed ? quoted(node.name) : "this"} ${wrapped}; ${quoted(operator)} takes the value out`,
        `a plain \`let\` leaves this ${wrapped}`,
      ),
      label: isNamed ? `this is ${words.code(monad)}` : failureMark(contradiction, words).message,
      mark: isNamed ? failureMark(contradiction, words) : undefined,
      proposals: [{ node, title: `bind it with ${quoted(operator)}`, edits, likelihood: LIKELIHOOD.high + 1 }],
    };
  });
}

function mapForBind(contradiction: Contradiction): Cause[] {
  const { program } = contradiction;
  const { file } = program;
  return bindsInvolved(contradiction).flatMap((bind) => {
    const { operator: node, monad, maps, continuation } = bind;
    const sibling = maps && siblingOf(program, bind);
    if (!sibling) return [];
    const isWrapped = (end: Node): boolean => headOf(typeAt(program, end)) === monad.head;
    const end = endsOf(bind).find(isWrapped) ?? (bind.body ? undefined : continuation);
    if (!end) return [];
    const words = new Describer(file);
    const name = monadName(program, monad);
    const edits = [replacement(node.at, sibling)];
    return {
      node,
      mistake: WRAPPED_VALUE,
      headline: fitting(
        `${quoted(node.name)} wraps its result in ${name}, but that is wrapped already`,
        `${quoted(node.name)} wraps a result that is wrapped already`,
      ),
      label: "this adds a second layer",
      mark: remarkAt(file, end.at, `this is ${words.code(typeAt(program, end))}`),
      proposals: [{ node, title: `use ${quoted(sibling)}`, edits, likelihood: LIKELIHOOD.high + 1 }],
    };
  });
}

export const wrappedValue: Recogniser = {
  inContradiction(contradiction) {
    const { program } = contradiction;
    const path = nodesOnPath(contradiction);
    const lets = [...new Set(path.flatMap((node) => letBehind(program, node)))].slice(0, MOST_TRIED);
    return [...mapForBind(contradiction), ...lets.flatMap((owner) => plainLet(contradiction, owner))];
  },
};
