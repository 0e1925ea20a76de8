// Makes text safe for a terminal, and measures it.
import { eastAsianWidth } from "get-east-asian-width";

/** No line of our own words is longer. */
export const WIDTH = 100;

export type Paint = (text: string) => string;

export interface Style {
  readonly error: Paint;
  readonly warning: Paint;
  /** The other end of a contradiction. */
  readonly opposite: Paint;
  /** A line as a fix leaves it. */
  readonly changed: Paint;
  readonly frame: Paint;
  readonly strong: Paint;
}

const same: Paint = (text) => text;
export const PLAIN: Style = { error: same, warning: same, opposite: same, changed: same, frame: same, strong: same };

/** Control characters, and those that reorder text, are shown by a stand-in. A tab becomes spaces. */
export function printable(text: string): string {
  if (!/[^ -~]/.test(text)) return text;
  return text.replace(/[\p{Cc}\p{Cs}\u2028-\u202e\u2066-\u2069]/gu, (character) => {
    const code = character.charCodeAt(0);
    return character === "\t" ? "    " : code < 0x20 ? String.fromCharCode(0x2400 + code) : "\ufffd";
  });
}

/** In columns. */
export function widthOf(text: string): number {
  let width = 0;
  for (const character of text) {
    if (character <= "~") width++;
    else if (!/[\p{Mn}\p{Me}\p{Cf}]/u.test(character)) width += eastAsianWidth(character.codePointAt(0) ?? 0);
  }
  return width;
}

/** Breaks a sentence between words. Quoted code stays in one piece, unless it alone is too long. */
export function wrapped(sentence: string, width: number, firstWidth = width): string[] {
  if (sentence.length <= firstWidth && widthOf(sentence) <= firstWidth) return [sentence];
  const pieces = sentence.match(/(?:\(line \d+\)|`` .*? ``|`[^`]*`|\S)+/g) ?? [];
  const rows: string[] = [];
  for (const word of pieces.flatMap((piece) => (widthOf(piece) > width ? piece.split(" ") : [piece]))) {
    const joined = `${rows.at(-1)} ${word}`;
    if (rows.length > 0 && widthOf(joined) <= (rows.length === 1 ? firstWidth : width)) rows[rows.length - 1] = joined;
    else rows.push(word);
  }
  return rows;
}
