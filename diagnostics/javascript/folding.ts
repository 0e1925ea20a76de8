// Chooses the steps of an error that are shown unasked.
import type { Step } from "../core/story.js";

/** So that an error fits half a screen. */
const MOST_SHOWN = 6;
/** How much a step tells. Those that only pass a value along are never shown unasked. */
export const WEIGHT = { passing: 0, naming: 1, calling: 2, joining: 3, essential: 5 } as const;

export type WayStep = Step & Pick<Draft, "isClaim">;

export interface Draft {
  readonly step: Step;
  readonly weight: number;
  /** It says no more than what type something has. */
  readonly isClaim?: boolean;
}

/** Drops what repeats, and folds all but the weightiest. Of two steps at one place, a bare claim gives way. */
export function folded(drafts: readonly Draft[]): WayStep[] {
  const placeOf = ({ step }: Draft): string => `${step.start} ${step.end} ${step.file.path}`;
  const weights = new Map<string, number>();
  for (const other of drafts)
    if (!other.isClaim && other.weight > WEIGHT.passing) weights.set(placeOf(other), other.weight);
  const said = new Set<string>();
  const kept = drafts.filter((one, i) => {
    const next = drafts[i + 1];
    if (next?.step.message === one.step.message && next.weight > one.weight) return false;
    const key = `${placeOf(one)} ${one.step.message}`;
    const givesWay = weights.has(placeOf(one)) && (one.isClaim || one.weight === WEIGHT.passing);
    return !givesWay && !said.has(key) && said.add(key);
  });
  const shown = new Set(
    kept
      .filter(({ weight }) => weight > WEIGHT.passing)
      .toSorted((a, b) => b.weight - a.weight)
      .slice(0, MOST_SHOWN),
  );
  return kept.map((one) => ({ ...one.step, isClaim: one.isClaim, folded: !shown.has(one) }));
}
