// Lines of code as HTML, with a slice shaded and marks labelled.

import { linesOf } from "../../diagnostics/index.js";
import type { SourceFile, Span } from "../../inference/index.js";
import { printable, widthOf } from "../text/terminal.js";
import { sentence, text } from "./escaping.js";

export interface Layer extends Span {
  readonly kind: "slice" | "blamed" | "other";
  /** It is shown under the line on which the layer starts. */
  readonly label?: string;
}

const MOST = { lines: 60, columns: 400 };

function lineOf(file: SourceFile, whole: Span, all: readonly Layer[]): string {
  const own = all.filter((layer) => layer.start <= whole.end && whole.start < Math.max(layer.end, layer.start + 1));
  const focus = own.find(({ kind }) => kind !== "slice")?.start ?? whole.start;
  const start = whole.end - whole.start > MOST.columns ? Math.max(whole.start, focus - MOST.columns / 4) : whole.start;
  const end = Math.min(whole.end, start + MOST.columns);
  const layers = own.filter((layer) => layer.start <= end && start <= layer.end);
  const inside = layers.flatMap((layer) => [layer.start, layer.end]).filter((offset) => start < offset && offset < end);
  const cuts = [...new Set([start, ...inside, end])].sort((a, b) => a - b);
  const pieces = cuts.map((from, i) => {
    const kinds = new Set(layers.flatMap((layer) => (layer.start <= from && from < layer.end ? [layer.kind] : [])));
    const code = text(file.text.slice(from, cuts[i + 1] ?? from));
    return kinds.size > 0 && code ? `<mark class="${[...kinds].join(" ")}">${code}</mark>` : code;
  });
  const before = start > whole.start ? "…" : "";
  const labels = own.flatMap(({ kind, label, start: at }) => {
    const column = at < end ? widthOf(before + printable(file.text.slice(start, Math.max(start, at)))) : 0;
    return label && at >= whole.start
      ? [`<p class="${kind}" data-indent="${" ".repeat(column)}">${sentence(label)}</p>`]
      : [];
  });
  return before + pieces.join("") + (end < whole.end ? "…" : "") + labels.join("");
}

/** The lines on which the layers start, with a line around them. The earlier layers' lines are kept if there are too many. */
export function listing(file: SourceFile, layers: readonly Layer[]): string {
  const lines = linesOf(file);
  const marked = [...new Set(layers.map(({ start }) => lines.position(start).line))].slice(0, MOST.lines);
  const isShown = (line: number): boolean =>
    marked.includes(line) || (line >= 0 && line < lines.count && lines.line(line).end > lines.line(line).start);
  const shown = [...new Set(marked.flatMap((line) => [line - 1, line, line + 1]))]
    .filter(isShown)
    .sort((a, b) => a - b);
  const rows = shown.map(
    (line, i) =>
      `<div data-line="${line + 1}"${i > 0 && shown[i - 1] < line - 1 ? ' class="gap"' : ""}>${lineOf(file, lines.line(line), layers)}</div>`,
  );
  return `<div class="code">${rows.join("")}</div>`;
}
