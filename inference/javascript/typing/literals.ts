// Arrays and objects as they are written.
import type * as t from "@babel/types";
import type { Vertex } from "../../../unifier/index.js";
import { arrayOf, joined } from "../solving/instances.js";
import { HEAD, type Literal } from "../solving/values.js";
import { keyName, type Syntax } from "../syntax/tree.js";
import type { Checker } from "./checker.js";
import { evaluate, spread } from "./expressions.js";

/** The properties of a larger table are not followed. */
const MOST_LABELS = 64;

export function arrayLiteral(c: Checker, node: t.ArrayExpression): Vertex {
  const elements = node.elements.map((part) =>
    !part ? c.unknown() : part.type === "SpreadElement" ? spread(c, part) : evaluate(c, part),
  );
  return arrayOf(c.solver, joined(c.solver, elements, c.node(node), c.setting), c.node(node));
}

export function objectOf(
  c: Checker,
  node: Syntax,
  row: ReadonlyMap<string, Vertex>,
  traits: Pick<Literal, "isPartial" | "untyped"> & { name?: string },
): Vertex {
  const fields = row.size > MOST_LABELS ? new Map<string, Vertex>() : row;
  const untyped = fields === row ? traits.untyped : new Set([...row.keys(), ...(traits.untyped ?? [])]);
  // An empty object is there to be filled.
  const isPartial = traits.isPartial || (fields.size === 0 && !untyped);
  const literal: Literal = {
    ...HEAD,
    ...traits,
    form: "literal",
    labels: [...fields.keys()],
    isPartial,
    untyped,
    home: c.solver,
    alternatives: [],
  };
  return c.make(literal, node, [...fields.values()]);
}

export function objectLiteral(c: Checker, node: t.ObjectExpression): Vertex {
  const row = new Map<string, Vertex>();
  const { bindings, usingThis } = c.survey;
  let [isPartial, mayChangeItself] = [false, false];
  for (const part of node.properties) {
    const source = part.type === "SpreadElement" ? part.argument : part.type === "ObjectProperty" ? part.value : part;
    const value = evaluate(c, source);
    const label = part.type === "SpreadElement" ? undefined : keyName(part.key, part.computed);
    if (part.type !== "SpreadElement" && part.computed) evaluate(c, part.key);
    if (label === undefined || label === "__proto__") {
      row.clear();
      isPartial = true;
    } else row.set(label, part.type === "ObjectMethod" && part.kind !== "method" ? c.unknown() : value);
    const body = bindings.bodies.get(source);
    mayChangeItself ||= body !== undefined && usingThis.has(body);
  }
  const object = objectOf(c, node, row, { isPartial });
  if (mayChangeItself) c.loses(object, node);
  return object;
}
