// Puts users' text into HTML and Markdown, as text.
import { printable } from "../text/terminal.js";

export const text = (raw: string): string =>
  printable(raw).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);

/** Rewrites the code in backquotes one way, and the words around it another. */
function byPieces(message: string, code: (piece: string) => string, words: (piece: string) => string): string {
  return message
    .split(/(`` .*? ``|`[^`]*`)/)
    .map((piece, i) => (i % 2 ? code : words)(piece))
    .join("");
}

/** Code in backquotes is set as code. */
export function sentence(message: string): string {
  return byPieces(message, (code) => `<code>${text(code.replace(/^`` | ``$|^`|`$/g, ""))}</code>`, text);
}

/** Code in backquotes stays code, and nothing outside them can act as markup. */
export const markdown = (message: string): string => byPieces(message, (code) => code, plainMarkdown);

export const plainMarkdown = (raw: string): string => raw.replace(/[\\`*_{}[\]()<>#!|~&]/g, "\\$&");

/** Longer than any run of backquotes in the code. */
export const fenceFor = (code: string, least: number): string =>
  "`".repeat(Math.max(least, ...(code.match(/`+/g) ?? []).map(({ length }) => length + 1)));

export function codeBlock(code: string, language = "ocaml"): string {
  const fence = fenceFor(code, 3);
  return `${fence}${language}\n${code}\n${fence}`;
}
