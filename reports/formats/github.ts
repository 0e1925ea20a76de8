// Annotations for GitHub Actions, as its workflow commands.

import { type Diagnostic, type Document, lineNumber, SEVERITIES, shownSteps } from "../../diagnostics/index.js";
import { remarksOf } from "../text/render.js";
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
  const steps = shownSteps(diagnostic).map(
    (step, i) =>
      `(${i + 1}) ${step.file === file ? "line " : `${step.file.path}:`}${lineNumber(step.file, step.start)}: ${step.message}`,
  );
  const message = [diagnostic.message, ...steps, ...remarksOf(diagnostic).map((remark) => remark.join(": "))]
    .map(escaped)
    .join("%0A");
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
