// A `;` that ends an `if` in the middle of what was meant as one of its branches.
import type { Span, TextEdit } from "../../../../inference/index.js";
import { insertion, replacement } from "../../../core/edits.js";
import { remarkAt } from "../../../core/story.js";
import { removal } from "./keyword-in.js";
import { CLOSERS, ITEMS, isLet, kinds, type Layout, OPEN_ENDED, startsLine, type Token } from "./layout.js";
import type { Slip } from "./slip.js";

interface Branch {
  /** Its `then` or `else`. */
  readonly keyword: Token;
  /** The first `;` that nothing in the branch takes for itself. */
  readonly semicolon: Token | undefined;
  /** The first token that is not in it. */
  readonly stop: Token;
  /** Whether all of it is indented under its keyword. */
  readonly isIndented: boolean;
}

const FURTHEST = 500;
const ENDERS = kinds(";; END to downto do");
const TAKE_CASES = kinds("match try function");

/** Reads on from the start of a branch. It stops at a line that starts left of `margin`, and at what closes it. */
function readBlock(layout: Layout, first: Token, margin: number): { stop: Token; semicolon: Token | undefined } {
  const ifs: Token[] = [];
  let [lets, hasCases, isOpen] = [0, false, false];
  let semicolon: Token | undefined;
  let token = first;
  for (let left = FURTHEST; left > 0; left--, token = layout.past(token)) {
    const { kind } = token;
    const isOutside = startsLine(token) && token.column < margin;
    const isForeign = kind === "in" || kind === "and" ? lets === 0 : (kind === "|" || kind === "with") && !hasCases;
    const isSpare = kind === "else" && !ifs.pop();
    const isItem = (ITEMS.has(kind) || kind === "let") && startsLine(token) && token.column === 0;
    if (isOutside || isForeign || isSpare || isItem || CLOSERS.has(kind) || ENDERS.has(kind))
      return { stop: token, semicolon };
    if (kind === "if") ifs.push(token);
    if (kind === ";" && !isOpen) semicolon ??= token;
    lets += Number(isLet(token)) - Number(kind === "in");
    hasCases ||= TAKE_CASES.has(kind);
    isOpen ||= OPEN_ENDED.has(kind);
  }
  return { stop: token, semicolon: undefined };
}

/** A `;` at the end of a block belongs to the code around it. */
function lastBefore(layout: Layout, stop: Token): Token {
  const last = layout.before(stop);
  return last.kind === ";" ? layout.before(last) : last;
}

/** The last token of the statements that are lined up with `first`. */
export function blockEnd(layout: Layout, first: Token): Token {
  return lastBefore(layout, readBlock(layout, first, first.column).stop);
}

/** Lines that were lined up with the first token move along with it. */
export function parenthesised(layout: Layout, first: Token, last: Token): TextEdit[] {
  const lines = layout.tokens.slice(first.index + 1, last.index + 1).filter(startsLine);
  const moving = lines.every(({ column }) => column >= first.column) ? lines : [];
  return [insertion(first.start, "("), ...moving.map(({ start }) => insertion(start, " ")), insertion(last.end, ")")];
}

function readBranch(layout: Layout, head: Token, keyword: Token, orphan: Token | undefined): Branch {
  const first = layout.after(keyword);
  const outer = keyword.line === head.line && !startsLine(first) ? head.column : layout.indentOf(keyword);
  const margin = startsLine(first) ? Math.max(first.column, outer + 1) : outer + 1;
  const indented = { keyword, ...readBlock(layout, first, margin), isIndented: true };
  const { stop } = indented;
  const isOwnElse = stop.kind === "else" && (!startsLine(stop) || stop.column >= layout.indentOf(head));
  if (keyword.kind === "else" || isOwnElse) return indented;
  // An `else` that the parser could not place shows where the branch ends, however it is indented.
  const whole = orphan && orphan.index > keyword.index ? readBlock(layout, first, 0) : undefined;
  if (whole && whole.stop === orphan) return { keyword, ...whole, isIndented: false };
  return stop.kind === "else" ? { ...indented, semicolon: undefined, isIndented: false } : indented;
}

function thenOf(layout: Layout, keyword: Token): Token | undefined {
  let token = layout.after(keyword);
  for (let left = FURTHEST; left > 0 && token.kind !== "then" && token.kind !== "if"; left--)
    token = layout.past(token);
  return token.kind === "then" ? token : undefined;
}

/** The branches of an `if`, and of each `else if` after it. */
function branchesOf(layout: Layout, head: Token, orphan: Token | undefined): Branch[] {
  const branches: Branch[] = [];
  for (let keyword = thenOf(layout, head); keyword; ) {
    const branch = readBranch(layout, head, keyword, orphan);
    const { stop, isIndented } = branch;
    branches.push(branch);
    if (keyword.kind === "else" || stop.kind !== "else" || (!isIndented && stop !== orphan)) break;
    keyword = layout.after(stop).kind === "if" ? thenOf(layout, layout.after(stop)) : stop;
  }
  return branches;
}

