// Chooses the fixes of a contradiction that are offered, puts them in order, and decides whether the first is sure.
import type { Node, Program, SourceFile } from "../../../inference/index.js";
import { linesOf } from "../../core/lines.js";
import { contains } from "../../core/spans.js";
import type { Confirmed } from "../causes/cause.js";
import type { RankedFix, UnrankedFix } from "../fixes/checking.js";
import { LIKELIHOOD } from "../fixes/proposal.js";
import { parentOf } from "../queries/ancestors.js";
import { MARGIN, onlyReading, settles } from "./sureness.js";
import type { RankedSuspect } from "./suspects.js";

const MOST_OFFERED = 3;
/** A guess that is this far behind the best is noise, and so is one of a weak kind beside any other. */
const WORST_LAG = 2.5;
const WORST_KIND_LAG = 0.62;
const LEAST_SECOND = LIKELIHOOD.fair + 0.3;
/** A suspect with this share of the culprit's score is about as likely. */
const RUNNER_UP = 0.6;
/** Below this a guess is wrong too often to be worth a reader's time. */
const LEAST_MERIT = -1;

const guess = (fix: UnrankedFix): RankedFix => ({ ...fix, sure: false, isOnlyReading: false });

function alone(program: Program, fix: UnrankedFix): RankedFix {
  return { ...fix, sure: !fix.replacesName && !fix.deletes && settles(program, fix), isOnlyReading: true };
}

/** Whether a fix is about the same code as the caret: the culprit, a part of it, or what directly holds it. */
function concerns(file: SourceFile, culprit: Node, { node, edits }: UnrankedFix): boolean {
  const lines = linesOf(file);
  const { start, end } = lines.range(culprit.at);
  const isUnderCaret = edits.some((edit) => {
    const range = lines.range(edit);
    return range.start.line <= end.line && start.line <= range.end.line;
  });
  const holder = parentOf(file, culprit) ?? culprit;
  return isUnderCaret && (contains(holder.at, node.at) || node === parentOf(file, holder));
}

/** Many changes of a weak kind would compile, so one of those is offered only where the suspicion is. */
function isWellFounded(file: SourceFile, culprit: Node, { node, likelihood, replacesName }: UnrankedFix): boolean {
  const [holder, own] = [parentOf(file, culprit), parentOf(file, node)];
  if (replacesName) return node === culprit || (likelihood >= LIKELIHOOD.high && (own === holder || own === culprit));
  return likelihood > LIKELIHOOD.fair || node === culprit || node === holder || own === culprit;
}

/** Best first. The first is about the culprit, so that the caret and the fix tell one story. */
export function rankedFixes(
  program: Program,
  fixes: readonly UnrankedFix[],
  suspects: readonly RankedSuspect[],
): RankedFix[] {
  const { file } = program;
  const [culprit] = suspects;
  const leader = onlyReading(fixes);
  if (leader && concerns(file, culprit.node, leader)) return [alone(program, leader)];
  const suspicion = new Map(suspects.map(({ node, score }) => [node, score]));
  const merit = ({ node, likelihood, cured }: UnrankedFix): number =>
    likelihood + 0.7 * Math.log(suspicion.get(node) ?? 0.05) + 1.5 * Math.log(cured.size);
  const isRunnerUp = ({ node }: UnrankedFix): boolean => (suspicion.get(node) ?? 0) > RUNNER_UP * culprit.score;
  const ranked = fixes
    .filter((fix) => fix.likelihood >= LIKELIHOOD.low && merit(fix) >= LEAST_MERIT)
    .filter((fix) => isWellFounded(file, culprit.node, fix) || (!fix.replacesName && isRunnerUp(fix)))
    .sort((a, b) => merit(b) - merit(a));
  const first = ranked.find((fix) => concerns(file, culprit.node, fix));
  if (!first) return [];
  // What keeps a very likely fix from being sure is worth seeing.
  const lag = first.likelihood >= LIKELIHOOD.high + 1 && !first.replacesName ? MARGIN : WORST_KIND_LAG;
  const isClose = (fix: UnrankedFix): boolean =>
    fix.likelihood >= Math.max(LEAST_SECOND, first.likelihood - lag) &&
    merit(first) - merit(fix) < WORST_LAG &&
    (concerns(file, culprit.node, fix) || isRunnerUp(fix));
  const isTwin = (fix: UnrankedFix): boolean =>
    fix.node === first.node && fix.likelihood === first.likelihood && !fix.replacesName;
  const curesMore = ({ likelihood, cured }: UnrankedFix): boolean =>
    likelihood >= LIKELIHOOD.high && cured.size > first.cured.size;
  const rest = ranked
    .filter((fix, i) => ranked.findIndex(({ title }) => title === fix.title) === i)
    .filter(
      (fix) =>
        fix.title !== first.title &&
        !fix.deletes &&
        settles(program, fix) &&
        (isClose(fix) || isTwin(fix) || curesMore(fix)),
    );
  return [first, ...rest].slice(0, MOST_OFFERED).map(guess);
}

export function fixesOfCause(program: Program, { fixes: all }: Confirmed): RankedFix[] {
  const fixes = all.filter(({ likelihood }) => likelihood >= LIKELIHOOD.low);
  const isAlone = fixes.length === 1 && fixes[0].likelihood >= LIKELIHOOD.telling;
  return isAlone ? [alone(program, fixes[0])] : fixes.slice(0, MOST_OFFERED).map(guess);
}
