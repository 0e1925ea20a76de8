// Gives each expression its type, and records the uses that it makes of its parts.
import type * as t from "@babel/types";
import type { Vertex } from "../../../unifier/index.js";
import { joined } from "../solving/instances.js";
import { quietly } from "../solving/solver.js";
import { instanceOf, PRIMITIVES, type Value, WORD } from "../solving/values.js";
import { isTypeOnly } from "../syntax/bindings.js";
import { GUARD, guardOf } from "../syntax/conditions.js";
import { type Call, isFunction, labelOf, type Member, partsOf, pathOf, type Syntax } from "../syntax/tree.js";
import type { Checker } from "./checker.js";
import { classOf, thisOf } from "./classes.js";
import { closureOf } from "./functions.js";
import { arrayLiteral, objectLiteral } from "./literals.js";
import { importedMember, required } from "./modules.js";
import { assignment, binary, unary, update } from "./operators.js";
import { execute } from "./statements.js";
import { checkCondition, expectCalled } from "./uncalled.js";
import { hiddenValue, lookUp } from "./variables.js";

export function evaluate(c: Checker, node: Syntax): Vertex {
  const type = typeOf(c, node);
  c.types.set(node, type);
  return type;
}

/** A piece such as "-", "e" or "0x" may yet become part of a numeral. */
const stringOf = (text: string): Value =>
  /[^\s\d.+\-a-fox]|^[a-z]{2}/i.test(text.replace("Infinity", "")) && !/^[\da-f]{1,2}$/i.test(text)
    ? WORD
    : PRIMITIVES.string;

function typeOf(c: Checker, node: Syntax): Vertex {
  if (isFunction(node)) return closureOf(c, node);
  switch (node.type) {
    case "Identifier":
      return lookUp(c, node);
    case "NumericLiteral":
      return c.make(PRIMITIVES.number, node);
    case "StringLiteral":
      return c.make(stringOf(node.value), node);
    case "BooleanLiteral":
      return c.make(PRIMITIVES.boolean, node);
    case "BigIntLiteral":
      return c.make(PRIMITIVES.bigint, node);
    case "NullLiteral":
      return c.make(PRIMITIVES.null, node);
    case "RegExpLiteral": {
      const shape = c.solver.builtins().shape("RegExp");
      return shape ? c.make(instanceOf(shape), node) : c.unknown();
    }
    case "TemplateLiteral":
      for (const part of node.expressions) c.use({ does: "print" }, part, evaluate(c, part));
      return c.make(stringOf(node.quasis.map(({ value }) => value.cooked).join("")), node);
    case "TaggedTemplateExpression":
      for (const part of node.quasi.expressions) evaluate(c, part);
      return c.use({ does: "call", isNew: false, hasMore: true }, node, evaluate(c, node.tag));
    case "ThisExpression":
      return thisOf(c, node);
    case "ClassExpression":
    case "ClassDeclaration":
      return classOf(c, node);
    case "ArrayExpression":
      return arrayLiteral(c, node);
    case "ObjectExpression":
      return objectLiteral(c, node);
    case "MemberExpression":
    case "OptionalMemberExpression":
      return member(c, node);
    case "CallExpression":
    case "NewExpression":
      return required(c, node) ?? call(c, node);
    case "OptionalCallExpression":
      c.guarded(GUARD.choice, () => call(c, node));
      return c.unknown();
    case "UnaryExpression":
      return unary(c, node);
    case "UpdateExpression":
      return update(c, node);
    case "BinaryExpression":
      return binary(c, node);
    case "AssignmentExpression":
      return assignment(c, node);
    case "LogicalExpression":
      return logical(c, node);
    case "ConditionalExpression":
      return conditional(c, node);
    case "SequenceExpression":
      return node.expressions.map((part) => evaluate(c, part))[node.expressions.length - 1];
    case "AwaitExpression":
      return c.use({ does: "await" }, node, evaluate(c, node.argument));
    case "TSNonNullExpression":
    case "TSSatisfiesExpression":
      return evaluate(c, node.expression);
    default:
      return skim(c, node);
  }
}

/** Checks the parts of a node whose own type is unknown. */
export function skim(c: Checker, node: Syntax): Vertex {
  for (const part of isTypeOnly(node) ? [] : partsOf(node)) {
    if (/(Statement|Declaration)$/.test(part.type)) execute(c, part);
    else evaluate(c, part);
  }
  return c.unknown();
}

function either(c: Checker, node: Syntax, first: Vertex, second: Vertex): Vertex {
  return joined(c.solver, [first, second], c.node(node), c.setting);
}

function logical(c: Checker, node: t.LogicalExpression): Vertex {
  const left = evaluate(c, node.left);
  if (node.left.type !== "LogicalExpression" || node.left.right.type === "Identifier")
    checkCondition(c, node.left, node);
  return either(
    c,
    node,
    left,
    c.guarded(guardOf(node.left), () => evaluate(c, node.right)),
  );
}

function conditional(c: Checker, node: t.ConditionalExpression): Vertex {
  evaluate(c, node.test);
  checkCondition(c, node.test, node);
  const [first, second] = [node.consequent, node.alternate].map((branch) =>
    c.guarded(guardOf(node.test), () => evaluate(c, branch)),
  );
  return either(c, node, first, second);
}

function member(c: Checker, node: Member): Vertex {
  const label = labelOf(node);
  const imported = label === undefined ? undefined : importedMember(c, node, label);
  const isSkipped = node.type === "OptionalMemberExpression";
  const object = imported === undefined ? evaluate(c, node.object) : imported;
  const key = node.computed
    ? c.guarded(isSkipped ? GUARD.choice : GUARD.none, () => evaluate(c, node.property))
    : c.unknown();
  if (node.computed) expectCalled(c, node.property, "key");
  // What is tested or replaced may be of any type, but of none with a misspelling of a property of its first.
  const hidden =
    label === undefined || (!isSkipped && c.solver.valueAt(object))
      ? undefined
      : (hiddenValue(c, node.object) ?? (isSkipped ? object : undefined));
  if (label !== undefined && hidden !== undefined) c.read(hidden, label, node, false, quietly(c.setting));
  if (isSkipped) return c.unknown();
  const result =
    imported ?? (label === undefined ? c.use({ does: "index" }, node, object, key) : c.read(object, label, node));
  return c.survey.testedPaths.size > 0 && c.survey.testedPaths.has(pathOf(node)) ? c.unknown() : result;
}

export function spread(c: Checker, node: t.SpreadElement): Vertex {
  return c.use({ does: "iterate" }, node, evaluate(c, node.argument));
}

function call(c: Checker, node: Call): Vertex {
  const callee = evaluate(c, node.callee);
  const args = node.arguments.map((arg) => (arg.type === "SpreadElement" ? spread(c, arg) : evaluate(c, arg)));
  const known = node.arguments.findIndex(({ type }) => type === "SpreadElement");
  const use = { does: "call", isNew: node.type === "NewExpression", hasMore: known >= 0 } as const;
  return c.solver.use(use, c.node(node), [callee, ...(known < 0 ? args : args.slice(0, known))], c.setting);
}
