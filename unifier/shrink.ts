// Shrinks an unsolvable set of equations until none can be dropped.
import type { Equation, Graph } from "./graph.js";
import { Unifier } from "./unifier.js";

/**
 * A minimal subset of `equations` that is unsolvable together with `given`. All of them together must be unsolvable,
 * and `given` alone solvable. Halving with rollback solves each equation O(log n) times, where dropping them one by
 * one would take n times. Where there is a choice, earlier equations are kept.
 */
export function shrink(graph: Graph, equations: readonly Equation[], given: readonly Equation[] = []): Equation[] {
  const unifier = new Unifier(graph);
  for (const equation of given) unifier.attempt(equation);

  const neededBeside = (assumed: readonly Equation[], rest: readonly Equation[]): Equation[] => {
    const checkpoint = unifier.checkpoint();
    const result = assumed.every((equation) => unifier.attempt(equation)) ? needed(rest) : [];
    unifier.undo(checkpoint);
    return result;
  };
  const needed = (candidates: readonly Equation[]): Equation[] => {
    if (candidates.length <= 1) return [...candidates];
    const early = candidates.slice(0, candidates.length >> 1);
    const late = neededBeside(early, candidates.slice(early.length));
    return [...neededBeside(late, early), ...late];
  };
  return needed(equations);
}
