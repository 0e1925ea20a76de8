// A mistake that has a name. Where one is recognised, the error is told in its terms and stands at its place.
import type { Node, Problem, Program } from "../../../inference/index.js";
import type { Remark } from "../../core/story.js";
import type { Contradiction } from "../contradiction/contradiction.js";
import { fixesAmong, type UnrankedFix } from "../fixes/checking.js";
import type { Proposal } from "../fixes/proposal.js";
import type { Allowance, TrialRunner } from "../trials/runner.js";

export interface Cause {
  /** Where the caret goes, in the checked file. All errors whose causes have the same node are one error. */
  readonly node: Node;
  /** The kind of mistake in a few words, for reports that count them. */
  readonly mistake: string;
  readonly headline: string;
  /** What stands at the caret. */
  readonly label: string;
  /** The second mark: mostly the code that trips over the cause. */
  readonly mark?: Remark;
  readonly notes?: readonly string[];
  /** Likeliest first. One that is `telling` is sure, if no other passes its trial. A `remote` one is only a test. */
  readonly proposals: readonly Proposal[];
  /** The types alone prove it. Any other cause is believed only if one of its proposals passes its trial. */
  readonly isCertain?: boolean;
}

/** Gives the causes that an error may have, likeliest first. It runs on every error, so it must rule itself out fast. */
export interface Recogniser {
  readonly inContradiction?: (contradiction: Contradiction) => Cause[];
  readonly inProblem?: (program: Program, problem: Exclude<Problem, { kind: "contradiction" }>) => Cause[];
}

export interface Confirmed {
  readonly cause: Cause;
  readonly fixes: readonly UnrankedFix[];
}

export function firstConfirmed(
  causes: readonly Cause[],
  problem: Problem,
  runner: TrialRunner,
  allowance: Allowance,
): Confirmed | undefined {
  const tried = (cause: Cause): Confirmed => ({
    cause,
    fixes: fixesAmong(cause.proposals, problem, runner, allowance),
  });
  for (const [i, cause] of causes.entries()) {
    const first = tried(cause);
    if (cause.isCertain) return first;
    if (first.fixes.length === 0) continue;
    // Of the readings of one mistake in one place, the one that accounts for most errors is told.
    const rivals = causes.slice(i + 1).filter(({ node, mistake }) => node === cause.node && mistake === cause.mistake);
    return rivals.map(tried).reduce((best, one) => (curedBy(one) > curedBy(best) ? one : best), first);
  }
  return undefined;
}

const curedBy = ({ fixes }: Confirmed): number => Math.max(0, ...fixes.map(({ cured }) => cured.size));
