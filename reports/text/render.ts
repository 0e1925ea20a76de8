// Renders diagnostics and explanations for a terminal.

import {
  counted,
  type Diagnostic,
  type Reasons,
  SEVERITIES,
  type Step,
  sameSpan,
  shownSteps,
} from "../../diagnostics/index.js";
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
export function remarksOf({ notes, fixes }: Diagnostic, full = false): string[][] {
  const shown = fixes().slice(0, full ? undefined : SHOWN_FIXES);
  return [...notes.map((note) => ["note", note]), ...shown.map(({ title, sure }) => [sure ? "fix" : "maybe", title])];
}

export function renderDiagnostic(
  file: SourceFile,
  diagnostic: Diagnostic,
  { style = PLAIN, full = false }: TextOptions = {},
): string {
  const severity = SEVERITIES[diagnostic.code];
  const paint = style[severity];
  const marks = marksOf(full ? diagnostic.steps : shownSteps(diagnostic), ({ role }) =>
    role === "way" ? style.frame : style.opposite,
  );
  const own = marks.find((mark) => mark.file === file && sameSpan(mark, diagnostic.at));
  const primary: Mark = {
    file,
    start: diagnostic.at.start,
    end: diagnostic.at.end,
    label: own?.label ?? "",
    underline: "^",
    paint,
  };
  const snippet = new Snippet([primary, ...marks.filter((mark) => mark !== own)], style);
  const remarks = remarksOf(diagnostic, full);
  const footer = remarks.map(
    ([kind, text]) => `${snippet.gutter} ${style.frame("=")} ${style.strong(`${kind}:`)} ${printable(text)}`,
  );
  const heading = `${paint(`${severity}[${diagnostic.code}]`)}${style.strong(`: ${printable(diagnostic.message)}`)}`;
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
