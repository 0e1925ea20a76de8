// Finds where the long tokens end: strings, characters, numbers and comments.
import type { LexicalFault } from "./problem.js";
import type { Literal } from "./tree.js";

export interface Fault {
  readonly fault: LexicalFault;
  readonly start: number;
  readonly end: number;
  /** Where lexing can go on. */
  readonly resume: number;
}

/** The offset after the token, or what is wrong with it. */
export type Scanned = number | Fault;

export function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

const CHARACTER = /'(?:[^\\'\r\n\u0080-\uffff]|\r*\n|\\(?:[\\'"ntbr ]|\d{3}|o[0-7]{3}|x[\da-fA-F]{2}))'/y;
const QUOTED_OPENER = /\{(?:%%?[\w.']+[ \t]*)?([a-z_]*)\|/y;
const NUMERIC_ESCAPE = /\\(?:(\d{3})|o([0-7]{3})|u\{([\da-fA-F]+)\})/y;
const NUMBER =
  /0[xX][\da-fA-F][\da-fA-F_]*(\.[\da-fA-F_]*)?([pP][+-]?\d[\d_]*)?|0[oO][0-7][0-7_]*|0[bB][01][01_]*|\d[\d_]*(\.[\d_]*)?([eE][+-]?\d[\d_]*)?/y;
const SUFFIX = /[\w']*/y;
const COMMENT_MARK = /\(\*|\*\)|["'{]/g;
const SUFFIXED: ReadonlyMap<string, Literal> = new Map([
  ["", "int"],
  ["l", "int32"],
  ["L", "int64"],
  ["n", "nativeint"],
]);

function badEscape(text: string, at: number): number {
  const [whole, decimal, octal, unicode] = matchAt(NUMERIC_ESCAPE, text, at) ?? [""];
  if (unicode) {
    const code = Number.parseInt(unicode, 16);
    return code > 0x10ffff || (code >= 0xd800 && code <= 0xdfff) ? whole.length : 0;
  }
  return Number(decimal ?? 0) > 255 || Number.parseInt(octal ?? "0", 8) > 255 ? whole.length : 0;
}

export function scanString(text: string, start: number, checksEscapes = true): Scanned {
  let invalid: [number, number] | undefined;
  for (let at = start + 1; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === 0x22)
      return invalid ? { fault: "escape", start: invalid[0], end: invalid[1], resume: at + 1 } : at + 1;
    if (code !== 0x5c) continue;
    const length = checksEscapes ? badEscape(text, at) : 0;
    if (length > 0) invalid ??= [at, at + length];
    at++;
  }
  return { fault: "open-string", start, end: start + 1, resume: text.length };
}

/** `{id| … |id}`, or undefined if the brace opens no such string. */
export function scanQuoted(text: string, start: number): Scanned | undefined {
  const opener = matchAt(QUOTED_OPENER, text, start);
  if (!opener) return undefined;
  const end = start + opener[0].length;
  const closer = `|${opener[1]}}`;
  const at = text.indexOf(closer, end);
  return at < 0 ? { fault: "open-string", start, end, resume: text.length } : at + closer.length;
}

/** Undefined if the quote starts no character, as in `'a list`. */
export function scanCharacter(text: string, start: number): Scanned | undefined {
  const literal = matchAt(CHARACTER, text, start)?.[0];
  const end = start + (literal?.length ?? 3);
  if (literal && !badEscape(text, start + 1)) return end;
  if (text[start + 1] === "\\") return { fault: "escape", start, end: Math.min(end, text.length), resume: start + 2 };
  const wide = matchAt(/'[^\0-\x7f]'|''/uy, text, start)?.[0].length;
  return wide ? { fault: "character-literal", start, end: start + wide, resume: start + wide } : undefined;
}

/** The literal is undefined if letters that mean nothing follow the digits. */
export function scanNumber(text: string, start: number): { end: number; literal: Literal | undefined } {
  const [digits, ...fractional] = matchAt(NUMBER, text, start) ?? [""];
  const suffix = matchAt(SUFFIX, text, start + digits.length)?.[0] ?? "";
  const end = start + digits.length + suffix.length;
  if (fractional.some(Boolean)) return { end, literal: suffix ? undefined : "float" };
  return { end, literal: SUFFIXED.get(suffix) };
}

/** Comments nest, and a `*)` inside a string or character does not end one. */
export function scanComment(text: string, start: number): Scanned {
  const openers = [start];
  let at = start + 2;
  for (let mark = matchAt(COMMENT_MARK, text, at); mark; mark = matchAt(COMMENT_MARK, text, at)) {
    const end = endOfMark(text, mark.index, mark[0]);
    if (typeof end !== "number") return { ...end, fault: "open-string-in-comment" };
    if (mark[0] === "(*") openers.push(mark.index);
    if (mark[0] === "*)") openers.pop();
    if (openers.length === 0) return end;
    at = end;
  }
  const innermost = openers[openers.length - 1];
  return { fault: "open-comment", start: innermost, end: innermost + 2, resume: text.length };
}

function endOfMark(text: string, at: number, mark: string): Scanned {
  if (mark === '"') return scanString(text, at, false);
  if (mark === "{") return scanQuoted(text, at) ?? at + 1;
  if (mark !== "'") return at + 2;
  // A quote at the end of a word, as in `x'`, belongs to the word.
  if (/[A-Za-z_][\w']*$/.test(text.slice(Math.max(0, at - 40), at))) return at + 1;
  return at + (matchAt(CHARACTER, text, at)?.[0].length ?? (text[at + 1] === "'" ? 2 : 1));
}
