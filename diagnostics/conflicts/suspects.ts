// Puts the nodes of a slice in order of suspicion.
import type { Node } from "../../inference/index.js";
import { callAround, isPattern, isType, parentOf } from "../tree.js";
import type { Conflict } from "./conflict.js";
import { Allowance, type Effect, type Laboratory } from "./laboratory.js";

export interface Suspect {
  readonly node: Node;
  /** Of freeing the node from its context. Undefined if that was not tried. */
  readonly effect: Effect | undefined;
  /** Between 0 and 1. */
  readonly score: number;
}

const MOST_CANDIDATES = 40;

/** Of a long slice, the nodes nearest to its ends and to the equation that failed. */
function candidatesOf({ slice, program, problem }: Conflict): Node[] {
  const nodes = slice.filter(({ file }) => file === program.file).map(({ node }) => node);
  const failed = nodes.indexOf(problem.node);
  const distance = (i: number): number => Math.min(i, nodes.length - 1 - i, Math.abs(i - failed));
  const near = [...nodes.keys()].sort((a, b) => distance(a) - distance(b)).slice(0, MOST_CANDIDATES);
  return near.length > 0 ? near.map((i) => nodes[i]) : [problem.node];
}

export function suspectsOf(conflict: Conflict, laboratory: Laboratory): Suspect[] {
  const allowance = new Allowance();
  const { file } = conflict.program;
  const suspects = candidatesOf(conflict).map((node) => {
    const effect = laboratory.cut((isType(node) && parentOf(file, node)) || node, allowance);
    return { node, effect, score: 1 / (1 + Math.exp(-suspicion(conflict, node, effect))) };
  });
  return suspects.sort((a, b) => b.score - a.score);
}

function suspicion({ program, problem }: Conflict, node: Node, effect: Effect | undefined): number {
  const { file } = program;
  const isHere = program.indexAt(node.at.start) === program.indexAt(problem.node.at.start);
  return (
    (effect ? Math.min(3, effect.cured.size) - effect.caused : 0) +
    (isHere ? 0 : -3) +
    (node === problem.node ? 0.5 : 0) +
    (isPattern({ file, node }) ? -2 : 0) +
    (callAround(file, node)?.position === -1 ? -0.5 : 0) +
    (node.kind === "variable" ? -0.7 : 0) +
    (["if", "match", "function", "fun"].includes(node.kind) ? -1 : 0) -
    1
  );
}
