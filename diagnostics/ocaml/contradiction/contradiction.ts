// A failed equation, with the minimal part of the program that makes it fail.

import {
  type Node,
  neighbourhoodOf,
  type Place,
  type ProblemOf,
  type Program,
  type Sides,
  sidesOf,
  type Trace,
  traceFailure,
  type Unit,
} from "../../../inference/index.js";
import { edgeOf, isEquation, type Neighbourhood } from "../../../unifier/index.js";
import { parentOf } from "../queries/ancestors.js";
import { type Restriction, restrictionsOf } from "./restrictions.js";

export interface Contradiction {
  readonly program: Program;
  readonly problem: ProblemOf<"contradiction">;
  readonly trace: Trace<Node>;
  /** All that gives each side of the failed equation its type, where that could be found. */
  readonly causes: Sides["causes"] | undefined;
  readonly restrictions: readonly Restriction[];
  readonly slice: readonly Place<Node>[];
}

const neighbourhoods = new WeakMap<Unit, Neighbourhood>();

export function contradictionOf(program: Program, unit: Unit, problem: ProblemOf<"contradiction">): Contradiction {
  const { typing } = program;
  const around = neighbourhoods.get(unit) ?? neighbourhoodOf(typing, ...unit.equations);
  neighbourhoods.set(unit, around);
  const [sides, found] = typing.tentatively(() => {
    const both = problem.failure && sidesOf(typing, around, problem.equation, problem.failure);
    return [both, problem.failure && traceFailure(typing, both?.plainest ?? problem.failure)] as const;
  });
  const trace = found ?? bareTrace(program, problem);
  const restrictions = restrictionsOf(trace);
  const places = new Map<Node, Place<Node>>();
  for (const { file, node } of [...trace.links, ...restrictions.flatMap(({ evidence }) => evidence)]) {
    // A field's name stands for the expression that uses it, and an implied callee has no text.
    const isPart = node.kind === "name" || node.at.start === node.at.end;
    const whole = (isPart && parentOf(file, node)) || node;
    places.set(whole, { file, node: whole });
  }
  return { program, problem, trace, causes: sides?.causes, restrictions, slice: [...places.values()] };
}

/** When the proof is too long to write out, all that can be shown is the equation that failed. */
function bareTrace({ typing, file }: Program, { equation, node, failure }: ProblemOf<"contradiction">): Trace<Node> {
  const [has, needs] = typing.read(typing.graph.right(equation), typing.graph.left(equation));
  const link = { node, file, reason: typing.reasonOf(equation), within: [], inwards: false, depth: 0 };
  return { kind: failure?.kind ?? "clash", links: [link], ends: [has, needs], loop: [], ties: [] };
}

/** For each side of the failed equation, the nodes on the path to each of its causes. */
export function pathsOf({ causes, program }: Contradiction): Node[][][] {
  return (causes ?? []).map((side) =>
    side.slice(0, 12).map(({ word }) => word.filter(isEquation).map((letter) => program.typing.nodeOf(edgeOf(letter)))),
  );
}
