// The parser's view of the tokens.
//
// After the first error the cursor pretends that the text has ended. Every open construct then closes with what it
// has, so a half-typed definition still gives a tree, and no parsing function needs to handle errors.
import { Site, type Span } from "../../core/site.js";
import { Lexer } from "./lexer.js";
import { NESTING_LIMIT, type SyntaxProblem } from "./problem.js";
import type { TokenKind } from "./tokens.js";
import type { Missing, Name, Unsupported } from "./tree.js";

export const NOTHING: readonly never[] = [];
const OPENERS = new Set(["(", "[", "[|", "[<", "[>", "[%", "[%%", "{", "{<", "begin", "object", "struct", "sig"]);
const CLOSERS = new Set([")", "]", "|]", ">]", "}", ">}", "end"]);

export class Cursor {
  kind: TokenKind = "END";
  start = 0;
  previousStart = 0;
  previousEnd = 0;
  problem: SyntaxProblem | undefined;
  /** The furthest offset that the result so far depends on. */
  reach = 0;
  readonly lexer: Lexer;
  private depth = 0;
  /** The first `siteCount` were made since they were last taken. */
  private readonly sites: Site[] = [];
  private siteCount = 0;

  /** Tokens from `limit` on are not read. */
  constructor(
    readonly source: string,
    from = 0,
    private readonly limit = source.length,
  ) {
    this.lexer = new Lexer(source, from);
    this.start = from;
    this.advance();
  }

  /** The spelling of the current name, operator or constant. */
  get text(): string {
    return this.lexer.text;
  }

  /** A method, since the type checker would take `kind` to be unchanged by `advance`. */
  is(kind: TokenKind): boolean {
    return this.kind === kind;
  }

  advance(): void {
    if (this.problem) return;
    const { lexer } = this;
    this.previousStart = this.start;
    this.previousEnd = lexer.end;
    lexer.next();
    this.reach = Math.max(this.reach, lexer.end);
    this.start = lexer.start;
    this.kind = lexer.start < this.limit ? lexer.kind : "END";
  }

  /** The current token's spelling, after which the cursor moves on. */
  take(): string {
    const { text } = this.lexer;
    this.advance();
    return text;
  }

  accept(kind: TokenKind): boolean {
    if (this.kind !== kind) return false;
    this.advance();
    return true;
  }

  /** `opener` is the offset of the token that this one closes. */
  expect(kind: TokenKind, opener = -1): void {
    if (!this.accept(kind)) this.fail(`\`${kind}\``, opener);
  }

  /** The kind of the token `distance` places ahead. */
  peek(distance = 1): TokenKind {
    if (this.kind === "END") return "END";
    const ahead = new Lexer(this.source, this.lexer.end);
    for (let i = 0; i < distance; i++) ahead.next();
    this.reach = Math.max(this.reach, ahead.end);
    return ahead.start < this.limit ? ahead.kind : "END";
  }

  fail(expected: string, opener = -1): void {
    if (this.problem) return;
    const { fault } = this.lexer;
    if (this.kind === "ERROR" && fault) {
      return this.stop({ kind: "lexical", fault: fault.fault, at: { start: fault.start, end: fault.end } });
    }
    this.stop({
      kind: "expected",
      expected,
      at: this.kind === "END" ? { start: this.previousEnd, end: this.previousEnd } : this.token(),
      after: { start: this.previousStart, end: this.previousEnd },
      opener: opener < 0 ? undefined : tokenAt(this.source, opener),
      nextDefinition: undefined,
    });
  }

  token(): Span {
    return { start: this.start, end: this.lexer.end };
  }

  /** Counts one more level of nesting, and returns the depth to give to `leave`. */
  enter(): number {
    if (this.depth >= NESTING_LIMIT && !this.problem) this.stop({ kind: "nesting", at: this.token() });
    return this.depth++;
  }

  leave<T>(depth: number, result: T): T {
    this.depth = depth;
    return result;
  }

  /** A site from `start` to the end of the last token taken. */
  site(start: number, end = this.previousEnd): Site {
    const site = new Site(Math.min(start, end), end);
    this.sites[this.siteCount++] = site;
    return site;
  }

  takeSites(): Site[] {
    const sites = this.sites.slice(0, this.siteCount);
    this.siteCount = 0;
    return sites;
  }

  /** Notes that the last token taken closes parentheses that opened at `start`. */
  enclosed<T extends { readonly at: Site }>(node: T, start: number): T {
    node.at.outerStart = start;
    node.at.outerEnd = this.previousEnd;
    return node;
  }

  missing(expected: string): Missing {
    this.fail(expected);
    return { kind: "missing", at: this.site(this.previousEnd) };
  }

  /** An unqualified name for the tokens taken since `start`. */
  named(name: string, start: number): Name {
    return { kind: "name", at: this.site(start), modules: NOTHING, name };
  }

  name(kind: "LOWER" | "UPPER", expected: string): Name {
    const { start } = this;
    if (this.kind === kind) return this.named(this.take(), start);
    this.fail(expected);
    return this.named("", start);
  }

  separated<T>(separator: TokenKind, parse: (cursor: Cursor) => T): T[] {
    const list = [parse(this)];
    while (this.accept(separator)) list.push(parse(this));
    return list.length > 1 ? trimmed(list) : list;
  }

  /** Elements up to `closer`, with `;` between them and perhaps after the last. */
  listed<T>(closer: TokenKind, opener: number, parse: (cursor: Cursor) => T): T[] {
    const list: T[] = [];
    while (this.kind !== closer) {
      list.push(parse(this));
      if (!this.accept(";")) break;
    }
    this.expect(closer, opener);
    return trimmed(list);
  }

  /** Moves past the current token or, if it opens a bracket or block, past all up to its end. */
  skipBalanced(): void {
    const openers: number[] = [];
    do {
      if (this.kind === "END" || this.kind === "ERROR") return this.fail("a closing bracket", openers.pop());
      if (OPENERS.has(this.kind)) openers.push(this.start);
      if (CLOSERS.has(this.kind)) openers.pop();
      this.advance();
    } while (openers.length > 0);
  }

  unsupported(feature: string, start: number, parts: Unsupported["parts"] = NOTHING): Unsupported {
    return { kind: "unsupported", at: this.site(start), feature, parts, binds: NOTHING };
  }

  skipUnsupported(feature: string): Unsupported {
    const { start } = this;
    this.skipBalanced();
    return this.unsupported(feature, start);
  }

  /** Takes the `%name` after a keyword, if there is one. */
  acceptExtension(): boolean {
    if (!this.accept("%")) return false;
    do this.advance();
    while (this.accept("."));
    return true;
  }

  private stop(problem: SyntaxProblem): void {
    this.problem = problem;
    this.kind = "END";
  }
}

/** An array that grew by `push` has room for 16 more elements. Trees live long, so that room is given back. */
export function trimmed<T>(list: readonly T[]): T[] {
  return list.slice();
}

/** A node for what has none of its own, such as a `;`. It is in no tree. */
export function placeholderAt({ start, end }: Span): Missing {
  return { kind: "missing", at: new Site(start, end) };
}

function tokenAt(source: string, start: number): Span {
  const lexer = new Lexer(source, start);
  lexer.next();
  return { start, end: lexer.end };
}