const hasElse = ({ keyword, stop }: Branch): boolean => keyword.kind === "then" && stop.kind === "else";

type Cut = Branch & { readonly semicolon: Token };

const holdsSeveral = (layout: Layout, { semicolon, stop }: Cut): boolean => layout.after(semicolon) !== stop;

function editsFor(layout: Layout, cut: Cut): TextEdit[] {
  if (!holdsSeveral(layout, cut)) return [removal(layout, cut.semicolon)];
  const end = layout.before(cut.stop);
  const spare = hasElse(cut) && end.kind === ";" ? [replacement(end, "")] : [];
  return [...parenthesised(layout, layout.after(cut.keyword), lastBefore(layout, cut.stop)), ...spare];
}

function firstStatement(layout: Layout, { keyword, semicolon }: Cut): Span {
  return { start: layout.after(keyword).start, end: layout.before(semicolon).end };
}

function slipOf(layout: Layout, cuts: readonly Cut[], evidence: Slip["evidence"]): Slip {
  const [cut] = cuts;
  const { keyword, semicolon, stop } = cut;
  const first = layout.after(keyword);
  const grouped = cuts.filter((one) => holdsSeveral(layout, one));
  const mark = hasElse(cut)
    ? remarkAt(layout.file, stop, "so this `else` has no `if`")
    : remarkAt(layout.file, layout.after(semicolon), "so this is outside the branch");
  const common = {
    place: semicolon.start,
    evidence,
    mistake: "`;` ends an `if`",
    mayGoUnseen: !cuts.some(hasElse),
    label: "the `if` ends here",
    mark,
    edits: cuts.flatMap((one) => editsFor(layout, one)),
    statements: grouped.map((one) => firstStatement(layout, one)),
  };
  const several = grouped.length > 1 ? "each branch" : "the branch";
  const title = grouped.length > 0 ? `put the statements of ${several} in parentheses` : "remove the `;`";
  if (!holdsSeveral(layout, cut))
    return { ...common, at: semicolon, title, headline: "this `;` ends the `if` before its `else`" };
  return {
    ...common,
    at: first.line === semicolon.line ? semicolon : { start: first.start, end: semicolon.end },
    headline: `this \`;\` ends the \`if\` in the middle of its \`${keyword.kind}\` branch`,
    notes: ["a branch of several statements needs parentheses, or `begin` and `end`, around them"],
    title,
  };
}

/** On one line with another `if` that has no `else`, nothing shows which of the two an `else` was meant for. */
function hasRival(layout: Layout, head: Token): boolean {
  const earlier = layout.tokens.slice(Math.max(head.line, head.index - FURTHEST), head.index);
  const count = (kind: string): number => earlier.filter((token) => token.kind === kind).length;
  return count("then") > count("else");
}

function slipsOfIf(layout: Layout, head: Token, orphan: Token | undefined): Slip[] {
  const branches = branchesOf(layout, head, orphan).filter((branch): branch is Cut => branch.semicolon !== undefined);
  const cuts = branches.filter((cut) => hasElse(cut) || holdsSeveral(layout, cut));
  const last = cuts.at(-1);
  if (!last) return [];
  const closed = cuts.filter(hasElse);
  // In code that parses, an `else` after a `;` belongs to an `if` further out.
  if (closed.length > 0 && !orphan) return [];
  const evidence = cuts.some(({ isIndented }) => !isIndented) ? "faint" : hasRival(layout, head) ? "doubtful" : "plain";
  const isShown = hasElse(last) || lastBefore(layout, last.stop).line !== last.keyword.line;
  if (isShown) return [slipOf(layout, cuts, evidence)];
  // The last branch and what follows it share a line, so that either may be meant.
  const hasOwnLine = last.keyword.line !== head.line;
  if (closed.length === 0) return hasOwnLine ? [slipOf(layout, cuts, evidence)] : [];
  return (hasOwnLine ? [cuts, closed] : [closed, cuts]).map((some) => slipOf(layout, some, evidence));
}

/** `fault` is where the parser stopped, if it did. */
export function slipsInBranches(layout: Layout, fault: Span | undefined): Slip[] {
  const found = fault && layout.tokenAt(fault.start);
  const orphan = found?.kind === "else" ? found : undefined;
  const heads = layout.tokens.filter((token) => token.kind === "if" && layout.before(token).kind !== "else");
  return heads.flatMap((head) => slipsOfIf(layout, head, orphan));
}
