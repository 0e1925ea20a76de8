// The learnt part of blame: boosted decision trees over the evidence. `npm run train` makes the stored model.
import type { Features } from "./features.js";
import stored from "./model.generated.json" with { type: "json" };

/** A leaf's value, or a feature's number, a threshold, and the trees for at most that and for more. */
export type Tree = number | readonly [number, number, Tree, Tree];

export interface Model {
  readonly features: readonly string[];
  readonly trees: readonly Tree[];
}

let model: Model | undefined;

/** It is stored as text, so that a run without errors does not pay for reading it. */
export function storedModel(): Model {
  model ??= JSON.parse(stored.model) as Model;
  return model;
}

/** The log-odds that the author changes this node. A feature that is absent is zero. */
export function predict({ features, trees }: Model, evidence: Features): number {
  const values = features.map((name) => evidence.get(name) ?? 0);
  let sum = 0;
  for (let tree of trees) {
    while (typeof tree !== "number") tree = values[tree[0]] <= tree[1] ? tree[2] : tree[3];
    sum += tree;
  }
  return sum;
}
