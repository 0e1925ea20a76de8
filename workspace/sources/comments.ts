// Which doc comment belongs to which declaration.
import { Lexer, type Span, scanComment } from "../../inference/index.js";
import type { Declaration } from "./declarations.js";

const isDoc = (text: string, start: number): boolean => /^\(\*\*(?![*)]|\/\*\*\))/.test(text.slice(start, start + 7));
const hasBlankLine = (gap: string): boolean => /\n[ \t\r]*\n/.test(gap);
const startsLine = (text: string, at: number): boolean => !text.slice(text.lastIndexOf("\n", at) + 1, at).trim();
const contentOf = (text: string, { start, end }: Span): string => text.slice(start + 3, end - 2);

/** In characters. */
const FURTHEST = 20_000;

/** The doc comment that ends just before an offset, and starts a line. */
function commentBefore(text: string, offset: number): Span | undefined {
  const from = Math.max(0, offset - 200);
  const lead = /\*\)[ \t\r]*\n?\s*?(?:\b(?:let|rec|and|type|nonrec)\s+)*$/.exec(text.slice(from, offset));
  if (!lead || hasBlankLine(lead[0])) return undefined;
  const end = from + lead.index + 2;
  // Comments nest and hold strings, so they can only be read forwards.
  for (let start = end; start > Math.max(0, end - FURTHEST); ) {
    start = text.lastIndexOf("(*", start - 1);
    if (start >= 0 && scanComment(text, start) === end) {
      return startsLine(text, start) && isDoc(text, start) ? { start, end } : undefined;
    }
  }
  return undefined;
}

/** The doc comment after an offset, past any attributes and a field's `;`, and whether code follows right below it. */
function commentAfter(text: string, offset: number): (Span & { readonly touchesNext: boolean }) | undefined {
  const lexer = new Lexer(text, offset);
  do lexer.next();
  while (lexer.kind === ";" || lexer.kind === ";;");
  const start = offset + text.slice(offset, lexer.start).indexOf("(*");
  if (start < offset || !isDoc(text, start) || hasBlankLine(text.slice(offset, start))) return undefined;
  const end = scanComment(text, start);
  if (typeof end !== "number") return undefined;
  const rest = text.slice(end, lexer.start);
  return { start, end, touchesNext: !/^(END|end)$/.test(lexer.kind) && !rest.trim() && !hasBlankLine(rest) };
}

const isMember = ({ whole }: Declaration): boolean =>
  whole.kind === "fieldDefinition" || whole.kind === "constructorDefinition";

const known = new WeakMap<readonly Declaration[], Map<Declaration, string>>();

export function commentsOf(text: string, siblings: readonly Declaration[]): ReadonlyMap<Declaration, string> {
  const comments = known.get(siblings) ?? attach(text, siblings);
  known.set(siblings, comments);
  return comments;
}

/**
 * A comment between two declarations may touch both. It goes to the upper one, unless that has a comment above it
 * already, or is a `let`, whose comment stands above by custom. A constructor's or field's always comes after it.
 */
function attach(text: string, siblings: readonly Declaration[]): Map<Declaration, string> {
  const comments = new Map<Declaration, string>();
  let taken = -1;
  for (const one of siblings) {
    const { at, kind } = one.whole;
    const before = isMember(one) ? undefined : commentBefore(text, at.start);
    const own = before && before.start !== taken ? [before] : [];
    const after = commentAfter(text, at.outerEnd);
    // After a variant, one comment is in reach of its last constructor, of the type, and of the next declaration.
    const endsVariant = isMember(one) ? one === siblings.at(-1) : one.children.at(-1)?.whole.at.end === at.end;
    const isBelow = after !== undefined && startsLine(text, after.start);
    const isNexts =
      after?.touchesNext &&
      (own.length > 0 || kind === "binding" || (endsVariant && isBelow && kind !== "fieldDefinition"));
    const isMembers = endsVariant && !isMember(one) && (own.length > 0 || !isBelow);
    if (after && !isNexts && !isMembers) own.push(after);
    taken = own.at(-1)?.start ?? -1;
    if (own.length > 0) comments.set(one, own.map((span) => contentOf(text, span)).join("\n\n"));
  }
  return comments;
}

/** The doc comment at the top of a file, unless it belongs to the first declaration. */
export function fileComment(text: string): string | undefined {
  for (let start = text.search(/\S/); text.startsWith("(*", start); ) {
    const end = scanComment(text, start);
    if (typeof end !== "number") break;
    const gap = /^\s*/.exec(text.slice(end, end + 200))?.[0] ?? "";
    if (isDoc(text, start)) return hasBlankLine(gap) ? contentOf(text, { start, end }) : undefined;
    start = end + gap.length;
  }
  return undefined;
}
