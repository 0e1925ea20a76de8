// Tries out a change to a checked program, and leaves the program as it was.
import { applyEdits, type TextEdit } from "../../core/edits.js";
import type { Type } from "../../core/types.js";
import type { Entity, Opening } from "../names/entities.js";
import { isError, type Problem } from "../problems.js";
import { type Phrase, parsePhrases } from "../syntax/phrases.js";
import type { Node } from "../syntax/tree.js";
import { Checker, type Cut } from "../typing/checker.js";
import type { Program } from "./program.js";
import { shifted } from "./reparse.js";
import { checkUnit, interchangeable } from "./unit.js";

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
    return this.run(new Map([[index, this.program.phraseAt(index)]]), budget, { node, has: -1, needs: -1 });
  }

  /**
   * What happens after some edits; undefined if they do not parse. Each edit lies within one phrase. Positions in an
   * edited phrase count from its start as if no other phrase were edited.
   */
  edit(edits: readonly TextEdit[], budget: number): Outcome | undefined {
    const { program } = this;
    const phrases = new Map<number, Phrase | undefined>();
    for (const index of new Set(edits.map(({ start }) => program.indexAt(start)))) {
      const { start, end, fresh } = program.units[index].phrase;
      const own = edits.filter((edit) => program.indexAt(edit.start) === index);
      const text = applyEdits(program.file.text, own, start, end);
      const parsed = [...parsePhrases(text, program.isInterface, 0, fresh)];
      if (parsed.length > 1 || parsed[0]?.problem || own.some((edit) => edit.end > end)) return undefined;
      phrases.set(index, parsed[0] && shifted(parsed[0], start));
    }
    return this.run(phrases, budget, undefined);
  }

  /**
   * The solution of a weak variable holds what all its users did to it. So if a trial touches one, it starts again
   * from the phrases that define them.
   */
  private run(changed: ReadonlyMap<number, Phrase | undefined>, budget: number, cut: Cut | undefined): Outcome {
    const first = this.replay(changed, [], budget, cut);
    if (!first.touchesOpen) return first;
    this.open ??= this.program.units.flatMap((unit, index) => (unit.open ? [index] : []));
    const second = this.replay(changed, this.open, budget, cut);
    return { ...second, work: first.work + second.work };
  }

  private replay(
    changed: ReadonlyMap<number, Phrase | undefined>,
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
          const old = units[index];
          const phrase = changed.has(index) ? changed.get(index) : this.program.phraseAt(index);
          this.checker.notes = phrase !== old.phrase;
          const unit = phrase && checkUnit(this.checker, scope, index, phrase, this.program.isInterface);
          work += old.size;
          touchesOpen ||= old.dependsOnOpen || (unit?.dependsOnOpen ?? false);
          errors.set(index, unit?.problems.filter(isError) ?? []);
          this.propagate(index, unit?.bound ?? [], dirty);
        }
        const [has, needs] = cut && cut.has >= 0 ? typing.read(cut.has, cut.needs) : [];
        return { errors, complete: dirty.size === 0, work, has, needs, touchesOpen };
      });
    } finally {
      scope.replaced.clear();
    }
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
      this.program.units.forEach(({ uses }, index) => {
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
