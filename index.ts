// The package's main entry point.

import { DISK } from "./disk/index.js";
import { javascript } from "./inference/index.js";
import { type FileReport, fileReport } from "./reports/index.js";
import { Workspace } from "./workspace/index.js";

export type { Diagnostic, FileReport, Fix, Position, Range, Report, Step } from "./reports/index.js";

/**
 * Checks the text of one file. The ending of `path` gives its language, which is OCaml by default. OCaml is checked on its
 * own. What JavaScript imports is read from disk, relative to `path`.
 */
export function check(text: string, { path = "input.ml" }: { path?: string } = {}): FileReport {
  const host = javascript.isScript(path) ? DISK : undefined;
  return fileReport(new Workspace({ host }).document(path, text, true));
}
