// Tries out a change to a checked program, and leaves the program as it was.
import { applyEdits, type TextEdit } from "../../core/edits.js";
import type { Type } from "../../core/types.js";
import type { Entity, Opening } from "../names/entities.js";
import { isError, type Problem } from "../problems.js";
import { type Phrase, parsePhrases } from "../syntax/phrases.js";
import type { Node } from "../syntax/tree.js";
import { Checker, type Cut } from "../typing/checker.js";
import { FileScope } from "./file-scope.js";
import type { Program } from "./program.js";
import { shifted } from "./reparse.js";
import { checkUnit, interchangeable, type Unit } from "./unit.js";

export interface Outcome {
  /** The errors of each phrase that was checked again, by its index. The other phrases keep theirs. */
  readonly errors: ReadonlyMap<number, readonly Problem[]>;
  /** False if the budget ran out before all that the change reaches was checked. */
  readonly complete: boolean;
  /** The number of syntax nodes that were checked. */
  readonly work: number;
  /** For a cut: the node's own type, and the one that its context needs. */
  readonly has?: Type;
  readonly needs?: Type;
}

/** New phrases in the place of a run of old ones. Its errors all count as those of the first old one. */
export interface Rewriting {
  readonly first: number;
  readonly last: number;
  readonly phrases: readonly Phrase[];
}

/** How many phrases after the edited ones may be drawn into a rewriting. */
const MOST_JOINED = 4;

/**
 * Parses edits that may split and join phrases, from `first` until the phrases line up with the old ones after `least`.
 * Undefined if there is a syntax error on the way.
 */
export function rewritten(
  program: Program,
  edits: readonly TextEdit[],
  first: number,
  least: number,
): Rewriting | undefined {
  const { units, file } = program;
  const final = program.indexAt(file.text.length);
  const limit = Math.min(least + MOST_JOINED, final);
  const { start, fresh } = units[first].phrase;
  const text = applyEdits(file.text, edits, start, units[limit].phrase.end);
  const growth = text.length - (units[limit].phrase.end - start);
  const phrases: Phrase[] = [];
  let last = least;
  for (const phrase of parsePhrases(text, program.isInterface, 0, fresh)) {
    if (phrase.problem) return undefined;
    const end = phrase.end + start - growth;
    phrases.push(shifted(phrase, start));
    while (last < limit && units[last].phrase.end < end) last++;
    if (units[last].phrase.end !== end) continue;
    if (last === final || (last < limit && mayFollow(phrase, program.phraseAt(last + 1))))
      return { first, last, phrases };
  }
  return undefined;
}

/** After a syntax error an expression is let through without its `;;`. Once the error is mended, it needs one. */
function mayFollow({ nextIsFresh }: Phrase, next: Phrase): boolean {
  return nextIsFresh || next.problem !== undefined || next.item.kind !== "expressionItem";
}

/** Valid until the program is updated. */
export class Trials {
  private users: Map<string, number[]> | undefined;
  private open: number[] | undefined;
  private readonly checker: Checker;

  constructor(private readonly program: Program) {
    this.checker = new Checker(program.typing, program.scope);
    this.checker.explains = false;
  }

  /** What happens if a node no longer has to fit its context. */
  cut(node: Node, budget: number): Outcome {
    const index = this.program.indexAt(node.at.start);
    const same = { first: index, last: index, phrases: [this.program.phraseAt(index)] };
    return this.run([same], budget, { node, has: -1, needs: -1 });
  }

  /**
   * What happens after some edits; undefined if they do not parse. Each edit lies within one phrase, which it may split.
   * Positions in an edited phrase count from its start as if no other phrase were edited.
   */
  edit(edits: readonly TextEdit[], budget: number): Outcome | undefined {
    const { program } = this;
    const changes: Rewriting[] = [];
    for (const index of new Set(edits.map(({ start }) => program.indexAt(start)))) {
      const { start, end, fresh } = program.units[index].phrase;
      const own = edits.filter((edit) => program.indexAt(edit.start) === index);
      const text = applyEdits(program.file.text, own, start, end);
      const parsed = [...parsePhrases(text, program.isInterface, 0, fresh)];
      if (parsed.some(({ problem }) => problem) || own.some((edit) => edit.end > end)) return undefined;
      changes.push({ first: index, last: index, phrases: parsed.map((phrase) => shifted(phrase, start)) });
    }
    return this.run(changes, budget, undefined);
  }

