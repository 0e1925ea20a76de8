// A `let` without its `in`, and an `in` after a top-level definition.
import type { TextEdit } from "../../../../inference/index.js";
import { insertion, replacement } from "../../../core/edits.js";
import { quoted } from "../../../core/english.js";
import { linesOf } from "../../../core/lines.js";
import { fitting, remarkAt } from "../../../core/story.js";
import { type Layout, startsLine, type Token } from "./layout.js";
import type { Slip } from "./slip.js";

/** Such as "`let rec scan`", or "this `let`" where it defines no plain name. */
function letName(layout: Layout, keyword: Token): string {
  const second = layout.after(keyword);
  const name = second.kind === "rec" ? layout.after(second) : second;
  const isNamed = name.kind === "LOWER" && layout.after(name).kind !== ",";
  const words = [...new Set([keyword, second, name])].map((token) => layout.text(token));
  return isNamed ? quoted(words.join(" ")) : "the `let`";
}

/** How far to look for the author's habits, in characters. */
export const NEARBY = 2000;

/** Whether the code around it ends a definition of several lines with an `in` on a line of its own. */
function wantsOwnLine(layout: Layout, keyword: Token, next: Token): boolean {
  if (layout.before(next).line === keyword.line || !startsLine(keyword) || next.column !== keyword.column) return false;
  return /\n[ \t]*in[ \t]*\r?\n/.test(
    layout.text({ start: Math.max(0, next.start - NEARBY), end: next.start + NEARBY }),
  );
}

function lineBefore({ file }: Layout, token: Token, text: string): TextEdit {
  const start = token.start - linesOf(file).position(token.start).character;
  const ending = file.text[start - 2] === "\r" ? "\r\n" : "\n";
  return insertion(token.start, text + ending + file.text.slice(start, token.start).replace(/\S/g, " "));
}

/** `next` starts what was meant as the body of the `let`. */
export function missingIn(layout: Layout, keyword: Token, next: Token, evidence: Slip["evidence"]): Slip {
  const last = layout.before(next);
  const name = letName(layout, keyword);
  const isAligned = startsLine(next) && next.column === keyword.column;
  const common = {
    place: next.start,
    evidence,
    mistake: "missing `in`",
    mark: keyword.line === last.line ? undefined : remarkAt(layout.file, keyword, "the definition starts here"),
    notes: isAligned ? ["the code after it lines up with the `let`, but only `in` ends a local definition"] : [],
  };
  if (last.kind === ";") {
    const isTight = layout.before(last).end === last.start;
    return {
      ...common,
      at: last,
      headline: fitting(`${name} ends with \`;\`, but needs \`in\``, "this `let` ends with `;`, but needs `in`"),
      label: "this must be `in`",
      title: "write `in` in place of the `;`",
      edits: [replacement(last, isTight ? " in" : "in")],
    };
  }
  const headline = fitting(`\`in\` is missing at the end of ${name}`, "`in` is missing at the end of this `let`");
  const told = { ...common, headline, title: "add `in`" };
  return wantsOwnLine(layout, keyword, next)
    ? { ...told, at: next, label: "`in` must come before this", edits: [lineBefore(layout, next, "in")] }
    : { ...told, at: last, label: "`in` must follow this", edits: [insertion(last.end, " in")] };
}

/** With the blanks that only it needed, and with its line if nothing else is on it. */
export function removal(layout: Layout, token: Token): TextEdit {
  const [previous, next] = [layout.before(token), layout.after(token)];
  if (!startsLine(next) && startsLine(token))
    return replacement(
      { start: token.start, end: token.end + layout.text({ start: token.end, end: next.start }).search(/\S|$/) },
      "",
    );
  const gap = layout.text({ start: previous.end, end: token.start });
  const blanks = /(?:\r?\n)?[ \t]*$/.exec(gap)?.[0].length ?? 0;
  const isTight = next.start === token.end && /^[\w']/.test(layout.text(next));
  return replacement({ start: token.start - blanks, end: token.end }, isTight ? " " : "");
}

/** Each of `spare` closes a top-level `let`, the first of them `keyword`. */
export function spareIn(layout: Layout, keyword: Token, spare: readonly Token[]): Slip {
  const name = letName(layout, keyword);
  return {
    at: spare[0],
    place: spare[0].start,
    evidence: "plain",
    mistake: "spare `in`",
    headline: fitting(`${name} is at the top level, so it takes no \`in\``, "a top-level definition takes no `in`"),
    label: "no `in` here",
    notes: ["`let … in` makes a name for one expression; a top-level `let` makes it for all that follows"],
    title: spare.length > 1 ? "remove the `in` after each of these definitions" : "remove the `in`",
    edits: spare.map((token) => removal(layout, token)),
  };
}

/** The same before a top-level expression, which then needs `;;`. */
export function inForEnd(layout: Layout, keyword: Token, spare: Token): Slip {
  const edits = [replacement(spare, ";;")];
  return { ...spareIn(layout, keyword, [spare]), evidence: "faint", title: "write `;;` in place of the `in`", edits };
}
