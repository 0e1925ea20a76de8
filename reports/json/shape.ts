// The public shape of results. docs/cli.md describes it, and later releases only add to it.

import type { Position, Range } from "../../diagnostics/index.js";

export type { Position, Range };

export interface Step {
  range: Range;
  message: string;
  /** Only if it is in another file. */
  path?: string;
}

export interface Fix {
  title: string;
  edits: { range: Range; newText: string }[];
  /** False for a guess: it cures the error, but may not be what the author meant. */
  sure: boolean;
}

export interface Diagnostic {
  code: string;
  severity: "error" | "warning";
  message: string;
  /** The first suspect's, where there are suspects. */
  range: Range;
  /** Suspects, likeliest first. Each is one syntax node. */
  blame: { range: Range; score: number }[];
  /** The whole range of every syntax node that takes part. */
  slice: Range[];
  steps: Step[];
  /** Background and advice. */
  notes: string[];
  /** Of a clash: both whole types. */
  types?: { actual: string; expected: string };
  /** Best first. */
  fixes: Fix[];
}

export interface FileReport {
  path: string;
  /** Top-level values in order, with types in OCaml's notation. */
  values: { name: string; type: string }[];
  /** In the order in which a user should read them. */
  diagnostics: Diagnostic[];
}

export interface Report {
  version: 1;
  files: FileReport[];
}
