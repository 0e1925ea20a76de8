// Types expressions. As in ocamlc, what the context expects is passed down, since that decides which constructor,
// field or label is meant, and whether a string is a format.
import type { Vertex } from "../../../unifier/index.js";
import { markNameless } from "../modules/expressions.js";
import { checkItem } from "../modules/items.js";
import type { Entity } from "../names/entities.js";
import { PREDEFINED } from "../names/predefined.js";
import type { Annotated, Constant, Construct, Expression, For, If, Let, Variable, Wrapped } from "../syntax/tree.js";
import { checkApplication, checkArgument } from "./application.js";
import { checkBindingOperators, checkBindings } from "./bindings.js";
import type { Checker } from "./checker.js";
import { checkConstant } from "./constants.js";
import { checkFormat, isFormat } from "./formats.js";
import { checkFun, checkFunction, checkMatch, checkTry } from "./functions.js";
import { valueFor } from "./generalise.js";
import { lookUp, lookUpConstructor } from "./lookup.js";
import { constructParts, elementParts, type Parts, tupleParts } from "./members.js";
import { Patterns } from "./patterns.js";
import { checkAssign, checkGetField, checkRecord } from "./records.js";
import { annotationType } from "./type-expressions.js";

export function checkExpression(c: Checker, root: Expression, rootType: Vertex): void {
  const before = c.scope.newest;
  // What ends an expression is checked in this loop, so that chains of `let`, `;` and `else if` need no call stack.
  for (let node = root, outer = rootType; ; ) {
    const expected = c.enter(node, outer);
    if (node.kind === "let") {
      const body = checkLetHead(c, node, expected);
      if (body === undefined) return void finishMuted(c, node.body, before);
      node = node.body;
      outer = body;
    } else if (node.kind === "local") {
      const first = c.owned.length;
      checkItem(c, node.item, { inSignature: false, bound: [] });
      markNameless(c, first);
      node = node.body;
      outer = expected;
    } else if (node.kind === "sequence") {
      for (let i = 0; i < node.elements.length - 1; i++) checkStatement(c, node.elements[i]);
      node = node.elements[node.elements.length - 1];
      outer = expected;
    } else if (node.kind === "if" && node.alternative) {
      checkCondition(c, node.condition, node);
      checkExpression(c, node.consequent, c.via(expected, node, "branch"));
      outer = c.via(expected, node, "branch");
      node = node.alternative;
    } else {
      checkForm(c, node, expected);
      return c.scope.restore(before);
    }
  }
}

/** The type that the body must have; undefined if the patterns may refine types. */
function checkLetHead(c: Checker, node: Let, expected: Vertex): Vertex | undefined {
  if (node.bindings[0].operator) return checkBindingOperators(c, node, expected);
  return checkBindings(c, node).refines ? undefined : expected;
}

function finishMuted(c: Checker, body: Expression, before: Checker["scope"]["newest"]): void {
  c.muted(() => inferExpression(c, body));
  c.scope.restore(before);
}

export function inferExpression(c: Checker, node: Expression): Vertex {
  const type = c.typing.fresh();
  checkExpression(c, node, type);
  return type;
}

/** A value that is not `()` may be thrown away, with a warning. */
function checkStatement(c: Checker, node: Expression): void {
  inferExpression(c, node);
  if (c.explains) c.statements.push(node);
}

function checkForm(c: Checker, node: Expression, expected: Vertex): void {
  switch (node.kind) {
    case "variable":
      return checkVariable(c, node, expected);
    case "apply":
    case "cons":
      return checkApplication(c, node, expected);
    case "constant":
      return checkLiteral(c, node, expected);
    case "construct":
      return checkConstruct(c, node, expected);
    case "tuple":
      return checkParts(c, tupleParts<Expression>(c, node, expected));
    case "list":
    case "array":
      return checkParts(c, elementParts<Expression>(c, node, expected));
    case "fun":
      return checkFun(c, node, expected);
    case "function":
      return checkFunction(c, node, expected);
    case "match":
      return checkMatch(c, node, expected);
    case "try":
      return checkTry(c, node, expected);
    case "if":
      return checkIfWithoutElse(c, node, expected);
    case "record":
      return checkRecord(c, node, expected);
    case "getField":
      return checkGetField(c, node, expected);
    case "assign":
      checkAssign(c, node);
      return isUnit(c, node, expected);
    case "while":
      checkCondition(c, node.condition, node);
      checkStatement(c, node.body);
      return isUnit(c, node, expected);
    case "for":
      return checkFor(c, node, expected);
    case "assert":
      return checkAssert(c, node, expected);
    case "lazy":
      return checkLazy(c, node, expected);
    case "annotated":
      return checkAnnotated(c, node, expected);
    case "hole":
      c.report(node, { kind: "hole" });
      return c.beUnsure();
    case "unsupported":
      c.unsupported(node, node.feature);
      for (const part of node.parts) inferExpression(c, part as Expression);
  }
}

