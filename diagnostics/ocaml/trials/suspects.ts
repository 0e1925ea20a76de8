// The nodes that may be to blame for a contradiction, each tried with a cut.

import { callOf, type Node } from "../../../inference/index.js";
import { type Contradiction, pathsOf } from "../contradiction/contradiction.js";
import { parentOf } from "../queries/ancestors.js";
import { isExpression, isType } from "../queries/forms.js";
import type { Allowance, Effect, TrialRunner } from "./runner.js";

export interface Suspect {
  readonly node: Node;
  /** Of freeing the node from its context. Undefined if that was not tried. */
  readonly effect: Effect | undefined;
}

const MOST = { ofSlice: 32, inAll: 44, causes: 3 };

/** Of a long slice, the nodes nearest to its ends and to the equation that failed. */
function nearestInSlice({ slice, program, problem }: Contradiction): Node[] {
  const nodes = slice.filter(({ file }) => file === program.file).map(({ node }) => node);
  const failed = nodes.indexOf(problem.node);
  const distance = (i: number): number => Math.min(i, nodes.length - 1 - i, Math.abs(i - failed));
  return [...nodes.keys()]
    .sort((a, b) => distance(a) - distance(b))
    .slice(0, MOST.ofSlice)
    .map((i) => nodes[i]);
}

/** A call's callee tells how its arguments fit, and a mistake may lie in what holds a node of the slice. */
function around({ program: { file } }: Contradiction, node: Node): Node[] {
  const parent = parentOf(file, node);
  const holder =
    parent &&
    ["apply", "cons", "list", "tuple", "construct"].includes(parent.kind) &&
    isExpression({ file, node: parent })
      ? [parent]
      : [];
  return [...holder, ...[node, ...holder].flatMap((call) => (call.kind === "apply" ? [callOf(call).callee] : []))];
}

export function suspectsOf(contradiction: Contradiction, runner: TrialRunner, allowance: Allowance): Suspect[] {
  const { file } = contradiction.program;
  const sliced = nearestInSlice(contradiction);
  const others = pathsOf(contradiction).flatMap((paths) => paths.slice(1, MOST.causes).flat());
  const all = [
    ...sliced,
    contradiction.problem.node,
    ...sliced.flatMap((node) => around(contradiction, node)),
    ...others,
  ];
  const written = [...new Set(all)].filter(
    ({ kind, at }) => kind !== "name" && kind !== "requirement" && at.start < at.end,
  );
  return (written.length > 0 ? written : [contradiction.problem.node]).slice(0, MOST.inAll).map((node) => {
    return { node, effect: runner.cut((isType(node) && parentOf(file, node)) || node, allowance) };
  });
}
