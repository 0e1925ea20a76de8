// Puts the candidates of a contradiction in order of suspicion.
import type { Node, SourceFile } from "../../../inference/index.js";
import type { Contradiction } from "../contradiction/contradiction.js";
import type { CheckedFix } from "../fixes/checking.js";
import { fixesFor } from "../fixes/kinds/index.js";
import { LIKELIHOOD } from "../fixes/proposal.js";
import { callAround } from "../queries/forms.js";
import { Allowance, type Laboratory } from "../trials/runner.js";
import { type Candidate, candidatesOf } from "../trials/suspects.js";
import { Evidence, type Features } from "./features.js";
import { type Model, predict, storedModel } from "./model.js";

export interface Examined extends Candidate {
  readonly features: Features;
  /** What a checked fix of a well-known mistake adds to the log-odds. The corpus has too few of those to learn from. */
  readonly prior: number;
  /** An operator and its operation are one place to the reader. */
  readonly place: Node;
}

export interface Suspect extends Candidate {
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
  laboratory: Laboratory,
): { examined: Examined[]; fixes: CheckedFix[] } {
  const allowance = new Allowance();
  const candidates = candidatesOf(contradiction, laboratory, allowance);
  const fixes = fixesFor(contradiction, candidates, laboratory, allowance);
  for (const { node } of fixes)
    if (!candidates.some((candidate) => candidate.node === node)) candidates.push({ node, effect: undefined });
  const evidence = new Evidence(contradiction, candidates, fixes);
  const examined = candidates.map((candidate) => {
    const isTelling = fixes.some(
      ({ node, likelihood }) => node === candidate.node && likelihood > LIKELIHOOD.telling - 0.3,
    );
    const prior = isTelling ? TELLING_PRIOR : 0;
    return {
      ...candidate,
      features: evidence.about(candidate),
      prior,
      place: placeOf(contradiction.program.file, candidate.node),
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
