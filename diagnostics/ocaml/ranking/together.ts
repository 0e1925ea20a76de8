// A definition often has the same slip in several places. Its first error then offers to mend them all.
import type { Problem } from "../../../inference/index.js";
import type { Fix } from "../../core/diagnostic.js";
import { counted } from "../../core/english.js";
import { fixesAmong, type RankedFix } from "../fixes/checking.js";
import { LIKELIHOOD } from "../fixes/proposal.js";
import { Allowance, type TrialRunner } from "../trials/runner.js";
import { settles } from "./sureness.js";

/** `bests` has the best fix of each error in a phrase, and `problem` is that of the first. */
export function allTogether(
  problem: Problem,
  bests: readonly (RankedFix | undefined)[],
  runner: TrialRunner,
): Fix | undefined {
  const [first] = bests;
  if (!first || first.sure) return undefined;
  const parts = bests.flatMap((fix) =>
    fix && (fix.likelihood > LIKELIHOOD.fair || (fix.mistake === first.mistake && !fix.replacesName)) ? [fix] : [],
  );
  if (parts.length < 2 || parts[0] !== first) return undefined;
  const title = `${first.title}, and mend ${counted(parts.length - 1, "more error")}`;
  const proposal = { ...first, title, edits: parts.flatMap(({ edits }) => edits) };
  const [fix] = fixesAmong([proposal], problem, runner, new Allowance());
  return fix && { ...fix, sure: parts.every(({ isOnlyReading }) => isOnlyReading) && settles(runner.program, fix) };
}
