// Splits a file into phrases, each of which is parsed, and recovers from a syntax error, on its own.
import type { Site } from "../../core/site.js";
import { startsLocalItem } from "./bindings.js";
import { Cursor, NOTHING } from "./cursor.js";
import { startsExpression } from "./expressions.js";
import { ITEM_KEYWORDS, parsePhrase, skipSeparators } from "./items.js";
import { Lexer } from "./lexer.js";
import { SPARE_IN, type SyntaxProblem } from "./problem.js";
import { ENDS_EXPRESSION } from "./tokens.js";
import type { Item } from "./tree.js";

/** A top-level item or expression. It depends only on `fresh`, its indentation, and the text from `start` to `reach`. */
export interface Phrase {
  /** After an error, as much as could be read. */
  readonly item: Item;
  readonly sites: readonly Site[];
  problem: SyntaxProblem | undefined;
  /** After an error, the names that the phrase may have meant to define. */
  readonly mayDefine: readonly string[];
  /** Whether it follows `;;` or opens the file, so that it may be an expression. */
  readonly fresh: boolean;
  start: number;
  /** Where the next phrase starts. */
  end: number;
  reach: number;
  nextIsFresh: boolean;
}

export function* parsePhrases(text: string, isInterface: boolean, from = 0, isFresh = true): Generator<Phrase> {
  let p = new Cursor(text, from);
  let fresh = skipSeparators(p) || isFresh;
  while (!p.is("END")) {
    const { start } = p;
    const item = parsePhrase(p, isInterface, fresh);
    const nextIsFresh = skipSeparators(p);
    if (!nextIsFresh && !p.is("END") && !startsItem(p)) p.fail("the end of the definition");
    const problem = p.problem ?? (nextIsFresh || isInterface ? undefined : strandedLet(p, start));
    const { reach } = p;
    const sites = p.takeSites();
    let phrase: Phrase = { item, sites, problem, mayDefine: NOTHING, fresh, start, end: p.start, reach, nextIsFresh };
    if (problem) {
      phrase = recovered(text, isInterface, phrase, problem);
      p = new Cursor(text, phrase.end);
    }
    yield phrase;
    fresh = phrase.nextIsFresh;
  }
}

function startsItem(p: Cursor): boolean {
  return ITEM_KEYWORDS.has(p.kind) || p.is("#") || p.is("QUOTED_EXTENSION");
}

const startsLine = (text: string, at: number): boolean => at === 0 || text[at - 1] === "\n";

const FURTHEST_INDENT = 200;

/** Where the blanks before an offset start. */
export function blanksBefore(text: string, at: number): number {
  let start = at;
  while (at - start < FURTHEST_INDENT && (text[start - 1] === " " || text[start - 1] === "\t")) start--;
  return start;
}

/** -1 if anything but blanks stands before the offset on its line. */
function indentAt(text: string, at: number): number {
  const start = blanksBefore(text, at);
  return startsLine(text, start) ? at - start : -1;
}

/**
 * An indented `let … in` that follows a whole definition was meant as part of it. That definition is then broken too,
 * and nothing may be concluded from the type of its first half.
 */
function strandedLet(p: Cursor, definition: number): SyntaxProblem | undefined {
  const indent = p.is("let") ? indentAt(p.source, p.start) : -1;
  if (indent <= 0 || indent <= indentAt(p.source, definition)) return undefined;
  const ahead = new Cursor(p.source, p.start);
  const isLocal = startsLocalItem(ahead);
  parsePhrase(ahead, false, false);
  p.reach = Math.max(p.reach, ahead.reach);
  const { problem } = ahead;
  return problem?.kind === "expected" && (isLocal || problem.expected === SPARE_IN) ? problem : undefined;
}

/**
 * Whether a `let` that starts a line and lacks its `in` is followed by its body all the same, as a link in a chain of
 * unindented `let … in` is. If so, this gives an offset in the last line of that body.
 */
