// Parses an edited text again, keeping the phrases that the edit cannot have changed.
import { commonEnds } from "../../core/edits.js";
import type { Span } from "../../core/site.js";
import { blanksBefore, type Phrase, parsePhrases } from "../syntax/phrases.js";

export function reparse(old: readonly Phrase[], before: string, after: string, isInterface: boolean): Phrase[] {
  const [prefix, suffix] = commonEnds(before, after);
  const distance = after.length - before.length;
  // The lexer may have looked a little past a phrase's reach, so parsing starts one phrase earlier still.
  const touched = old.findIndex(({ reach }) => reach >= prefix);
  const first = Math.max(0, (touched < 0 ? old.length : touched) - 1);
  const phrases = old.slice(0, first);
  const [from, fresh] = first === 0 ? [0, true] : [old[first].start, old[first].fresh];
  let next = first;
  for (const phrase of parsePhrases(after, isInterface, from, fresh)) {
    phrases.push(unchanged(old[phrases.length], phrase, prefix) ?? phrase);
    if (blanksBefore(after, phrase.end) <= after.length - suffix) continue;
    while (
      next < old.length &&
      ((next < phrases.length && phrases[next] === old[next]) || old[next].start + distance < phrase.end)
    )
      next++;
    if (old[next]?.start + distance === phrase.end && old[next].fresh === phrase.nextIsFresh) {
      return phrases.concat(old.slice(next).map((kept) => shifted(kept, distance)));
    }
  }
  return phrases;
}

/** The old phrase, if the new one is the same text before the edit. Only what follows it may differ. */
function unchanged(old: Phrase | undefined, parsed: Phrase, prefix: number): Phrase | undefined {
  if (!old || old.problem || parsed.problem || old.start !== parsed.start || old.fresh !== parsed.fresh)
    return undefined;
  if (old.item.at.end !== parsed.item.at.end || old.item.at.end > prefix) return undefined;
  return Object.assign(old, { end: parsed.end, reach: parsed.reach, nextIsFresh: parsed.nextIsFresh });
}

export function shifted(phrase: Phrase, distance: number): Phrase {
  if (distance === 0) return phrase;
  for (const site of phrase.sites) site.shift(distance);
  phrase.start += distance;
  phrase.end += distance;
  phrase.reach += distance;
  const move = (span: Span): Span => ({ start: span.start + distance, end: span.end + distance });
  const { problem } = phrase;
  if (problem) phrase.problem = { ...problem, at: move(problem.at) };
  if (problem?.kind === "expected") {
    const { at, after, opener, nextDefinition } = problem;
    const spans = { opener: opener && move(opener), nextDefinition: nextDefinition && move(nextDefinition) };
    phrase.problem = { ...problem, at: move(at), after: move(after), ...spans };
  }
  return phrase;
}
