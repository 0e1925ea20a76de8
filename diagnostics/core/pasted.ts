// Characters that word processors and web pages put in place of the ones that code needs.
import type { TextEdit } from "../../inference/index.js";
import { quoted } from "./english.js";

const LOOK_ALIKES: readonly [characters: string, name: string, meant: string][] = [
  ["\u201c\u201d\u201e\u2033", "a curly quote", '"'],
  ["\u2018\u2019\u201a\u2032", "a curly quote", "'"],
  ["\u00a0\u202f\u2007", "a no-break space", " "],
  ["\u2002\u2003\u2004\u2005\u2006\u2008\u2009\u200a\u3000", "a typographic space", " "],
  ["\u200b\u2060\ufeff\u00ad", "an invisible character", ""],
  ["\u2010\u2011\u2013\u2014\u2212", "a typographic dash", "-"],
  ["\u2192", "an arrow", "->"],
  ["\u2190", "an arrow", "<-"],
  ["\u2264", "a mathematical sign", "<="],
  ["\u2265", "a mathematical sign", ">="],
  ["\u00d7\u2217", "a mathematical sign", "*"],
  ["\u02c6", "an accent", "^"],
];

const lookAlike = (character: string | undefined) =>
  LOOK_ALIKES.find(([characters]) => character && characters.includes(character));

export function codePointOf(character: string): string {
  return `U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, "0")}`;
}

export function pastedMessage(character: string): string | undefined {
  const [, name, meant] = lookAlike(character) ?? [];
  const needs =
    meant === ""
      ? "which code cannot have"
      : `where code needs ${meant === " " ? "a plain space" : quoted(meant ?? "")}`;
  return name && `this is ${name} (${codePointOf(character)}), ${needs}; it often comes with pasted text`;
}

const MOST_REPLACED = 2000;

/**
 * Edits that replace each look-alike that is outside strings and comments. `nextStray` gives the offset of the first
 * character that a text cannot have, and may start at `from`.
 */
export function unpasted(original: string, nextStray: (text: string, from: number) => number | undefined): TextEdit[] {
  const edits: TextEdit[] = [];
  let text = original;
  // While it is searched, the text keeps its length.
  const replace = (at: number, meant: string): void => {
    edits.push({ start: at, end: at + 1, text: meant });
    text = text.slice(0, at) + (meant[0] ?? " ") + text.slice(at + 1);
  };
  for (let at = nextStray(text, 0); at !== undefined && edits.length < MOST_REPLACED; at = nextStray(text, at)) {
    const [characters, , meant] = lookAlike(text[at]) ?? [];
    if (characters === undefined || meant === undefined) break;
    const closer = /["']/.test(meant)
      ? new RegExp(`^(?:[^${characters}${meant}\\\\\\n]|\\\\.)*[${characters}]`).exec(text.slice(at + 1))
      : null;
    replace(at, meant);
    if (closer) replace(at + closer[0].length, meant);
  }
  return edits;
}

export const UNPASTE = "replace the pasted characters with plain ones";
