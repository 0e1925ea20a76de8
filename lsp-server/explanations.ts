// Our own requests: an error's slice and steps, why something has its type, and search by type.

import { dirname, isAbsolute, relative } from "node:path";
import type { CancellationToken, TextDocumentIdentifier } from "vscode-languageserver";
import { type Diagnostic, type Document, linesOf, type Remark, type Step } from "../diagnostics/index.js";
import type { Place } from "../inference/index.js";
import { type Marked, offerOf, reasonsOf, renderInFull, replacedLines } from "../reports/index.js";
import { diagnosticAt, searchByType } from "../workspace/index.js";
import { textEdits } from "./actions.js";
import { EXPLAIN_ERROR, EXPLAIN_TYPE, type ExplainedStep, type Explanation, type Found, SEARCH } from "./protocol.js";
import type { Session } from "./session.js";

/** A client could not show more, and a slice may have tens of thousands of nodes. */
const MOST = 2000;
const [CONTEXT, CODE] = [36, 70];

function excerptOf({ file, start, end }: Remark): Marked["excerpt"] {
  const line = linesOf(file).lineAt(start);
  const [from, stop] = [Math.max(line.start, start - CONTEXT), Math.min(end, line.end, start + CODE)];
  const to = stop < end ? stop : Math.min(line.end, stop + CONTEXT);
  return {
    before: (from > line.start ? "…" : "") + file.text.slice(from, start).trimStart(),
    code: file.text.slice(start, stop) + (stop < end ? "…" : ""),
    after: file.text.slice(stop, to) + (stop === end && to < line.end ? "…" : ""),
  };
}

function sliceOf(session: Session, document: Document, places: readonly Place[]): Explanation["slice"] {
  return places.slice(0, MOST).flatMap((place) =>
    document
      .tokensOf(place)
      .slice(0, MOST)
      .map((span) => session.location(place.file, span)),
  );
}

function marked(session: Session, remark: Remark): Marked {
  return { ...session.location(remark.file, remark), message: remark.message, excerpt: excerptOf(remark) };
}

function stepsOf(session: Session, steps: readonly Step[]): ExplainedStep[] {
  return steps
    .filter(({ folded }, i) => !folded || i < MOST)
    .map((step) => ({
      ...marked(session, step),
      role: step.role,
      folded: step.folded,
    }));
}

/** It is meant to be pasted elsewhere, so files are named from the workspace's root, or from the document's folder. */
function textOf({ roots }: Session, document: Document, diagnostic: Diagnostic): string {
  const { path } = document.file;
  const base = roots.find((root) => path.startsWith(root)) ?? dirname(path);
  const paths = new Set([path, ...diagnostic.steps.map(({ file }) => file.path)].filter(isAbsolute));
  return [...paths].reduce(
    (text, one) => text.replaceAll(one, () => relative(base, one)),
    renderInFull(document, diagnostic),
  );
}

function explainError(session: Session, uri: string, document: Document, offset: number): Explanation | undefined {
  const diagnostic = diagnosticAt(document, session.diagnosticsOf(uri, document), offset);
  if (!diagnostic) return undefined;
  const { file } = document;
  const { message, at, label, marks, types, slice, steps, notes } = diagnostic;
  const caret = { file, start: at.start, end: at.end, message: label };
  return {
    kind: "error",
    message,
    range: document.lines.range(at),
    notes: [...notes],
    slice: sliceOf(session, document, slice),
    paths: [{ title: "", steps: stepsOf(session, steps) }],
    // Without a path, the steps are the other marks.
    marks: [caret, ...(types ? marks : [])].map((mark) => marked(session, mark)),
    types,
    reasons: reasonsOf(file, diagnostic),
    fixes: diagnostic
      .fixes()
      .map((fix) => ({ ...offerOf(file, fix), replaced: replacedLines(file, fix), edits: textEdits(file, fix.edits) })),
    text: textOf(session, document, diagnostic),
    holed: (types ? document.holed(slice) : []).map((one) => ({
      uri: session.uriOf(one.file),
      line: one.line,
      text: one.text,
    })),
  };
}

function explainType(session: Session, document: Document, offset: number): Explanation | undefined {
  const reasons = document.why(offset);
  return (
    reasons && {
      kind: "type",
      message: reasons.message,
      range: document.lines.range(reasons.at),
      notes: [],
      slice: sliceOf(session, document, reasons.slice),
      paths: reasons.parts.map(({ title, steps }) => ({ title, steps: stepsOf(session, steps) })),
    }
  );
}

export function serveExplanations(session: Session): void {
  const { connection } = session;
  connection.onRequest(
    SEARCH,
    ({ textDocument, type }: { textDocument: TextDocumentIdentifier; type: string }, token: CancellationToken) =>
      session.answer(textDocument.uri, token, ({ program }): Found[] => searchByType(type, program).slice(0, 100)),
  );
  connection.onRequest(
    EXPLAIN_ERROR,
    session.atAnyPosition((document, offset, { textDocument }) =>
      explainError(session, textDocument.uri, document, offset),
    ),
  );
  connection.onRequest(
    EXPLAIN_TYPE,
    session.atAnyPosition((document, offset) => explainType(session, document, offset)),
  );
}
