// Draws lines of code with marks under them.

import { linesOf } from "../../diagnostics/index.js";
import type { SourceFile, Span } from "../../inference/index.js";
import { type Paint, printable, type Style, widthOf } from "./terminal.js";

export interface Mark extends Span {
  readonly file: SourceFile;
  readonly underline: "^" | "-" | "=";
  readonly label: string;
  readonly paint: Paint;
}

/** Of a longer line, only a window around the marks is shown. */
const WINDOW = 110;
/** A label that would go past this column gets a row of its own. */
const MARGIN = 118;

export class Snippet {
  readonly gutter: string;

  constructor(
    private readonly marks: readonly Mark[],
    private readonly style: Style,
  ) {
    const last = marks.reduce((most, { file, start }) => Math.max(most, linesOf(file).position(start).line + 1), 1);
    this.gutter = " ".repeat(String(last).length);
  }

  /** The first mark's place is the one that the heading names. */
  render(): string[] {
    const files = [...new Set(this.marks.map(({ file }) => file))];
    return files.flatMap((file, i) =>
      this.renderFile(
        this.marks.filter((mark) => mark.file === file),
        i === 0 ? "-->" : ":::",
      ),
    );
  }

  private renderFile(marks: readonly Mark[], arrow: string): string[] {
    const [{ file, start }] = marks;
    const lines = linesOf(file);
    const { line, character } = lines.position(start);
    const rows = [
      `${this.gutter}${this.style.frame(arrow)} ${printable(file.path)}:${line + 1}:${character + 1}`,
      this.row(""),
    ];
    const byLine = new Map<number, Mark[]>();
    for (const mark of marks) {
      const number = lines.position(mark.start).line;
      byLine.set(number, [...(byLine.get(number) ?? []), mark]);
    }
    let previous: number | undefined;
    for (const [number, own] of [...byLine].sort(([a], [b]) => a - b)) {
      if (previous === number - 2) rows.push(...this.renderLine(file, number - 1, []));
      else if (previous !== undefined && previous < number - 2) rows.push(this.style.frame("..."));
      rows.push(...this.renderLine(file, number, own));
      previous = number;
    }
    return rows;
  }

  private renderLine(file: SourceFile, number: number, marks: readonly Mark[]): string[] {
    const line = linesOf(file).line(number);
    const isLong = line.end - line.start > WINDOW;
    const start = isLong && marks.length > 0 ? windowStart(file, line, marks) : line.start;
    const end = isLong ? wholeCharacter(file, Math.min(line.end, start + WINDOW)) : line.end;
    const before = start > line.start ? "…" : "";
    const shown = (to: number): string => before + printable(file.text.slice(start, Math.min(to, end)));
    const isInside = (mark: Mark): boolean => mark === marks[0] || (start <= mark.start && mark.start < end) || !isLong;
    const outside = marks.filter((mark) => !isInside(mark));
    return [
      this.row(shown(end) + (end < line.end ? "…" : ""), String(number + 1)),
      ...marks
        .filter(isInside)
        .toSorted(byNumber)
        .flatMap((mark) => this.renderMark(mark, widthOf(shown(mark.start)), widthOf(shown(mark.end).trimEnd()))),
      ...(outside.length > 0 ? this.renderLine(file, number, outside) : []),
    ];
  }

  private renderMark({ underline, label, paint }: Mark, from: number, to: number): string[] {
    const marked = " ".repeat(from) + paint(underline.repeat(Math.max(1, to - from)));
    const text = printable(label);
    if (to + text.length <= MARGIN || !text) return [this.row(text ? `${marked} ${paint(text)}` : marked)];
    return [this.row(marked), this.row(" ".repeat(Math.max(0, Math.min(from, MARGIN - text.length))) + paint(text))];
  }

  row(text: string, number = ""): string {
    return `${this.style.frame(`${number.padStart(this.gutter.length)} |`)} ${text}`.trimEnd();
  }
}

const byNumber = (a: Mark, b: Mark): number =>
  Number.parseInt(a.label.slice(1) || "0", 10) - Number.parseInt(b.label.slice(1) || "0", 10) || 0;

/** The window holds the first mark, and starts as far left as that allows while taking in others. */
function windowStart(file: SourceFile, line: Span, marks: readonly Mark[]): number {
  const reachable = marks.filter(({ start }) => start > marks[0].start - WINDOW + 40);
  const leftmost = reachable.reduce((least, { start }) => Math.min(least, start), marks[0].start);
  return leftmost - line.start < 20 ? line.start : wholeCharacter(file, leftmost - 15);
}

function wholeCharacter({ text }: SourceFile, offset: number): number {
  return /[\udc00-\udfff]/.test(text[offset] ?? "") ? offset - 1 : offset;
}
