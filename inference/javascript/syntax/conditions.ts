// What a condition may find out about values.
import type * as t from "@babel/types";
import { isCall, isMember, isNamed, labelOf, rootOf, type Syntax } from "./tree.js";

/** How far the conditions around a use may keep a value away from it. */
export const GUARD = {
  none: 0,
  /** They compare quantities, and so say nothing of types. The caller may still know that an argument is not needed. */
  quantity: 1,
  /** They may choose by type, or by a mode that goes with one. */
  choice: 2,
} as const;
export type Guard = number;

const ORDERS = new Set(["<", "<=", ">", ">="]);
export const EQUALITIES = new Set(["==", "===", "!=", "!=="]);

const isSize = (node: Syntax): boolean => isMember(node) && ["length", "size"].includes(labelOf(node) ?? "");
const isNullish = (node: Syntax): boolean =>
  node.type === "NullLiteral" ||
  isNamed(node, "undefined") ||
  (node.type === "UnaryExpression" && node.operator === "void");

const isQuantity = (node: Syntax): boolean =>
  node.type === "NumericLiteral" ||
  isSize(node) ||
  (node.type === "BinaryExpression" &&
    (/^[-*/%&]$/.test(node.operator) || (node.operator === "+" && isQuantity(node.right))));

export function guardOf(test: Syntax): Guard {
  if (test.type === "UnaryExpression" && test.operator === "!") return guardOf(test.argument);
  if (test.type === "LogicalExpression") return Math.max(guardOf(test.left), guardOf(test.right));
  const sides = test.type === "BinaryExpression" ? [test.left, test.right] : [test];
  if (sides.some((side) => isNamed(rootOf(side), "arguments"))) return GUARD.choice;
  if (test.type !== "BinaryExpression")
    return isSize(test) || ["UpdateExpression", "BooleanLiteral"].includes(test.type) ? GUARD.quantity : GUARD.choice;
  const isBaseCase = sides.some((side) => side.type === "NumericLiteral" && side.value <= 1);
  return ORDERS.has(test.operator) || (EQUALITIES.has(test.operator) && isBaseCase) ? GUARD.quantity : GUARD.choice;
}

export interface Test {
  /** A variable or a property. */
  readonly subject: Syntax;
  /** "presence" tells a value only from null and undefined. "inspection" uses the value in order to test it. */
  readonly of: "presence" | "type" | "inspection";
}

function truthTests(node: Syntax | null | undefined): Test[] {
  if (!node || isSize(node)) return [];
  if (node.type === "LogicalExpression") return truthTests(node.right);
  if (node.type === "SequenceExpression") return truthTests(node.expressions.at(-1));
  if (node.type === "AssignmentExpression") return [...truthTests(node.left), ...truthTests(node.right)];
  return isCall(node) ? inspected(node) : [{ subject: node, of: "presence" }];
}

/** What is passed to a predicate, other than one that is about text. */
function inspected(node: Syntax): Test[] {
  const isAboutText =
    isCall(node) && isMember(node.callee) && /^(test|startsWith|endsWith)$/.test(labelOf(node.callee) ?? "");
  return isCall(node) && !isAboutText ? node.arguments.map((subject) => ({ subject, of: "inspection" })) : [];
}

/** Comparing `x.kind` tells what kind of object `x` is. */
function discriminated(node: Syntax): Test[] {
  const owner: Test[] =
    isMember(node) && !isSize(node) && labelOf(node) !== undefined ? [{ subject: node.object, of: "inspection" }] : [];
  return [{ subject: node, of: "type" }, ...owner, ...inspected(node)];
}

function comparisonTests({ operator, left, right }: t.BinaryExpression): Test[] {
  if (operator === "instanceof") return [{ subject: left, of: "type" }];
  if (operator === "in") return [{ subject: right, of: "type" }];
  if (!EQUALITIES.has(operator) || [left, right].some(isQuantity)) return [];
  // Comparing a value with itself asks only whether it is NaN.
  if (left.type === "Identifier" && isNamed(right, left.name)) return [];
  if (isNullish(left) || isNullish(right)) return [left, right].flatMap(truthTests);
  return [left, right].flatMap(discriminated);
}

/** The values that one node tests. Its parts are asked on their own. */
export function testsIn(node: Syntax): readonly Test[] {
  switch (node.type) {
    case "IfStatement":
    case "ConditionalExpression":
    case "WhileStatement":
    case "DoWhileStatement":
    case "ForStatement":
      return truthTests(node.test);
    case "LogicalExpression":
      return truthTests(node.left);
    case "AssignmentExpression":
      return /^(\|\||&&|\?\?)=$/.test(node.operator) ? truthTests(node.left) : [];
    case "UnaryExpression":
      if (node.operator === "typeof") return [{ subject: node.argument, of: "type" }];
      return node.operator === "!" ? truthTests(node.argument) : [];
    case "BinaryExpression":
      return comparisonTests(node);
    case "SwitchStatement":
      return discriminated(node.discriminant);
    case "OptionalMemberExpression":
      return node.optional ? [{ subject: node.object, of: "presence" }] : [];
    case "OptionalCallExpression":
      return node.optional ? [{ subject: node.callee, of: "presence" }] : [];
    case "CallExpression":
      return isMember(node.callee) && labelOf(node.callee) === "isArray" ? inspected(node) : [];
    default:
      return [];
  }
}
