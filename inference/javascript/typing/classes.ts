// Classes and `this`. Their objects may gain any property, so only methods are typed, and only misspellings are missing.
import type * as t from "@babel/types";
import type { Vertex } from "../../../unifier/index.js";
import { CLASS_LABELS } from "../solving/values.js";
import { GUARD } from "../syntax/conditions.js";
import { keyName, type Syntax } from "../syntax/tree.js";
import type { Checker } from "./checker.js";
import { evaluate, skim } from "./expressions.js";
import { objectOf } from "./literals.js";

/** It has the names that the file gives to any `this`, unless some may be inherited. */
export function thisOf(c: Checker, node: Syntax): Vertex {
  const { ofThis, inherits } = c.survey;
  return inherits || ofThis.size === 0
    ? c.unknown()
    : objectOf(c, node, new Map(), { isPartial: false, untyped: ofThis, name: "this" });
}

export function classOf(c: Checker, node: t.Class): Vertex {
  const methods = new Map<string, Vertex>();
  if (node.superClass) evaluate(c, node.superClass);
  for (const member of node.body.body) {
    const value =
      member.type === "ClassMethod"
        ? evaluate(c, member)
        : c.guarded(GUARD.choice, () => skim(c, { ...node.body, body: [member] }));
    const label =
      "key" in member && !member.static ? keyName(member.key, "computed" in member && member.computed) : undefined;
    const isPlain =
      member.type === "ClassMethod" && /method|constructor/.test(member.kind) && !member.decorators?.length;
    if (label !== undefined) methods.set(label, isPlain && !methods.has(label) ? value : c.unknown());
  }
  const returnsOther = node.body.body.some(
    (member) =>
      "kind" in member && member.kind === "constructor" && c.survey.returning.has(c.survey.bindings.bodies.get(member)),
  );
  if (node.decorators?.length) return c.unknown();
  const name = node.id?.name ?? "class";
  const initialiser = methods.get("constructor") ?? c.unknown();
  methods.delete("constructor");
  if (returnsOther) methods.clear();
  const instance = objectOf(c, node, methods, {
    isPartial: Boolean(node.superClass),
    untyped: c.survey.ofThis,
    name: returnsOther ? "this" : name,
  });
  return objectOf(
    c,
    node,
    new Map([
      [CLASS_LABELS[0], instance],
      [CLASS_LABELS[1], initialiser],
    ]),
    { isPartial: true, name: `typeof ${name}` },
  );
}
