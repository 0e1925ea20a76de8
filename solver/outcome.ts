// What comes of a query.

/** Each variable's name, with its term. */
export type Answer = Record<string, string>;

export interface Unsolvable {
  readonly kind: "clash" | "cycle" | "no-solution";
  /** In words. */
  readonly reason: string;
  /** Of the equations in the slice. */
  readonly labels: readonly string[];
  /** Empty under a theory. */
  readonly path: string;
  readonly slice: readonly string[];
}

export interface Ending {
  /** False if there may be more answers. */
  readonly exhausted: boolean;
  /** What the user should know about a search that was cut short. */
  readonly remark?: string;
  readonly failure?: Unsolvable;
}
