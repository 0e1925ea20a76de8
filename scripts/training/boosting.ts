// Gradient-boosted trees for a yes-or-no label, by Newton steps on histograms.
import type { Features } from "../../diagnostics/ocaml/ranking/features.js";
import type { Model } from "../../diagnostics/ocaml/ranking/model.js";

export interface Row {
  readonly features: Features;
  readonly hit: boolean;
  readonly weight: number;
}

/** One feature of all the rows, sorted into bins. */
interface Column {
  readonly thresholds: readonly number[];
  readonly bins: Uint8Array;
}

interface Split {
  readonly feature: number;
  readonly bin: number;
}

const SETTINGS = { trees: 200, depth: 5, rate: 0.08, leafWeight: 6, shareOfFeatures: 0.25, bins: 24 };
/** A split must gain more than this, and leave more than this curvature on each side. */
const LEAST = { gain: 1, curvature: 2 };

function thresholdsOf(values: readonly number[]): number[] {
  const sorted = Float64Array.from(values).sort();
  const distinct = [...new Set(sorted)];
  const quantiles = Array.from(
    { length: SETTINGS.bins },
    (_, i) => sorted[Math.floor((i * sorted.length) / SETTINGS.bins)],
  );
  return (distinct.length <= SETTINGS.bins ? distinct : [...new Set(quantiles)]).map(
    (value) => Math.ceil(value * 1000) / 1000,
  );
}

function columnOf(rows: readonly Row[], name: string): Column {
  const values = rows.map(({ features }) => features.get(name) ?? 0);
  const thresholds = thresholdsOf(values);
  const binOf = (value: number): number =>
    value > thresholds[thresholds.length - 1]
      ? thresholds.length
      : thresholds.findIndex((threshold) => value <= threshold);
  return { thresholds, bins: Uint8Array.from(values, binOf) };
}

const worth = (slope: number, curvature: number): number => (slope * slope) / (curvature + SETTINGS.leafWeight);

/** Grows one tree after another, each on what those before it got wrong. */
class Booster {
  private readonly scores: Float64Array;
  private readonly slopes: Float64Array;
  private readonly curvatures: Float64Array;

  constructor(
    private readonly rows: readonly Row[],
    private readonly columns: readonly Column[],
  ) {
    [this.scores, this.slopes, this.curvatures] = [0, 1, 2].map(() => new Float64Array(rows.length));
  }

  /** Its nodes, as a model stores them. It splits only on the `usable` features. */
  nextTree(usable: readonly number[]): number[] {
    this.rows.forEach(({ hit, weight }, i) => {
      const chance = 1 / (1 + Math.exp(-this.scores[i]));
      this.slopes[i] = weight * (Number(hit) - chance);
      this.curvatures[i] = weight * chance * (1 - chance);
    });
    return this.grow(Int32Array.from(this.rows.keys()), usable, 0);
  }

  private grow(members: Int32Array, usable: readonly number[], depth: number): number[] {
    const split = depth < SETTINGS.depth ? this.bestSplit(members, usable) : undefined;
    if (!split) return this.leaf(members);
    const { bins, thresholds } = this.columns[split.feature];
    const halves = [members.filter((i) => bins[i] <= split.bin), members.filter((i) => bins[i] > split.bin)];
    const [low, high] = halves.map((half) => this.grow(half, usable, depth + 1));
    return [split.feature, thresholds[split.bin], 3 + low.length, ...low, ...high];
  }

  private leaf(members: Int32Array): number[] {
    const total = (numbers: Float64Array): number => members.reduce((sum, i) => sum + numbers[i], 0);
    const value =
      Math.round((1000 * SETTINGS.rate * total(this.slopes)) / (total(this.curvatures) + SETTINGS.leafWeight)) / 1000;
    for (const i of members) this.scores[i] += value;
    return [-1, value];
  }

  private bestSplit(members: Int32Array, usable: readonly number[]): Split | undefined {
    let best: Split | undefined;
    let most = LEAST.gain;
    for (const feature of usable) {
      const sums = this.sumsUpTo(members, this.columns[feature]);
      const [slope, curvature] = sums.subarray(-2);
      for (let bin = 0; bin < this.columns[feature].thresholds.length; bin++) {
        const [left, weight] = [sums[2 * bin], sums[2 * bin + 1]];
        const gain = worth(left, weight) + worth(slope - left, curvature - weight) - worth(slope, curvature);
        if (gain > most && Math.min(weight, curvature - weight) > LEAST.curvature)
          [best, most] = [{ feature, bin }, gain];
      }
    }
    return best;
  }

  /** For each bin, the slope and then the curvature of the members in it and below it. */
  private sumsUpTo(members: Int32Array, { bins, thresholds }: Column): Float64Array {
    const { slopes, curvatures } = this;
    const sums = new Float64Array(2 * (thresholds.length + 1));
    for (let k = 0; k < members.length; k++) {
      sums[2 * bins[members[k]]] += slopes[members[k]];
      sums[2 * bins[members[k]] + 1] += curvatures[members[k]];
    }
    for (let at = 2; at < sums.length; at++) sums[at] += sums[at - 2];
    return sums;
  }
}

/** `random` gives numbers from 0 to 1. */
export function boost(rows: readonly Row[], random: () => number): Model {
  const features = [...new Set(rows.flatMap((row) => [...row.features.keys()]))].sort();
  const booster = new Booster(
    rows,
    features.map((name) => columnOf(rows, name)),
  );
  const trees = Array.from({ length: SETTINGS.trees }, () =>
    booster.nextTree([...features.keys()].filter(() => random() < SETTINGS.shareOfFeatures)),
  );
  const roots = trees.map((_, i) => trees.slice(0, i).reduce((at, { length }) => at + length, 0));
  return { features, roots, nodes: trees.flat() };
}
