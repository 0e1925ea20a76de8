// Follows the `let`s and statements of some code by their indentation, and notes where the punctuation disagrees.
import { Alignment, startsStatement } from "./alignment.js";
import { inForEnd, missingIn, NEARBY, spareIn } from "./keyword-in.js";
import {
  CLOSERS,
  endsExpression,
  ITEMS,
  isLet,
  type Layout,
  startsExpression,
  startsLine,
  type Token,
} from "./layout.js";
import { missingEnd, missingSemicolon, semicolonBeforeDefinition, semicolonInCall } from "./semicolons.js";
import type { Slip } from "./slip.js";

/** A bracket, a block or the whole text, as far as it has been read. */
interface Level {
  /** Whether definitions stand in it, as in a file or a `struct`. */
  readonly holdsItems: boolean;
  /** The start of its current definition or top-level expression. */
  item: Token | undefined;
  /** The `let`s that have had no `in`, outermost first. */
  lets: Token[];
  /** Each `let` and `in` of a top-level chain. They are spare if the chain turns out to have no body. */
  chain: (readonly [Token, Token])[];
}

const newLevel = (holdsItems: boolean): Level => ({ holdsItems, item: undefined, lets: [], chain: [] });

/** `unclosed` is the offset of a `let` whose `in` the parser did not find. */
export function slipsAtLineEnds(layout: Layout, unclosed: number | undefined): Slip[] {
  const reader = new LineReader(layout, unclosed);
  for (const token of layout.tokens) reader.read(token);
  return reader.slips;
}

class LineReader {
  readonly slips: Slip[] = [];
  private readonly alignment: Alignment;
  private readonly levels = new Map<Token | undefined, Level>();
  private level = newLevel(true);

  constructor(
    private readonly layout: Layout,
    private readonly unclosed: number | undefined,
  ) {
    this.alignment = new Alignment(layout);
  }

  read(token: Token): void {
    const { inside, kind } = token;
    if (kind === ";;" || kind === "END" || (CLOSERS.has(kind) && this.layout.before(token) !== token.partner))
      this.endItem();
    this.level = this.levels.get(inside) ?? newLevel(!inside || inside.kind === "struct");
    this.levels.set(inside, this.level);
    if (kind === "in") this.closeLet(token);
    if (!startsStatement(token)) return;
    const previous = this.layout.before(token);
    if (this.level.item || !this.level.holdsItems) {
      if (endsExpression(previous) || previous.kind === ";") this.readAfterExpression(token, previous);
    } else this.level.item = token;
    if (isLet(token)) this.level.lets.push(token);
  }

  private readAfterExpression(token: Token, previous: Token): void {
    const { level, layout } = this;
    if (ITEMS.has(token.kind)) return level.holdsItems ? this.startItem(token) : undefined;
    const above = startsLine(token) ? this.alignment.above(token) : undefined;
    const open = level.lets.at(-1);
    const isLocal = open !== undefined && !this.isTopLevel(open);
    if (isLocal && above && open.index >= above.index) {
      this.slips.push(missingIn(layout, open, token, "plain"));
      level.lets.pop();
      return;
    }
    if (level.item && startsLine(token) && token.column <= level.item.column) return this.readAtMargin(token, above);
    if (above && previous.kind !== ";") this.slips.push(...missingSemicolon(layout, above, token));
    if (isLocal && this.mayStartBody(open, token)) this.slips.push(missingIn(layout, open, token, "faint"));
    if (!above) this.readUnaligned(token, previous, isLocal);
  }

  /** Some editors indent the body of a `let` further than the `let`, so that it looks like more of the definition. */
  private mayStartBody(keyword: Token, token: Token): boolean {
    if (keyword.start === this.unclosed) return startsLine(token) || isLet(token);
    return startsLine(token) && token.column <= this.layout.indentOf(keyword);
  }

