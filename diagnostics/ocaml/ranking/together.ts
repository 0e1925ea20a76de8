// Weighs the errors of one phrase together: one may only echo another, and their fixes may only work as one.
import type { Problem } from "../../../inference/index.js";
import type { Fix } from "../../core/diagnostic.js";
import { fixesAmong, type RankedFix, type UnrankedFix } from "../fixes/checking.js";
import { LIKELIHOOD } from "../fixes/proposal.js";
import { Allowance, type TrialRunner } from "../trials/runner.js";
import { isCredible, settles } from "./sureness.js";

export interface Weighed {
  readonly problem: Problem;
  /** Best first. Undefined where they are only sought on demand. */
  readonly fixes?: readonly RankedFix[];
  /** The errors that go if its culprit is changed, where that is one name or constant. */
  readonly explains?: ReadonlySet<Problem>;
}

/** A mistake may be recognised only at the second error that it causes. */
export function withoutEchoes<T extends Weighed>(all: readonly T[]): T[] {
  const isTelling = ({ fixes }: T): boolean => fixes?.[0] !== undefined && fixes[0].likelihood >= LIKELIHOOD.telling;
  const isStrong = ({ fixes }: T): boolean => fixes?.[0] !== undefined && fixes[0].likelihood >= LIKELIHOOD.high;
  const told = new Set(all.filter(isTelling).flatMap(({ fixes }) => [...(fixes?.[0].cured ?? [])]));
  const explained = new Set<Problem>();
  const kept = all.toReversed().filter((one) => {
    if (!isTelling(one) && (told.has(one.problem) || (explained.has(one.problem) && !isStrong(one)))) return false;
    for (const problem of one.explains ?? []) explained.add(problem);
    return true;
  });
  return kept.reverse();
}

/** The best fixes of all the errors as one, which the first error offers in place of its own. */
function joint(errors: readonly Weighed[], runner: TrialRunner): (Fix & UnrankedFix) | undefined {
  const first = errors[0]?.fixes?.[0];
  if (!first || first.sure) return undefined;
  const parts = errors.flatMap(({ fixes: [fix] = [] }) =>
    fix && (fix.likelihood > LIKELIHOOD.fair || (fix.mistake === first.mistake && !fix.replacesName)) ? [fix] : [],
  );
  if (new Set(parts.map(({ node }) => node)).size < parts.length) return undefined;
  if (parts.length < 2 || parts[0] !== first) return undefined;
  const later = parts.length > 2 ? `the ${parts.length - 1} later errors` : "the later error";
  const title = `${first.title}, and ${parts.every((one) => one.title === first.title) ? "likewise at" : "also mend"} ${later}`;
  const proposal = { ...first, title, edits: parts.flatMap(({ edits }) => edits) };
  const [fix] = fixesAmong([proposal], errors[0].problem, runner, new Allowance());
  return fix && { ...fix, sure: parts.every(({ isOnlyReading }) => isOnlyReading) && settles(runner.program, fix) };
}

/** For each error, the fixes that it offers, or undefined if it keeps its own. */
export function offersOf(errors: readonly Weighed[], runner: TrialRunner): (readonly Fix[] | undefined)[] {
  const { program } = runner;
  const whole = joint(errors, runner);
  const works = whole !== undefined && settles(program, whole);
  const kept = works
    ? errors
    : errors.map((one) => ({ ...one, fixes: one.fixes?.filter((fix) => isCredible(program, fix)) }));
  const together = works ? whole : whole && joint(kept, runner);
  const offers = kept.map(({ fixes }): readonly Fix[] | undefined => fixes);
  return together ? offers.with(0, together.sure ? [together] : offers[0]?.with(0, together)) : offers;
}
