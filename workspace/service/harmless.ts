// Tells whether an edit that the editor offers would add an error.
import { isError, type Program, type TextEdit, Trials } from "../../inference/index.js";

const TRIAL_BUDGET = 200_000;

/** The edited phrase must parse, and lose at least `cures` errors. No other may gain one. */
export function isHarmless(program: Program, edits: readonly TextEdit[], cures = 0): boolean {
  const outcome = new Trials(program).edit(edits, TRIAL_BUDGET);
  const own = program.indexAt(edits[0].start);
  const allowed = (index: number): number =>
    program.units[index].problems.filter(isError).length - (index === own ? cures : 0);
  return outcome !== undefined && [...outcome.errors].every(([index, errors]) => errors.length <= allowed(index));
}