function bodyAfter(text: string, start: number, opener: number, fault: number): number | undefined {
  const p = new Cursor(text, start);
  let previous = "";
  for (; p.start < opener && !p.is("END"); p.advance()) previous = p.kind;
  if (previous !== "in" && previous !== "=") return undefined;
  for (p.advance(); p.start <= fault && !p.is("END"); p.advance()) {
    if (startsLine(text, p.start) && startsExpression(p) && ENDS_EXPRESSION.has(previous)) {
      const isExpression = !p.is("let") || parsePhrase(p, false, true).kind === "expressionItem";
      return isExpression && !p.problem ? Math.max(fault, p.previousStart) : undefined;
    }
    previous = p.kind;
  }
  return undefined;
}

/**
 * A definition that was left unfinished swallows the `let` of the next one, and the error shows only where that one
 * lacks its `in`. So if such a `let` starts a line, the phrase is read again as ending before it.
 */
function recovered(text: string, isInterface: boolean, phrase: Phrase, problem: SyntaxProblem): Phrase {
  const opener = problem.kind === "expected" && problem.expected === "`in`" ? problem.opener : undefined;
  const mayBeNext = opener && opener.start > phrase.start && startsLine(text, opener.start);
  const body = mayBeNext ? bodyAfter(text, phrase.start, opener.start, problem.at.start) : undefined;
  if (mayBeNext && body === undefined) {
    const p = new Cursor(text, phrase.start, opener.start);
    const item = parsePhrase(p, isInterface, phrase.fresh);
    // It is whole only if it ends in a `;`, which made the next definition part of it.
    p.fail("the end of the definition");
    const shorter = p.problem?.kind === "expected" ? { ...p.problem, nextDefinition: opener } : p.problem;
    const mayDefine = skipBroken(text, phrase.start, opener.start).mayDefine;
    return {
      ...phrase,
      item,
      sites: p.takeSites(),
      problem: shorter,
      mayDefine,
      end: opener.start,
      nextIsFresh: false,
    };
  }
  const rest = skipBroken(text, phrase.start, body ?? problem.at.start);
  return { ...phrase, ...rest, reach: Math.max(phrase.reach, rest.reach) };
}

const DEFINING = new Set(["let", "rec", "and", "val", "external", "exception", "module"]);

/** Skips past `fault` to the next `;;` that no indented line follows, or to the next item that starts a line. */
function skipBroken(
  text: string,
  start: number,
  fault: number,
): Pick<Phrase, "end" | "reach" | "nextIsFresh" | "mayDefine"> {
  const lexer = new Lexer(text, start);
  const mayDefine = new Set<string>();
  lexer.next();
  const definesAll = lexer.kind === "type";
  let previous = "";
  let naming = lexer.kind === "let";
  const margin = indentAt(text, start);
  const goesOn = (at: number): boolean => margin >= 0 && indentAt(text, at) > margin;
  for (; lexer.kind !== "END"; lexer.next()) {
    const isPast = lexer.start >= fault && lexer.start > start;
    const isNext =
      previous === ";;"
        ? lexer.kind !== ";;" && !goesOn(lexer.start)
        : ITEM_KEYWORDS.has(lexer.kind) && startsLine(text, lexer.start);
    if (isPast && isNext && (previous !== ";;" || lexer.start > fault)) break;
    const isName = lexer.kind === "LOWER" || lexer.kind === "UPPER" || (lexer.kind === "INFIX" && previous === "(");
    if (isName && (definesAll || DEFINING.has(previous) || (naming && /^[(,]$/.test(previous))))
      mayDefine.add(lexer.text);
    naming &&= lexer.kind !== "=";
    previous = lexer.kind;
  }
  // What follows may be the rest of the broken phrase, such as `let … in`, so an expression is allowed there.
  return { end: lexer.start, reach: lexer.end, nextIsFresh: true, mayDefine: [...mayDefine] };
}
