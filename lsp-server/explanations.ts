// Our own requests: an error's slice and steps, why something has its type, and search by type.
import type { CancellationToken, TextDocumentIdentifier } from "vscode-languageserver";
import { type Checked, linesOf, type OffsetStep, type Place } from "../diagnostics/index.js";
import { atAnyPosition } from "./features.js";
import { EXPLAIN_ERROR, EXPLAIN_TYPE, type ExplainedStep, type Explanation, type Found, SEARCH } from "./protocol.js";
import type { Session } from "./session.js";

/** A client could not show more, and a slice may have tens of thousands of nodes. */
const MOST = 2000;
const [CONTEXT, CODE] = [36, 70];

function excerptOf({ file, start, end }: OffsetStep): ExplainedStep["excerpt"] {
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

export function serveExplanations(session: Session): void {
  const sliceOf = (document: Checked, spots: readonly Place[]): Explanation["slice"] =>
    spots.slice(0, MOST).flatMap((spot) =>
      document
        .tokensOf(spot)
        .slice(0, MOST)
        .map((span) => session.location(spot.file, span)),
    );
  const stepsOf = (steps: readonly OffsetStep[]): ExplainedStep[] =>
    steps
      .filter(({ folded }, i) => !folded || i < MOST)
      .map((step) => ({
        ...session.location(step.file, step),
        message: step.message,
        role: step.role,
        folded: step.folded,
        excerpt: excerptOf(step),
      }));

  session.connection.onRequest(
    SEARCH,
    ({ textDocument, type }: { textDocument: TextDocumentIdentifier; type: string }, token: CancellationToken) =>
      session.answer(textDocument.uri, token, (document): Found[] => document.search(type).slice(0, 100)),
  );
  session.connection.onRequest(
    EXPLAIN_ERROR,
    atAnyPosition(session, (document, offset): Explanation | undefined => {
      const finding = document.findingAt(offset);
      if (!finding) return undefined;
      const { message, at, notes, slice, steps } = finding;
      return {
        kind: "error",
        message,
        range: document.lines.range(at),
        notes: [...notes],
        slice: sliceOf(document, slice),
        paths: [{ title: "", steps: stepsOf(steps) }],
      };
    }),
  );
  session.connection.onRequest(
    EXPLAIN_TYPE,
    atAnyPosition(session, (document, offset): Explanation | undefined => {
      const reasons = document.why(offset);
      if (!reasons) return undefined;
      const paths = reasons.parts.map(({ message, steps }) => ({ title: message, steps: stepsOf(steps) }));
      return {
        kind: "type",
        message: reasons.message,
        range: document.lines.range(reasons.at),
        notes: [],
        slice: sliceOf(document, reasons.slice),
        paths,
      };
    }),
  );
}
