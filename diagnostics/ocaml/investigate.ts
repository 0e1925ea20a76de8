// Takes a contradiction through the stages between it and its words: trials, fixes, causes and ranking.

import type { Problem, Program } from "../../inference/index.js";
import { type Cause, type Confirmed, firstConfirmed } from "./causes/cause.js";
import { LAYOUT_CAUSES } from "./causes/layout/index.js";
import { TYPING_CAUSES } from "./causes/typing/index.js";
import type { Contradiction } from "./contradiction/contradiction.js";
import type { RankedFix, UnrankedFix } from "./fixes/checking.js";
import { fixesForContradiction } from "./fixes/kinds/index.js";
import { fixesOfCause, rankedFixes } from "./ranking/fixes.js";
import { type Evidence, type RankedSuspect, rankedSuspects, withEvidence } from "./ranking/suspects.js";
import { Allowance, type TrialRunner } from "./trials/runner.js";
import { type Suspect, suspectsOf } from "./trials/suspects.js";

const RECOGNISERS = [...LAYOUT_CAUSES, ...TYPING_CAUSES];

export interface Investigation {
  readonly cause: Cause | undefined;
  /** Likeliest first. There is at least one. */
  readonly suspects: readonly RankedSuspect[];
  /** Best first. */
  readonly fixes: readonly RankedFix[];
}

export function investigate(contradiction: Contradiction, runner: TrialRunner): Investigation {
  const { suspects: unranked, fixes, confirmed } = gatherEvidence(contradiction, runner);
  const { program } = contradiction;
  const suspects = rankedSuspects(unranked);
  return {
    cause: confirmed?.cause,
    suspects,
    fixes: confirmed ? fixesOfCause(program, confirmed) : rankedFixes(program, fixes, suspects),
  };
}

/** The cause of an error that is no contradiction, if it has one. */
export function causeOfProblem(
  program: Program,
  problem: Exclude<Problem, { kind: "contradiction" }>,
  runner: TrialRunner,
): Confirmed | undefined {
  const causes = RECOGNISERS.flatMap(({ inProblem }) => inProblem?.(program, problem) ?? []);
  return firstConfirmed(causes, problem, runner, new Allowance());
}

/** All that comes before the model is asked, which is also what it is trained on. */
export function gatherEvidence(
  contradiction: Contradiction,
  runner: TrialRunner,
): { suspects: (Suspect & Evidence)[]; fixes: UnrankedFix[]; confirmed: Confirmed | undefined } {
  const allowance = new Allowance();
  const causes = RECOGNISERS.flatMap(({ inContradiction }) => inContradiction?.(contradiction) ?? []);
  const confirmed = firstConfirmed(causes, contradiction.problem, runner, allowance);
  const suspects = suspectsOf(contradiction, runner, allowance);
  const fixes = fixesForContradiction(contradiction, suspects, runner, allowance);
  return { suspects: withEvidence(contradiction, suspects, fixes, confirmed?.cause.node), fixes, confirmed };
}