  /** A line that starts as far left as the definition that it follows. */
  private readAtMargin(token: Token, above: Token | undefined): void {
    const isAfterSemicolon = this.layout.before(token).kind === ";";
    if (token.kind === "let") {
      if (isAfterSemicolon && !ITEMS.has(this.level.item?.kind ?? ""))
        this.slips.push(semicolonBeforeDefinition(this.layout, token));
      return this.startItem(token);
    }
    if (!above) return;
    this.slips.push(...this.beforeExpression(token, above));
    if (this.isDefinition(above)) {
      this.level.chain = [];
      this.startItem(token);
    }
  }

  /** The readings of an expression at the margin, likeliest first. */
  private beforeExpression(token: Token, above: Token): Slip[] {
    const { layout } = this;
    const end = missingEnd(layout, token, "plain");
    if (!this.isDefinition(above)) {
      if (layout.before(token).kind === ";") return [];
      const semicolons = missingSemicolon(layout, above, token);
      return layout.before(above).kind === ";;" || above.index === 0 ? [end, ...semicolons] : [...semicolons, end];
    }
    return above.kind === "let" ? this.afterLet(above, token) : [end];
  }

  /** A top-level `let` before an expression may have been meant as a definition, or as part of that expression. */
  private afterLet(keyword: Token, next: Token): Slip[] {
    const { layout } = this;
    const [end, local] = [missingEnd(layout, next, "plain"), missingIn(layout, keyword, next, "plain")];
    if (layout.before(keyword).kind === "in") return [local];
    const name = layout.after(keyword);
    const isValue = name.kind === "LOWER" && layout.after(name).kind === "=";
    if (!isValue || !this.isFresh(keyword)) return [end];
    const text = layout.text({ start: Math.max(0, next.start - NEARBY), end: next.start + NEARBY });
    return text.includes(";;") ? [end, local] : [local, end];
  }

  private readUnaligned(token: Token, previous: Token, isLocal: boolean): void {
    const { layout, level } = this;
    if (previous.kind !== ";") {
      if (token.kind === "let" && level.holdsItems && !isLocal) this.startItem(token);
    } else if (startsLine(token) && token.column >= layout.indentOf(previous))
      this.slips.push(...semicolonInCall(layout, token));
  }

  private closeLet(token: Token): void {
    const { layout, level } = this;
    const open = level.lets.at(-1);
    const isTopLevel = open && this.isTopLevel(open);
    level.lets.pop();
    if (!isTopLevel) return;
    const next = layout.after(token);
    if (open === level.item && !this.isFresh(open) && open.index > 0) this.slips.push(...this.beforeLetIn(open));
    level.chain.push([open, token]);
    if (!startsExpression(next) || (next.kind === "let" && next.column <= open.column)) return;
    if (next.kind !== "let" && startsLine(next) && !this.isFresh(level.chain[0][0]))
      this.slips.push(inForEnd(layout, open, token));
    level.chain = [];
  }

  /** The readings of a `let … in` that follows a definition. */
  private beforeLetIn(keyword: Token): Slip[] {
    const { layout } = this;
    const above = startsLine(keyword) ? this.alignment.above(keyword) : undefined;
    if (!above) return [missingEnd(layout, keyword, keyword.column === 0 ? "plain" : "faint")];
    const end = missingEnd(layout, keyword, "plain");
    if (layout.before(keyword).kind === ";") return [end];
    if (above.kind === "let") return this.afterLet(above, keyword);
    return ITEMS.has(above.kind) ? [end] : [end, ...missingSemicolon(layout, above, keyword)];
  }

  private isTopLevel(keyword: Token): boolean {
    const { item, chain, lets } = this.level;
    return keyword === item || (chain.length > 0 && keyword === lets[0]);
  }

  private isDefinition(token: Token): boolean {
    return ITEMS.has(token.kind) || this.level.lets.includes(token);
  }

  private isFresh(token: Token): boolean {
    return token.index === 0 ? this.layout.isFresh : [";;", "struct"].includes(this.layout.before(token).kind);
  }

  private startItem(token: Token): void {
    this.endItem();
    this.level.item = token;
  }

  private endItem(): void {
    const { level } = this;
    const spare = level.chain.map(([, closer]) => closer);
    if (spare.length > 0) this.slips.push(spareIn(this.layout, level.chain[0][0], spare));
    [level.item, level.lets, level.chain] = [undefined, [], []];
  }
}
