// What is known of a file before any type is: which variables and properties it tests, and which it changes.
import type * as t from "@babel/types";
import { type Binding, Bindings, type Body } from "./bindings.js";
import { type Test, testsIn } from "./conditions.js";
import {
  endOf,
  isCall,
  isFunction,
  isMember,
  isNamed,
  keyName,
  labelOf,
  pathOf,
  rootOf,
  type Syntax,
  startOf,
  targetsOf,
} from "./tree.js";

/** The methods of arrays, maps and sets that put a value in. */
export const STORING = new Set(["push", "unshift", "splice", "fill", "set", "add"]);

/** Whether an assignment leaves a number where there was one. */
function keepsNumber(node: Syntax): boolean {
  if (node.type !== "AssignmentExpression") return node.type === "UpdateExpression";
  return node.operator === "+="
    ? node.right.type === "NumericLiteral"
    : /^([-*/%&|^]|\*\*|<<|>>>?)=$/.test(node.operator);
}

/** The name that `exports.name = …` or `module.exports.name = …` gives. */
export function exportedLabel(target: Syntax): string | undefined {
  return isMember(target) && /^(module\.)?exports$/.test(pathOf(target.object)) ? labelOf(target) : undefined;
}

export class Survey {
  readonly bindings: Bindings;
  /** The properties that are assigned, of whatever object. */
  readonly written = new Set<string>();
  /** The properties that are tested, of whatever object, and so may be missing by design. */
  readonly optional = new Set<string>();
  readonly testedPaths = new Set<string>();
  /** What it imports or requires. */
  readonly requests = new Set<string>();
  /** The functions that mention `this`, or that throw. */
  readonly usingThis = new Set<Body>();
  readonly throwing = new Set<Body>();
  /** Assignments to `module.exports` and its properties, by their target's last name. */
  readonly exportWrites = new Map<string, number>();

  readonly usingArguments = new Set<Body>();
  readonly returning = new Set<Body | undefined>();
  /** The properties that classes, prototypes and objects with methods have, or that are assigned through `this`. */
  readonly ofThis = new Set<string>();
  /** Some `this` may have properties from elsewhere. */
  inherits = false;
  hasBigIntegers = false;

  constructor(readonly program: t.Program) {
    this.bindings = new Bindings(program);
    for (const [node, body] of this.bindings.nodes) {
      for (const test of testsIn(node)) this.noteTest(test, body);
      this.note(node, body);
      this.noteThis(node);
    }
    // Once `module.exports` is replaced, the other exports are properties added to its value.
    for (const label of this.exportWrites.has("exports") ? this.exportWrites.keys() : [])
      if (label !== "exports") this.written.add(label);
  }

  /** The module that `require("…")` asks for. */
  required(node: Syntax): string | undefined {
    if (node.type !== "CallExpression" || !isNamed(node.callee, "require") || this.bindings.of(node.callee))
      return undefined;
    return node.arguments[0]?.type === "StringLiteral" ? node.arguments[0].value : undefined;
  }

  private note(node: Syntax, body: Body): void {
    if (node.type === "AssignmentExpression") this.noteWrite(node, node.left, body);
    else if (node.type === "UpdateExpression") this.noteWrite(node, node.argument, body);
    else if (node.type === "UnaryExpression" && node.operator === "delete") this.noteWrite(node, node.argument, body);
    else if (node.type === "ForInStatement" || node.type === "ForOfStatement") this.noteWrite(node, node.left, body);
    else if (node.type === "ThisExpression")
      for (let inner: Body | undefined = body; inner; inner = inner.outer) this.usingThis.add(inner);
    else if (node.type === "BigIntLiteral" || isNamed(node, "BigInt")) this.hasBigIntegers = true;
    else if (node.type === "ReturnStatement" && node.argument) this.returning.add(body);
    else if (isNamed(node, "arguments")) this.usingArguments.add(body);
    else if (node.type === "ThrowStatement") this.throwing.add(body);
    else if (node.type === "BinaryExpression" && node.operator === "in" && node.left.type === "StringLiteral")
      this.optional.add(node.left.value);
    else if (isCall(node)) this.noteCall(node);
    else if ("source" in node && node.source?.type === "StringLiteral") this.requests.add(node.source.value);
  }

