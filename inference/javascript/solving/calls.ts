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
import { type Closure, isExact, PRIMITIVES, type Value } from "./values.js";

export function isNotCallable(value: Value): boolean {
  if (value.form !== "instance") return value.form !== "closure";
  return !isCallable(value.shape) && (isExact(value) || !value.shape.isBuiltin);
}

export const call: Rule<"call"> = (s, posted, callee) => {
  if (isNotCallable(callee)) return s.fails(posted);
  if (callee.form === "instance") return callDeclared(s, posted, callee);
  if (callee.form !== "closure") return true;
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
      depth: setting.depth + 1,
    });
  });
}
