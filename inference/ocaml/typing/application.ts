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

/** The agenda is a stack: what is pushed last is done first. */
interface Task {
  readonly step: "argument" | "result" | "passed";
  readonly node: Expression;
  readonly expected: Vertex;
  readonly actual: Vertex;
}

export function checkApplication(c: Checker, node: Apply | Cons<Expression>, expected: Vertex): void {
  const agenda: Task[] = [];
  expand(c, node, expected, agenda);
  work(c, agenda);
}

/** Like `checkExpression`, but a function that is passed may lose its leading optional parameters. */
export function checkArgument(c: Checker, node: Expression, expected: Vertex): void {
  work(c, [argument(node, expected)]);
}

function argument(node: Expression, expected: Vertex): Task {
  return { step: "argument", node, expected, actual: -1 };
}

function work(c: Checker, agenda: Task[]): void {
  for (let task = agenda.pop(); task; task = agenda.pop()) {
    const { step, node, actual } = task;
    let { expected } = task;
    if (step === "result") c.equate(expected, actual, node, "result");
    else if (step === "passed") finishPassing(c, node, expected, actual);
    else {
      if (c.typing.headOf(expected) === ARROW && isInferred(node)) {
        expected = c.typing.fresh();
        agenda.push({ step: "passed", node, expected: task.expected, actual: expected });
      }
      if (node.kind === "apply" || node.kind === "cons") expand(c, node, c.enter(node, expected), agenda);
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

function expand(c: Checker, node: Apply | Cons<Expression>, expected: Vertex, agenda: Task[]): void {
  if (node.kind === "cons") {
    const [head, tail] = consParts<Expression>(c, node, expected);
    agenda.push(argument(...tail), argument(...head));
    return;
  }
  const { callee, args, labels } = asDirectCall(c, node);
  const calleeType = inferExpression(c, callee);
  if (!labels && isPlain(c, calleeType, args.length)) {
    const result = c.typing.fresh();
    agenda.push({ step: "result", node, expected, actual: result });
    let used = result;
    for (let i = args.length - 1; i >= 0; i--) {
      const parameter = c.typing.fresh();
      agenda.push(argument(args[i], parameter));
      used = c.typing.arrow(parameter, used);
    }
    c.equate(used, calleeType, node, "call");
  } else expandLabelled(c, node, { callee, args, labels: labels ?? args.map(() => "") }, calleeType, expected, agenda);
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
  agenda: Task[],
): void {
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
  if (plan.stray !== undefined || isGuess) {
    for (const arg of call.args.toReversed()) agenda.push(argument(arg, c.typing.fresh()));
  } else followPlan(c, node, call, plan, calleeType, expected, agenda);
}

function followPlan(
  c: Checker,
  node: Apply,
  call: Call & { labels: readonly Label[] },
  { slots }: Plan,
  calleeType: Vertex,
  expected: Vertex,
  agenda: Task[],
): void {
  const { typing } = c;
  const tasks: Task[] = [];
  let used = typing.fresh();
  let result = used;
  for (const { label, argument: index } of slots.toReversed()) {
    const given = typing.fresh();
    const isWrapped = index >= 0 && isOptional(label) && !isOptional(call.labels[index]);
    used = typing.arrow(isWrapped ? typing.apply(PREDEFINED.option, [given]) : given, used, arrowHead(label));
    if (index === OMITTED) result = typing.arrow(given, result, arrowHead(label));
    else if (index !== DEFAULTED) tasks.push(argument(call.args[index], given));
  }
  if (slots[0].argument === OMITTED) c.suspended.add(node);
  c.equate(used, calleeType, node, "call");
  agenda.push({ step: "result", node, expected, actual: result }, ...tasks);
}
