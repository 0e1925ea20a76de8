// Renders diagnostics and explanations for a terminal.

import {
  counted,
  type Diagnostic,
  type Document,
  type HoledLine,
  lineNumber,
  type Reasons,
  type Remark,
  SEVERITIES,
  type Step,
  sameSpan,
} from "../../diagnostics/index.js";
import type { SourceFile } from "../../inference/index.js";
import { type Offer, offersOf } from "../story/offers.js";
import { chainSentence, type Footnote, footnotesOf, placeName, SLICE_TITLE } from "../story/reasons.js";
import { type Mark, Snippet } from "./snippet.js";
import { PLAIN, printable, type Style, WIDTH, widthOf, wrapped } from "./terminal.js";

function footnoteRows({ gutter, room }: Snippet, { title, text }: Footnote, style: Style): string[] {
  const lead = `${printable(title)}:`;
  const [first, ...rest] = wrapped(printable(text), room - 2, room - widthOf(lead) - 1);
  return [`${gutter} ${style.frame("=")} ${style.strong(lead)} ${first}`, ...rest.map((row) => `${gutter}     ${row}`)];
}

function offerRows(snippet: Snippet, { kind, title, lines, more }: Offer, style: Style): string[] {
  return [
    ...footnoteRows(snippet, { title: kind, text: title }, style),
    ...lines.map((line) => snippet.changedRow(line)),
    ...(more > 0 ? [`${snippet.gutter}   and ${counted(more, "more line")}`] : []),
  ];
}

/** The caret comes first. A mark on the same code lends it its words. */
function marksOf(file: SourceFile, { code, at, label, marks }: Diagnostic, style: Style): Mark[] {
  const own = label ? undefined : marks.find((mark) => mark.file === file && sameSpan(mark, at));
  const message = own?.message ?? label;
  return [
    { file, start: at.start, end: at.end, message, underline: "^", paint: style[SEVERITIES[code]] },
    ...marks.filter((mark) => mark !== own).map((mark): Mark => ({ ...mark, underline: "-", paint: style.opposite })),
  ];
}

const lineOf = ({ file, start }: Remark): number => lineNumber(file, start);

export function renderDiagnostic(file: SourceFile, diagnostic: Diagnostic, style = PLAIN): string {
  const severity = SEVERITIES[diagnostic.code];
  const marks = marksOf(file, diagnostic, style);
  const offers = offersOf(file, diagnostic);
  const changed = offers.flatMap(({ lines }) => lines.map(({ number }) => number));
  const snippet = new Snippet(Math.max(...marks.map(lineOf), ...changed), style);
  const footer = [
    ...footnotesOf(file, diagnostic).flatMap((footnote) => footnoteRows(snippet, footnote, style)),
    ...offers.flatMap((offer) => offerRows(snippet, offer, style)),
  ];
  const heading =
    style[severity](`${severity}[${diagnostic.code}]`) + style.strong(`: ${printable(diagnostic.message)}`);
  return `${[heading, ...snippet.render(marks), ...(footer.length > 0 ? [snippet.row(""), ...footer] : [])].join("\n")}\n`;
}

function pathRows(file: SourceFile, steps: readonly Step[], style: Style): string[] {
  const indent = `(${steps.length}) `.length + 2;
  return steps.flatMap((step, i) =>
    wrapped(printable(`${step.message} (${placeName(file, step)})`), WIDTH - indent).map(
      (row, k) => (k === 0 ? style.frame(`(${i + 1}) `.padStart(indent)) : " ".repeat(indent)) + row,
    ),
  );
}

function sliceRows(file: SourceFile, holed: readonly HoledLine[], style: Style): string[] {
  const snippet = new Snippet(Math.max(...holed.map(({ line }) => line + 1)), style);
  return holed.flatMap(({ file: own, line, text }, i) => {
    const previous = holed[i - 1];
    const isNewFile = own !== (previous?.file ?? file);
    return [
      ...(isNewFile ? [`${snippet.gutter}${style.frame(":::")} ${printable(own.path)}`] : []),
      ...(!isNewFile && previous && previous.line < line - 1 ? [style.frame("...")] : []),
      snippet.textRow(text, line + 1),
    ];
  });
}

/** A contradiction is followed by its whole path, and by its slice. */
export function renderInFull(document: Document, diagnostic: Diagnostic, style = PLAIN): string {
  const { file } = document;
  const short = renderDiagnostic(file, diagnostic, style);
  if (!diagnostic.types) return short;
  const holed = document.holed(diagnostic.slice);
  const path = [style.strong("The whole path:"), ...pathRows(file, diagnostic.steps, style)];
  const slice = [style.strong(`${SLICE_TITLE}:`), ...sliceRows(file, holed, style)];
  return [short, ...path, "", ...(holed.length > 0 ? [...slice, ""] : [])].join("\n");
}

export function renderReasons(file: SourceFile, { at, message, parts }: Reasons, style = PLAIN): string {
  const mark: Mark = { file, start: at.start, end: at.end, message: "", underline: "^", paint: style.opposite };
  const snippet = new Snippet(lineOf(mark), style);
  const footer = parts.flatMap((part) =>
    footnoteRows(snippet, { title: part.title, text: chainSentence(file, at.start, part) }, style),
  );
  const rows = [style.strong(printable(message)), ...snippet.render([mark])];
  return `${[...rows, ...(footer.length > 0 ? [snippet.row(""), ...footer] : [])].join("\n")}\n`;
}

export function renderSummary(errors: number, warnings: number, files: number): string {
  const found = counted(errors, "error") + (warnings > 0 ? ` and ${counted(warnings, "warning")}` : "");
  return `${found} in ${counted(files, "file")}\n`;
}
