// The fixes that are put before a reader, each with the lines that it gives.
import { type Diagnostic, type Fix, Lines, linesOf } from "../../diagnostics/index.js";
import { applyEdits, type SourceFile, type TextEdit } from "../../inference/index.js";

export interface ChangedLine {
  /** From one. A line that is removed has its old number. */
  readonly number: number;
  readonly sign: "+" | "-";
  readonly text: string;
  /** Where in `text` the change starts. */
  readonly column: number;
}

export interface Offer {
  readonly kind: "fix" | "guess";
  readonly title: string;
  readonly lines: readonly ChangedLine[];
  /** How many further lines it changes. */
  readonly more: number;
}

const MOST = { guesses: 2, lines: 4, columns: 400 };

export function offersOf(file: SourceFile, { fixes }: Pick<Diagnostic, "fixes">): Offer[] {
  return fixes()
    .slice(0, MOST.guesses)
    .map((fix) => offerOf(file, fix));
}

export function offerOf(file: SourceFile, fix: Fix): Offer {
  const lines = changesOf(file, fix).flatMap(({ added, removed }) => (added.length > 0 ? added : removed));
  const more = Math.max(0, lines.length - MOST.lines);
  return { kind: fix.sure ? "fix" : "guess", title: fix.title, lines: lines.slice(0, MOST.lines), more };
}

/** The lines that those of an offer take the place of. */
export function replacedLines(file: SourceFile, fix: Fix): ChangedLine[] {
  return changesOf(file, fix)
    .flatMap(({ added, removed }) => (added.length > 0 ? removed : []))
    .slice(0, MOST.lines);
}

interface Hunk {
  readonly first: number;
  last: number;
  readonly edits: TextEdit[];
}

/** Edits that share a line go together. */
function hunksOf(lines: Lines, edits: readonly TextEdit[]): Hunk[] {
  const hunks: Hunk[] = [];
  for (const edit of edits.toSorted((a, b) => a.start - b.start)) {
    const [first, last] = [edit.start, edit.end].map((offset) => lines.position(offset).line);
    const open = hunks.at(-1);
    if (open?.last !== first) hunks.push({ first, last, edits: [edit] });
    else {
      open.last = last;
      open.edits.push(edit);
    }
  }
  return hunks;
}

const textsOf = (lines: Lines): string[] =>
  Array.from({ length: lines.count }, (_, i) => lines.text.slice(lines.line(i).start, lines.line(i).end));

/** A generated line may be megabytes long. */
function clipped(line: ChangedLine): ChangedLine {
  if (line.text.length <= MOST.columns) return line;
  const start = Math.max(0, line.column - MOST.columns / 4);
  const [before, after] = [start > 0, start + MOST.columns < line.text.length].map((isCut) => (isCut ? "…" : ""));
  return { ...line, text: before + line.text.slice(start, start + MOST.columns) + after, column: line.column - start };
}

function changesOf(file: SourceFile, { edits }: Fix): { added: ChangedLine[]; removed: ChangedLine[] }[] {
  const lines = linesOf(file);
  let shift = 0;
  return hunksOf(lines, edits).map(({ first, last, edits: own }) => {
    const [start, end] = [lines.line(first).start, lines.line(last).end];
    const [before, after] = [[], own].map((some) => textsOf(new Lines(applyEdits(file.text, some, start, end))));
    const changed = (sign: "+" | "-", these: string[], others: string[], from: number): ChangedLine[] => {
      const kept = new Set(others);
      const column = (i: number): number => (i === 0 ? own[0].start - start : 0);
      return these.flatMap((text, i) =>
        kept.has(text) || !text.trim() ? [] : [clipped({ number: from + i + 1, sign, text, column: column(i) })],
      );
    };
    const added = changed("+", after, before, first + shift);
    shift += after.length - before.length;
    return { added, removed: changed("-", before, after, first) };
  });
}
