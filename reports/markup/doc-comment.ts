// A doc comment, with ocamldoc's marks, as Markdown or as plain text. Nothing else in it can act as markup.
import { codeBlock, fenceFor, plainMarkdown } from "./escaping.js";

const LONGEST = 4000;
const BLOCK = /\{\[([\s\S]*?)\]\}|\{v\s([\s\S]*?)\sv\}/g;
const TAG = /^@(param|return|raises?|since|before|deprecated|see|author|version)\b\s*/;
/** Code in brackets, which may nest, a link, a reference, the start of a style or list, the end of one, or an escape. */
const INLINE =
  /\[((?:[^[\]]|\[(?:[^[\]]|\[[^[\]]*\])*\])*)\]|\{\{[!:][^}]*\}|\{!([^}]*)\}|\{(\d+(?::\S+)?|[biemCLR^_-]|[uo]l|li)(?=\s)\s*|\}|\\([{}[\]@])/g;
const STYLES: Readonly<Record<string, string>> = { b: "**", i: "*", e: "*" };

/** Without the indentation that its lines after the first have in common. */
function unindented(raw: string): string {
  const [first, ...rest] = raw.split(/\r?\n/);
  const margin = Math.min(...rest.filter((line) => line.trim()).map((line) => line.search(/\S/)));
  return [first.trim(), ...rest.map((line) => line.slice(margin))].join("\n").replace(/^\n+/, "").trimEnd();
}

export function commentAsText(raw: string): string {
  return unindented(raw.length > LONGEST ? `${raw.slice(0, LONGEST)}…` : raw);
}

function inlineCode(code: string): string {
  const line = code.replace(/\s+/g, " ").trim();
  const fence = fenceFor(line, 1);
  return line && (fence.length > 1 ? `${fence} ${line} ${fence}` : `\`${line}\``);
}

function paragraph(text: string): string {
  const open: string[] = [];
  let [result, at] = ["", 0];
  for (const { 0: mark, 1: code, 2: reference, 3: style, 4: escaped, index } of text.matchAll(INLINE)) {
    result += plainMarkdown(text.slice(at, index));
    at = index + mark.length;
    if (code !== undefined || reference !== undefined)
      result += inlineCode(code ?? reference.replace(/\b[a-z]+[-:]/g, ""));
    else if (escaped) result += plainMarkdown(escaped);
    else if (mark === "}") result += open.pop() ?? "\\}";
    else {
      open.push(/^\d/.test(style ?? "") ? "**" : (STYLES[style ?? ""] ?? ""));
      result += style === "-" || style === "li" ? "\n- " : style === "^" ? "^" : open[open.length - 1];
    }
  }
  return result + plainMarkdown(text.slice(at));
}

/** A blank line, an item of a list and a tag each start a paragraph. */
function prose(text: string): string[] {
  return text.split(/\n\s*\n|\n(?=\s*(?:[-+] |@[a-z]+))/).flatMap((piece) => {
    const line = piece.replace(/\s+/g, " ").trim();
    const tag = TAG.exec(line);
    return line ? [tag ? `*@${tag[1]}* ${paragraph(line.slice(tag[0].length))}` : paragraph(line)] : [];
  });
}

export function commentAsMarkdown(raw: string): string {
  const text = commentAsText(raw);
  const pieces: string[] = [];
  let at = 0;
  for (const { 0: whole, 1: code, 2: verbatim, index } of text.matchAll(BLOCK)) {
    pieces.push(
      ...prose(text.slice(at, index)),
      codeBlock(unindented(code ?? verbatim), code === undefined ? "" : "ocaml"),
    );
    at = index + whole.length;
  }
  return [...pieces, ...prose(text.slice(at))].join("\n\n");
}
