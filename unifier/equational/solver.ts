// Answers a query under a theory: resolution for Horn clauses, directed goals for rewrite rules, lazy AC unification
// for both, and iterative deepening so that no answer is lost down an endless branch.
import type { Vertex } from "../graph.js";
import { backtrack, type List, prepend } from "./backtracking.js";
import { directed, type Replacement, waysFrom } from "./directed.js";
import { branches, type Method, simplify } from "./lazy.js";
import { Rewriter } from "./rewriting.js";
import type { Pair, Store } from "./store.js";
import type { Goal, Theory } from "./theory.js";

/**
 * When the equations of a resolution step are solved: "standard" at once and in every way; "lazy" at once as far as
 * they do not branch; "totally-lazy" only when no other goal is left.
 */
export type Strategy = "standard" | "lazy" | "totally-lazy";

interface State {
  readonly goals: List<Goal>;
  readonly residue: readonly Pair[];
  /** The number of steps by a clause or a rule so far. */
  readonly depth: number;
}

/** How far down the goals a better one than the first is looked for. */
const LOOK_AHEAD = 16;

export class Solver {
  /** False if there may be answers that the method cannot find, because an AC symbol is not completely defined. */
  complete = true;
  private readonly store: Store;
  private bound = 0;
  private wasCut = false;

  constructor(
    private readonly theory: Theory,
    private readonly strategy: Strategy = "lazy",
    private readonly method: Method = "matrix",
  ) {
    this.store = theory.store;
  }

  /**
   * Yields once for each answer, with its bindings in place, shallow ones first; an answer may come again by another
   * way. Those that give one of `variables` a value that is not in normal form are left out. It ends by OutOfBudget
   * if the store's budget runs out.
   */
  *answers(goals: readonly Goal[], variables: readonly Vertex[], maxDepth = Number.POSITIVE_INFINITY): Generator<void> {
    const { store } = this;
    const start: State = { goals: prepend(goals, undefined), residue: [], depth: 0 };
    for (let [done, stride, lastWork] = [-1, 1, 0]; done < maxDepth; ) {
      const before = store.budget.spent;
      [this.bound, this.wasCut] = [Math.min(maxDepth, done + stride), false];
      for (const { depth } of backtrack(store, start, (state) => this.successors(state))) {
        if (depth > done && (depth === 0 || variables.every((variable) => this.isNormal(variable)))) yield;
      }
      if (!this.wasCut) return;
      // Each round should take about twice the last, so that a long, narrow proof is not searched again at every depth.
      const work = store.budget.spent - before;
      [done, stride, lastWork] = [this.bound, work < 2 * lastWork ? stride * 2 : Math.max(1, stride >> 1), work];
    }
    this.complete = false;
  }

  private isNormal(term: Vertex): boolean {
    return !this.theory.mayRewrite(term) || new Rewriter(this.theory).normalise(term) === this.store.resolve(term);
  }

  private successors(state: State): Iterable<State> | undefined {
    const { goals, residue } = state;
    if (residue.length > 0 && (!goals || this.strategy === "standard")) return this.splitResidue(state);
    if (!goals) return undefined;
    const [goal, rest] = this.select(goals);
    const remaining = { ...state, goals: rest };
    if (goal.kind === "directed") return this.direct(remaining, goal.left, goal.right);
    if (goal.kind === "holds") return this.resolve(remaining, this.store.resolve(goal.left));
    return this.tried(remaining, [() => this.equated([[goal.left, goal.right]])], 0);
  }

  private splitResidue(state: State): Iterable<State> {
    const residue = this.strategy === "totally-lazy" ? simplify(this.store, state.residue) : state.residue;
    if (!residue || residue.length === 0) return residue ? [{ ...state, residue }] : [];
    const ways = branches(this.store, residue, this.method);
    return (function* () {
      for (const left of ways) yield { ...state, residue: left };
    })();
  }

  /**
   * Among directed goals, one that is mere unification goes first, then one whose result is known, since that prunes.
   * Other goals keep their order, as in Prolog.
   */
  private select(goals: NonNullable<List<Goal>>): [Goal, List<Goal>] {
    const { store, theory } = this;
    const near: NonNullable<List<Goal>>[] = [];
    for (let rest: List<Goal> = goals; rest?.head.kind === "directed" && near.length < LOOK_AHEAD; rest = rest.tail)
      near.push(rest);
    const isKnown = (goal: Goal): boolean =>
      goal.kind === "directed" && !store.graph.isVariable(store.resolve(goal.right));
    const plain = near.findIndex(({ head }) => !theory.mayRewrite(head.left));
    const index = plain >= 0 ? plain : near.findIndex(({ head }) => isKnown(head));
    if (index <= 0) return [goals.head, goals.tail];
    return [
      near[index].head,
      prepend(
        near.slice(0, index).map(({ head }) => head),
        near[index].tail,
      ),
    ];
  }

  /** Two terms are equal if they have a normal form in common. */
  private equated(pairs: readonly Pair[]): Replacement {
    const needsRules = ([a, b]: Pair): boolean => this.theory.mayRewrite(a) || this.theory.mayRewrite(b);
    const goals = pairs.filter(needsRules).flatMap((pair) => {
      const form = this.store.graph.variable();
      return pair.map((side) => directed(side, form));
    });
    return { equations: pairs.filter((pair) => !needsRules(pair)), goals };
  }

  private resolve(state: State, literal: Vertex): Iterable<State> {
    const { theory, store } = this;
    const clauses = theory.clausesFor(literal);
    if (clauses.length === 0)
      return [{ ...state, goals: { head: directed(literal, theory.truth), tail: state.goals } }];
    const ways = clauses.map((clause) => (): Replacement => {
      const { left, conditions } = theory.renamed(clause);
      const args = store.graph.children(literal);
      const pairs = store.isSum(literal)
        ? [[literal, left] as const]
        : args.map((arg, i): Pair => [arg, store.graph.child(left, i)]);
      const { equations, goals } = this.equated(pairs);
      return { equations, goals: [...goals, ...conditions] };
    });
    return this.tried(state, ways, 1);
  }

  private direct(state: State, term: Vertex, form: Vertex): Iterable<State> {
    const { theory, store } = this;
    const s = theory.mayRewrite(term) ? new Rewriter(theory).normalise(term) : term;
    const t = store.resolve(form);
    const isGround = !store.some(s, (part) => store.graph.isVariable(part));
    if (store.isSum(s) && !isGround && !theory.seemsCompletelyDefined(s)) this.complete = false;
    const isSettled = !theory.mayRewrite(s) || (isGround && !theory.needsSearch);
    if (isSettled) return this.tried(state, [() => ({ equations: [[s, t]], goals: [] })], 0);
    return this.tried(state, waysFrom(theory, s, t), Number(theory.rulesFor(s).length > 0));
  }

  private *tried(state: State, ways: readonly (() => Replacement)[], cost: number): Generator<State> {
    const { store } = this;
    const mark = store.mark();
    for (const way of ways) {
      store.undo(mark);
      const { equations, goals } = way();
      const all = [...equations, ...state.residue];
      const residue = this.strategy === "totally-lazy" && !this.theory.hasRules ? all : simplify(store, all);
      if (residue && state.depth + cost > this.bound) this.wasCut = true;
      else if (residue) yield { goals: prepend(goals, state.goals), residue, depth: state.depth + cost };
    }
  }
}
