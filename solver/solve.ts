// Runs one query.

import {
  ALGORITHMS,
  Budget,
  type Goal,
  type Method,
  mostGeneral,
  OutOfBudget,
  Solver,
  Store,
  type Strategy,
  type Vertex,
} from "../unifier/index.js";
import type { Answer, Ending, Unsolvable } from "./outcome.js";
import { isPlain, PlainSystem } from "./plain.js";
import { TermPrinter } from "./print.js";
import type { ProblemFile, Query } from "./syntax.js";

const METHODS: readonly Method[] = ["matrix", "stickel"];
const STRATEGIES: readonly Strategy[] = ["lazy", "standard", "totally-lazy"];
const SYNTACTIC = Object.keys(ALGORITHMS) as (keyof typeof ALGORITHMS)[];
export const ALGORITHM_NAMES: readonly string[] = [...SYNTACTIC, ...METHODS, ...STRATEGIES];

export interface SolveOptions {
  /** The most answers to give; 0 for all. */
  readonly limit: number;
  /** The most steps of work for one query; 0 for no bound. */
  readonly steps: number;
  /** Any of ALGORITHM_NAMES. Each applies to the queries of its kind. */
  readonly algorithm?: readonly string[];
  readonly shortest?: boolean;
  /** Leave out answers that are instances of others. */
  readonly minimal?: boolean;
}

export const SOLVE_DEFAULTS = { limit: 100, steps: 1_000_000 } as const;

const chosen = <T extends string>(names: readonly T[], { algorithm = [] }: SolveOptions): T =>
  names.find((name) => algorithm.includes(name)) ?? names[0];
const stepsOf = ({ steps }: SolveOptions): number => steps || Number.POSITIVE_INFINITY;

/** Calls `found` with each answer as soon as it is known. */
export function solveQuery(
  file: ProblemFile,
  query: Query,
  options: SolveOptions,
  found: (answer: Answer) => void,
): Ending {
  const { store } = file.theory;
  const mark = store.mark();
  store.budget = new Budget();
  try {
    return isPlain(file, query)
      ? solvePlain(new PlainSystem(file, query), options, found)
      : search(file, query, options, found);
  } catch (error) {
    if (!(error instanceof OutOfBudget)) throw error;
    return {
      exhausted: false,
      remark: `the search was cut short at its limit of ${options.steps.toLocaleString("en-US")} steps, which --steps changes`,
    };
  } finally {
    store.undo(mark);
    store.budget = new Budget();
  }
}

function solvePlain(system: PlainSystem, options: SolveOptions, found: (answer: Answer) => void): Ending {
  const answer = system.solve(chosen(SYNTACTIC, options), new Budget(stepsOf(options)));
  if (answer) found(answer);
  const refutation = answer ? undefined : system.refute(options.shortest ?? false, stepsOf(options));
  const gaveUp = options.shortest && refutation?.isShortest === false;
  const remark = gaveUp
    ? "the search for the shortest path was cut short; this one is minimal, but may be longer"
    : undefined;
  return { exhausted: true, remark, failure: refutation && system.describe(refutation) };
}

function solverFor({ theory }: ProblemFile, options: SolveOptions): Solver {
  theory.store.budget = new Budget(stepsOf(options));
  return new Solver(theory, chosen(STRATEGIES, options), chosen(METHODS, options));
}

