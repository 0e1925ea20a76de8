// A stretch of code as tokens with their columns. It needs no tree, so it serves for code that does not parse.
import { ENDS_EXPRESSION, Lexer, type SourceFile, type Span } from "../../../../inference/index.js";
import { linesOf } from "../../../core/lines.js";

export interface Token extends Span {
  readonly kind: string;
  readonly index: number;
  readonly column: number;
  /** The index of the first token of its line. */
  readonly line: number;
  /** The bracket or block that it is in. One that closes is outside, like the one that opens. */
  readonly inside: Token | undefined;
  /** The other end, of one that opens or closes. */
  partner: Token | undefined;
}

export const kinds = (list: string): ReadonlySet<string> => new Set(list.split(" "));

const OPENERS = kinds("( [ [| [< [> [% [%% { {< begin object struct sig do");
export const CLOSERS = kinds(") ] |] >] } >} end done");
/** Without the signs, which at the start of a line mostly go on with the line before. */
const STARTERS = kinds(
  "LOWER UPPER CONSTANT ( [ [| { begin ! PREFIX true false ` let LET_OPERATOR if match try function fun while for " +
    "assert lazy",
);
/** All that start a definition and nothing else. */
export const ITEMS = kinds("type exception external val open include module class");
/** Forms that reach as far right as they can, past any `;`. */
export const OPEN_ENDED = kinds("let LET_OPERATOR match try fun function");

export const startsLine = (token: Token): boolean => token.line === token.index;
export const startsExpression = ({ kind }: Token): boolean => STARTERS.has(kind);
export const endsExpression = ({ kind }: Token): boolean => ENDS_EXPRESSION.has(kind);
export const isLet = ({ kind }: Token): boolean => kind === "let" || kind === "LET_OPERATOR";

const TAB = 8;
const WIDEST_LINE = 1000;

export class Layout {
  /** The last is `END`. */
  readonly tokens: Token[] = [];
  private readonly start: Token;

  /** A token that starts at the end of `span` is read too, since its column tells how the code before it ends. */
  constructor(
    readonly file: SourceFile,
    span: Span,
    /** Whether an expression may stand at its start. */
    readonly isFresh: boolean,
  ) {
    this.start = { kind: "START", ...span, index: -1, column: -1, line: -2, inside: undefined, partner: undefined };
    const lexer = new Lexer(file.text, span.start);
    const open: Token[] = [];
    let at = span.start - Math.min(linesOf(file).position(span.start).character, WIDEST_LINE);
    for (let [column, line, kind] = [0, 0, ""]; kind !== "END"; ) {
      lexer.next();
      const index = this.tokens.length;
      kind = lexer.start > span.end ? "END" : lexer.kind;
      for (; at < lexer.start && kind !== "END"; at++) {
        const character = file.text[at];
        if (character === "\n" && at >= (this.tokens.at(-1)?.end ?? 0)) line = index;
        column = character === "\n" ? 0 : column + (character === "\t" ? TAB - (column % TAB) : 1);
      }
      if (kind === "END") [column, line] = [-1, index];
      const partner = CLOSERS.has(kind) ? open.pop() : undefined;
      const token = { kind, start: lexer.start, end: lexer.end, index, column, line, inside: open.at(-1), partner };
      if (partner) partner.partner = token;
      if (OPENERS.has(kind)) open.push(token);
      this.tokens.push(token);
    }
  }

  before({ index }: Token): Token {
    return this.tokens[index - 1] ?? this.start;
  }

  after(token: Token): Token {
    return this.tokens[token.index + 1] ?? token;
  }

  /** The next token at the same depth: past the contents of a bracket, and its end. */
  past(token: Token): Token {
    if (!OPENERS.has(token.kind)) return this.after(token);
    return token.partner ? this.after(token.partner) : this.tokens[this.tokens.length - 1];
  }

  /** The token before at the same depth, where a whole bracket counts as its opener. */
  behind(token: Token): Token {
    const previous = this.before(token);
    return CLOSERS.has(previous.kind) ? (previous.partner ?? this.start) : previous;
  }

  /** The tokens from one up to another, at the depth of the first. */
  *between(first: Token, limit: Token): Generator<Token> {
    for (let token = first; token.index < limit.index; token = this.past(token)) yield token;
  }

  indentOf({ line }: Token): number {
    return this.tokens[line].column;
  }

  text({ start, end }: Span): string {
    return this.file.text.slice(start, end);
  }

  /** The first that starts at an offset or after it. */
  tokenAt(offset: number): Token {
    return this.tokens.find(({ start }) => start >= offset) ?? this.tokens[this.tokens.length - 1];
  }
}
