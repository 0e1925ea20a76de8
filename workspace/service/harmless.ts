// Tells whether an edit that the editor offers would add an error.
import { isError, type Program, type TextEdit, Trials } from "../../inference/index.js";

const TRIAL_BUDGET = 200_000;

/** The edited phrase must parse, none may gain an error, and in all at least `cures` must go. */
export function isHarmless(program: Program, edits: readonly TextEdit[], cures = 0): boolean {
  const outcome = new Trials(program).edit(edits, TRIAL_BUDGET);
  if (!outcome) return false;
  const lost = [...outcome.errors].map(
    ([index, errors]) => program.units[index].problems.filter(isError).length - errors.length,
  );
  return lost.every((count) => count >= 0) && lost.reduce((sum, count) => sum + count, 0) >= cures;
}
