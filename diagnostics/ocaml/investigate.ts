// Takes a contradiction through the stages between it and its words: trials, fixes, causes and ranking.

import type { Problem, Program } from "../../inference/index.js";
import { missingArgument } from "./causes/arguments.js";
import { type Confirmed, firstConfirmed } from "./causes/cause.js";
import { LAYOUT_CAUSES } from "./causes/layout/index.js";
import { TYPING_CAUSES } from "./causes/typing/index.js";
import type { Contradiction } from "./contradiction/contradiction.js";
import type { RankedFix, UnrankedFix } from "./fixes/checking.js";
import { fixesForContradiction } from "./fixes/kinds/index.js";
import { LIKELIHOOD } from "./fixes/proposal.js";
import { fixesOfCause, rankedFixes } from "./ranking/fixes.js";
import { type Evidence, type RankedSuspect, rankedSuspects, withEvidence } from "./ranking/suspects.js";
import { Allowance, type TrialRunner } from "./trials/runner.js";
import { type Suspect, suspectsOf } from "./trials/suspects.js";

const RECOGNISERS = [...LAYOUT_CAUSES, ...TYPING_CAUSES];

export interface Investigation {
  readonly confirmed: Confirmed | undefined;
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
    confirmed,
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
  const named = firstConfirmed(causes, contradiction.problem, runner, allowance);
  const suspects = suspectsOf(contradiction, runner, allowance);
  const fixes = fixesForContradiction(contradiction, suspects, runner, allowance);
  // A call that is short of arguments is often only in the wrong parentheses, so a good fix goes first.
  const isOpen = !named && !fixes.some(({ likelihood }) => likelihood >= LIKELIHOOD.high);
  const gaps = isOpen ? (missingArgument.inContradiction?.(contradiction) ?? []) : [];
  const confirmed = named ?? firstConfirmed(gaps, contradiction.problem, runner, allowance);
  return { suspects: withEvidence(contradiction, suspects, fixes, confirmed?.cause.node), fixes, confirmed };
}
