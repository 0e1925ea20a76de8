// Calls. Each call of a user's function gets its own copy of the function's scheme, wherever the function was passed.
import type { Vertex } from "../../../unifier/index.js";
import { isCallable } from "../declared/types.js";
import { type Node, parametersOf } from "../syntax/tree.js";
import { callDeclared } from "./declared-calls.js";
import { arrayOf, joined } from "./instances.js";
import type { Rule } from "./rules.js";
import type { Scheme } from "./schemes.js";
import type { Solver } from "./solver.js";
import { type Posted, RESULT, type Setting, SUBJECT, type UseOf } from "./uses.js";
import { type Closure, isClass, isExact, PRIMITIVES, type Value } from "./values.js";

export function isNotCallable(value: Value): boolean {
  if (value.form !== "instance") return value.form !== "closure" && !isClass(value) && value.name !== "this";
  // A module's namespace, which has no name, may be a function under some compilers.
  return !isCallable(value.shape) && (isExact(value) || (!value.shape.isBuiltin && value.shape.name !== ""));
}

export const call: Rule<"call"> = (s, posted, callee) => {
  // Whether a callback may be left out, or must be a function, is for the declaration to say.
  if (isNotCallable(callee)) return posted.use.caller !== undefined || s.fails(posted);
  if (callee.form === "instance") return callDeclared(s, posted, callee);
  if (callee.form !== "closure") return !isClass(callee) || construct(s, posted);
  if (posted.use.isNew && callee.node.type === "ArrowFunctionExpression") return s.fails(posted);
  const scheme = callee.scheme();
  if (!scheme) return false;
  const parts = s.partsOf(posted);
  // What `new` gives is made through `this`.
  const result = posted.use.isNew ? s.typing.fresh() : parts[RESULT];
  enter(
    s,
    scheme,
    posted.use.node,
    posted,
    [result, ...argumentsFor(s, posted, callee, parts.slice(SUBJECT + 1))],
    parts[SUBJECT],
  );
  return true;
};

function construct(s: Solver, posted: Posted<UseOf<"call">>): true {
  const { use } = posted;
  if (!use.isNew) return s.fails(posted);
  const parts = s.partsOf(posted);
  const [instance, initialiser] = s.open(parts[SUBJECT], use.node, "member");
  s.use(use, use.node, [initialiser, ...parts.slice(SUBJECT + 1)], { ...posted, depth: posted.depth + 1 });
  return s.yields(posted, instance, parts);
}

/** One for each parameter. */
function argumentsFor(s: Solver, posted: Posted<UseOf<"call">>, closure: Closure, given: readonly Vertex[]): Vertex[] {
  const { node, hasMore } = posted.use;
  return parametersOf(closure.node).map((parameter, i) => {
    if (parameter.type === "RestElement")
      return arrayOf(s, joined(s, hasMore ? [] : given.slice(i), node, posted), node);
    return given[i] ?? (hasMore ? s.typing.fresh() : s.via(s.typing.apply(PRIMITIVES.undefined), node, "optional"));
  });
}

/** Copies a scheme, gives it its result, its arguments and what the closure captured, and tries its uses again. */
export function enter(
  s: Solver,
  scheme: Scheme,
  node: Node,
  setting: Setting,
  ends: readonly Vertex[],
  closure: Vertex,
): void {
  const { typing } = s;
  const [signature, ...uses] = typing.graph.children(typing.use(scheme, node));
  const captured = s.open(closure, node, "keptField");
  s.give(typing.apply(scheme.signature, [...ends, ...captured]), signature, node, "passed");
  scheme.uses.forEach(({ use, inner }, i) => {
    s.post({
      use,
      vertex: uses[i],
      inner: Math.max(inner, setting.inner),
      outer: setting.outer,
      entry: setting.entry ?? node,
      depth: setting.depth + 1,
    });
  });
}
