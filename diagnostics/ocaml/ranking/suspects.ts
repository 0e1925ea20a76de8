// Puts the suspects of a contradiction in order of suspicion.
import type { Node, SourceFile } from "../../../inference/index.js";
import type { Contradiction } from "../contradiction/contradiction.js";
import type { CheckedFix } from "../fixes/checking.js";
import { fixesFor } from "../fixes/kinds/index.js";
import { LIKELIHOOD } from "../fixes/proposal.js";
import { callAround } from "../queries/forms.js";
import { Allowance, type TrialRunner } from "../trials/runner.js";
import { type Suspect, suspectsOf } from "../trials/suspects.js";
import { Evidence, type Features } from "./features.js";
import { type Model, predict, storedModel } from "./model.js";

export interface Examined extends Suspect {
  readonly features: Features;
  /** What a checked fix of a well-known mistake adds to the log-odds. The corpus has too few of those to learn from. */
  readonly prior: number;
  /** An operator and its operation are one place to the reader. */
  readonly place: Node;
}

export interface RankedSuspect extends Suspect {
  /** Between 0 and 1. */
  readonly score: number;
}

const TELLING_PRIOR = 12;

function placeOf(file: SourceFile, node: Node): Node {
  const call = callAround(file, node);
  return call?.node.callee === node && call.node.form !== "call" ? call.node : node;
}

export function examine(
  contradiction: Contradiction,
  runner: TrialRunner,
): { examined: Examined[]; fixes: CheckedFix[] } {
  const allowance = new Allowance();
  const suspects = suspectsOf(contradiction, runner, allowance);
  const fixes = fixesFor(contradiction, suspects, runner, allowance);
  for (const { node } of fixes)
    if (!suspects.some((suspect) => suspect.node === node)) suspects.push({ node, effect: undefined });
  const evidence = new Evidence(contradiction, suspects, fixes);
  const examined = suspects.map((suspect) => {
    const isTelling = fixes.some(
      ({ node, likelihood }) => node === suspect.node && likelihood > LIKELIHOOD.telling - 0.3,
    );
    const prior = isTelling ? TELLING_PRIOR : 0;
    return {
      ...suspect,
      features: evidence.about(suspect),
      prior,
      place: placeOf(contradiction.program.file, suspect.node),
    };
  });
  return { examined, fixes };
}

/** With each its score, best first. Of two at one place, the weaker goes to the end. */
export function ranked<T extends Pick<Examined, "features" | "prior"> & { readonly place: unknown }>(
  examined: readonly T[],
  model: Model = storedModel(),
): (T & { score: number })[] {
  const odds = examined
    .map((one) => ({ ...one, score: predict(model, one.features) + one.prior }))
    .sort((a, b) => b.score - a.score);
  const isFirst = ({ place }: T, i: number): boolean => odds.findIndex((other) => other.place === place) === i;
  const scored = odds.map((one) => ({ ...one, score: 1 / (1 + Math.exp(-one.score)) }));
  return [...scored.filter(isFirst), ...scored.filter((one, i) => !isFirst(one, i))];
}