function checkParts(c: Checker, parts: Parts<Expression>): void {
  for (const part of parts) checkExpression(c, part[0], part[1]);
}

export function checkVariable(c: Checker, node: Variable, expected: Vertex): void {
  const value = lookUp(c, "value", node);
  if (!value) return;
  if (value.recent && node.modules.length === 0 && hidesAnother(c, node.name)) return c.beUnsure();
  if (value.unsure) c.beUnsure();
  c.equate(expected, c.typing.use(value, node), node, "use");
}

/** With an older compiler, an `open` does not bring in a recent value, and the name keeps the meaning that it had. */
function hidesAnother(c: Checker, name: string): boolean {
  const all: Entity[] = [];
  c.scope.collect("value", name, all);
  return new Set(all).size > 1;
}

function checkLiteral(c: Checker, node: Constant, expected: Vertex): void {
  if (node.literal !== "string") return checkConstant(c, node, expected);
  const head = c.typing.headOf(expected);
  if (isFormat(head)) checkFormat(c, node, expected, head);
  // Where something unknown is about, a string with a conversion in it may be meant as a format.
  else if (head || !c.unsure || !node.text.includes("%")) checkConstant(c, node, expected);
}

function checkConstruct(c: Checker, node: Construct<Expression>, expected: Vertex): void {
  const member = lookUpConstructor(c, node.name, expected);
  if (member?.owner.private && !member.owner.extensible) c.breaks(node, "private-type");
  for (const part of constructParts<Expression>(c, node, member, expected)) checkArgument(c, part[0], part[1]);
}

export function checkCondition(c: Checker, condition: Expression, owner: Parameters<Checker["demand"]>[1]): void {
  checkExpression(c, condition, c.demand(PREDEFINED.bool, owner, "condition"));
}

function isUnit(c: Checker, node: Expression, expected: Vertex): void {
  c.equate(expected, c.typing.apply(PREDEFINED.unit), node, "form");
}

/** If the branch is not `()`, that is the one error: whatever it is, the whole was meant to have that type. */
function checkIfWithoutElse(c: Checker, node: If, expected: Vertex): void {
  checkCondition(c, node.condition, node);
  const problems = c.problems.length;
  checkExpression(c, node.consequent, c.demand(PREDEFINED.unit, node, "noElse"));
  if (c.problems.length === problems || c.problems.at(-1)?.kind !== "contradiction") isUnit(c, node, expected);
}

function checkFor(c: Checker, node: For, expected: Vertex): void {
  const int = (): Vertex => c.demand(PREDEFINED.int, node, "counter");
  checkExpression(c, node.first, int());
  checkExpression(c, node.last, int());
  if (node.counter.kind !== "binder" && node.counter.kind !== "wildcard") c.breaks(node.counter, "loop-counter");
  const patterns = new Patterns(c);
  patterns.check(node.counter, int());
  for (const bound of patterns.finish()) c.scope.add(valueFor(c, bound, "parameter"));
  checkStatement(c, node.body);
  isUnit(c, node, expected);
}

function checkAssert(c: Checker, node: Wrapped<"assert", Expression>, expected: Vertex): void {
  checkCondition(c, node.inner, node);
  if (node.inner.kind !== "construct" || node.inner.name.name !== "false") isUnit(c, node, expected);
}

function checkLazy(c: Checker, node: Wrapped<"lazy", Expression>, expected: Vertex): void {
  const inner = c.typing.fresh();
  c.equate(expected, c.typing.apply(PREDEFINED.lazy, [inner]), node, "form");
  checkExpression(c, node.inner, inner);
}

function checkAnnotated(c: Checker, node: Annotated<Expression>, expected: Vertex): void {
  const type = c.via(annotationType(c, node.annotation), node.annotation, "annotation");
  checkArgument(c, node.inner, type);
  c.equate(expected, type, node, "result");
}
