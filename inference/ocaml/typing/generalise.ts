// Turns bound variables into values: monomorphic, or generalised under the relaxed value restriction.
import type { Vertex } from "../../../unifier/index.js";
import { Reader } from "../../core/reader.js";
import { isDeclaration, targetOf, type Value } from "../names/entities.js";
import type { Expression, Node } from "../syntax/tree.js";
import type { Checker } from "./checker.js";
import type { Bound } from "./patterns.js";

/** Without a mark, the value has one type. With one, variables above the mark are generic. */
export function valueFor(
  c: Checker,
  bound: Bound,
  binding: Value["binding"],
  mark?: number,
  restrictedBy?: Node,
): Value {
  const { binder, vertex } = bound;
  const value: Value = {
    kind: "value",
    name: binder.name,
    place: c.placeOf(binder),
    type: mark === undefined ? c.typing.share(vertex) : generalise(c, vertex, mark),
    origin:
      mark === undefined ? undefined : { typing: c.typing, vertex, mark, equations: c.typing.graph.equationCount },
    binding,
    restrictedBy,
    unsure: c.unsure,
  };
  c.refer(binder, value);
  for (const repeat of bound.repeats) c.refer(repeat, value);
  return value;
}

function generalise(c: Checker, vertex: Vertex, mark: number): Value["type"] {
  const reader = new Reader(c.typing, "scheme", mark);
  const type = reader.read(vertex);
  // Type variables are in scope exactly inside the definitions of a structure.
  if (reader.sharesParts && !c.typeVariables) c.exportsSharedParts = true;
  return type;
}

/** If `value` may run code, keeps all but its covariant variables from being generalised, and returns that code. */
export function restrict(c: Checker, value: Expression, type: Vertex, mark: number): Node | undefined {
  const { unifier, graph } = c.typing;
  const cause = unifier.level(type) > mark ? effectIn(c, value) : undefined;
  if (!cause) return undefined;
  const covariant = new Set([unifier.resolve(type)]);
  for (const vertex of covariant) {
    const head = c.typing.headAt(vertex);
    graph.children(vertex).forEach((child, i) => {
      if (unifier.level(child) <= mark) return;
      if (isDeclaration(head) ? head.weak[i] : head?.kind === "arrow" && i === 0) unifier.lower(child, mark);
      else covariant.add(unifier.resolve(child));
    });
  }
  return cause;
}

/** The first part of an expression that may make something mutable that the result holds. */
function effectIn(c: Checker, root: Expression): Expression | undefined {
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    const parts = evaluatedParts(c, node);
    if (!parts) return node;
    for (let i = parts.length - 1; i >= 0; i--) pending.push(parts[i]);
  }
  return undefined;
}

const RAISERS = new Set(["raise", "raise_notrace"]);

/** Undefined if the node itself counts as an effect. */
function evaluatedParts(c: Checker, node: Expression): readonly Expression[] | undefined {
  switch (node.kind) {
    case "apply": {
      const callee = targetOf(node.callee);
      const raises = callee && !callee.place && RAISERS.has(callee.name) && node.args.length === 1;
      return raises || c.suspended.has(node) ? [node.callee, ...node.args] : undefined;
    }
    case "construct":
      return node.argument ? [node.argument] : [];
    case "cons":
      return [node.head, node.tail];
    case "tuple":
    case "list":
      return node.elements;
    case "array":
      return node.elements.length > 0 ? undefined : [];
    case "sequence":
      return node.elements.slice(-1);
    case "let":
      return node.bindings[0]?.operator ? undefined : [...node.bindings.map(({ value }) => value), node.body];
    case "local":
      return [node.body];
    case "if":
      return node.alternative ? [node.consequent, node.alternative] : [node.consequent];
    case "match":
      if (node.cases.some(({ pattern }) => pattern.kind === "exceptionPattern")) return undefined;
      return [node.subject, ...node.cases.flatMap(({ guard, body }) => (guard ? [guard, body] : [body]))];
    case "record":
      if (node.fields.some(({ name }) => isMutable(name))) return undefined;
      return [...(node.base ? [node.base] : []), ...node.fields.map(({ value }) => value)];
    case "getField":
      return [node.record];
    case "annotated":
    case "assert":
    case "lazy":
      return [node.inner];
    case "try":
    case "while":
    case "for":
    case "assign":
      return undefined;
    default:
      return [];
  }
}

function isMutable(name: Node): boolean {
  const field = targetOf(name);
  return field?.kind === "field" && field.mutable;
}
