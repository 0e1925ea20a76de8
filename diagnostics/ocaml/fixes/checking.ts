// Tries proposals on the program. One becomes a fix only if the error is gone and none is new.
import { applyEdits, type Problem, type SourceFile, type TextEdit } from "../../../inference/index.js";
import type { Fix } from "../../core/diagnostic.js";
import { textOf } from "../../core/spans.js";
import type { Allowance, TrialRunner } from "../trials/runner.js";
import type { Proposal } from "./proposal.js";

/** Whether it is sure depends on the others, so only the ranking can tell. */
export interface UnrankedFix extends Proposal {
  /** All the errors that it cures. */
  readonly cured: ReadonlySet<Problem>;
}

export interface RankedFix extends UnrankedFix, Fix {
  /** No other fix is about as likely. It is sure if it also leaves no error in its definition. */
  readonly isOnlyReading: boolean;
}

const MOST_CHECKED = 60;

const comments = (text: string): number => (text.includes("(*") ? text.split("(*").length - 1 : 0);

function keepsComments(file: SourceFile, edits: readonly TextEdit[]): boolean {
  return edits.reduce((balance, edit) => balance + comments(edit.text) - comments(textOf(file, edit)), 0) >= 0;
}

/** Edits that meet become one, since editors differ on the order of edits at one place. */
export function joined(edits: readonly TextEdit[]): TextEdit[] | undefined {
  const result: TextEdit[] = [];
  for (const edit of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    const last = result.at(-1);
    if (last && last.end > edit.start) return undefined;
    if (last?.end === edit.start)
      result[result.length - 1] = { start: last.start, end: edit.end, text: last.text + edit.text };
    else result.push(edit);
  }
  return result;
}

const likelihoodOf = ({ likelihood, ifWide = likelihood }: Proposal, cured: ReadonlySet<Problem>): number =>
  cured.size > 1 ? Math.max(likelihood, ifWide) : likelihood;

/** The likeliest are tried first, in case the allowance runs out. Proposals with the same result count once. */
export function fixesAmong(
  proposals: readonly Proposal[],
  problem: Problem,
  runner: TrialRunner,
  allowance: Allowance,
): UnrankedFix[] {
  const { file } = runner.program;
  const tried = new Set<string>();
  const fixes: UnrankedFix[] = [];
  for (const proposal of proposals.toSorted((a, b) => b.likelihood - a.likelihood)) {
    const edits = joined(proposal.edits);
    if (tried.size === MOST_CHECKED) break;
    if (!edits?.length || !keepsComments(file, edits)) continue;
    const [start, end] = [edits[0].start, edits[edits.length - 1].end];
    const key = `${start} ${end} ${applyEdits(file.text, edits, start, end)}`;
    const effect = tried.has(key) ? undefined : runner.edit(edits, allowance);
    tried.add(key);
    if (effect?.complete && effect.caused === 0 && effect.cured.has(problem))
      fixes.push({ ...proposal, edits, cured: effect.cured, likelihood: likelihoodOf(proposal, effect.cured) });
  }
  return fixes;
}
