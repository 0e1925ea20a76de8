// Operators and assignments.
import type * as t from "@babel/types";
import type { Vertex } from "../../../unifier/index.js";
import { PRIMITIVES } from "../solving/values.js";
import { EQUALITIES, GUARD } from "../syntax/conditions.js";
import { isMember, type Syntax } from "../syntax/tree.js";
import type { Checker } from "./checker.js";
import { evaluate } from "./expressions.js";
import { checkEquality } from "./uncalled.js";
import { bind } from "./variables.js";

const ARITHMETIC = new Set(["-", "*", "/", "%", "**"]);

/** Arithmetic on big integers gives one. Where no operand is known to be one, the result is taken for a number. */
function numeric(c: Checker, node: Syntax, operands: readonly Vertex[]): Vertex {
  const isBig = operands.some((operand) => c.solver.valueAt(operand) === PRIMITIVES.bigint);
  const isOrdinary =
    !c.survey.hasBigIntegers || operands.some((operand) => c.solver.valueAt(operand) === PRIMITIVES.number);
  return isBig || isOrdinary ? c.make(isBig ? PRIMITIVES.bigint : PRIMITIVES.number, node) : c.unknown();
}

/** `+x` and the bitwise operators are ways to convert anything, so they demand nothing. */
export function unary(c: Checker, node: t.UnaryExpression): Vertex {
  const { operator, argument } = node;
  const operand = evaluate(c, operator === "delete" && isMember(argument) ? argument.object : argument);
  if (operator === "-") c.use({ does: "count" }, node, operand);
  if (operator === "typeof") return c.make(PRIMITIVES.string, node);
  if (operator === "void") return c.make(PRIMITIVES.undefined, node);
  return operator === "!" || operator === "delete" ? c.make(PRIMITIVES.boolean, node) : numeric(c, node, [operand]);
}

export function update(c: Checker, node: t.UpdateExpression): Vertex {
  const operand = evaluate(c, node.argument);
  c.use({ does: "count" }, node, operand);
  const result = numeric(c, node, [operand]);
  if (!isMember(node.argument)) bind(c, node.argument, result, false);
  return result;
}

function operate(c: Checker, node: Syntax, operator: string, operands: readonly Vertex[]): Vertex {
  const isOrder = /^[<>]=?$/.test(operator);
  const does =
    operator === "+"
      ? "print"
      : isOrder || operator === "&"
        ? "compare"
        : ARITHMETIC.has(operator)
          ? "count"
          : undefined;
  for (const operand of operands)
    if (does && c.solver.valueAt(operand) !== PRIMITIVES.number) c.use({ does }, node, operand);
  if (operator === "+") return c.use({ does: "add" }, node, ...operands);
  const isTest = isOrder || EQUALITIES.has(operator) || operator === "in" || operator === "instanceof";
  return isTest ? c.make(PRIMITIVES.boolean, node) : numeric(c, node, operands);
}

/** A long chain of operators leans to the left, and is followed by a loop. */
export function binary(c: Checker, root: t.BinaryExpression): Vertex {
  const chain = [root];
  for (let { left } = root; left.type === "BinaryExpression"; left = left.left) chain.push(left);
  let type = evaluate(c, chain[chain.length - 1].left);
  for (const node of chain.reverse()) {
    type = operate(c, node, node.operator, [type, evaluate(c, node.right)]);
    c.types.set(node, type);
    if (EQUALITIES.has(node.operator)) checkEquality(c, node);
  }
  return type;
}

export function assignment(c: Checker, node: t.AssignmentExpression): Vertex {
  const { left, right } = node;
  const operator = node.operator.slice(0, -1);
  if (["||", "&&", "??"].includes(operator)) {
    c.guarded(GUARD.choice, () => bind(c, left, evaluate(c, right), false));
    return c.unknown();
  }
  const value = operator ? operate(c, node, operator, [earlier(c, left), evaluate(c, right)]) : evaluate(c, right);
  if (!operator || !isMember(left)) bind(c, left, value, false);
  return value;
}

/** `sum += x` would wait for the type of `sum`, which waits for it. The literal that `sum` starts as breaks that circle. */
function earlier(c: Checker, target: Syntax): Vertex {
  const binding = c.survey.bindings.of(target);
  const isSeeded =
    binding?.owner === c.frame.body && /^(Numeric|String|Template)Literal$/.test(binding.initialiser?.type ?? "");
  return isSeeded ? c.via(c.variable(binding).first, target, "use") : evaluate(c, target);
}