  private noteThis(node: Syntax): void {
    const owner = node.type === "AssignmentExpression" && isMember(node.left) ? node.left : undefined;
    const isOwn = owner && (owner.object.type === "ThisExpression" || pathOf(owner.object).endsWith(".prototype"));
    const members = node.type === "ClassBody" ? node.body : node.type === "ObjectExpression" ? node.properties : [];
    const hasMethods = members.some(
      (member) => node.type === "ClassBody" || isFunction("value" in member && member.value ? member.value : member),
    );
    const labels = hasMethods
      ? members.map((member) => ("key" in member ? keyName(member.key, false) : undefined))
      : [isOwn ? labelOf(owner) : undefined];
    if (node.type === "TSParameterProperty") labels.push(...targetsOf(node).map((name) => keyName(name, false)));
    for (const label of labels) if (label !== undefined) this.ofThis.add(label);
    this.inherits ||= "superClass" in node && Boolean(node.superClass);
  }

  private noteCall(node: Extract<Syntax, { arguments: unknown; callee: unknown }>): void {
    const request = this.required(node);
    if (request !== undefined) this.requests.add(request);
    const method = isMember(node.callee) ? (labelOf(node.callee) ?? "") : "";
    for (const part of [...node.arguments, ...(STORING.has(method) ? [node.callee] : [])]) {
      this.handOn(part);
      if (part.type === "StringLiteral" && /^(define|hasOwn)/.test(method)) this.written.add(part.value);
    }
  }

  private handOn(node: Syntax): void {
    const binding = this.bindings.of(rootOf(node));
    if (binding) binding.isHandedOn = true;
  }

  private noteWrite(node: Syntax, pattern: Syntax, body: Body): void {
    for (const target of targetsOf(pattern)) {
      const binding = this.bindings.of(target);
      if (binding) this.noteAssignment(node, binding, body);
      if (!isMember(target)) continue;
      this.handOn(target);
      const label = labelOf(target);
      if (label === undefined || keepsNumber(node)) continue;
      const isExport = exportedLabel(target) !== undefined || pathOf(target) === "module.exports";
      const writes = isExport ? (this.exportWrites.get(label) ?? 0) + 1 : 0;
      if (isExport) this.exportWrites.set(label, writes);
      // The only assignment to an export is its definition.
      if (writes !== 1 || body !== this.bindings.top) this.written.add(label);
    }
  }

  private noteAssignment(node: Syntax, binding: Binding, body: Body): void {
    if (keepsNumber(node) && binding.initialiser?.type === "NumericLiteral") return;
    const source =
      node.type === "AssignmentExpression" && binding.isParameter ? this.bindings.of(node.right) : undefined;
    if (source?.isParameter) [source.isMoved, binding.isMoved] = [true, true];
    binding.isAssigned = true;
    binding.isOpaque ||= body !== binding.owner;
  }

  private noteTest({ subject, of }: Test, body: Body): void {
    if (subject.type === "AssignmentExpression") return this.noteTest({ subject: subject.left, of }, body);
    if (isMember(subject)) {
      this.testedPaths.add(pathOf(subject));
      this.optional.add(labelOf(subject) ?? "");
    }
    const binding = this.bindings.of(subject);
    if (!binding) return;
    const at = body === binding.owner ? (of === "inspection" ? endOf(subject) : startOf(subject)) : -1;
    binding.tests.push({ of, offset: at });
    // `const f = Object.values; if (f) …` tests for a feature.
    const { initialiser } = binding;
    if (initialiser && isMember(initialiser)) this.optional.add(labelOf(initialiser) ?? "");
  }
}
