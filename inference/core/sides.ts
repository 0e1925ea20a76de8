// The two sides of a failed equation: all that gives each its type, nearest first.
//
// Unification stops at the first contradiction that it meets, which may lead far afield when a plainer one lies next
// door. The sides give the plainest, and also show how much of the program agrees with each.
import {
  alongEquation,
  type Branch,
  type Cause,
  type Equation,
  type Failure,
  inverse,
  Neighbourhood,
  type Vertex,
} from "../../unifier/index.js";
import type { SyntaxNode } from "./site.js";
import type { Typing } from "./typing.js";

const STATES = 1500;
/** A cause inside the copy of a scheme still has its definition to be explained, which is about this long. */
const INSTANCE_LENGTH = 8;

export interface Sides {
  /** Of the equation's left, then of its right. */
  readonly causes: readonly [readonly Cause[], readonly Cause[]];
  /** The failure through the nearest cause of each. */
  readonly plainest: Failure;
}

/** The equations in a range that hold. */
export function neighbourhoodOf(typing: Typing<SyntaxNode>, first: Equation, end: Equation): Neighbourhood {
  const { graph, unifier } = typing;
  const all = Array.from({ length: end - first }, (_, i) => first + i);
  return new Neighbourhood(
    graph,
    all.filter((equation) => unifier.find(graph.left(equation)) === unifier.find(graph.right(equation))),
  );
}

/** Undefined unless the two sides clash as they stand, and both have a cause nearby. */
export function sidesOf(
  typing: Typing<SyntaxNode>,
  around: Neighbourhood,
  equation: Equation,
  failure: Failure,
): Sides | undefined {
  const { graph } = typing;
  const position = failure.kind === "clash" ? positionOf(typing, equation) : undefined;
  if (!position) return undefined;
  const cost = ({ vertex, word }: Cause): number => word.length + (typing.instanceAt(vertex) ? INSTANCE_LENGTH : 0);
  const [left, right] = [graph.left(equation), graph.right(equation)].map((side) =>
    around.causes(side, position, STATES).sort((a, b) => cost(a) - cost(b)),
  );
  if (!left[0] || !right[0] || graph.sameHead(left[0].vertex, right[0].vertex)) return undefined;
  const path = graph.paths.join([...left[0].word.map(inverse).reverse(), alongEquation(equation), ...right[0].word]);
  return { causes: [left, right], plainest: { kind: "clash", from: left[0].vertex, to: right[0].vertex, path } };
}

/** Where the solutions of the equation's two sides first have different heads, outermost step first. */
function positionOf({ graph, unifier }: Typing<SyntaxNode>, equation: Equation): Branch[] | undefined {
  const pairs: [Vertex, Vertex, Branch[]][] = [[graph.left(equation), graph.right(equation), []]];
  for (let next = pairs.pop(), left = STATES; next && left > 0; next = pairs.pop(), left--) {
    const [a, b] = [unifier.resolve(next[0]), unifier.resolve(next[1])];
    if (a === b || graph.isVariable(a) || graph.isVariable(b)) continue;
    if (!graph.sameHead(a, b)) return next[2];
    for (let i = graph.arity(a) - 1; i >= 0; i--)
      pairs.push([graph.child(a, i), graph.child(b, i), [...next[2], graph.branch(a, i)]]);
  }
  return undefined;
}
