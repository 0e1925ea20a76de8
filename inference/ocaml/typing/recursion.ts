// Rejects a `let rec` that needs its own value while that is still being made, as in `let rec x = x + 1`.
import { targetOf } from "../names/entities.js";
import type { Binding, Expression, Node } from "../syntax/tree.js";
import { childrenOf } from "../syntax/walk.js";
import type { Checker } from "./checker.js";

/** How a part is used: as the result, stored in a new block, or looked at. What is inside a function waits. */
type Mode = "returned" | "stored" | "inspected";

export function checkRecursion(c: Checker, bindings: readonly Binding[]): void {
  for (const { value } of bindings) {
    if (value.kind === "fun" || value.kind === "function") continue;
    const use = earlyUse(
      value,
      new Set(bindings.map(({ pattern }) => (pattern.kind === "annotated" ? pattern.inner : pattern))),
    );
    if (use) c.breaks(use, "recursive-value");
  }
}

/** Errs towards accepting: a value that is only given another name by a local `let` is not followed. */
function earlyUse(value: Expression, binders: ReadonlySet<Node>): Node | undefined {
  // Unless the size of the value is known beforehand, it cannot refer to itself at all.
  const isSized = hasKnownSize(value);
  const pending: [Node, Mode][] = [[value, "returned"]];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [node, mode] = next;
    const definition = node.kind === "variable" ? targetOf(node)?.place?.node : undefined;
    if (definition && binders.has(definition) && (mode !== "stored" || !isSized)) return node;
    const waits = node.kind === "fun" || node.kind === "function" || node.kind === "lazy";
    if ((waits && isSized && mode !== "inspected") || node.kind === "unsupported") continue;
    for (const child of childrenOf(node))
      pending.push([child, mode === "inspected" ? mode : modeOf(node, child, mode)]);
  }
  return undefined;
}

function makesReference(node: Node): boolean {
  return node.kind === "apply" && node.callee.kind === "variable" && node.callee.name === "ref";
}

function modeOf(parent: Node, child: Node, mode: Mode): Mode {
  switch (parent.kind) {
    case "apply":
      return makesReference(parent) || parent.labels ? "stored" : "inspected";
    case "getField":
    case "assign":
    case "assert":
      return "inspected";
    case "if":
      return child === parent.condition ? "inspected" : mode;
    case "annotated":
      return mode;
    case "let":
    case "local":
      return child === parent.body ? mode : "stored";
    case "sequence":
      return child === parent.elements.at(-1) ? mode : "stored";
    default:
      return "stored";
  }
}

function hasKnownSize(value: Expression): boolean {
  let node = value;
  for (;;) {
    if (node.kind === "let" || node.kind === "local") node = node.body;
    else if (node.kind === "sequence") node = node.elements[node.elements.length - 1];
    else if (node.kind === "annotated") node = node.inner;
    else if (node.kind === "apply") return makesReference(node) || node.labels !== undefined;
    else return !["if", "match", "try", "getField"].includes(node.kind);
  }
}
