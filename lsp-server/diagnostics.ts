// Diagnostics in the protocol's form.
import { DiagnosticSeverity, type Diagnostic as LspDiagnostic } from "vscode-languageserver";
import { type Diagnostic, type Document, type Remark, SEVERITIES } from "../diagnostics/index.js";
import { footnotesOf, placeName } from "../reports/index.js";
import type { Session } from "./session.js";

/** An editor puts the label right under the message. One that only gives a type which the message names adds nothing. */
function isRepeated({ message, label, types }: Diagnostic): boolean {
  const written = [...label.matchAll(/`([^`]*)`/g)].map(([, code]) => code);
  const words = new Set(message.split(/[\s,;:]+|`/));
  return (
    types !== undefined &&
    written.length > 0 &&
    written.every((code) => words.has(code) || message.includes(`\`${code}\``))
  );
}

/** The second mark and each clause of the reasons, so that each can be clicked. */
function relatedRemarks({ marks, chains }: Diagnostic): Remark[] {
  const clauses = chains.flatMap(({ title, clauses: own }) =>
    own.map((clause, i) => ({ ...clause, message: `${i === 0 ? `${title}:` : "and"} ${clause.message}` })),
  );
  return [...marks, ...clauses];
}

export function toLsp(session: Session, { file, lines }: Document, diagnostic: Diagnostic): LspDiagnostic {
  const { diagnostic: pull, publishDiagnostics: push } = session.client.textDocument ?? {};
  const takesRelated = pull?.relatedInformation ?? push?.relatedInformation;
  const related = relatedRemarks(diagnostic).map((remark) => ({
    location: session.location(remark.file, remark),
    message: remark.message,
  }));
  // A client that cannot list places gets the same story as a terminal does.
  const rest = takesRelated
    ? diagnostic.notes.map((note) => `note: ${note}`)
    : [
        ...diagnostic.marks.map((mark) => `${placeName(file, mark)}: ${mark.message}`),
        ...footnotesOf(file, diagnostic).map(({ title, text }) => `${title}: ${text}`),
      ];
  return {
    range: lines.range(
      diagnostic.at.start < diagnostic.at.end
        ? diagnostic.at
        : { start: Math.max(0, diagnostic.at.start - 1), end: Math.min(file.text.length, diagnostic.at.start + 1) },
    ),
    severity: SEVERITIES[diagnostic.code] === "error" ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
    code: diagnostic.code,
    source: "whytype",
    message: [diagnostic.message, isRepeated(diagnostic) ? "" : diagnostic.label, ...rest].filter(Boolean).join("\n"),
    ...(takesRelated && related.length > 0 && { relatedInformation: related }),
  };
}

/** A fault while checking one file is shown in that file, and leaves the others alone. */
export function faultNotice({ connection }: Session, error: unknown): LspDiagnostic {
  connection.console.error(error instanceof Error ? (error.stack ?? error.message) : String(error));
  const start = { line: 0, character: 0 };
  const message = "whytype failed while checking this file; its log has the details";
  return { range: { start, end: start }, severity: DiagnosticSeverity.Warning, source: "whytype", message };
}
