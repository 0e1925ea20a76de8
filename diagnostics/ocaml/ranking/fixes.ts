// Puts the fixes of a contradiction in order, and decides whether the first is sure.
import type { Confirmed } from "../causes/cause.js";
import type { RankedFix, UnrankedFix } from "../fixes/checking.js";
import { LIKELIHOOD } from "../fixes/proposal.js";
import type { RankedSuspect } from "./suspects.js";

const MOST_OFFERED = 5;
/** How far the best fix must be ahead of the next to be called sure. */
const SURE_MARGIN = 1.5;
/** A fix that is this far behind the best is noise. */
const WORST_LAG = 5;

/** Best first: by the suspicion on its node, by its kind, and by how many errors it cures. */
export function rankedFixes(fixes: readonly UnrankedFix[], suspects: readonly RankedSuspect[]): RankedFix[] {
  const suspicion = new Map(suspects.map(({ node, score }) => [node, score]));
  const merit = ({ node, likelihood, cured }: UnrankedFix): number =>
    likelihood + 0.7 * Math.log(suspicion.get(node) ?? 0.05) + 1.5 * Math.log(cured.size);
  const seen = new Map<string, number>();
  // A second fix of one kind is worth less than the first of another.
  const discounts = new Map(
    fixes
      .toSorted((a, b) => merit(b) - merit(a))
      .map((fix) => {
        const kind = fix.title.replace(/`.*/, "");
        return [fix, 0.8 * (seen.set(kind, (seen.get(kind) ?? -1) + 1).get(kind) ?? 0)];
      }),
  );
  const worth = (fix: UnrankedFix): number => merit(fix) - (discounts.get(fix) ?? 0);
  const ranked = fixes.toSorted((a, b) => worth(b) - worth(a));
  const [best, next] = ranked;
  const isSure = best && best.likelihood > LIKELIHOOD.high && (!next || merit(best) - merit(next) >= SURE_MARGIN);
  const distinct = ranked.filter(
    (fix, i) => merit(best) - merit(fix) < WORST_LAG && ranked.findIndex(({ title }) => title === fix.title) === i,
  );
  return distinct.slice(0, MOST_OFFERED).map((fix) => ({ ...fix, sure: isSure && fix === best }));
}

export function fixesOfCause({ fixes }: Confirmed): RankedFix[] {
  return fixes.map((fix) => ({ ...fix, sure: fixes.length === 1 && fix.likelihood >= LIKELIHOOD.telling }));
}
