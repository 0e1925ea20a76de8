// Decides whether a fix is sure, which lets `--fix` apply it unasked.
import type { Program } from "../../../inference/index.js";
import { contains } from "../../core/spans.js";
import type { UnrankedFix } from "../fixes/checking.js";
import { LIKELIHOOD } from "../fixes/proposal.js";
import { chainAt } from "../queries/ancestors.js";

/** How far a fix must be ahead of every other reading to be the only one. */
const MARGIN = 1.5;

/** The fix that no second reading comes near. One that cures fewer errors is no rival, and a good one that cures more is. */
export function onlyReading(fixes: readonly UnrankedFix[]): UnrankedFix | undefined {
  const [best, ...others] = fixes.toSorted((a, b) => b.likelihood - a.likelihood || b.cured.size - a.cured.size);
  const isRival = ({ likelihood, cured }: UnrankedFix): boolean =>
    cured.size === best.cured.size
      ? best.likelihood - likelihood < MARGIN
      : cured.size > best.cured.size && likelihood >= LIKELIHOOD.high;
  return best && best.likelihood >= LIKELIHOOD.high + 1 && !others.some(isRival) ? best : undefined;
}

/**
 * Whether no contradiction is left in the definitions that a fix edits. A trial knows an error only by its place, so
 * one that is left may have become another, and it may also be what made the fix seem right.
 */
export function settles(program: Program, { edits, cured }: Pick<UnrankedFix, "edits" | "cured">): boolean {
  return edits.every(({ start }) => {
    const definition = chainAt(program, start).find(({ kind }) => kind === "letItem" || kind === "expressionItem");
    return program.units[program.indexAt(start)].problems.every(
      (problem) =>
        problem.kind !== "contradiction" ||
        cured.has(problem) ||
        !definition ||
        !contains(definition.at, problem.node.at),
    );
  });
}
