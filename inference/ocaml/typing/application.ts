// Types calls, operators and `::`. They nest to either side without bound, so they are worked off an agenda.
import type { Vertex } from "../../../unifier/index.js";
import { ARROW, arrowHead } from "../../core/types.js";
import { targetOf } from "../names/entities.js";
import { PREDEFINED } from "../names/predefined.js";
import type { Apply, Cons, Expression, Label } from "../syntax/tree.js";
import type { Checker } from "./checker.js";
import { checkExpression, inferExpression } from "./expressions.js";
import { DEFAULTED, isOptional, OMITTED, type Plan, parametersOf, planCall } from "./labels.js";
import { lookUp } from "./lookup.js";
import { consParts } from "./members.js";

/** The agenda is a stack of tasks, each of which points to the next. */
interface Task {
  readonly step: "argument" | "result" | "passed";
  readonly node: Expression;
  readonly expected: Vertex;
  readonly actual: Vertex;
  readonly next: Agenda;
}

type Agenda = Task | undefined;

export function checkApplication(c: Checker, node: Apply | Cons<Expression>, expected: Vertex): void {
  work(c, expand(c, node, expected, undefined));
}

/** Like `checkExpression`, but a function that is passed may lose its leading optional parameters. */
export function checkArgument(c: Checker, node: Expression, expected: Vertex): void {
  work(c, argument(node, expected, undefined));
}

function argument(node: Expression, expected: Vertex, next: Agenda): Task {
  return { step: "argument", node, expected, actual: -1, next };
}

function work(c: Checker, first: Agenda): void {
  for (let agenda = first; agenda; ) {
    const { step, node, actual } = agenda;
    let { expected } = agenda;
    agenda = agenda.next;
    if (step === "result") c.equate(expected, actual, node, "result");
    else if (step === "passed") finishPassing(c, node, expected, actual);
    else {
      if (c.typing.headOf(expected) === ARROW && isInferred(node)) {
        agenda = { step: "passed", node, expected, actual: c.typing.fresh(), next: agenda };
        expected = agenda.actual;
      }
      if (node.kind === "apply" || node.kind === "cons") agenda = expand(c, node, c.enter(node, expected), agenda);
      else checkExpression(c, node, expected);
    }
  }
}

/** Whether ocamlc works out the node's type before it looks at the context. */
function isInferred(root: Expression): boolean {
  let node = root;
  for (;;) {
    if (node.kind === "sequence") node = node.elements[node.elements.length - 1];
    else if (node.kind === "local" && node.item.kind === "openItem") node = node.body;
    else if (node.kind === "if" && node.alternative && isInferred(node.consequent)) node = node.alternative;
    else return ["variable", "apply", "getField", "annotated"].includes(node.kind);
  }
}

function finishPassing(c: Checker, node: Expression, expected: Vertex, actual: Vertex): void {
  const { labels, open } = parametersOf(c, actual);
  // An unknown function may have optional parameters too.
  if (labels.length === 0 && open && c.unsure) return;
  const dropped = labels.findIndex((label) => !isOptional(label));
  const leading = labels.slice(0, dropped < 0 ? (open ? labels.length : 0) : labels[dropped] ? 0 : dropped);
  const wanted = leading.reduceRight(
    (rest, label) => c.typing.arrow(c.typing.fresh(), rest, arrowHead(label)),
    expected,
  );
  c.equate(wanted, actual, node, "passed");
}

/** Gives the agenda with the node's parts in front. */
function expand(c: Checker, node: Apply | Cons<Expression>, expected: Vertex, rest: Agenda): Agenda {
  if (node.kind === "cons") {
    const parts = consParts<Expression>(c, node, expected);
    return argument(node.head, parts[0][1], argument(node.tail, parts[1][1], rest));
  }
  const { callee, args, labels } = asDirectCall(c, node);
  const calleeType = inferExpression(c, callee);
  if (labels || !isPlain(c, calleeType, args.length))
    return expandLabelled(c, node, { callee, args, labels: labels ?? args.map(() => "") }, calleeType, expected, rest);
  let used = c.typing.fresh();
  let agenda: Task = { step: "result", node, expected, actual: used, next: rest };
  for (let i = args.length - 1; i >= 0; i--) {
    agenda = argument(args[i], c.typing.fresh(), agenda);
    used = c.typing.arrow(agenda.expected, used);
  }
  c.equate(used, calleeType, node, "call");
  return agenda;
}

