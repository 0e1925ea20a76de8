// Draws lines of code with marks under them.

import { linesOf, type Remark } from "../../diagnostics/index.js";
import type { SourceFile, Span } from "../../inference/index.js";
import type { ChangedLine } from "../story/offers.js";
import { type Paint, printable, type Style, WIDTH, widthOf, wrapped } from "./terminal.js";

export interface Mark extends Remark {
  readonly underline: "^" | "-";
  readonly paint: Paint;
}

/** A mark with the columns that it covers. */
interface Drawn {
  readonly mark: Mark;
  readonly from: number;
  readonly to: number;
}

export class Snippet {
  readonly gutter: string;
  /** The columns that are left beside the gutter. */
  readonly room: number;

  constructor(
    lastLine: number,
    private readonly style: Style,
  ) {
    this.gutter = " ".repeat(String(lastLine).length);
    this.room = WIDTH - this.gutter.length - " | ".length;
  }

  /** The first mark's place is the one that the heading names. */
  render(marks: readonly Mark[]): string[] {
    const files = [...new Set(marks.map(({ file }) => file))];
    return files.flatMap((file, i) =>
      this.renderFile(
        marks.filter((mark) => mark.file === file),
        i === 0 ? "-->" : ":::",
      ),
    );
  }

  row(text: string, number = "", sign = "|"): string {
    return `${this.style.frame(`${number.padStart(this.gutter.length)} ${sign}`)} ${text}`.trimEnd();
  }

  /** A line as a fix leaves it. */
  changedRow({ number, sign, text, column }: ChangedLine): string {
    return this.row(this.style.changed(this.clipped(text, column)), String(number), sign);
  }

  textRow(text: string, number: number): string {
    return this.row(this.clipped(text, 0), String(number));
  }

  private clipped(text: string, column: number): string {
    const { start, end } = this.window(text, { start: 0, end: text.length }, [column]);
    return (start > 0 ? "…" : "") + printable(text.slice(start, end)) + (end < text.length ? "…" : "");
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
    const { start, end } = this.window(
      file.text,
      line,
      marks.map((mark) => mark.start),
    );
    const before = start > line.start ? "…" : "";
    const shown = (to: number): string => before + printable(file.text.slice(start, Math.min(to, end)));
    const isInside = (mark: Mark): boolean =>
      mark === marks[0] || (start <= mark.start && (mark.start < end || end === line.end));
    const outside = marks.filter((mark) => !isInside(mark));
    const drawn = marks.filter(isInside).map((mark) => {
      const from = widthOf(shown(mark.start));
      return { mark, from, to: Math.max(from + 1, widthOf(shown(mark.end).trimEnd())) };
    });
    return [
      this.row(shown(end) + (end < line.end ? "…" : ""), String(number + 1)),
      ...this.renderMarks(drawn),
      ...(outside.length > 0 ? this.renderLine(file, number, outside) : []),
    ];
  }

  /** Of a long line, the part that holds the first offset, and starts as far left as that allows. */
  private window(text: string, line: Span, offsets: readonly number[]): Span {
    if (line.end - line.start <= this.room) return line;
    const size = this.room - "……".length;
    const [first = line.start] = offsets;
    const leftmost = Math.min(first, ...offsets.filter((offset) => offset > first - size + 30));
    const start = first - line.start < size - 30 ? line.start : Math.max(line.start, leftmost - 15);
    return { start: wholeCharacter(text, start), end: wholeCharacter(text, Math.min(line.end, start + size)) };
  }

  /** Two marks share a row if the label of the left one ends well before the right one. */
  private renderMarks(drawn: readonly Drawn[]): string[] {
    const [left, right] = drawn.toSorted((a, b) => a.from - b.from);
    if (drawn.length !== 2 || labelEnd(left) + 2 > right.from || labelEnd(right) > this.room)
      return drawn.flatMap((one) => this.renderMark(one));
    return [this.row(labelled(left, 0) + labelled(right, labelEnd(left)))];
  }

  /** A label that does not fit after its mark goes before it, or else below. */
  private renderMark(one: Drawn): string[] {
    if (labelEnd(one) <= this.room || !one.mark.message) return [this.row(labelled(one, 0))];
    const { mark, from } = one;
    const bare = { ...one, mark: { ...mark, message: "" } };
    const text = printable(mark.message);
    const indent = from - widthOf(text) - 1;
    if (indent >= 0) return [this.row(" ".repeat(indent) + mark.paint(text) + labelled(bare, from - 1))];
    const below = " ".repeat(Math.max(0, Math.min(from, this.room - widthOf(text))));
    return [labelled(bare, 0), ...wrapped(text, this.room).map((part) => below + mark.paint(part))].map((row) =>
      this.row(row),
    );
  }
}

const labelEnd = ({ mark, to }: Drawn): number => to + (mark.message ? 1 + widthOf(printable(mark.message)) : 0);

function labelled({ mark: { underline, message, paint }, from, to }: Drawn, column: number): string {
  return " ".repeat(from - column) + paint(`${underline.repeat(to - from)} ${printable(message)}`.trimEnd());
}

function wholeCharacter(text: string, offset: number): number {
  return /[\udc00-\udfff]/.test(text[offset] ?? "") ? offset - 1 : offset;
}
