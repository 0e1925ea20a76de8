// Finds the slip behind a syntax error, by trying those that the layout suggests.
import { type Program, rewritten, SPARE_IN, type TextEdit } from "../../../../inference/index.js";
import type { Fix } from "../../../core/diagnostic.js";
import { insertion } from "../../../core/edits.js";
import { joined } from "../../fixes/checking.js";
import { Allowance } from "../../trials/runner.js";
import { Layout } from "./layout.js";
import { type LayoutRunner, runnerFor } from "./runner.js";
import { isConclusive, type Slip, strictEdits, together, type Unexpected } from "./slip.js";
import { slipsIn } from "./slips.js";

const MOST = { tried: 10, offered: 3 };

export interface Mending {
  readonly slip: Slip;
  /** Best first. The first is the slip's own. */
  readonly fixes: readonly Fix[];
}

interface Reading {
  readonly slip: Slip;
  /** The errors that come to light. Infinite if that could not be found out. */
  readonly errors: number;
}

export function mendingOf(program: Program, index: number, fault: Unexpected): Mending | undefined {
  const { phrase } = program.units[index];
  // A `let … in` is in the wrong place if the definition before it was not ended.
  const isStranded =
    fault.expected === SPARE_IN || /^let\s+(open|module|exception)\b/.test(textFrom(program, phrase.start));
  const looksBack = (isStranded && !phrase.fresh) || program.file.text[phrase.start] === ";";
  const first = looksBack && index > 0 ? index - 1 : index;
  return new Search(runnerFor(program), first, index, fault).best();
}

const textFrom = ({ file }: Program, start: number): string => file.text.slice(start, start + 40);

class Search {
  private readonly allowance = new Allowance();
  private readonly length: number;

  constructor(
    private readonly runner: LayoutRunner,
    private readonly first: number,
    private readonly broken: number,
    private readonly fault: Unexpected,
  ) {
    const { units } = runner.program;
    this.length = units[broken].phrase.end - units[first].phrase.start;
  }

  best(): Mending | undefined {
    const slips = this.runner.mayRead(this.length) ? this.slips() : [];
    const readings = this.readings(slips);
    const fewest = Math.min(...readings.map(({ errors }) => errors));
    const best = readings.filter(({ errors }) => errors === fewest).map(({ slip }) => slip);
    const [slip] = best;
    if (!slip) return undefined;
    const isAlone = best.length === 1 && readings.every(({ errors }) => Number.isFinite(errors));
    const sure = isAlone && fewest === 0 && isConclusive(slip, slips) && this.holdsStrictly(slip);
    return {
      slip,
      fixes: best.slice(0, MOST.offered).map(({ title, edits }) => ({ title, edits: joined(edits) ?? edits, sure })),
    };
  }

  private slips(): Slip[] {
    const { file, units } = this.runner.program;
    const { start, fresh } = units[this.first].phrase;
    const { end } = units[this.broken].phrase;
    const layout = new Layout(file, { start, end }, fresh);
    return slipsIn(layout, this.fault).filter(({ edits }) => edits.every((edit) => edit.end <= end));
  }

  /** Each round is tried only if those before it leave errors. */
  private readings(slips: readonly Slip[]): Reading[] {
    const near = this.nearest(slips);
    const isClean = ({ errors }: Reading): boolean => errors === 0;
    const single = this.tried(near.filter(({ evidence }) => evidence !== "faint"));
    if (single.some(isClean)) return single;
    const kin = [...new Set(near.map(({ mistake }) => mistake))].map((kind) =>
      slips.filter(({ mistake }) => mistake === kind),
    );
    const groups = [...kin.filter(({ length }) => length < slips.length), slips];
    const joint = this.tried(groups.flatMap(together))
      .toSorted((a, b) => a.errors - b.errors)
      .slice(0, 1);
    if (joint.some(isClean)) return joint;
    const faint = this.tried(near.filter(({ evidence }) => evidence === "faint")).filter(isClean);
    if (faint.length > 0 && !this.mayBeUnfinished()) return faint;
    return [...single, ...joint.filter(({ errors }) => single.every((other) => errors < other.errors))];
  }

  /** Only what comes before the fault can be its cause. */
  private nearest(slips: readonly Slip[]): Slip[] {
    const before = slips.filter(({ edits }) => edits.some(({ start }) => start <= this.fault.at.end));
    return before.toSorted((a, b) => b.place - a.place).slice(0, MOST.tried);
  }

  private tried(slips: readonly Slip[]): Reading[] {
    return slips.flatMap((slip) => {
      const errors = this.errorsAfter(joined(slip.edits));
      return errors === undefined ? [] : [{ slip, errors }];
    });
  }

  private holdsStrictly(slip: Slip): boolean {
    return !slip.statements?.length || this.errorsAfter(strictEdits(slip)) === 0;
  }

  /** Whether all is well with a `let` but that its body has yet to be written. */
  private mayBeUnfinished(): boolean {
    const { expected, after } = this.fault;
    return expected === "`in`" && this.errorsAfter([insertion(after.end, " in assert false")]) === 0;
  }

  /** Undefined if the result does not parse. */
  private errorsAfter(edits: readonly TextEdit[] | undefined): number | undefined {
    const { runner } = this;
    if (!edits?.length || !runner.mayRead(this.length)) return undefined;
    const rewriting = rewritten(runner.program, edits, this.first, this.broken);
    if (!rewriting) return undefined;
    const effect = runner.rewrite(rewriting, edits, this.allowance);
    return effect?.complete ? effect.caused : Number.POSITIVE_INFINITY;
  }
}
