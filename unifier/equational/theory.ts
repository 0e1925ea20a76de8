// Rewrite rules and Horn clauses.
import { VARIABLE, type Vertex } from "../graph.js";
import type { Store } from "./store.js";

export type Goal =
  | { readonly kind: "equal"; readonly left: Vertex; readonly right: Vertex }
  /** `right` is the normal form of `left`. */
  | { readonly kind: "directed"; readonly left: Vertex; readonly right: Vertex }
  /** A predicate with clauses, or a term that must rewrite to `true`. */
  | { readonly kind: "holds"; readonly left: Vertex };

/** A clause, or with `right` a rule. It applies if its conditions hold. */
export interface Law {
  readonly left: Vertex;
  readonly right?: Vertex;
  readonly conditions: readonly Goal[];
}

export class Theory {
  private readonly rules = new Map<number, Law[]>();
  private readonly clauses = new Map<number, Law[]>();
  private readonly reachable = new Map<number, Set<number>>();
  private searches: boolean | undefined;

  /** `truth` is the constant that conditions must rewrite to. */
  constructor(
    readonly store: Store,
    readonly truth: Vertex,
  ) {}

  add(law: Law): void {
    const [table, symbol] = [law.right === undefined ? this.clauses : this.rules, this.store.graph.symbol(law.left)];
    if (!table.get(symbol)?.push(law)) table.set(symbol, [law]);
    this.reachable.clear();
    this.searches = undefined;
  }

  get hasRules(): boolean {
    return this.rules.size > 0;
  }

  /** Whether rewriting alone may miss a ground term's normal form, because some rule's condition takes a search. */
  get needsSearch(): boolean {
    const { store } = this;
    const isSearched = ({ left: head }: Law, goal: Goal): boolean => {
      const isOwn = (part: Vertex): boolean =>
        store.graph.isVariable(part) && !store.some(head, (other) => other === part);
      return (
        this.clausesFor(goal.left).length > 0 ||
        store.some(goal.left, isOwn) ||
        (goal.kind !== "holds" && store.some(goal.right, isOwn))
      );
    };
    this.searches ??= [...this.rules.values()]
      .flat()
      .some((rule) => rule.conditions.some((goal) => isSearched(rule, goal)));
    return this.searches;
  }

  rulesFor(term: Vertex): readonly Law[] {
    return this.rules.get(this.store.graph.symbol(term)) ?? [];
  }

  clausesFor(term: Vertex): readonly Law[] {
    return this.clauses.get(this.store.graph.symbol(term)) ?? [];
  }

  /** Whether any rule could apply inside a term, now or after more bindings to normal forms. */
  mayRewrite(term: Vertex): boolean {
    return this.rules.size > 0 && this.store.some(term, (part) => this.rulesFor(part).length > 0);
  }

  /**
   * For a sum in normal form: false if it has rules, but they plainly leave some ground sums as they are, since two
   * ground arguments are still there, or a rule applies only to equal arguments or to more than two.
   */
  seemsCompletelyDefined(sum: Vertex): boolean {
    const { store } = this;
    const rules = this.rulesFor(sum).map(({ left }) => store.argumentsOf(left));
    const ground = store.argumentsOf(sum).filter((arg) => !store.some(arg, (part) => store.graph.isVariable(part)));
    return rules.length === 0 || (ground.length < 2 && rules.some((args) => args.length === 2 && args[0] !== args[1]));
  }

  /** Whether rewriting at the top can turn the head of one term into that of another. */
  reaches(from: Vertex, to: Vertex): boolean {
    const { graph } = this.store;
    const heads = this.reachable.get(graph.symbol(from)) ?? new Set([graph.symbol(from)]);
    if (!this.reachable.has(graph.symbol(from))) {
      for (const head of heads)
        for (const { right = from } of this.rules.get(head) ?? []) heads.add(graph.symbol(right));
      this.reachable.set(graph.symbol(from), heads);
    }
    // A rule whose right side is a variable can give any head.
    return heads.has(graph.symbol(to)) || heads.has(VARIABLE);
  }

  /** The law with new variables. */
  renamed({ left, right, conditions }: Law): Required<Law> {
    const copies = new Map<Vertex, Vertex>();
    const copy = (term: Vertex): Vertex => this.store.copy(term, copies);
    const copyGoal = (goal: Goal): Goal =>
      goal.kind === "holds"
        ? { ...goal, left: copy(goal.left) }
        : { ...goal, left: copy(goal.left), right: copy(goal.right) };
    return {
      left: copy(left),
      right: right === undefined ? this.truth : copy(right),
      conditions: conditions.map(copyGoal),
    };
  }
}
