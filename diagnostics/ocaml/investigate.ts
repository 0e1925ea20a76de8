// Takes a contradiction through the stages between it and its words: trials, fixes, causes and ranking.

import type { Node, Problem, Program } from "../../inference/index.js";
import { contains } from "../core/spans.js";
import { missingArgument } from "./causes/arguments.js";
import { bounded } from "./causes/bounded.js";
import { type Cause, type Confirmed, firstConfirmed, type Recogniser } from "./causes/cause.js";
import { LAYOUT_CAUSES } from "./causes/layout/index.js";
import { surplusArguments } from "./causes/surplus.js";
import { tupledArguments } from "./causes/tupled.js";
import { TYPING_CAUSES } from "./causes/typing/index.js";
import type { Contradiction } from "./contradiction/contradiction.js";
import type { RankedFix, UnrankedFix } from "./fixes/checking.js";
import { fixesForContradiction } from "./fixes/kinds/index.js";
import { LIKELIHOOD } from "./fixes/proposal.js";
import { parentOf } from "./queries/ancestors.js";
import { headOf } from "./queries/types.js";
import { fixesOfCause, rankedFixes } from "./ranking/fixes.js";
import { type Evidence, type RankedSuspect, rankedSuspects, withEvidence } from "./ranking/suspects.js";
import { Allowance, curesBeyond, type TrialRunner } from "./trials/runner.js";
import { type Suspect, suspectsOf } from "./trials/suspects.js";

const RECOGNISERS = [...LAYOUT_CAUSES, ...TYPING_CAUSES].map(bounded);
const LAST_RESORTS = [tupledArguments, missingArgument, surplusArguments].map(bounded);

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
  const suspects = suspectsOf(contradiction, runner, allowance);
  const fixes = fixesForContradiction(contradiction, suspects, runner, allowance);
  const confirmed = causeOf(contradiction, suspects, fixes, runner);
  return { suspects: withEvidence(contradiction, suspects, fixes, confirmed?.cause.node), fixes, confirmed };
}

function causeOf(
  contradiction: Contradiction,
  suspects: readonly Suspect[],
  fixes: readonly UnrankedFix[],
  runner: TrialRunner,
): Confirmed | undefined {
  const allowance = new Allowance();
  const among = (recognisers: readonly Recogniser[], isPlausible = (_: Cause) => true): Confirmed | undefined => {
    const causes = recognisers.flatMap(({ inContradiction }) => inContradiction?.(contradiction) ?? []);
    const found = firstConfirmed(causes.filter(isPlausible), contradiction.problem, runner, allowance);
    return found && !isOutdone(found, suspects) ? found : undefined;
  };
  // A call that is short of arguments is no mistake where a function is needed.
  const isWanted = ({ node, isCertain }: Cause): boolean =>
    isCertain ||
    !suspects.some(
      (suspect) => suspect.node === node && node.kind === "apply" && headOf(suspect.effect?.needs)?.kind === "arrow",
    );
  // A call that is short of arguments is often only in the wrong parentheses, so a good fix goes first.
  // One that only moves or changes an argument leaves the call short, and has to be better still.
  const isBetter = ({ likelihood, node, regroups, replacesName }: UnrankedFix, call: Node): boolean =>
    !replacesName &&
    likelihood >= LIKELIHOOD.high + Number(!regroups && parentOf(contradiction.program.file, node) === call);
  return (
    among(RECOGNISERS) ??
    among(LAST_RESORTS, (cause) => isWanted(cause) && !fixes.some((fix) => isBetter(fix, cause.node)))
  );
}

/** Whether one small piece of other code accounts for this error and for more, so that the cause is only an effect. */
function isOutdone({ cause, fixes: [fix] }: Confirmed, suspects: readonly Suspect[]): boolean {
  const explainsMore = ({ node, effect }: Suspect): boolean =>
    node.kind === "variable" && !contains(cause.node.at, node.at) && effect?.caused === 0 && curesBeyond(effect, fix);
  return fix !== undefined && !cause.isCertain && suspects.some(explainsMore);
}
