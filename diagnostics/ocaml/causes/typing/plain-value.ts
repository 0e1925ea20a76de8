// A plain value where `let*` or `>>=` needs one in its monad: the value that it binds, or the result of what follows.

import type { Expression, Node, Program } from "../../../../inference/index.js";
import { replacement } from "../../../core/edits.js";
import { quoted } from "../../../core/english.js";
import { contains } from "../../../core/spans.js";
import { fitting, remarkAt } from "../../../core/story.js";
import type { Contradiction } from "../../contradiction/contradiction.js";
import { LIKELIHOOD, type Proposal } from "../../fixes/proposal.js";
import { ancestorsOf, parentOf } from "../../queries/ancestors.js";
import { branchesOf, tailsOf } from "../../queries/branches.js";
import { Describer } from "../../queries/describer.js";
import { valueAt } from "../../queries/forms.js";
import { errorsIn, typeAt } from "../../queries/solved.js";
import type { Cause, Recogniser } from "../cause.js";
import { nodesOnPath } from "./clash.js";
import { type Bind, bindsInvolved, endsOf, monadName, PLAIN_VALUE, siblingOf } from "./monads.js";
import { isOtherMonad, isPlain, wrapping } from "./wrapping.js";

function withOperator({ operator }: Bind, name: string | undefined, title: string, likelihood: number): Proposal[] {
  return name ? [{ node: operator, title, edits: [replacement(operator.at, name)], likelihood }] : [];
}

function boundValue({ program }: Contradiction, bind: Bind, node: Expression, all: readonly Expression[]): Cause {
  const words = new Describer(program.file);
  const bindings = bind.node.kind === "let" ? bind.node.bindings : [];
  const taker = bindings.find(({ at }) => contains(at, node.at))?.operator ?? bind.operator;
  const [operator, monad] = [quoted(taker.name), monadName(program, bind.monad)];
  const type = words.code(typeAt(program, node));
  const isMixed = isOtherMonad(program, node);
  const needs = `${operator} needs a value wrapped in ${monad}`;
  const isLet = bind.node.kind === "let" && bind.bound.length === 1 && !bind.maps;
  const unbound = withOperator(bind, isLet ? "let" : undefined, "bind it with a plain `let`", LIKELIHOOD.high);
  return {
    node,
    mistake: PLAIN_VALUE,
    headline: fitting(`${needs}, but this is ${isMixed ? "" : "a plain "}${type}`, needs),
    label: `this is ${type}`,
    mark: remarkAt(program.file, taker.at, `this takes ${words.code(bind.monad)}`),
    proposals: [...wrapping(program, bind, all, LIKELIHOOD.high + 1), ...unbound],
  };
}

function result({ program }: Contradiction, bind: Bind, nodes: readonly Expression[], isSure: boolean): Cause {
  const words = new Describer(program.file);
  const [node] = nodes;
  const [operator, monad] = [quoted(bind.operator.name), monadName(program, bind.monad)];
  const isInside = contains(bind.node.at, node.at);
  const isKnown = isPlain(program, bind, node);
  const type = words.code(typeAt(program, node));
  const rule = isInside
    ? `what follows ${operator} must be wrapped in ${monad}`
    : `the branch with ${operator} is wrapped in ${monad}`;
  const plain = isKnown ? `${isOtherMonad(program, node) ? "" : "a plain "}${type}` : "a plain value";
  const sibling = isInside && nodes.length === endsOf(bind).length ? siblingOf(program, bind) : undefined;
  const mapping = withOperator(
    bind,
    sibling,
    `use ${quoted(sibling ?? "")}, which wraps the result itself`,
    LIKELIHOOD.high,
  );
  return {
    node,
    mistake: PLAIN_VALUE,
    headline: fitting(`${rule}, but this is ${plain}`, `${rule}, but this is not`, rule),
    label: isKnown ? `this is ${type}` : "this has been taken out of its wrapping",
    mark: remarkAt(program.file, bind.operator.at, `this ${isInside ? "needs" : "gives"} ${words.code(bind.monad)}`),
    proposals: [...wrapping(program, bind, nodes, isSure ? LIKELIHOOD.telling : LIKELIHOOD.high + 1), ...mapping],
  };
}

/** The other branches of the `if` or `match` that a bind is a branch of. */
function besides({ file }: Program, { node }: Bind): Expression[] {
  let root = node;
  for (const outer of ancestorsOf(file, node)) {
    if (outer.kind === "case") continue;
    if (outer.kind === "function")
      return outer.cases.flatMap(({ body }) => tailsOf(body)).filter((tail) => tail !== node);
    if (!branchesOf(outer as Expression)?.includes(root)) break;
    root = outer as Expression;
  }
  return tailsOf(root).filter((tail) => tail !== node);
}

/** A name that a bind gave its content to. Where it is the result, inference takes it for wrapped and fails later. */
function isContent({ file }: Program, node: Node): boolean {
  const binder = valueAt(node)?.place?.node;
  const holder = binder && parentOf(file, binder);
  const function_ = holder?.kind === "parameter" ? parentOf(file, holder) : undefined;
  const call = function_ && parentOf(file, function_);
  return holder?.kind === "binding" ? holder.operator !== undefined : call?.kind === "apply" && call.form === "infix";
}

function causesAt(contradiction: Contradiction, bind: Bind): Cause[] {
  const { program, problem } = contradiction;
  const path = new Set(nodesOnPath(contradiction));
  const isSound = (node: Node): boolean => errorsIn(program, node).every((error) => error.node === node);
  const plain = (nodes: readonly Expression[]): Expression[] =>
    nodes.filter((node) => isPlain(program, bind, node) && isSound(node));
  const orCertain = (cause: Cause): Cause => ({ ...cause, isCertain: cause.node === problem.node });
  const bound = bind.bound.map((value) => plain(tailsOf(value))).find((all) => all.some((one) => one === problem.node));
  if (bound) return [orCertain(boundValue(contradiction, bind, bound[0], bound))];
  const inside = bind.maps ? [] : endsOf(bind);
  const all = [...plain(inside), ...plain(besides(program, bind))];
  const contents = inside.filter((node) => isContent(program, node) && !all.includes(node));
  const own = [...all, ...contents].find((node) => path.has(node));
  if (!own) return [];
  const first = (nodes: readonly Expression[]): Expression[] => [own, ...nodes.filter((node) => node !== own)];
  const isSure =
    all.length === 1 && inside.length === 1 && all[0] === own && inside[0] === own && !isOtherMonad(program, own);
  const sets = [first([...all, ...contents]), first(all), [own]].filter(
    (set, i, sets) => set.length !== sets[i + 1]?.length,
  );
  const causes = sets.map((nodes) => result(contradiction, bind, nodes, isSure));
  return inside.includes(own) ? causes.with(-1, orCertain(causes[causes.length - 1])) : causes;
}

export const plainValue: Recogniser = {
  inContradiction: (contradiction) => bindsInvolved(contradiction).flatMap((bind) => causesAt(contradiction, bind)),
};
