// The released types of `whytype`. This compiles for as long as they hold: a result may gain fields, and lose none.
import type * as now from "whytype";
import { check } from "whytype";

interface Position {
  line: number;
  character: number;
}
interface Range {
  start: Position;
  end: Position;
}
interface Step {
  range: Range;
  message: string;
  path?: string;
}
interface Fix {
  title: string;
  edits: { range: Range; newText: string }[];
  sure: boolean;
}
interface Diagnostic {
  code: string;
  severity: "error" | "warning";
  message: string;
  range: Range;
  blame: { range: Range; score: number }[];
  slice: Range[];
  steps: Step[];
  notes: string[];
  fixes: Fix[];
}
interface FileReport {
  path: string;
  values: { name: string; type: string }[];
  diagnostics: Diagnostic[];
}
interface Report {
  version: 1;
  files: FileReport[];
}

type Keeps<Now extends Released, Released> = Now;
export type Kept = [
  Keeps<now.Position, Position>,
  Keeps<Position, now.Position>,
  Keeps<now.Range, Range>,
  Keeps<Range, now.Range>,
  Keeps<now.Step, Step>,
  // An optional field could go without the line above noticing.
  now.Step["path"],
  Keeps<now.Fix, Fix>,
  Keeps<now.Diagnostic, Diagnostic>,
  Keeps<now.FileReport, FileReport>,
  Keeps<now.Report, Report>,
];

export const checked: (text: string, options?: { path?: string }) => now.FileReport = check;
check("", { path: "a.ml" });
// @ts-expect-error The types are real, and not `any`.
export const wrong: number = check("").path;
