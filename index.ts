// The package's main entry point.
import { Document, type FileReport, javascript, Refused, sizeLimitOf, Workspace } from "./diagnostics/index.js";
import { DISK } from "./disk/index.js";

export type { Diagnostic, FileReport, Fix, Position, Range, Report, Step } from "./diagnostics/index.js";

/**
 * Checks the text of one file. The ending of `path` gives its language, which is OCaml by default. OCaml is checked on its
 * own. What JavaScript imports is read from disk, relative to `path`.
 */
export function check(text: string, { path = "input.ml" }: { path?: string } = {}): FileReport {
  if (javascript.isScript(path)) return new Workspace({ host: DISK }).checked(path, text).report();
  return (text.length > sizeLimitOf(path) ? new Refused(path) : new Document(path, text, { once: true })).report();
}
