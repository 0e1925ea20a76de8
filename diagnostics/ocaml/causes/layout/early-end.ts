// A `;;` in the middle of a definition that is not finished, and whose indented lines go on after it.
import { replacement } from "../../../core/edits.js";
import { remarkAt } from "../../../core/story.js";
import { removal } from "./keyword-in.js";
import { endsExpression, type Layout, startsExpression, startsLine } from "./layout.js";
import type { Slip, Unexpected } from "./slip.js";

export function earlyEnd(layout: Layout, { at, expected, opener }: Unexpected): Slip[] {
  const end = layout.tokenAt(at.start);
  const [last, next] = [layout.before(end), layout.after(end)];
  if (end.kind !== ";;" || !endsExpression(last) || !startsLine(next) || next.column <= layout.tokens[0].column)
    return [];
  const common = {
    at: end,
    place: next.start,
    evidence: "plain" as const,
    mistake: "`;;` inside a definition",
    headline: "this `;;` ends the whole definition before it is finished",
    label: "the definition ends here",
    mark: remarkAt(layout.file, next, "but this is indented as part of it"),
  };
  if (!startsExpression(next)) return [{ ...common, title: "remove the `;;`", edits: [removal(layout, end)] }];
  const isBody = expected === "`in`" && opener && layout.tokenAt(opener.start).column === next.column;
  const written = isBody ? "in" : ";";
  const edits = [replacement(end, isBody && last.end === end.start ? " in" : written)];
  return [{ ...common, title: `write \`${written}\` in place of the \`;;\``, edits }];
}
