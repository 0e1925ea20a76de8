// Decides whether a fix is sure, which lets `--fix` apply it unasked.
import type { Problem, Program } from "../../../inference/index.js";
import { contains } from "../../core/spans.js";
import type { RankedFix, UnrankedFix } from "../fixes/checking.js";
import { LIKELIHOOD } from "../fixes/proposal.js";
import { chainAt } from "../queries/ancestors.js";

/** How far a fix must be ahead of every other reading to be the only one. */
export const MARGIN = 1.5;

/** The fix that no second reading comes near. One that cures fewer errors is no rival, and a good one that cures more is. */
export function onlyReading(fixes: readonly UnrankedFix[]): UnrankedFix | undefined {
  const [best, ...others] = fixes.toSorted((a, b) => b.likelihood - a.likelihood || b.cured.size - a.cured.size);
  const isRival = ({ likelihood, cured }: UnrankedFix): boolean =>
    cured.size === best.cured.size
      ? best.likelihood - likelihood < MARGIN
      : cured.size > best.cured.size && likelihood >= LIKELIHOOD.high;
  return best && best.likelihood >= LIKELIHOOD.high + 1 && !others.some(isRival) ? best : undefined;
}

const MOST_PLACES = 20;

type Tried = Pick<UnrankedFix, "edits" | "cured">;

/** The contradictions that are left in the definitions that a fix edits or cures. */
function leftBy(program: Program, { edits, cured }: Tried): Problem[] {
  const places = [...edits, ...[...cured].slice(0, MOST_PLACES).map(({ node }) => node.at)];
  return places.flatMap(({ start }) => {
    const definition = chainAt(program, start).find(({ kind }) => kind === "letItem" || kind === "expressionItem");
    return program.units[program.indexAt(start)].problems.filter(
      (problem) =>
        problem.kind === "contradiction" &&
        !cured.has(problem) &&
        definition &&
        contains(definition.at, problem.node.at),
    );
  });
}

/**
 * Whether no contradiction is left. A trial knows an error only by its place, so one that is left may have become
 * another, and it may also be what made the fix seem right.
 */
export const settles = (program: Program, fix: Tried): boolean => leftBy(program, fix).length === 0;

/** Beside an error that stays, a trial proves little, and inside one nothing. There a fix must be likely in itself. */
export function isCredible(program: Program, fix: RankedFix): boolean {
  const left = leftBy(program, fix);
  const isCovered = left.some(
    ({ node }) => node === fix.node || (node.kind !== "apply" && contains(node.at, fix.node.at)),
  );
  return (
    left.length === 0 ||
    (!fix.replacesName && (fix.isOnlyReading || (fix.likelihood >= LIKELIHOOD.high + 0.4 && !isCovered)))
  );
}
