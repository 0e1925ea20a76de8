// What each comparison with ocamlc gives.

export interface Measured {
  readonly figures: Readonly<Record<string, number>>;
  /** False on a false error, or a figure below its bound. */
  readonly holds: boolean;
}
