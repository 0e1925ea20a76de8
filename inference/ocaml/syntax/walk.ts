// Generic walks over syntax trees, none of which uses the call stack.
import type { Node } from "./tree.js";

function isNode(value: unknown): value is Node {
  return typeof value === "object" && value !== null && (value as Partial<Node>).kind !== undefined;
}

/** In the order of the text. */
export function childrenOf(node: Node): Node[] {
  const children: Node[] = [];
  for (const key in node) {
    const value: unknown = node[key as keyof Node];
    if (typeof value !== "object" || key === "at") continue;
    if (Array.isArray(value)) for (const element of value) isNode(element) && children.push(element);
    else if (isNode(value)) children.push(value);
  }
  for (let i = 1; i < children.length; i++)
    if (byStart(children[i - 1], children[i]) > 0) return children.sort(byStart);
  return children;
}

const byStart = (a: Node, b: Node): number => a.at.outerStart - b.at.outerStart;

/** A node and all under it, parents first. */
export function descendantsOf(root: Node): Node[] {
  const found: Node[] = [];
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    found.push(node);
    for (const child of childrenOf(node).reverse()) pending.push(child);
  }
  return found;
}

/** The nodes around an offset, outermost first. A node that only ends there counts if none starts or goes on there. */
export function nodesAt(root: Node, offset: number): Node[] {
  const chain: Node[] = [];
  for (let node: Node | undefined = root; node; ) {
    chain.push(node);
    const around: Node[] = childrenOf(node).filter(
      ({ at }) => at.outerStart <= offset && offset <= at.outerEnd && at.start < at.end,
    );
    node = around.findLast(({ at }) => offset < at.outerEnd) ?? around.at(-1);
  }
  return chain;
}
