// Rewrites terms to their normal form, innermost first, modulo AC.
import { OutOfBudget } from "../budget.js";
import type { Vertex } from "../graph.js";
import { match } from "./matching.js";
import type { Store } from "./store.js";
import type { Goal, Law, Theory } from "./theory.js";

/** Conditions are checked by recursion. */
const CONDITION_DEPTH = 300;

interface Frame {
  readonly original: Vertex;
  readonly term: Vertex;
  readonly args: readonly Vertex[];
}

/** It remembers normal forms, so it is good only until the next binding of one of their variables. */
export class Rewriter {
  private readonly store: Store;
  private readonly normal = new Map<Vertex, Vertex>();

  constructor(
    private readonly theory: Theory,
    private readonly depth = 0,
  ) {
    this.store = theory.store;
    if (depth > CONDITION_DEPTH) throw new OutOfBudget();
  }

  /** The resolved term itself, if no rule applies anywhere in it. */
  normalise(start: Vertex): Vertex {
    const { store, normal } = this;
    const root = store.resolve(start);
    const frameOf = (original: Vertex, term: Vertex): Frame => ({ original, term, args: store.argumentsOf(term) });
    for (const stack = [frameOf(root, root)]; stack.length > 0; store.budget.spend()) {
      const { original, term, args } = stack[stack.length - 1];
      const waiting = normal.has(term) ? [] : args.filter((arg) => !normal.has(arg));
      for (const arg of waiting) stack.push(frameOf(arg, arg));
      if (waiting.length > 0) continue;
      stack.pop();
      const rebuilt = normal.get(term) ?? this.rebuilt(term, args);
      const reduct = normal.has(term) ? undefined : this.rewriteAtTop(rebuilt);
      if (reduct === undefined) normal.set(original, rebuilt).set(rebuilt, rebuilt);
      else stack.push(frameOf(original, store.resolve(reduct)));
    }
    return normal.get(root) ?? root;
  }

  private rebuilt(term: Vertex, args: readonly Vertex[]): Vertex {
    const forms = args.map((arg) => this.normal.get(arg) ?? arg);
    return forms.every((form, i) => form === args[i])
      ? term
      : this.store.graph.term(this.store.graph.symbol(term), forms);
  }

  private rewriteAtTop(term: Vertex): Vertex | undefined {
    for (const rule of this.theory.rulesFor(term)) {
      const reduct =
        this.apply(rule, term, false) ?? (this.store.isSum(term) ? this.apply(rule, term, true) : undefined);
      if (reduct !== undefined) return reduct;
    }
    return undefined;
  }

  /** With `extended`, the rule takes only some of a sum's arguments, and the rest stay. */
  private apply(rule: Law, term: Vertex, extended: boolean): Vertex | undefined {
    const { store } = this;
    const mark = store.mark();
    const { left, right, conditions } = this.theory.renamed(rule);
    const rest = extended ? [store.graph.variable()] : [];
    const [pattern, result] = [left, right].map((side) => store.sum(store.graph.symbol(term), [side, ...rest]));
    const reduct = match(store, [[pattern, term]], mark.size.vertices, () =>
      conditions.every((goal) => this.holds(goal)) ? result : undefined,
    );
    if (reduct === undefined) store.undo(mark);
    return reduct;
  }

  private holds(goal: Goal): boolean {
    const inner = new Rewriter(this.theory, this.depth + 1);
    const sides = [goal.left, goal.kind === "holds" ? this.theory.truth : goal.right].map((side) =>
      inner.normalise(side),
    );
    const numberOf = this.store.numbering();
    return numberOf(sides[0]) === numberOf(sides[1]);
  }
}
