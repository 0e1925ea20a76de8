// The reasons and fixes of a story as HTML, for the report and for the editor's panel.
import type { ChangedLine, Offer } from "../story/offers.js";
import type { Footnote } from "../story/reasons.js";
import { sentence, text } from "./escaping.js";

export const footnoteHtml = ({ title, text: words }: Footnote): string =>
  `<p class="reason"><b>${sentence(title)}:</b> ${sentence(words)}</p>`;

export function changeHtml(lines: readonly ChangedLine[], more: number): string {
  const rows = lines.map(({ number, sign, text: code }) => {
    const tag = sign === "+" ? "ins" : "del";
    return `<div data-line="${Number(number)}"><${tag}>${text(code)}</${tag}></div>`;
  });
  const rest = more > 0 ? `<div>… and ${Number(more)} more</div>` : "";
  return `<div class="code">${rows.join("")}${rest}</div>`;
}

export function offerHtml({ kind, title, lines, more }: Offer): string {
  return footnoteHtml({ title: kind, text: title }) + changeHtml(lines, more);
}
