// Functions that are named where only what they return makes sense.
//
// Only a name that is written at the place counts. Code that is handed a function may well test or compare it.
import type * as t from "@babel/types";
import type { Declared, Typed } from "../declared/types.js";
import type { UseOf } from "../solving/uses.js";
import { isPrimitive } from "../solving/values.js";
import { isMember, partsOf, pathOf, rootOf, type Syntax } from "../syntax/tree.js";
import type { Checker } from "./checker.js";
import { hiddenValue } from "./variables.js";

export function expectCalled(c: Checker, node: Syntax, as: UseOf<"name">["as"], at = node): void {
  const binding = c.survey.bindings.of(node);
  if (binding ? binding.isAssigned || binding.isOpaque || binding.isParameter : !isMember(node)) return;
  const value = hiddenValue(c, node) ?? c.types.get(node);
  if (value !== undefined) c.use({ does: "name", as }, at, value);
}

export function checkEquality(c: Checker, node: t.BinaryExpression): void {
  const isConstant = (side: Syntax): boolean => {
    const value = c.solver.valueAt(hiddenValue(c, side) ?? c.types.get(side) ?? c.unknown());
    return !c.survey.bindings.of(side)?.isAssigned && (isPrimitive(value, "number") || isPrimitive(value, "string"));
  };
  if (isConstant(node.right)) expectCalled(c, node.left, "equal", node);
  else if (isConstant(node.left)) expectCalled(c, node.right, "equal", node);
}

/** Bundlers leave reads of globals' properties behind, in case they have effects. */
export function checkStatement(c: Checker, { expression }: t.ExpressionStatement): void {
  const root = rootOf(expression);
  if (c.survey.bindings.of(root) && !pathOf(expression).includes(".prototype"))
    expectCalled(c, expression, "statement");
}

function outcomesOf(node: Syntax, both: boolean): Syntax[] {
  if (node.type === "UnaryExpression" && node.operator === "!" && both) return outcomesOf(node.argument, both);
  if (node.type === "ConditionalExpression")
    return [node.consequent, node.alternate].flatMap((part) => outcomesOf(part, both));
  if (node.type !== "LogicalExpression") return [node];
  return (both ? [node.left, node.right] : [node.right]).flatMap((part) => outcomesOf(part, both));
}

function uses(c: Checker, root: Syntax, name: Syntax): boolean {
  const pending = [root];
  for (const node of pending) {
    if (node !== name && c.survey.bindings.of(node) === c.survey.bindings.of(name)) return true;
    for (const part of partsOf(node)) pending.push(part);
  }
  return false;
}

/** A function of the user's is always true. Code that goes on to use it may be asking whether it is there. */
export function checkCondition(c: Checker, test: Syntax, whole: Syntax): void {
  for (const node of outcomesOf(test, true)) {
    const value = c.solver.valueAt(hiddenValue(c, node) ?? c.unknown());
    if (value?.form === "closure" && !uses(c, whole, node)) expectCalled(c, node, "condition");
  }
}

const isData = (type: Declared): boolean =>
  type.kind === "primitive" ? type.name !== "undefined" : type.kind === "object" && type.shape.name === "Array";

/** A function that counts its `arguments` may be curried, whatever its comment says. */
export function checkResults(c: Checker, { type, declaration }: Typed): void {
  if (declaration.authority !== "comment" || !isData(type) || c.survey.usingArguments.has(c.frame.body)) return;
  for (const part of c.frame.returnedCode.flatMap((code) => outcomesOf(code, false))) expectCalled(c, part, "result");
}
