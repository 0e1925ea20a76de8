// Tells what a node is: a pattern, an expression, part of a call, or the name of a definition.

import {
  type Call,
  callOf,
  type Node,
  type Place,
  type SourceFile,
  type Syntax,
  targetOf,
  type Value,
} from "../../../inference/index.js";
import { parentOf } from "./ancestors.js";

const PATTERN_HOLDERS = new Set(["case", "binding", "parameter"]);
const BOTH = new Set([
  "constant",
  "construct",
  "cons",
  "list",
  "array",
  "tuple",
  "annotated",
  "lazy",
  "fieldValue",
  "name",
]);
const PATTERNS = new Set([
  "wildcard",
  "binder",
  "range",
  "or",
  "alias",
  "recordPattern",
  "exceptionPattern",
  "openPattern",
]);

export function isPattern({ file, node: start }: Place<Node>): boolean {
  let node = start;
  for (let parent = parentOf(file, node); parent && BOTH.has(node.kind); parent = parentOf(file, node)) {
    if (PATTERN_HOLDERS.has(parent.kind)) return "pattern" in parent && parent.pattern === node;
    node = parent;
    if (node.kind === "tuple" || node.kind === "cons") continue;
    if (!BOTH.has(node.kind)) break;
  }
  return PATTERNS.has(node.kind);
}

/** Inference notes a type at expressions and patterns, and nowhere else. */
export function isExpression(place: Place<Node>): boolean {
  return place.node.at.type >= 0 && !isPattern(place);
}

const TYPES = new Set(["typeVariable", "namedType", "arrowType", "tupleType", "polyType", "aliasType"]);
export const isType = (node: Node): boolean => TYPES.has(node.kind);

/** The call that a node is the callee or an argument of. The position is -1 for the callee. */
export function callAround(
  file: SourceFile,
  node: Node,
): (Call & { node: Syntax.Apply; position: number }) | undefined {
  const parent = parentOf(file, node);
  if (parent?.kind !== "apply") return undefined;
  const { callee, args, labels } = callOf(parent);
  return { callee, args, labels, node: parent, position: args.indexOf(node as Syntax.Expression) };
}

export function valueAt(node: Node): Value | undefined {
  const target = targetOf(node);
  return target?.kind === "value" ? target : undefined;
}

/** The `let` binding that defines a value as a plain name. */
export function bindingOf({ place }: Value): Syntax.Binding | undefined {
  const parent = place && parentOf(place.file, place.node);
  return parent?.kind === "binding" && parent.pattern === place?.node ? parent : undefined;
}

/** The code that a name stands for, if a `let` defines it as a plain name. */
export function definitionAt(node: Node): Syntax.Expression | undefined {
  const value = valueAt(node);
  return value && bindingOf(value)?.value;
}

/** The name of a function that is written as `let name … =`, or as `let name = fun …`. */
export function binderOfFunction(file: SourceFile, node: Node): Syntax.Binder | undefined {
  const parent = parentOf(file, node);
  if (parent?.kind === "fun") return binderOfFunction(file, parent);
  return parent?.kind === "binding" && parent.pattern.kind === "binder" ? parent.pattern : undefined;
}

export function operatorOf(node: Node): (Node & { readonly name: string }) | undefined {
  if (node.kind === "cons") return node.operator;
  return node.kind === "apply" && node.form !== "call" && node.callee.kind === "variable" ? node.callee : undefined;
}

/** The two sides of `::` or of an infix operator. */
export function sidesOf(node: Node): readonly Node[] {
  if (node.kind === "cons") return [node.head, node.tail];
  return node.kind === "apply" && node.form === "infix" ? node.args : [];
}

/** The pattern `h :: t` in this file that binds a name, and whether the name is its `h`. */
export function listPartAt(file: SourceFile, node: Node): { pattern: Node; isHead: boolean } | undefined {
  const place = valueAt(node)?.place;
  const pattern = place?.file === file ? parentOf(file, place.node) : undefined;
  return pattern?.kind === "cons" ? { pattern, isHead: pattern.head === place?.node } : undefined;
}

/** Whether the operands are the `h` and `t` of one pattern, which `::` would only put together again. */
export function isTakenPair(file: SourceFile, node: Node): boolean {
  const [head, tail] = (node.kind === "apply" ? node.args : []).map((arg) => listPartAt(file, arg));
  return tail?.isHead === false && head?.pattern === tail.pattern;
}
