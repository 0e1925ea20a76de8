// Converts between offsets and line positions.
import type { SourceFile, Span } from "../../inference/index.js";
import { lastAtMost } from "../../unifier/index.js";

/** Zero-based, in UTF-16 units, as in the Language Server Protocol. It is part of the public reports. */
export interface Position {
  line: number;
  character: number;
}

export interface Range {
  start: Position;
  end: Position;
}

export class Lines {
  private readonly starts = [0];

  /** A line ends as in the Language Server Protocol: at a line feed, a carriage return, or both. */
  constructor(readonly text: string) {
    for (const ending = /\r\n?|\n/g; ending.test(text); ) this.starts.push(ending.lastIndex);
  }

  get count(): number {
    return this.starts.length;
  }

  position(offset: number): Position {
    const line = lastAtMost(this.starts, offset);
    return { line, character: offset - this.starts[line] };
  }

  range({ start, end }: Span): Range {
    return { start: this.position(start), end: this.position(end) };
  }

  /** A position past the end of its line, or of the text, means that end. */
  offset({ line, character }: Position): number {
    if (line >= this.starts.length) return this.text.length;
    const { start, end } = this.line(Math.max(0, line));
    return Math.min(start + Math.max(0, character), end);
  }

  lineAt(offset: number): Span {
    return this.line(this.position(offset).line);
  }

  /** Without its line break. */
  line(line: number): Span {
    const [start, next] = [this.starts[line], this.starts[line + 1]];
    if (next === undefined) return { start, end: this.text.length };
    return { start, end: next - (this.text.startsWith("\r\n", next - 2) ? 2 : 1) };
  }
}

const cache = new WeakMap<SourceFile, Lines>();

export function linesOf(file: SourceFile): Lines {
  const known = cache.get(file);
  const lines = known?.text === file.text ? known : new Lines(file.text);
  cache.set(file, lines);
  return lines;
}

/** Counted from one, for messages. */
export function lineNumber(file: SourceFile, offset: number): number {
  return linesOf(file).position(offset).line + 1;
}