  rewrite(rewriting: Rewriting, budget: number): Outcome {
    return this.run([rewriting], budget, undefined);
  }

  /**
   * The solution of a weak variable holds what all its users did to it. So if a trial touches one, it starts again
   * from the phrases that define them.
   */
  private run(changes: readonly Rewriting[], budget: number, cut: Cut | undefined): Outcome {
    const changed = new Map(changes.map((change) => [change.first, change]));
    const first = this.replay(changed, [], budget, cut);
    if (!first.touchesOpen) return first;
    this.open ??= this.program.units.flatMap((unit, index) => (unit.open ? [index] : []));
    const second = this.replay(changed, this.open, budget, cut);
    return { ...second, work: first.work + second.work };
  }

  private replay(
    changed: ReadonlyMap<number, Rewriting>,
    also: readonly number[],
    budget: number,
    cut: Cut | undefined,
  ): Outcome & { touchesOpen: boolean } {
    const { typing, scope, units } = this.program;
    const dirty = new Set([...changed.keys(), ...also]);
    const errors = new Map<number, Problem[]>();
    let [work, touchesOpen] = [0, false];
    this.checker.cut = cut;
    try {
      return typing.tentatively(() => {
        for (
          let index = Math.min(...changed.keys(), also[0] ?? units.length);
          dirty.size > 0 && work <= budget;
          index++
        ) {
          if (!dirty.delete(index)) continue;
          const { last, phrases } = changed.get(index) ?? { last: index, phrases: [this.program.phraseAt(index)] };
          const checked = this.check(index, phrases);
          const bound = checked.flatMap((unit) => unit.bound);
          errors.set(
            index,
            checked.flatMap(({ problems }) => problems.filter(isError)),
          );
          touchesOpen ||= checked.some(({ dependsOnOpen }) => dependsOnOpen);
          for (let old = index; old <= last; old++) {
            // The tree of a phrase that did not parse stops at its error, so its size says too little.
            work += units[old].phrase.problem ? checked.reduce((sum, { size }) => sum + size, 0) : units[old].size;
            touchesOpen ||= units[old].dependsOnOpen;
            this.propagate(old, bound, dirty);
          }
          for (; index < last; index++) dirty.delete(index + 1);
        }
        const [has, needs] = cut && cut.has >= 0 ? typing.read(cut.has, cut.needs) : [];
        return { errors, complete: dirty.size === 0, work, has, needs, touchesOpen };
      });
    } finally {
      scope.replaced.clear();
    }
  }

  /** Several phrases in one place see each other through a scope of their own. */
  private check(index: number, phrases: readonly Phrase[]): Unit[] {
    const { scope, typing, units, isInterface } = this.program;
    if (phrases.length === 1) {
      this.checker.notes = phrases[0] !== units[index].phrase;
      return [checkUnit(this.checker, scope, index, phrases[0], isInterface)];
    }
    const inner = new FileScope(scope);
    const checker = new Checker(typing, inner);
    checker.explains = false;
    scope.startAt(index);
    return phrases.map((phrase, position) => {
      const unit = checkUnit(checker, inner, position, phrase, isInterface);
      inner.add(position, unit.bound);
      return unit;
    });
  }

  /** Marks the phrases that use something whose meaning has changed. */
  private propagate(index: number, bound: readonly (Entity | Opening)[], dirty: Set<number>): void {
    const { units, scope } = this.program;
    const changed = units[index].bound.filter(
      (old, i) => old !== bound[i] && !(bound[i] && interchangeable(old, bound[i])),
    );
    if (changed.length > 0) scope.replaced.set(index, bound);
    for (const entry of changed) {
      for (const user of entry.kind === "open" ? units.keys() : this.usersOf(entry.name))
        if (user > index) dirty.add(user);
    }
  }

  private usersOf(name: string): readonly number[] {
    if (!this.users) {
      const users = new Map<string, number[]>();
      this.program.units.forEach(({ uses, phrase }, index) => {
        // Nothing is concluded from a phrase that does not parse, so no change can affect it.
        if (phrase.problem) return;
        for (const use of uses) {
          const list = users.get(use.name);
          if (!list) users.set(use.name, [index]);
          else if (list[list.length - 1] !== index) list.push(index);
        }
      });
      this.users = users;
    }
    return this.users.get(name) ?? [];
  }
}
