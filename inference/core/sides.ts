// The two sides of a failed equation: all that gives each its type, nearest first.
//
// Unification stops at the first contradiction that it meets, which may lead far afield when a plainer one lies next
// door. The sides give the plainest, and also show how much of the program agrees with each.
import {
  alongEquation,
  type Branch,
  type Cause,
  type Equation,
  edgeOf,
  type Failure,
  inverse,
  isEquation,
  Neighbourhood,
  normalise,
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

/** Undefined unless the failure is a clash that crosses its equation once, and both sides have a cause nearby. */
export function sidesOf(
  typing: Typing<SyntaxNode>,
  around: Neighbourhood,
  equation: Equation,
  failure: Failure,
): Sides | undefined {
  const { graph } = typing;
  const position = failure.kind === "clash" ? positionAt(typing, equation, failure) : undefined;
  if (!position) return undefined;
  const cost = ({ vertex, word }: Cause): number => word.length + (typing.instanceAt(vertex) ? INSTANCE_LENGTH : 0);
  const [left, right] = [graph.left(equation), graph.right(equation)].map((side) =>
    around.causes(side, position, STATES).sort((a, b) => cost(a) - cost(b)),
  );
  if (!left[0] || !right[0] || graph.sameHead(left[0].vertex, right[0].vertex)) return undefined;
  const path = graph.paths.join([...left[0].word.map(inverse).reverse(), alongEquation(equation), ...right[0].word]);
  return { causes: [left, right], plainest: { kind: "clash", from: left[0].vertex, to: right[0].vertex, path } };
}

/** Where in the equation's type the clash lies, outermost step first. */
function positionAt({ graph }: Typing<SyntaxNode>, equation: Equation, { path }: Failure): Branch[] | undefined {
  const word = normalise(graph.paths, path, 100_000) ?? [];
  const crossings = word.flatMap((letter, i) => (Math.abs(letter) === alongEquation(equation) ? [i] : []));
  if (crossings.length !== 1) return undefined;
  const ups: Branch[] = [];
  for (const letter of word.slice(0, crossings[0]).filter((other) => !isEquation(other))) {
    if (letter < 0) ups.push(edgeOf(letter));
    else ups.pop();
  }
  return ups.reverse();
}
