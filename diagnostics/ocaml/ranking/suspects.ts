// Puts the suspects of a contradiction in order of suspicion.
import type { Node, SourceFile } from "../../../inference/index.js";
import type { Contradiction } from "../contradiction/contradiction.js";
import type { UnrankedFix } from "../fixes/checking.js";
import { LIKELIHOOD } from "../fixes/proposal.js";
import { callAround, isPattern, isType } from "../queries/forms.js";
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

/** The corpus has hardly an annotation, and few mistakes with many effects. */
function plainPrior({ node, effect }: Suspect, fixes: readonly UnrankedFix[]): number {
  if (isType(node)) return -1.5;
  const isLeaf = node.kind === "variable" || node.kind === "constant" || (node.kind === "construct" && !node.argument);
  const further = isLeaf && effect?.caused === 0 ? effect.cured.size - 2 : 0;
  const mendsMost = ({ node: own, likelihood, cured }: UnrankedFix): boolean =>
    own === node &&
    likelihood >= LIKELIHOOD.high &&
    cured.size > 1 &&
    fixes.every((other) => other.cured.size <= cured.size) &&
    fixes.some((other) => other.cured.size < cured.size);
  // Of two that are about as likely, the one that can be mended is of more use.
  const isMendable = fixes.some((fix) => fix.node === node && fix.likelihood >= LIKELIHOOD.high);
  // No change to this alone could end the error, which counts for more if a change elsewhere does.
  const isInVain =
    effect !== undefined && effect.cured.size <= effect.caused && !fixes.some((fix) => fix.node === node);
  const doubt = isInVain ? 0.5 + Number(fixes.some(({ likelihood }) => likelihood >= LIKELIHOOD.fair)) : 0;
  return (
    -doubt + 0.6 * Number(isMendable) + 0.5 * Math.max(0, Math.min(4, further)) + 3 * Number(fixes.some(mendsMost))
  );
}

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
  // A pattern in a cycle only names the parts of a value. It is their use that closes the cycle.
  const onlyNames = (node: Node): boolean =>
    contradiction.trace.kind === "cycle" &&
    isPattern({ file: contradiction.program.file, node }) &&
    !fixes.some((fix) => fix.node === node);
  return suspects.map((suspect) => ({
    ...suspect,
    features: reader.about(suspect),
    prior:
      suspect.node === cause
        ? CAUSE_PRIOR
        : isTelling(suspect.node)
          ? TELLING_PRIOR
          : plainPrior(suspect, fixes) - Number(onlyNames(suspect.node)),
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
