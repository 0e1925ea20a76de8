// A `;` or `;;` that is missing at the end of a line, and a `;` that is too much.
import type { Span } from "../../../../inference/index.js";
import { insertion, replacement } from "../../../core/edits.js";
import { type Remark, remarkAt } from "../../../core/story.js";
import { blockEnd, parenthesised } from "./branches.js";
import { removal } from "./keyword-in.js";
import { endsExpression, ITEMS, kinds, type Layout, OPEN_ENDED, startsLine, type Token } from "./layout.js";
import type { Slip } from "./slip.js";

const ARGUMENTS = kinds("LOWER UPPER CONSTANT ( [ [| { begin ! PREFIX true false `");
const PARTS: Readonly<Record<string, string>> = { "[": "elements", "[|": "elements", "{": "fields" };

function runOn(layout: Layout, next: Token): Remark {
  const isArgument = ARGUMENTS.has(next.kind) && layout.before(next).kind !== "done";
  return remarkAt(
    layout.file,
    next,
    isArgument ? "so this is read as part of the code above" : "this starts the next one",
  );
}

/** `first` and `next` start two statements, elements or fields that are lined up. */
export function missingSemicolon(layout: Layout, first: Token, next: Token): Slip[] {
  const last = layout.before(next);
  const lead = layout.before(first);
  const parts = ["=", "->", "in", "then", "else"].includes(lead.kind) ? undefined : PARTS[next.inside?.kind ?? ""];
  if (!parts && (lead.kind === "with" || lead.kind === "function")) return [];
  const slip: Slip = {
    at: last,
    place: next.start,
    evidence: "plain",
    mistake: "missing `;`",
    headline: `\`;\` is missing between these two ${parts ?? "statements"}`,
    label: "`;` must follow this",
    mark: runOn(layout, next),
    notes: ["they line up, but to OCaml a new line separates nothing"],
    title: "add `;`",
    edits: [insertion(last.end, ";")],
  };
  if (parts) return [slip];
  const own = [...layout.between(first, next)];
  const start = own.findLast((token) => layout.before(token).kind === "in" && OPEN_ENDED.has(first.kind)) ?? first;
  const statement = { ...slip, statements: [{ start: start.start, end: last.end }] };
  const title = "add `;`, and parentheses that keep the statements as they are laid out";
  if (lead.kind === "then" || lead.kind === "else") {
    const edits = [...slip.edits, ...parenthesised(layout, first, blockEnd(layout, first))];
    if (first.kind !== "let") return [{ ...statement, evidence: "doubtful", title, edits }];
  }
  // A plain `;` would put the next statement into the last case, or into the function.
  if (!own.some((token) => token.index >= start.index && OPEN_ENDED.has(token.kind))) return [statement];
  const edits = [...parenthesised(layout, start, last), ...slip.edits];
  return [
    { ...statement, evidence: "doubtful", title, edits },
    { ...statement, evidence: "doubtful" },
  ];
}

/** `next` starts a top-level expression, and what stands before it has not been ended. */
export function missingEnd(layout: Layout, next: Token, evidence: Slip["evidence"]): Slip {
  const last = layout.before(next);
  const common = {
    at: last,
    place: next.start,
    evidence,
    mistake: "missing `;;`",
    mark:
      next.kind === "let" ? remarkAt(layout.file, next, "with its `in`, this is an expression") : runOn(layout, next),
    notes: ["an expression at the top level needs `;;` or `let () =` before it"],
  };
  return last.kind === ";"
    ? {
        ...common,
        headline: "one `;` does not end a definition; that takes `;;`",
        label: "this must be `;;`",
        title: "write `;;`",
        edits: [replacement(last, ";;")],
      }
    : {
        ...common,
        headline: "`;;` is missing before the top-level expression that follows",
        label: "`;;` must follow this",
        title: "add `;;`",
        edits: [insertion(last.end, ";;")],
      };
}

function stray(layout: Layout, semicolon: Token, headline: string, evidence: Slip["evidence"] = "plain"): Slip {
  return {
    at: semicolon,
    place: layout.after(semicolon).start,
    evidence,
    mistake: "stray `;`",
    headline,
    label: "no `;` here",
    title: "remove the `;`",
    edits: [removal(layout, semicolon)],
  };
}

export function semicolonBeforeDefinition(layout: Layout, next: Token): Slip {
  return {
    ...stray(layout, layout.before(next), "this `;` joins the next definition to this one"),
    label: "more must follow a `;`",
    mark: remarkAt(layout.file, next, "so this is read as a local `let`, which needs `in`"),
    notes: ["a definition ends with `;;`, or with nothing"],
  };
}

/** `next` is indented as an argument of the call before the `;`. */
export function semicolonInCall(layout: Layout, next: Token): Slip[] {
  if (!ARGUMENTS.has(next.kind) || !endsExpression(layout.before(layout.before(next)))) return [];
  const slip = stray(
    layout,
    layout.before(next),
    "this `;` cuts the call off from the argument on the next line",
    "doubtful",
  );
  return [{ ...slip, mark: remarkAt(layout.file, next, "this is indented as an argument") }];
}

/** After these a `;` is plainly one too many. After others it may stand where code has yet to be written. */
const COMPLETE = kinds("; ;; in do begin struct sig");

/** A `;` at which the parser stopped, or just before that. */
export function semicolonAtFault(layout: Layout, fault: Span): Slip[] {
  const found = layout.tokenAt(fault.start);
  const semicolon = found.kind === ";" ? found : layout.before(found);
  if (semicolon.kind !== ";" || semicolon.index === 0) return [];
  const [previous, next] = [layout.before(semicolon), layout.after(semicolon)];
  const [before, after] = [previous, next].map((token) => `\`${layout.text(token)}\``);
  if (!endsExpression(previous)) {
    const goesOn = startsLine(next) && (next.column > layout.indentOf(semicolon) || next.kind === "|");
    return goesOn || COMPLETE.has(previous.kind) ? [stray(layout, semicolon, `a \`;\` cannot follow ${before}`)] : [];
  }
  if (next.kind === "else") return [];
  if (ITEMS.has(next.kind) || ["let", "and", "end", ";;", "END"].includes(next.kind)) {
    const notes = ["a definition ends with `;;`, or with nothing"];
    return found === semicolon ? [{ ...stray(layout, semicolon, "this definition cannot end with `;`"), notes }] : [];
  }
  if (ARGUMENTS.has(next.kind) || next.end - next.start > 12) return [];
  const evidence = startsLine(next) || next.kind === "|" ? "plain" : "faint";
  return [stray(layout, semicolon, `a \`;\` cannot stand before this ${after}`, evidence)];
}
