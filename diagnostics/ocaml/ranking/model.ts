// The learnt part of blame: boosted decision trees over the evidence. `npm run train` makes the stored model.
import type { Features } from "./features.js";
import stored from "./model.generated.json" with { type: "json" };

export interface Model {
  readonly features: readonly string[];
  /** Where each tree starts among the nodes. */
  readonly roots: readonly number[];
  /**
   * A leaf is -1 and its value. A split is a feature's number, a threshold, and the distance to the tree for more than
   * that. The tree for at most that follows it.
   */
  readonly nodes: readonly number[];
}

let model: Model | undefined;

/** The built program reads it from a file, so a run without errors does not pay for it. */
export function storedModel(): Model {
  model ??= stored.model;
  return model;
}

/** The log-odds that the author changes this node. A feature that is absent is zero. */
export function predict({ features, roots, nodes }: Model, evidence: Features): number {
  const values = new Float64Array(features.length);
  for (let i = 0; i < values.length; i++) values[i] = evidence.get(features[i]) ?? 0;
  let sum = 0;
  for (let at of roots) {
    while (nodes[at] >= 0) at += values[nodes[at] | 0] <= nodes[at + 1] ? 3 : nodes[at + 2] | 0;
    sum += nodes[at + 1];
  }
  return sum;
}
