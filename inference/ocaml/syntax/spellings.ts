// Remembers recent spellings, so that most tokens need no new string, and none is hashed twice.
import { SYMBOL_KINDS, type TokenKind, WORD_KINDS } from "./tokens.js";

export interface Spelling {
  readonly text: string;
  /** For a keyword or a mark. */
  readonly kind: TokenKind | undefined;
}

/** Kinds are compared very often, and strings that were cut out of a text compare more slowly than these. */
const KINDS: ReadonlyMap<string, TokenKind> = new Map([
  ...WORD_KINDS,
  ...SYMBOL_KINDS,
  ...[";;", "::", ":=", ":>", "..", "[|", "|]"].map((mark) => [mark, mark] as const),
]);

const SLOTS = 2048;
/** A longer piece of a string keeps the whole of it alive. */
const LONGEST = 12;
const recent = new Array<Spelling>(SLOTS).fill({ text: "", kind: undefined });

function spells(text: string, source: string, start: number): boolean {
  for (let i = 0; i < text.length; i++) if (text.charCodeAt(i) !== source.charCodeAt(start + i)) return false;
  return true;
}

export function spellingOf(source: string, start: number, end: number): Spelling {
  const length = end - start;
  const slot =
    (source.charCodeAt(start) * 131 +
      source.charCodeAt(end - 1) * 17 +
      source.charCodeAt(start + (length >> 1)) * 61 +
      length) &
    (SLOTS - 1);
  const known = recent[slot];
  if (known.text.length === length && spells(known.text, source, start)) return known;
  const text = source.slice(start, end);
  const spelling = { text, kind: KINDS.get(text) };
  if (length <= LONGEST) recent[slot] = spelling;
  return spelling;
}
