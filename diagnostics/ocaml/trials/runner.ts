// Runs trials on a program, under a budget of counted work, and compares their errors with the program's own.
import {
  isError,
  type Node,
  type Outcome,
  type Problem,
  type Program,
  type Rewriting,
  type TextEdit,
  Trials,
  type Type,
} from "../../../inference/index.js";

/** In syntax nodes checked. Counting work and not time gives the same results on every machine. */
const BUDGET = { file: 800_000, error: 100_000, trial: 8_000 };

export interface Effect {
  /** The program's errors that are gone. */
  readonly cured: ReadonlySet<Problem>;
  /** Errors that the program does not have. */
  readonly caused: number;
  readonly complete: boolean;
  readonly has?: Type;
  readonly needs?: Type;
}

type Curing = Pick<Effect, "cured">;

/** Whether one change cures all that another does, and more. */
export const curesBeyond = (one: Curing, other: Curing): boolean =>
  one.cured.size > other.cured.size && [...other.cured].every((problem) => one.cured.has(problem));

export class Allowance {
  left = BUDGET.error;
}

export class TrialRunner {
  private readonly trials: Trials;
  private left = BUDGET.file;

  constructor(readonly program: Program) {
    this.trials = new Trials(program);
  }

  /** Undefined once the budget is spent. */
  cut(node: Node, allowance: Allowance): Effect | undefined {
    return this.canAfford(node.at.start, allowance)
      ? this.effect(this.trials.cut(node, BUDGET.trial), [], allowance)
      : undefined;
  }

  /** Undefined if the result does not parse, or once the budget is spent. */
  edit(edits: readonly TextEdit[], allowance: Allowance): Effect | undefined {
    if (!this.canAfford(edits[0].start, allowance)) return undefined;
    // A fix is offered only if all that it reaches was checked, so it may take all that is left.
    const outcome = this.trials.edit(edits, allowance.left);
    if (!outcome) this.spend(this.sizeAt(edits[0].start), allowance);
    return outcome && this.effect(outcome, edits, allowance);
  }

  /** The same for edits that mend a syntax error. All errors that come to light count as caused. */
  rewrite(rewriting: Rewriting, edits: readonly TextEdit[], allowance: Allowance): Effect | undefined {
    const { first, last, phrases } = rewriting;
    const size = phrases.reduce((sum, { sites }) => sum + sites.length, 0);
    if (size > Math.min(this.left, allowance.left)) return undefined;
    const outcome = this.trials.rewrite(rewriting, allowance.left);
    const own = new Unmatched(outcome.errors.get(first) ?? []);
    for (const problem of this.program.units.slice(first, last + 1).flatMap(({ problems }) => problems))
      own.take(problem, moved(problem.node.at.start, edits, true), moved(problem.node.at.end, edits, false));
    const errors = new Map([...outcome.errors].filter(([index]) => index !== first));
    const elsewhere = this.effect({ ...outcome, errors }, [], allowance);
    return { ...elsewhere, caused: elsewhere.caused + own.count };
  }

  private sizeAt(offset: number): number {
    return this.program.units[this.program.indexAt(offset)].size;
  }

  private canAfford(offset: number, allowance: Allowance): boolean {
    return this.sizeAt(offset) <= Math.min(this.left, allowance.left);
  }

  private spend(work: number, allowance: Allowance): void {
    this.left -= work;
    allowance.left -= work;
  }

  private effect(
    { errors, work, complete, has, needs }: Outcome,
    edits: readonly TextEdit[],
    allowance: Allowance,
  ): Effect {
    this.spend(work, allowance);
    const cured = new Set<Problem>();
    let caused = 0;
    for (const [index, after] of errors) {
      const own = edits.filter(({ start }) => this.program.indexAt(start) === index);
      const unmatched = new Unmatched(after);
      for (const problem of this.program.units[index].problems) {
        const { start, end } = problem.node.at;
        if (isError(problem) && !unmatched.take(problem, moved(start, own, true), moved(end, own, false)))
          cured.add(problem);
      }
      caused += unmatched.count;
    }
    return { cured, caused, complete, has, needs };
  }
}

/** A trial's errors that have not been recognised as the program's own. */
class Unmatched {
  count: number;
  private readonly byStart = new Map<number, Problem[]>();

  constructor(problems: readonly Problem[]) {
    this.count = problems.length;
    for (const problem of problems)
      if (!this.byStart.get(problem.node.at.start)?.push(problem)) this.byStart.set(problem.node.at.start, [problem]);
  }

  take({ kind }: Problem, start: number, end: number): boolean {
    const near = this.byStart.get(start) ?? [];
    const index = near.findIndex((other) => other.kind === kind && other.node.at.end === end);
    if (index < 0) return false;
    near.splice(index, 1);
    this.count--;
    return true;
  }
}

/** Where an offset is after some edits. Text inserted at a node's edge is not part of it. */
function moved(offset: number, edits: readonly TextEdit[], isStart: boolean): number {
  const isBefore = ({ start, end }: TextEdit): boolean => end < offset || (end === offset && (isStart || start < end));
  return edits.filter(isBefore).reduce((at, { start, end, text }) => at + text.length - (end - start), offset);
}
