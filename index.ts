// The package's main entry point.

import { type FileReport, javascript, Workspace } from "./diagnostics/index.js";
import { DISK } from "./disk/index.js";
import { fileReport } from "./reports/json/report.js";

export type { Diagnostic, FileReport, Fix, Position, Range, Report, Step } from "./reports/json/shape.js";

/**
 * Checks the text of one file. The ending of `path` gives its language, which is OCaml by default. OCaml is checked on its
 * own. What JavaScript imports is read from disk, relative to `path`.
 */
export function check(text: string, { path = "input.ml" }: { path?: string } = {}): FileReport {
  const host = javascript.isScript(path) ? DISK : undefined;
  return fileReport(new Workspace({ host }).document(path, text, true));
}
