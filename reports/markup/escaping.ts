// Puts users' text into HTML and Markdown, as text.
import { printable } from "../text/terminal.js";

export const text = (raw: string): string =>
  printable(raw).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);

/** Code in backquotes is set as code. */
export function sentence(message: string): string {
  return message
    .split(/(`` .*? ``|`[^`]*`)/)
    .map((piece, i) => (i % 2 ? `<code>${text(piece.replace(/^`` | ``$|^`|`$/g, ""))}</code>` : text(piece)))
    .join("");
}

/** Code in backquotes stays code, and nothing outside them can act as markup. */
export function markdown(sentence: string): string {
  return sentence
    .split(/(`` .*? ``|`[^`]*`)/)
    .map((piece, i) => (i % 2 ? piece : plainMarkdown(piece)))
    .join("");
}

export const plainMarkdown = (raw: string): string => raw.replace(/[\\`*_{}[\]()<>#!|~&]/g, "\\$&");

/** Its fence is longer than any run of backquotes in the code. */
export function codeBlock(code: string, language = "ocaml"): string {
  const fence = "`".repeat(Math.max(2, ...(code.match(/`+/g) ?? []).map(({ length }) => length)) + 1);
  return `${fence}${language}\n${code}\n${fence}`;
}
