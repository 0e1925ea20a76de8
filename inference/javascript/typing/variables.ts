// Gives variables their values, through patterns, and looks them up.
import type * as t from "@babel/types";
import type { Vertex } from "../../../unifier/index.js";
import type { Declared, Typed } from "../declared/types.js";
import { arrayOf, joined } from "../solving/instances.js";
import { instanceOf, PRIMITIVES } from "../solving/values.js";
import type { Binding } from "../syntax/bindings.js";
import { GUARD } from "../syntax/conditions.js";
import { isMember, keyName, labelOf, type Syntax, startOf } from "../syntax/tree.js";
import type { Checker } from "./checker.js";
import { evaluate } from "./expressions.js";

/** All that the variable may hold, as the current function sees it. */
export function typeOfVariable(c: Checker, binding: Binding): Vertex {
  return c.frame.captured.get(binding) ?? c.variable(binding).always;
}

/** Whether it is ever unknown because of a test, or always for another reason. */
function isHidden(c: Checker, binding: Binding): boolean {
  return binding.isOpaque || binding.tests.some(({ of }) => of !== "presence" || !c.declared.has(binding));
}

/** A value whose type is tested is unknown from there on. A test for its being there at all lets objects through. */
export function lookUp(c: Checker, node: t.Identifier): Vertex {
  const binding = c.survey.bindings.of(node);
  if (!binding) return globalValue(c, node);
  const latest = c.frame.latest.get(binding);
  const isOrdered = binding.owner === c.frame.body && (latest !== undefined || !binding.isAssigned);
  const tests = binding.tests.filter(
    ({ offset }) => !isOrdered || offset < 0 || ((latest?.offset ?? 0) <= offset && offset <= startOf(node)),
  );
  if (binding.isOpaque || tests.some(({ of }) => of !== "presence")) return c.unknown();
  const type = c.via(latest?.type ?? typeOfVariable(c, binding), node, "use");
  const isDeclared = c.declared.has(binding) && !binding.isAssigned;
  return tests.length > 0 && !isDeclared ? c.use({ does: "present" }, node, type) : type;
}

/** The value that a variable or a property of `this` starts with or was last given, where that is not taken for its type. */
export function hiddenValue(c: Checker, node: Syntax): Vertex | undefined {
  const field = isMember(node) && node.object.type === "ThisExpression" ? c.fields.get(labelOf(node)) : undefined;
  if (field !== undefined) return c.via(field, node, "use");
  const binding = c.survey.bindings.of(node);
  const isVeiled = binding && (binding.isOpaque || binding.isAssigned || binding.tests.length > 0);
  return isVeiled ? c.via(c.frame.latest.get(binding)?.type ?? c.variable(binding).first, node, "use") : undefined;
}

function globalValue(c: Checker, node: t.Identifier): Vertex {
  if (node.name === "undefined") return c.make(PRIMITIVES.undefined, node);
  const list = node.name === "arguments" ? c.solver.builtins().shape("IArguments") : undefined;
  if (list) return c.make(instanceOf(list), node);
  const typed = c.solver.written.has(node.name) ? undefined : c.solver.builtins().global(node.name);
  return typed ? c.build(typed, node) : c.unknown();
}

/** Inference follows a generic value better than its declaration could, and knows which function it is. */
function saysMore(type: Declared): boolean {
  const isGeneric = (part: Declared): boolean =>
    part.kind === "parameter" || ("args" in part && part.args.some(isGeneric));
  return (
    type.kind === "primitive" ||
    (type.kind === "object" &&
      type.shape.signatures(false).length === 0 &&
      type.shape.name !== "Object" &&
      !isGeneric(type))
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
  const declared = saysMore(typed.type) ? c.build(typed, node) : undefined;
  const { setting } = c;
  const isTested = Boolean(c.survey.bindings.of(node)?.tests.length);
  const check = (): Vertex =>
    c.solver.use({ does: "fit", ...typed, role, isRequired: false, isTested }, c.node(node), [value], setting);
  // Comments go stale, so one counts against a caller only if the code relies on it.
  if (typed.declaration.authority !== "comment") check();
  else if (!role) c.frame.last.push(() => c.solver.isReliedOn(declared ?? value) && check());
  return declared;
}

/** Nothing enforces a comment. It gives way to a value that is known, and to code that deals with other types too. */
function annotationOf(c: Checker, pattern: Syntax, value: Vertex): Typed | undefined {
  const typed = c.annotations.ofName(startOf(pattern));
  if (typed?.declaration.authority !== "comment") return typed;
  const binding = c.survey.bindings.of(pattern);
  return c.solver.valueAt(value) ||
    binding?.tests.some(({ of }) => of !== "presence") ||
    binding?.isOpaque ||
    binding?.isMoved
    ? undefined
    : typed;
}

/** `declares` is false in an assignment. */
export function bind(c: Checker, pattern: Syntax, given: Vertex, declares: boolean): void {
  const typed = declares && pattern.type !== "AssignmentPattern" ? annotationOf(c, pattern, given) : undefined;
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
  const { assigned, latest, log } = c.frame;
  latest.set(binding, { type, offset: startOf(name) });
  log.push(binding);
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
      part.value.type === "AssignmentPattern" || Boolean(c.survey.bindings.of(part.value)?.tests.length);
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
  if (label !== undefined && target.object.type === "ThisExpression" && !c.fields.has(label))
    c.fields.set(label, value);
  c.loses(value, target);
}
