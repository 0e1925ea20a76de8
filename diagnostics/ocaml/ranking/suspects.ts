// Puts the suspects of a contradiction in order of suspicion.
import type { Node, SourceFile } from "../../../inference/index.js";
import type { Contradiction } from "../contradiction/contradiction.js";
import type { UnrankedFix } from "../fixes/checking.js";
import { LIKELIHOOD } from "../fixes/proposal.js";
import { callAround } from "../queries/forms.js";
import type { Suspect } from "../trials/suspects.js";
import { FeatureReader, type Features } from "./features.js";
import { type Model, predict, storedModel } from "./model.js";
import { onlyReading } from "./sureness.js";

/** What a suspect is ranked by. */
export interface Evidence {
  readonly features: Features;
  /** What a checked fix of a well-known mistake adds to the log-odds. The corpus has too few of those to learn from. */
  readonly prior: number;
  /** Suspects with the same key are one to the reader, as an operator and its operation are. */
  readonly key: unknown;
}

export interface RankedSuspect extends Suspect {
  /** Between 0 and 1. */
  readonly score: number;
}

const TELLING_PRIOR = 12;
const CAUSE_PRIOR = 100;

function keyOf(file: SourceFile, node: Node): Node {
  const call = callAround(file, node);
  return call?.node.callee === node && call.node.form !== "call" ? call.node : node;
}

/** A node that a fix or a cause blames is a suspect too, even if no cut has tried it. */
export function withEvidence(
  contradiction: Contradiction,
  tried: readonly Suspect[],
  fixes: readonly UnrankedFix[],
  cause: Node | undefined,
): (Suspect & Evidence)[] {
  const suspects = [...tried];
  for (const node of [...fixes.map((fix) => fix.node), ...(cause ? [cause] : [])])
    if (!suspects.some((suspect) => suspect.node === node)) suspects.push({ node, effect: undefined });
  const reader = new FeatureReader(contradiction, suspects, fixes);
  const leader = onlyReading(fixes);
  const isTelling = (node: Node): boolean =>
    leader?.node === node || fixes.some((fix) => fix.node === node && fix.likelihood > LIKELIHOOD.telling - 0.3);
  return suspects.map((suspect) => ({
    ...suspect,
    features: reader.about(suspect),
    prior: suspect.node === cause ? CAUSE_PRIOR : isTelling(suspect.node) ? TELLING_PRIOR : 0,
    key: keyOf(contradiction.program.file, suspect.node),
  }));
}

/** With each its score, best first. Of two with one key, the weaker goes to the end. */
export function rankedSuspects<T extends Evidence>(
  suspects: readonly T[],
  model: Model = storedModel(),
): (T & { score: number })[] {
  const odds = suspects
    .map((one) => ({ ...one, score: predict(model, one.features) + one.prior }))
    .sort((a, b) => b.score - a.score);
  const isFirst = ({ key }: T, i: number): boolean => odds.findIndex((other) => other.key === key) === i;
  const scored = odds.map((one) => ({ ...one, score: 1 / (1 + Math.exp(-one.score)) }));
  return [...scored.filter(isFirst), ...scored.filter((one, i) => !isFirst(one, i))];
}
