// Annotations for GitHub Actions, as its workflow commands.

import { type Diagnostic, type Document, SEVERITIES } from "../../diagnostics/index.js";
import { offersOf } from "../story/offers.js";
import { footnotesOf, placeName } from "../story/reasons.js";
import { printable } from "../text/terminal.js";
import type { Format } from "./format.js";

/** The runner also acts on `##[…]` anywhere in a line, so that is broken up. */
const escaped = (text: string): string => printable(text).replaceAll("%", "%25").replaceAll("##[", "## [");
const property = (text: string): string => escaped(text).replaceAll(":", "%3A").replaceAll(",", "%2C");

function annotation({ file, lines }: Document, diagnostic: Diagnostic): string {
  const { start, end } = lines.range(diagnostic.at);
  // Columns are allowed only within one line, and the last one counts.
  const columns =
    start.line === end.line
      ? `,col=${start.character + 1},endColumn=${Math.max(start.character + 1, end.character)}`
      : "";
  const place = `file=${property(file.path)},line=${start.line + 1},endLine=${end.line + 1}${columns}`;
  const rows = [
    diagnostic.message,
    ...(diagnostic.label ? [diagnostic.label] : []),
    ...diagnostic.marks.map((mark) => `${placeName(file, mark)}: ${mark.message}`),
    ...footnotesOf(file, diagnostic).map(({ title, text }) => `${title}: ${text}`),
    ...offersOf(file, diagnostic).flatMap(({ kind, title, lines: changed }) => [
      `${kind}: ${title}`,
      ...changed.map(({ number, sign, text }) => `${number} ${sign} ${text}`),
    ]),
  ];
  const message = rows.map(escaped).join("%0A");
  return `::${SEVERITIES[diagnostic.code]} ${place},title=whytype ${diagnostic.code}::${message}\n`;
}

export const GITHUB: Format = {
  start: "",
  separator: "",
  file: (document) =>
    document
      .diagnostics()
      .map((diagnostic) => annotation(document, diagnostic))
      .join(""),
  end: () => "",
};
