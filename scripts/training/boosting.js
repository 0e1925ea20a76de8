// Gradient-boosted trees for a yes-or-no label, by Newton steps on histograms.

const SETTINGS = { trees: 200, depth: 5, rate: 0.08, leafWeight: 6, shareOfFeatures: 0.25, bins: 24 };

function thresholdsOf(values) {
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

function columnOf(rows, name) {
  const values = rows.map(({ features }) => features[name] ?? 0);
  const thresholds = thresholdsOf(values);
  const binOf = (value) =>
    value > thresholds.at(-1) ? thresholds.length : thresholds.findIndex((threshold) => value <= threshold);
  return { thresholds, bins: Uint8Array.from(values, binOf) };
}

function bestSplit(columns, usable, members, slopes, curvatures) {
  let best = { gain: 1 };
  const worth = (slope, curvature) => (slope * slope) / (curvature + SETTINGS.leafWeight);
  for (const feature of usable) {
    const { bins, thresholds } = columns[feature];
    const sums = new Float64Array(2 * (thresholds.length + 1));
    for (let k = 0; k < members.length; k++) {
      sums[2 * bins[members[k]]] += slopes[members[k]];
      sums[2 * bins[members[k]] + 1] += curvatures[members[k]];
    }
    for (let at = 2; at < sums.length; at++) sums[at] += sums[at - 2];
    const [slope, curvature] = sums.subarray(-2);
    for (let bin = 0; bin < thresholds.length; bin++) {
      const [left, weight] = [sums[2 * bin], sums[2 * bin + 1]];
      const gain = worth(left, weight) + worth(slope - left, curvature - weight) - worth(slope, curvature);
      if (gain > best.gain && Math.min(weight, curvature - weight) > 2) best = { gain, feature, bin };
    }
  }
  return best;
}

/** `rows` have `features`, a `hit` and a `weight`. `random` gives numbers from 0 to 1. */
export function boost(rows, random) {
  const features = [...new Set(rows.flatMap((row) => Object.keys(row.features)))].sort();
  const columns = features.map((name) => columnOf(rows, name));
  const [scores, slopes, curvatures] = [0, 1, 2].map(() => new Float64Array(rows.length));

  function grow(members, usable, depth) {
    const { feature, bin } = depth < SETTINGS.depth ? bestSplit(columns, usable, members, slopes, curvatures) : {};
    if (feature !== undefined) {
      const { bins, thresholds } = columns[feature];
      const halves = [members.filter((i) => bins[i] <= bin), members.filter((i) => bins[i] > bin)];
      const [low, high] = halves.map((half) => grow(half, usable, depth + 1));
      return [feature, thresholds[bin], 3 + low.length, ...low, ...high];
    }
    const total = (numbers) => members.reduce((sum, i) => sum + numbers[i], 0);
    const value = Math.round((1000 * SETTINGS.rate * total(slopes)) / (total(curvatures) + SETTINGS.leafWeight)) / 1000;
    for (const i of members) scores[i] += value;
    return [-1, value];
  }

  const everyone = Int32Array.from(rows.keys());
  const trees = Array.from({ length: SETTINGS.trees }, () => {
    rows.forEach(({ hit, weight }, i) => {
      const chance = 1 / (1 + Math.exp(-scores[i]));
      slopes[i] = weight * (hit - chance);
      curvatures[i] = weight * chance * (1 - chance);
    });
    return grow(
      everyone,
      [...features.keys()].filter(() => random() < SETTINGS.shareOfFeatures),
      0,
    );
  });
  const roots = trees.map((_, i) => trees.slice(0, i).reduce((at, { length }) => at + length, 0));
  return { features, roots, nodes: trees.flat() };
}
