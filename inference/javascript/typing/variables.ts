// Gives variables their values, through patterns, and looks them up.
import type * as t from "@babel/types";
import type { Vertex } from "../../../unifier/index.js";
import type { Declared, Typed } from "../declared/types.js";
import { arrayOf, joined } from "../solving/instances.js";
import { PRIMITIVES } from "../solving/values.js";
import type { Binding } from "../syntax/bindings.js";
import { GUARD } from "../syntax/conditions.js";
import { isMember, keyName, labelOf, type Syntax, startOf } from "../syntax/tree.js";
import type { Checker } from "./checker.js";
import { evaluate } from "./expressions.js";

/** All that the variable may hold, as the current function sees it. */
export function typeOfVariable(c: Checker, binding: Binding): Vertex {
  return c.frame.captured.get(binding) ?? c.variable(binding).always;
}

/** A value that is tested is unknown from there on. A declared one may be tested for being there at all. */
export function isHidden(c: Checker, binding: Binding, offset = Number.MAX_SAFE_INTEGER): boolean {
  const isTested = binding.testedAt <= offset && (binding.isTypeTested || !c.declared.has(binding));
  return binding.isOpaque || isTested;
}

export function lookUp(c: Checker, node: t.Identifier): Vertex {
  const binding = c.survey.bindings.of(node);
  if (!binding) return globalValue(c, node);
  const offset = binding.owner === c.frame.body ? startOf(node) : undefined;
  if (isHidden(c, binding, offset)) return c.unknown();
  const isFresh = binding.isParameter && offset !== undefined && offset < binding.assignedAt;
  return c.via(isFresh ? c.variable(binding).first : typeOfVariable(c, binding), node, "use");
}

function globalValue(c: Checker, node: t.Identifier): Vertex {
  if (node.name === "undefined") return c.make(PRIMITIVES.undefined, node);
  const typed = c.solver.written.has(node.name) ? undefined : c.solver.builtins().global(node.name);
  return typed ? c.build(typed, node) : c.unknown();
}

/** Inference follows a generic value better than its declaration could, and knows which function it is. */
function saysMore(type: Declared): boolean {
  const isGeneric = (part: Declared): boolean =>
    part.kind === "parameter" || ("args" in part && part.args.some(isGeneric));
  return (
    type.kind === "primitive" ||
    (type.kind === "object" && type.shape.signatures(false).length === 0 && !isGeneric(type))
  );
}

/** Checks a value against an annotation, and gives the value of the declared type if that is to be used in its place. */
export function declaredAs(
  c: Checker,
  typed: Typed | undefined,
  value: Vertex,
  node: Syntax,
  role: string,
): Vertex | undefined {
  if (!typed) return undefined;
  c.use({ does: "fit", ...typed, role, isRequired: false }, node, value);
  return saysMore(typed.type) ? c.build(typed, node) : undefined;
}

/** `declares` is false in an assignment. */
export function bind(c: Checker, pattern: Syntax, given: Vertex, declares: boolean): void {
  const typed = declares && pattern.type !== "AssignmentPattern" ? c.annotations.ofName(startOf(pattern)) : undefined;
  const declared = declaredAs(c, typed, given, pattern, "");
  const value = declared ?? given;
  if (declared !== undefined) c.loses(given, pattern);
  if (pattern.type === "Identifier") bindName(c, pattern, value, declares, declared !== undefined);
  else if (pattern.type === "AssignmentPattern") {
    const fallback = c.guarded(GUARD.choice, () => evaluate(c, pattern.right));
    bind(c, pattern.left, c.use({ does: "default" }, pattern, value, fallback), declares);
  } else if (pattern.type === "ObjectPattern") bindProperties(c, pattern, value, declares);
  else if (pattern.type === "ArrayPattern") bindElements(c, pattern, value, declares);
  else if (pattern.type === "TSParameterProperty") bind(c, pattern.parameter, value, declares);
  else if (pattern.type === "RestElement") bind(c, pattern.argument, value, declares);
  else if (isMember(pattern)) assignProperty(c, pattern, value);
  else if ("expression" in pattern && typeof pattern.expression === "object")
    bind(c, pattern.expression, c.unknown(), declares);
}

export function bindName(c: Checker, name: t.Identifier, value: Vertex, declares: boolean, isDeclared = false): void {
  const binding = c.survey.bindings.of(name);
  if (!binding) return c.loses(value, name);
  if (isDeclared) c.declared.add(binding);
  if (binding.isHandedOn && (isHidden(c, binding) || binding.isAssigned)) c.loses(value, name);
  const isFirst = declares && binding.name === name;
  const type = c.solver.give(isFirst ? c.variable(binding).first : c.unknown(), value, c.node(name), "bind");
  c.types.set(name, type);
  if (!binding.isAssigned || binding.isOpaque) return;
  const { assigned } = c.frame;
  if (!assigned.get(binding)?.push(type)) assigned.set(binding, [type]);
}

/** A variable that is assigned has the type that all its values have. */
export function joinAssignments(c: Checker): void {
  for (const [binding, values] of c.frame.assigned) {
    const node = c.node(binding.name);
    c.solver.give(c.variable(binding).always, joined(c.solver, values, node, c.setting), node, "branch");
  }
}

function bindProperties(c: Checker, pattern: t.ObjectPattern, object: Vertex, declares: boolean): void {
  for (const part of pattern.properties) {
    const label = part.type === "RestElement" ? undefined : keyName(part.key, part.computed);
    if (part.type === "RestElement" || label === undefined) {
      if (part.type !== "RestElement") evaluate(c, part.key);
      bind(c, part.type === "RestElement" ? part : part.value, c.unknown(), declares);
      continue;
    }
    const isOptional =
      part.value.type === "AssignmentPattern" || Number.isFinite(c.survey.bindings.of(part.value)?.testedAt);
    bind(c, part.value, c.read(object, label, part, isOptional), declares);
  }
}

function bindElements(c: Checker, pattern: t.ArrayPattern, list: Vertex, declares: boolean): void {
  const element = c.use({ does: "iterate" }, pattern, list);
  for (const part of pattern.elements) {
    if (part) bind(c, part, part.type === "RestElement" ? arrayOf(c.solver, element, c.node(part)) : element, declares);
  }
}

function assignProperty(c: Checker, target: t.MemberExpression | t.OptionalMemberExpression, value: Vertex): void {
  const object = evaluate(c, target.object);
  const label = labelOf(target);
  if (target.computed) evaluate(c, target.property);
  if (label === undefined) c.use({ does: "store" }, target, object, value);
  else c.read(object, label, target, true);
  c.loses(value, target);
}
