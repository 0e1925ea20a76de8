// The transformation rules of Dershowitz, Mitra and Sivakumar for a directed goal "s has the normal form t".
import type { Vertex } from "../graph.js";
import type { Pair } from "./store.js";
import type { Goal, Law, Theory } from "./theory.js";

/** What a goal is replaced by. */
export interface Replacement {
  readonly equations: readonly Pair[];
  readonly goals: readonly Goal[];
}

export const directed = (left: Vertex, right: Vertex): Goal => ({ kind: "directed", left, right });

/**
 * The ways to go on from `s →? t`, where `s` is in normal form as it stands, and a rule may yet apply in it. With no
 * way the goal has failed, and with one the step is deterministic. Each is built only when it is tried.
 */
export function waysFrom(theory: Theory, s: Vertex, t: Vertex): (() => Replacement)[] {
  const { store } = theory;
  const isOpen = store.graph.isVariable(t);
  if (!isOpen && !theory.reaches(s, t)) return [];
  const rules = theory
    .rulesFor(s)
    .filter(({ right = s }) => isOpen || store.graph.isVariable(right) || theory.reaches(right, t));
  const restructurings = rules.flatMap((rule) =>
    store.isSum(s) ? acRestructurings(theory, rule, s, t) : [() => restructure(theory, rule, store.argumentsOf(s), t)],
  );
  // An AC symbol with rules is taken to be completely defined, so that it heads no normal form that is ground.
  const isGround = (): boolean => !store.some(s, (part) => store.graph.isVariable(part));
  const mayStay = isOpen ? !store.isSum(s) || theory.rulesFor(s).length === 0 || isGround() : store.compatible(s, t);
  return mayStay ? [...restructurings, () => decompose(theory, s, t)] : restructurings;
}

/** No rule applies at the top: the arguments have normal forms of their own. */
function decompose({ store }: Theory, s: Vertex, t: Vertex): Replacement {
  const args = store.argumentsOf(s);
  const forms = args.map(() => store.graph.variable());
  return {
    equations: [[store.graph.term(store.graph.symbol(s), forms), t]],
    goals: args.map((arg, i) => directed(arg, forms[i])),
  };
}

/** A rule applies at the top, once the arguments are normal. */
function restructure(theory: Theory, rule: Law, args: readonly Vertex[], t: Vertex): Replacement {
  const { left, right, conditions } = theory.renamed(rule);
  const patterns = theory.store.argumentsOf(left);
  return {
    equations: [],
    goals: [directed(right, t), ...args.map((arg, i) => directed(arg, patterns[i])), ...conditions],
  };
}

/** Rules with two arguments are enough: one takes the sum's first argument, and the other all the rest. */
function acRestructurings(theory: Theory, rule: Law, s: Vertex, t: Vertex): (() => Replacement)[] {
  const { store } = theory;
  if (store.argumentsOf(rule.left).length !== 2) return [];
  const [first, ...others] = store.argumentsOf(s);
  const halves = (): Vertex[] => [first, store.sum(store.graph.symbol(s), others)];
  return [() => restructure(theory, rule, halves(), t), () => restructure(theory, rule, halves().reverse(), t)];
}
