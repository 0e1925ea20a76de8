// Renders findings and explanations for a terminal.

import { SEVERITIES } from "../../diagnostics/core/codes.js";
import { type Finding, type Step, shownSteps } from "../../diagnostics/core/diagnostic.js";
import { counted } from "../../diagnostics/core/english.js";
import { sameSpan } from "../../diagnostics/ocaml/queries/forms.js";
import type { Reasons } from "../../diagnostics/ocaml/why.js";
import type { SourceFile } from "../../inference/index.js";
import { type Mark, Snippet } from "./snippet.js";
import { type Paint, PLAIN, printable, type Style } from "./terminal.js";

export interface TextOptions {
  readonly style?: Style;
  /** Show every step, and every fix. */
  readonly full?: boolean;
}

const SHOWN_FIXES = 2;

function marksOf(steps: readonly Step[], paintOf: (step: Step) => Paint): Mark[] {
  return steps.map((step, i) => {
    const label = steps.length > 1 ? `(${i + 1}) ${step.message}` : step.message;
    return { file: step.file, start: step.start, end: step.end, underline: "-", label, paint: paintOf(step) };
  });
}

/** What follows the code: each a kind and a sentence. */
export function remarksOf({ notes, fixes }: Finding, full = false): string[][] {
  const shown = fixes().slice(0, full ? undefined : SHOWN_FIXES);
  return [...notes.map((note) => ["note", note]), ...shown.map(({ title, sure }) => [sure ? "fix" : "maybe", title])];
}

export function renderFinding(
  file: SourceFile,
  finding: Finding,
  { style = PLAIN, full = false }: TextOptions = {},
): string {
  const severity = SEVERITIES[finding.code];
  const paint = style[severity];
  const marks = marksOf(full ? finding.steps : shownSteps(finding), ({ role }) =>
    role === "way" ? style.frame : style.opposite,
  );
  const own = marks.find((mark) => mark.file === file && sameSpan(mark, finding.at));
  const primary: Mark = {
    file,
    start: finding.at.start,
    end: finding.at.end,
    label: own?.label ?? "",
    underline: "^",
    paint,
  };
  const snippet = new Snippet([primary, ...marks.filter((mark) => mark !== own)], style);
  const remarks = remarksOf(finding, full);
  const footer = remarks.map(
    ([kind, text]) => `${snippet.gutter} ${style.frame("=")} ${style.strong(`${kind}:`)} ${printable(text)}`,
  );
  const heading = `${paint(`${severity}[${finding.code}]`)}${style.strong(`: ${printable(finding.message)}`)}`;
  return `${[heading, ...snippet.render(), ...(footer.length > 0 ? [snippet.row(""), ...footer] : [])].join("\n")}\n`;
}

export function renderReasons({ message, parts }: Reasons, { style = PLAIN }: TextOptions = {}): string {
  const sections = parts.map((part) => {
    const marks = marksOf(part.steps, ({ role }) => (role === "start" ? style.opposite : style.frame));
    return [`${printable(part.message)}, because:`, ...new Snippet(marks, style).render()].join("\n");
  });
  return `${[style.strong(printable(message)), ...sections].join("\n\n")}\n`;
}

export function renderSummary(errors: number, warnings: number, files: number): string {
  const found = counted(errors, "error") + (warnings > 0 ? ` and ${counted(warnings, "warning")}` : "");
  return `${found} in ${counted(files, "file")}\n`;
}
