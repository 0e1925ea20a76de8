// Takes a contradiction through the stages between it and its words: trials, fixes, and ranking.

import type { Contradiction } from "./contradiction/contradiction.js";
import type { RankedFix, UnrankedFix } from "./fixes/checking.js";
import { fixesForContradiction } from "./fixes/kinds/index.js";
import { rankedFixes } from "./ranking/fixes.js";
import { type Evidence, type RankedSuspect, rankedSuspects, withEvidence } from "./ranking/suspects.js";
import { Allowance, type TrialRunner } from "./trials/runner.js";
import { type Suspect, suspectsOf } from "./trials/suspects.js";

export interface Investigation {
  /** Likeliest first. There is at least one. */
  readonly suspects: readonly RankedSuspect[];
  /** Best first. */
  readonly fixes: readonly RankedFix[];
}

export function investigate(contradiction: Contradiction, runner: TrialRunner): Investigation {
  const { suspects: unranked, fixes } = gatherEvidence(contradiction, runner);
  const suspects = rankedSuspects(unranked);
  return { suspects, fixes: rankedFixes(fixes, suspects) };
}

/** All that comes before the model is asked, which is also what it is trained on. */
export function gatherEvidence(
  contradiction: Contradiction,
  runner: TrialRunner,
): { suspects: (Suspect & Evidence)[]; fixes: UnrankedFix[] } {
  const allowance = new Allowance();
  const suspects = suspectsOf(contradiction, runner, allowance);
  const fixes = fixesForContradiction(contradiction, suspects, runner, allowance);
  return { suspects: withEvidence(contradiction, suspects, fixes), fixes };
}