export type Call = Pick<Apply, "callee" | "args" | "labels">;

/** ocamlc reads `x |> f` and `f @@ x` as `f x`, so that labels work through them. */
function asDirectCall(c: Checker, node: Apply): Call {
  const { callee, args } = node;
  if (callee.kind !== "variable" || (callee.name !== "|>" && callee.name !== "@@") || args.length !== 2) return node;
  const operator = callee.modules.length === 0 && !node.labels ? c.scope.find("value", callee.name) : undefined;
  const [function_, operand] = callee.name === "|>" ? [args[1], args[0]] : args;
  if (operator?.kind !== "value" || operator.place || !isInferred(function_)) return node;
  lookUp(c, "value", callee);
  return { callee: function_, args: [operand], labels: undefined };
}

/** The callee and arguments of a call that was typed, as they were understood. */
export function callOf(node: Apply): Call {
  const { callee, args } = node;
  const operator = targetOf(callee);
  if (callee.at.type >= 0 || !operator || args.length !== 2) return node;
  return operator.name === "|>"
    ? { callee: args[1], args: [args[0]], labels: undefined }
    : { ...node, callee: args[0], args: [args[1]] };
}

/** Whether the first parameters have no labels, as far as can be told. */
function isPlain(c: Checker, callee: Vertex, count: number): boolean {
  let type = callee;
  for (let i = 0; i < count; i++) {
    const head = c.typing.headOf(type);
    if (head !== ARROW) return head ? head.kind !== "arrow" : i > 0 || !c.unsure;
    type = c.typing.argumentOf(type, 1);
  }
  return true;
}

function expandLabelled(
  c: Checker,
  node: Apply,
  call: Call & { labels: readonly Label[] },
  calleeType: Vertex,
  expected: Vertex,
  rest: Agenda,
): Agenda {
  const { labels: parameters, open } = parametersOf(c, calleeType);
  const plan = planCall(parameters, open, call.labels);
  if (plan.stray !== undefined) {
    const unused = plan.slots.filter((slot) => slot.argument < 0).map((slot) => slot.label);
    c.report(call.args[plan.stray], {
      kind: "label",
      callee: call.callee,
      label: call.labels[plan.stray],
      open: unused,
    });
    c.beUnsure();
  }
  const isGuess = open && c.unsure && plan.slots.length > parameters.length;
  if (plan.stray === undefined && !isGuess) return followPlan(c, node, call, plan, calleeType, expected, rest);
  return call.args.reduceRight<Agenda>((next, arg) => argument(arg, c.typing.fresh(), next), rest);
}

function followPlan(
  c: Checker,
  node: Apply,
  call: Call & { labels: readonly Label[] },
  { slots }: Plan,
  calleeType: Vertex,
  expected: Vertex,
  rest: Agenda,
): Agenda {
  const { typing } = c;
  const passed: [Expression, Vertex][] = [];
  let used = typing.fresh();
  let result = used;
  for (const { label, argument: index } of slots.toReversed()) {
    const given = typing.fresh();
    const isWrapped = index >= 0 && isOptional(label) && !isOptional(call.labels[index]);
    used = typing.arrow(isWrapped ? typing.apply(PREDEFINED.option, [given]) : given, used, arrowHead(label));
    if (index === OMITTED) result = typing.arrow(given, result, arrowHead(label));
    else if (index !== DEFAULTED) passed.push([call.args[index], given]);
  }
  if (slots[0].argument === OMITTED) c.suspended.add(node);
  c.equate(used, calleeType, node, "call");
  const last: Task = { step: "result", node, expected, actual: result, next: rest };
  return passed.reduce((next, [arg, type]) => argument(arg, type, next), last);
}
