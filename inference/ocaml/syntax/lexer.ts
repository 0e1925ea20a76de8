// Turns text into tokens, one at a time and without allocating them. Comments and attributes are skipped.
import {
  type Fault,
  matchAt,
  type Scanned,
  scanCharacter,
  scanComment,
  scanNumber,
  scanQuoted,
  scanString,
} from "./scanning.js";
import { spellingOf } from "./spellings.js";
import type { TokenKind } from "./tokens.js";
import type { Literal } from "./tree.js";

const [LOWER, UPPER, DIGIT, PRIME, SYMBOL, BLANK] = [1, 2, 4, 8, 16, 32];
const WORD = LOWER | UPPER | DIGIT | PRIME;
const CLASSES = new Uint8Array(128);
/** In the order of the bits above. */
const MEMBERS = [
  "abcdefghijklmnopqrstuvwxyz_",
  "ABCDEFGHIJKLMNOPQRSTUVWXYZ",
  "0123456789",
  "'",
  "!$%&*+-./:<=>?@^|~",
  " \t\n\f",
];
MEMBERS.forEach((characters, bit) => {
  for (let i = 0; i < characters.length; i++) CLASSES[characters.charCodeAt(i)] = 1 << bit;
});

/** Longest first. These end where they end, whatever symbols follow. */
const PUNCTUATION = /;;|::|:=|:>|\.\.|\[\||\[<|\[>|\[%%?|\{<|\|\]|>\}|>\]|[;:.[\]{}`']/y;
const DOT_OPERATOR = /\.[!$%&*+\-/:=>?@^|][!$%&*+\-./:<=>?@^|~]*/y;
const BINDING_OPERATOR = /[$&*+\-/<=>@^|][!$%&*+\-/:=>?@^|]*/y;
const LABEL = /[~?][a-z_][\w']*:/y;
/** ocamlc rejects a carriage return that no line feed follows. */
const LINE_END = /\r+\n/y;
const LINE_DIRECTIVE = /#[ \t]*\d+[ \t]*"[^\n]*/y;

export class Lexer {
  kind: TokenKind = "END";
  start = 0;
  end: number;
  /** The spelling of a name, operator or constant; a label without its colon. */
  text = "";
  literal: Literal = "int";
  /** Set when the kind is ERROR. */
  fault: Fault | undefined;
  /** An attribute of a whole item, `[@@…]`, stands before this token, so the item is over. */
  endsItem = false;

  constructor(
    readonly source: string,
    from = 0,
  ) {
    this.end = from;
  }

  next(): void {
    this.endsItem = false;
    this.nextWithAttributes();
    while (this.kind === "[@") this.skipAttribute();
  }

  private skipAttribute(): void {
    const { start } = this;
    this.endsItem ||= this.source[start + 2] === "@";
    for (let depth = 1; depth > 0; ) {
      this.nextWithAttributes();
      if (this.kind === "END")
        this.finish("ERROR", { fault: "open-attribute", start, end: start + 2, resume: this.end });
      if (this.kind === "ERROR") return;
      if (this.kind.startsWith("[")) depth++;
      if (this.kind.endsWith("]")) depth--;
    }
    this.nextWithAttributes();
  }

  private nextWithAttributes(): void {
    const { source } = this;
    for (let at = this.end; ; ) {
      let next = this.classAt(at);
      while (next === BLANK) next = this.classAt(++at);
      this.start = at;
      if (next === LOWER || next === UPPER) return this.word(next);
      const skipped = this.skipTrivia(at);
      if (skipped === undefined) break;
      if (typeof skipped !== "number") return this.finish("ERROR", skipped);
      at = skipped;
    }
    if (this.start >= source.length) this.finish("END", source.length);
    else if (this.classAt(this.start) === DIGIT) this.number();
    else this.symbol();
  }

  private skipTrivia(at: number): Scanned | undefined {
    const { source } = this;
    const code = at < source.length ? source.charCodeAt(at) : 0;
    if (code === 0x0d) return matchAt(LINE_END, source, at) ? LINE_END.lastIndex : undefined;
    if (code === 0x28 && source[at + 1] === "*") return scanComment(source, at);
    if (code !== 0x23 || (at > 0 && source[at - 1] !== "\n")) return undefined;
    const line = matchAt(LINE_DIRECTIVE, source, at) ?? (at === 0 ? matchAt(/#!.*/y, source, 0) : null);
    return line ? at + line[0].length : undefined;
  }

  private classAt(at: number): number {
    if (at >= this.source.length) return 0;
    const code = this.source.charCodeAt(at);
    return code < 128 ? CLASSES[code] : 0;
  }

  private spell(end: number): string {
    this.text = this.source.slice(this.start, end);
    return this.text;
  }

  private word(first: number): void {
    const { source, start } = this;
    let end = start + 1;
    while (this.classAt(end) & WORD) end++;
    const word = spellingOf(source, start, end);
    const kind = word.kind ?? (first === UPPER ? "UPPER" : "LOWER");
    this.text = word.text;
    const isBinding = (kind === "let" || kind === "and") && this.classAt(end) === SYMBOL;
    const operator = isBinding ? matchAt(BINDING_OPERATOR, this.source, end) : null;
    if (!operator) return this.finish(kind, end);
    this.spell(end + operator[0].length);
    this.finish(kind === "let" ? "LET_OPERATOR" : "AND_OPERATOR", end + operator[0].length);
  }

  private number(): void {
    let end = this.start + 1;
    while (this.classAt(end) === DIGIT) end++;
    if (!(this.classAt(end) & WORD) && this.source[end] !== ".") return this.constant("int", end);
    const number = scanNumber(this.source, this.start);
    if (number.literal) this.constant(number.literal, number.end);
    else this.finish("ERROR", { fault: "number", start: this.start, end: number.end, resume: number.end });
  }

  private constant(literal: Literal, end: Scanned): void {
    this.literal = literal;
    if (typeof end === "number") this.spell(end);
    this.finish("CONSTANT", end);
  }

  private symbol(): void {
    const { source, start } = this;
    const first = source[start];
    if (first === "(" || first === ")" || first === "," || first === "]") return this.mark(first);
    if (first === '"') return this.constant("string", scanString(source, start));
    const quoted = first === "{" ? scanQuoted(source, start) : first === "'" ? scanCharacter(source, start) : undefined;
    if (quoted !== undefined && source.startsWith("{%", start)) return this.finish("QUOTED_EXTENSION", quoted);
    if (quoted !== undefined) return this.constant(first === "{" ? "string" : "char", quoted);
    if (first === "[" && source[start + 1] === "@") return this.mark("[@");
    if (first === "." && this.matches(DOT_OPERATOR, "DOT_OPERATOR")) return;
    if ((first === "~" || first === "?") && this.matches(LABEL, first === "~" ? "LABEL" : "OPTIONAL")) {
      this.spell(this.end - 1);
      return;
    }
    const isOperator = first === "#" || this.classAt(start) === SYMBOL;
    const mayBeMark = !isOperator || first === ":" || first === "." || first === "|" || first === ">";
    PUNCTUATION.lastIndex = start;
    if (mayBeMark && PUNCTUATION.test(source)) this.punctuation(PUNCTUATION.lastIndex);
    else if (isOperator) this.operator(first);
    else {
      const end = start + String.fromCodePoint(source.codePointAt(start) ?? 0).length;
      this.finish("ERROR", { fault: "character", start, end, resume: end });
    }
  }

  private operator(first: string): void {
    const isPrefix = first === "!" || first === "~" || first === "?";
    const takesHash = isPrefix || first === "#";
    let end = this.start + 1;
    while (this.classAt(end) === SYMBOL || (takesHash && this.source[end] === "#")) end++;
    const { text, kind } = spellingOf(this.source, this.start, end);
    this.text = text;
    this.finish(kind ?? (first === "#" ? "HASH_OPERATOR" : isPrefix && text !== "!=" ? "PREFIX" : "INFIX"), end);
  }

  private punctuation(end: number): void {
    const { text, kind } = spellingOf(this.source, this.start, end);
    this.mark(text, kind);
  }

  private matches(pattern: RegExp, kind: TokenKind): boolean {
    const text = matchAt(pattern, this.source, this.start)?.[0];
    if (text) this.mark(text, kind);
    return Boolean(text);
  }

  private mark(text: string, kind: TokenKind = text): void {
    this.text = text;
    this.finish(kind, this.start + text.length);
  }

  private finish(kind: TokenKind, end: Scanned): void {
    if (typeof end === "number") {
      this.kind = kind;
      this.end = end;
    } else {
      this.kind = "ERROR";
      this.fault = end;
      this.end = end.resume;
    }
  }
}
