// Finds the statement or definition that a line is lined up with.
import { endsExpression, ITEMS, kinds, type Layout, startsExpression, startsLine, type Token } from "./layout.js";

/** What a statement, a definition, or an element between brackets can follow. */
const LEADS = kinds("START ; ;; = -> in then else do try with function begin struct sig ( [ [| {");
const FURTHEST = 2000;

export const startsStatement = (token: Token): boolean =>
  startsExpression(token) || ITEMS.has(token.kind) || token.kind === "mutable";

export class Alignment {
  private readonly known = new Map<Token, Token | undefined>();

  constructor(private readonly layout: Layout) {}

  /**
   * The start of the statement above that has the same column as this start of a line. An argument on a line of its own
   * has none. Lines must be asked about from the top down.
   */
  above(token: Token): Token | undefined {
    if (!this.known.has(token)) this.known.set(token, this.search(token));
    return this.known.get(token);
  }

  private search(token: Token): Token | undefined {
    const { layout } = this;
    let other = layout.behind(token);
    for (let left = FURTHEST; left > 0 && other.index >= 0 && other !== token.inside; left--) {
      if (other.column === token.column && startsStatement(other)) return this.isStart(other) ? other : undefined;
      if (startsLine(other) && other.column < token.column) return undefined;
      other = layout.behind(other);
    }
    return undefined;
  }

  private isStart(token: Token): boolean {
    const previous = this.layout.before(token);
    if (token.kind === "let" || (ITEMS.has(token.kind) && startsLine(token))) return true;
    return endsExpression(previous) ? this.known.get(token) !== undefined : LEADS.has(previous.kind);
  }
}
