// Our own requests: an error's slice and steps, why something has its type, and search by type.

import type { CancellationToken, TextDocumentIdentifier } from "vscode-languageserver";
import { type Document, linesOf, type Step } from "../diagnostics/index.js";
import type { Place } from "../inference/index.js";
import { diagnosticAt, searchByType } from "../workspace/index.js";
import { atAnyPosition } from "./features.js";
import { EXPLAIN_ERROR, EXPLAIN_TYPE, type ExplainedStep, type Explanation, type Found, SEARCH } from "./protocol.js";
import type { Session } from "./session.js";

/** A client could not show more, and a slice may have tens of thousands of nodes. */
const MOST = 2000;
const [CONTEXT, CODE] = [36, 70];

function excerptOf({ file, start, end }: Step): ExplainedStep["excerpt"] {
  const lines = linesOf(file);
  const line = lines.line(lines.position(start).line);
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

function stepsOf(session: Session, steps: readonly Step[]): ExplainedStep[] {
  return steps
    .filter(({ folded }, i) => !folded || i < MOST)
    .map((step) => ({
      ...session.location(step.file, step),
      message: step.message,
      role: step.role,
      folded: step.folded,
      excerpt: excerptOf(step),
    }));
}

function explainError(session: Session, document: Document, offset: number): Explanation | undefined {
  const diagnostic = diagnosticAt(document, offset);
  return (
    diagnostic && {
      kind: "error",
      message: diagnostic.message,
      range: document.lines.range(diagnostic.at),
      notes: [...diagnostic.notes],
      slice: sliceOf(session, document, diagnostic.slice),
      paths: [{ title: "", steps: stepsOf(session, diagnostic.steps) }],
    }
  );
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
      paths: reasons.parts.map(({ message, steps }) => ({ title: message, steps: stepsOf(session, steps) })),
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
    atAnyPosition(session, (document, offset) => explainError(session, document, offset)),
  );
  connection.onRequest(
    EXPLAIN_TYPE,
    atAnyPosition(session, (document, offset) => explainType(session, document, offset)),
  );
}