function search(file: ProblemFile, query: Query, options: SolveOptions, found: (answer: Answer) => void): Ending {
  const { store } = file.theory;
  const [names, variables] = [[...query.variables.keys()], [...query.variables.values()]];
  const goals = query.goals.map(({ goal }) => goal);
  const solver = solverFor(file, options);
  const answers = solver.answers(goals, variables);
  // AC unification alone always ends, so there the limit is on the work between one answer and the next.
  const alwaysEnds = goals.every(
    (goal) => goal.kind === "equal" && !file.theory.mayRewrite(goal.left) && !file.theory.mayRewrite(goal.right),
  );
  // One equation between sums of variables and constants gives no answer twice, and it may give very many.
  const seen = alwaysEnds && isElementary(store, goals) ? undefined : new Set<string>();
  let count = 0;
  for (const [owner, terms] of options.minimal ? minimal(store, answers, variables) : each(store, answers, variables)) {
    const printer = new TermPrinter(owner, file.names);
    const values = terms.map((term) => printer.print(term));
    if (seen && seen.size === seen.add(values.join(";")).size) continue;
    if (count++ === options.limit && options.limit > 0)
      return {
        exhausted: false,
        remark: `there are more than ${options.limit} solutions; --limit changes how many are shown`,
      };
    const answer: Answer = {};
    for (let i = 0; i < names.length; i++) answer[names[i]] = values[i];
    found(answer);
    if (names.length === 0) return { exhausted: true };
    if (alwaysEnds) store.budget.limit = store.budget.spent + stepsOf(options);
  }
  if (!solver.complete)
    return {
      exhausted: false,
      remark:
        "the search was cut short: an AC symbol has rules that do not define it completely, and the method may then miss solutions",
    };
  return { exhausted: true, failure: count === 0 ? unsolvableSubset(file, query, options) : undefined };
}

function isElementary(store: Store, [goal, ...others]: readonly Goal[]): boolean {
  const isFlat = (side: Vertex): boolean => store.argumentsOf(side).every((arg) => store.graph.arity(arg) === 0);
  return others.length === 0 && goal.kind === "equal" && isFlat(goal.left) && isFlat(goal.right);
}

function* each(
  store: Store,
  answers: Iterable<void>,
  variables: readonly Vertex[],
): Generator<[Store, readonly Vertex[]]> {
  for (const _ of answers) yield [store, variables];
}

/** All answers must be known first. Each is copied out of the search, as one term. */
function* minimal(
  store: Store,
  answers: Iterable<void>,
  variables: readonly Vertex[],
): Generator<[Store, readonly Vertex[]]> {
  const kept = new Store();
  kept.budget = store.budget;
  for (const symbol of store.ac) kept.ac.add(symbol);
  const TUPLE = 2 ** 30;
  const tuples = Array.from(answers, () => {
    const copies = new Map<Vertex, Vertex>();
    return kept.graph.term(
      TUPLE,
      variables.map((variable) => store.copy(variable, copies, kept.graph)),
    );
  });
  for (const tuple of mostGeneral(kept, tuples)) yield [kept, kept.graph.children(tuple)];
}

/** Drops each goal in turn that the rest is shown to fail without. One whose test is cut short stays. */
function unsolvableSubset(file: ProblemFile, query: Query, options: SolveOptions): Unsolvable {
  const { store } = file.theory;
  const fails = (goals: readonly Goal[]): boolean => {
    const mark = store.mark();
    const solver = solverFor(file, { ...options, steps: Math.ceil(options.steps / query.goals.length) });
    try {
      return solver.answers(goals, []).next().done === true && solver.complete;
    } catch (error) {
      if (error instanceof OutOfBudget) return false;
      throw error;
    } finally {
      store.undo(mark);
      store.budget = new Budget();
    }
  };
  const kept = query.goals.reduceRight((rest, one) => {
    const without = rest.filter((other) => other !== one);
    return fails(without.map(({ goal }) => goal)) ? without : rest;
  }, query.goals);
  const names = new Map([...query.variables].map(([name, variable]) => [variable, name]));
  const printer = new TermPrinter(store, file.names, (variable) => names.get(variable) ?? "_");
  const reason = kept.length === 1 ? "this cannot hold" : "these cannot hold together";
  return {
    kind: "no-solution",
    reason,
    labels: kept.map(({ label }) => label),
    path: "",
    slice: kept.map(({ goal }) => printer.goal(goal)),
  };
}
