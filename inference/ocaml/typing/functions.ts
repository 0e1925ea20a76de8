// Types functions and the cases of `function`, `match` and `try`.
import type { Vertex } from "../../../unifier/index.js";
import { arrowHead } from "../../core/types.js";
import type { Value } from "../names/entities.js";
import { PREDEFINED } from "../names/predefined.js";
import type { Case, Fun, FunctionCases, Match, Node, Parameter, Pattern, TypeParameters } from "../syntax/tree.js";
import type { Checker } from "./checker.js";
import { checkCondition, checkExpression, inferExpression } from "./expressions.js";
import { restrict, valueFor } from "./generalise.js";
import { isOptional } from "./labels.js";
import { Patterns } from "./patterns.js";
import { RigidVariables } from "./rigid.js";

export function checkFun(c: Checker, node: Fun, expected: Vertex, from = 0): void {
  const { typing } = c;
  const end = node.parameters.findIndex((parameter, i) => i >= from && parameter.kind === "typeParameters");
  const parameters = node.parameters.slice(from, end < 0 ? undefined : end) as Parameter[];
  const types = parameters.map(() => typing.fresh());
  const result = parameters.length > 0 ? typing.fresh() : expected;
  const whole = parameters.reduceRight((rest, { label }, i) => typing.arrow(types[i], rest, arrowHead(label)), result);
  if (parameters.length > 0) c.equate(expected, whole, node, "form");
  let refines = false;
  for (let i = 0; i < parameters.length; i++) refines = checkParameter(c, parameters[i], types[i], refines);
  const checkRest = (): void => (end < 0 ? checkExpression(c, node.body, result) : checkAbstract(c, node, end, result));
  if (refines) c.muted(checkRest);
  else checkRest();
}

/** Says whether the patterns so far may refine types. */
function checkParameter(c: Checker, node: Parameter, type: Vertex, refines: boolean): boolean {
  const inner = isOptional(node.label) ? c.typing.fresh() : type;
  if (inner !== type) c.equate(type, c.typing.apply(PREDEFINED.option, [inner]), node, "optional");
  const mark = c.typing.mark();
  const patterns = new Patterns(c, refines);
  patterns.check(node.pattern, node.fallback ? inner : type);
  if (node.fallback) checkExpression(c, node.fallback, inner);
  bind(c, patterns, "parameter", mark);
  return patterns.refines;
}

/** `fun (type a) -> …`: inside, `a` is a rigid type; outside, it is an ordinary variable. */
function checkAbstract(c: Checker, node: Fun, index: number, expected: Vertex): void {
  const parameters = node.parameters[index] as TypeParameters;
  const rigid = new RigidVariables(
    c,
    parameters.names.map(({ name }) => name),
    parameters,
  );
  rigid.declare(parameters.names);
  const inner = c.typing.fresh();
  checkFun(c, node, inner, index + 1);
  rigid.reportEscapes();
  c.equate(expected, rigid.loosened(inner), node, "form");
}

function bind(c: Checker, patterns: Patterns, binding: Value["binding"], mark: number, restrictedBy?: Node): void {
  for (const bound of patterns.finish()) {
    c.scope.add(valueFor(c, bound, binding, binding === "match" || bound.general ? mark : undefined, restrictedBy));
  }
}

export function checkFunction(c: Checker, node: FunctionCases, expected: Vertex): void {
  const [parameter, result] = [c.typing.fresh(), c.typing.fresh()];
  c.equate(expected, c.typing.arrow(parameter, result), node, "form");
  const mark = c.typing.mark();
  const checked = node.cases.map(({ pattern }) => checkPattern(c, pattern, parameter));
  checkBodies(c, node, checked, result, (patterns) => bind(c, patterns, "parameter", mark));
}

/** As in a `let`, the variables of a pattern are polymorphic if the value that it takes apart is. */
export function checkMatch(c: Checker, node: Match, expected: Vertex): void {
  const mark = c.typing.mark();
  const subject = inferExpression(c, node.subject);
  const restrictedBy = restrict(c, node.subject, subject, mark);
  if (node.cases.every(({ pattern }) => pattern.kind === "exceptionPattern")) c.breaks(node, "only-exceptions");
  const checked = node.cases.map(({ pattern }) => {
    const patterns = new Patterns(c);
    patterns.checkCase(pattern, subject, () => c.demand(PREDEFINED.exn, pattern, "handler"));
    return patterns;
  });
  checkBodies(c, node, checked, expected, (patterns) => bind(c, patterns, "match", mark, restrictedBy));
}

export function checkTry(c: Checker, node: Match, expected: Vertex): void {
  checkExpression(c, node.subject, c.via(expected, node, "branch"));
  const mark = c.typing.mark();
  const checked = node.cases.map(({ pattern }) => checkPattern(c, pattern, c.demand(PREDEFINED.exn, node, "handler")));
  checkBodies(c, node, checked, expected, (patterns) => bind(c, patterns, "parameter", mark));
}

function checkPattern(c: Checker, pattern: Pattern, type: Vertex): Patterns {
  const patterns = new Patterns(c);
  patterns.check(pattern, type);
  return patterns;
}

function checkBodies(
  c: Checker,
  node: FunctionCases | Match,
  checked: readonly Patterns[],
  expected: Vertex,
  bindAll: (patterns: Patterns) => void,
): void {
  const before = c.scope.newest;
  if (c.explains) c.matches.push(node);
  const isChoice = node.cases.length > 1 || node.kind === "try";
  node.cases.forEach((case_, i) => {
    bindAll(checked[i]);
    if (checked[i].refines) c.muted(() => checkBody(c, case_, c.typing.fresh()));
    else checkBody(c, case_, isChoice ? c.via(expected, node, "branch") : expected);
    c.scope.restore(before);
  });
}

function checkBody(c: Checker, node: Case, expected: Vertex): void {
  if (node.guard) checkCondition(c, node.guard, node);
  checkExpression(c, node.body, expected);
}
