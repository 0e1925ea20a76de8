// `whytype infer` and `whytype explain`
import { existsSync } from "node:fs";
import { type Diagnostic, type Document, SEVERITIES } from "../diagnostics/index.js";
import { renderDiagnostic, renderInFull, renderReasons } from "../reports/index.js";
import { openDocument, type ProjectOptions, workspaceFor } from "./files.js";
import { EXIT, print, style, UsageError } from "./terminal.js";

function printDiagnostics(document: Document, diagnostics: readonly Diagnostic[], full: boolean): number {
  const render = (diagnostic: Diagnostic): string =>
    full ? renderInFull(document, diagnostic, style()) : renderDiagnostic(document.file, diagnostic, style());
  print(diagnostics.map(render).join("\n"));
  return diagnostics.some(({ code }) => SEVERITIES[code] === "error") ? EXIT.errors : EXIT.clean;
}

export function infer(path: string, options: ProjectOptions): number {
  const document = openDocument(workspaceFor(options), path);
  if (document.errors().length > 0) return printDiagnostics(document, document.errors(), false);
  print(document.signature());
  return EXIT.clean;
}

export function explain(target: string, options: ProjectOptions): number {
  const [, path = target, line, column] = (existsSync(target) ? null : /^(.*?):(\d+)(?::(\d+))?$/s.exec(target)) ?? [];
  const document = openDocument(workspaceFor(options), path, line === undefined);
  if (line !== undefined)
    return explainAt(document, Number(line) - 1, column === undefined ? undefined : Number(column) - 1);
  if (document.diagnostics().length > 0) return printDiagnostics(document, document.diagnostics(), true);
  print("no errors; to see why something has its type, add :LINE:COLUMN to the file's name\n");
  return EXIT.clean;
}

function explainAt(document: Document, line: number, character: number | undefined): number {
  const { lines, file } = document;
  if (line < 0 || line >= lines.count) throw new UsageError(`${file.path} has no line ${line + 1}`);
  const { start, end } = lines.line(line);
  if (character !== undefined && (character < 0 || character > end - start))
    throw new UsageError(`line ${line + 1} has no column ${character + 1}`);
  // With no column, it is the line's first name or expression.
  const offset =
    start +
    (character ?? /^\s*(?:(?:let|and)\s+(?:rec\s+)?|\|\s*)?/.exec(file.text.slice(start, end))?.[0].length ?? 0);
  const [from, to] = character === undefined ? [start, end] : [offset, offset];
  const diagnostics = document.errors().filter(({ at }) => at.start <= to && from < Math.max(at.end, at.start + 1));
  if (diagnostics.length > 0) return printDiagnostics(document, diagnostics, true);
  const reasons = document.why(offset);
  if (!reasons) throw new UsageError(`there is no expression at ${file.path}:${line + 1}:${offset - start + 1}`);
  print(renderReasons(file, reasons, style()));
  return EXIT.clean;
}
