// The branches of an expression: the parts that give it its value.
import type { Expression } from "../../../inference/index.js";

const MOST_TAILS = 200;

/** The parts whose value is that of the whole. Undefined for a node that makes its own. */
export function branchesOf(node: Expression): readonly Expression[] | undefined {
  switch (node.kind) {
    case "let":
      return node.bindings[0].operator ? undefined : [node.body];
    case "local":
      return [node.body];
    case "sequence":
      return node.elements.slice(-1);
    case "if":
      return node.alternative && [node.consequent, node.alternative];
    case "match":
      return node.cases.map(({ body }) => body);
    case "try":
      return [node.subject, ...node.cases.map(({ body }) => body)];
    default:
      return undefined;
  }
}

/** The expressions that give some code its value, in the order of the text. */
export function tailsOf(root: Expression): Expression[] {
  const [tails, pending]: Expression[][] = [[], [root]];
  for (let node = pending.pop(); node && tails.length < MOST_TAILS; node = pending.pop()) {
    const branches = branchesOf(node);
    if (branches) pending.push(...branches.slice(0, MOST_TAILS).reverse());
    else tails.push(node);
  }
  return tails;
}
