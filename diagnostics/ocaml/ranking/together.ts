// A definition often has the same slip in several places. Its first error then also offers to mend them all.
import type { Problem } from "../../../inference/index.js";
import type { Fix } from "../../core/diagnostic.js";
import { counted } from "../../core/english.js";
import { Allowance, type TrialRunner } from "../trials/runner.js";
import { fixesAmong, type RankedFix } from "./checking.js";
import { LIKELIHOOD } from "./proposal.js";

/** `best` has the best fix of each error in a phrase, and `problem` is that of the first. */
export function allTogether(problem: Problem, best: readonly (RankedFix | undefined)[], runner: TrialRunner): Fix[] {
  const likely = best.filter((fix) => fix !== undefined).filter(({ likelihood }) => likelihood > LIKELIHOOD.fair);
  if (likely.length < 2 || likely[0] !== best[0]) return [];
  const [first] = likely;
  const title = `${first.title}, and mend ${counted(likely.length - 1, "more error")} in this definition`;
  const proposal = { ...first, title, edits: likely.flatMap(({ edits }) => edits) };
  return fixesAmong([proposal], problem, runner, new Allowance()).map(({ edits }) => ({
    title,
    edits,
    sure: false,
  }));
}
