// Splits a file into phrases, each of which is parsed, and recovers from a syntax error, on its own.
import type { Site } from "../../core/site.js";
import { Cursor, NOTHING } from "./cursor.js";
import { ITEM_KEYWORDS, parsePhrase, skipSeparators } from "./items.js";
import { Lexer } from "./lexer.js";
import type { SyntaxProblem } from "./problem.js";
import type { Item } from "./tree.js";

/** A top-level item or expression. What it is depends only on `fresh` and the text from `start` to `reach`. */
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
    const { problem, reach } = p;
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

/**
 * A definition that was left unfinished swallows the `let` of the next one, and the error shows only where that one
 * lacks its `in`. So if such a `let` starts a line, the phrase is read again as ending before it.
 */
function recovered(text: string, isInterface: boolean, phrase: Phrase, problem: SyntaxProblem): Phrase {
  const opener = problem.kind === "expected" && problem.expected === "`in`" ? problem.opener : undefined;
  if (opener && opener.start > phrase.start && startsLine(text, opener.start)) {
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
  const rest = skipBroken(text, phrase.start, problem.at.start);
  return { ...phrase, ...rest, reach: Math.max(phrase.reach, rest.reach) };
}

const DEFINING = new Set(["let", "rec", "and", "val", "external", "exception", "module"]);

/** Skips past `fault` to the next `;;`, or to the next item that starts a line. */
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
  for (; lexer.kind !== "END"; lexer.next()) {
    const isPast = lexer.start >= fault && lexer.start > start;
    const isNext =
      previous === ";;" ? lexer.kind !== ";;" : ITEM_KEYWORDS.has(lexer.kind) && startsLine(text, lexer.start);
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
