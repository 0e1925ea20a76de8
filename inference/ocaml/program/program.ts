// One file, checked phrase by phrase, and checked again only as far as an edit reaches.
import { lastAtMost } from "../../../unifier/index.js";
import { type Place, Site, type SourceFile } from "../../core/site.js";
import { Typing } from "../../core/typing.js";
import { claimNames, contentsOf } from "../modules/items.js";
import type { Entity, Opening } from "../names/entities.js";
import { isInterface } from "../names/files.js";
import type { Surroundings } from "../names/scope.js";
import { Signature } from "../names/signature.js";
import { isError, type Problem } from "../problems.js";
import { type Phrase, parsePhrases } from "../syntax/phrases.js";
import type { Node } from "../syntax/tree.js";
import { Checker } from "../typing/checker.js";
import { FileScope } from "./file-scope.js";
import { conformancePhrase, INTERFACE } from "./interface.js";
import { reparse } from "./reparse.js";
import { asleep, canSleep, checkUnit, interchangeable, type Unit } from "./unit.js";

/** The graph only grows. Once replaced phrases have left this much garbage in it, the next check starts a new one. */
const isMostlyGarbage = (size: number, liveSize: number): boolean => size > 2 * liveSize + 100_000;

const programs = new WeakMap<SourceFile, Program>();

export function programOf(file: SourceFile): Program | undefined {
  return programs.get(file);
}

export class Program {
  readonly file: SourceFile;
  readonly isInterface: boolean;
  readonly scope: FileScope;
  units: Unit[] = [];
  checker: Checker;
  /** How many phrases the last update had to type. */
  rechecked = 0;
  private duplicates = new Map<Unit, Problem[]>();
  private starts: number[] = [];
  private liveSize = 0;

  /**
   * A `lean` program forgets the tree and the equations of each faultless definition as soon as it has its type, which
   * halves the time for a large file. It reports the same, but answers no questions until it is updated.
   */
  constructor(
    path: string,
    text: string,
    readonly outer: Surroundings,
    lean = false,
  ) {
    this.file = { path, text: "" };
    programs.set(this.file, this);
    this.isInterface = isInterface(path);
    this.scope = new FileScope(outer);
    this.checker = this.newChecker(lean ? "" : text);
    if (lean) this.load(text);
    else this.update(text);
  }

  get typing(): Typing<Node> {
    return this.checker.typing;
  }

  /** With the same text, it still takes in any change to what lies outside the file. */
  update(written: string): void {
    const text = withLineFeeds(written);
    const old = this.starts.map((_, index) => this.phraseAt(index));
    const phrases = text === this.file.text ? old : reparse(old, this.file.text, text, this.isInterface);
    this.file.text = text;
    const startsOver = isMostlyGarbage(this.typing.graph.vertexCount, this.liveSize);
    if (startsOver) this.checker = this.newChecker(text);
    const known = startsOver ? [] : this.units;
    this.check(phrases, known);
    if (known.length === 0) this.liveSize = this.typing.graph.vertexCount;
  }

  /** The start of the file, which stands for its module. */
  get top(): Place<Node> {
    return { file: this.file, node: { kind: "missing", at: new Site(0, this.file.text.search(/\s|$/)) } };
  }

  /** What the file defines, as a module. */
  exported(): Signature {
    const contents = contentsOf(this.units.flatMap(({ bound }) => bound));
    return new Signature(() => contents);
  }

  /** All that is wrong in a phrase that parsed, in the order in which it was found. */
  problemsOf(unit: Unit): readonly Problem[] {
    const duplicates = this.duplicates.get(unit);
    return duplicates ? [...duplicates, ...unit.problems] : unit.problems;
  }

  /** The phrase that an offset is in or after; the first if it is before all. */
  indexAt(offset: number): number {
    return Math.max(0, lastAtMost(this.starts, offset));
  }

  /** Dense code has a little under one vertex for each character. */
  private newChecker(text: string): Checker {
    return new Checker(new Typing<Node>(this.file, text.length), this.scope);
  }

  /** With its tree, which is parsed again if it was forgotten. */
  phraseAt(index: number): Phrase {
    const { phrase, dormant } = this.units[index];
    if (!dormant) return phrase;
    const [whole] = parsePhrases(this.file.text, this.isInterface, phrase.start, phrase.fresh);
    return whole;
  }

  private load(text: string): void {
    this.file.text = withLineFeeds(text);
    this.link(parsePhrases(this.file.text, this.isInterface), (phrase, index) => {
      const size = this.typing.graph.size();
      const unit = checkUnit(this.checker, this.scope, index, phrase, this.isInterface);
      if (!canSleep(unit)) return unit;
      this.typing.forget(size);
      return asleep(unit);
    });
    for (const index of this.behindErrors()) {
      const unit = this.units[index];
      // A path never runs through the definition of a type, and checking it again would make another type.
      if (unit.dormant && unit.bound.every(({ kind }) => kind === "value"))
        this.units[index] = this.recheck(index, this.phraseAt(index), [...unit.bound], false);
    }
    this.liveSize = this.typing.graph.vertexCount;
  }

  /** The phrases that an error's path may run through, in order. */
  private behindErrors(): number[] {
    const indices = new Set(this.units.flatMap(({ problems }, index) => (problems.some(isError) ? [index] : [])));
    for (const index of indices) {
      for (const entity of this.units[index].uses.flatMap(({ found }) => found ?? [])) {
        if (entity.place?.file === this.file) indices.add(this.indexAt(entity.place.node.at.start));
      }
    }
    return [...indices].sort((a, b) => a - b);
  }

  private check(phrases: readonly Phrase[], known: readonly Unit[]): void {
    const previous = new Map(known.map((unit) => [unit.phrase, unit]));
    const current = new Set(known.length > 0 ? phrases : []);
    const retired = known.filter(({ phrase }) => !current.has(phrase)).flatMap(ownValues);
    this.rechecked = 0;
    this.link(phrases, (phrase, index) => {
      const old = previous.get(phrase);
      const isValid = old && !old.open && this.scope.stillGives(index, old.uses);
      return isValid ? old : this.recheck(index, phrase, old ? ownValues(old) : retired, old !== undefined);
    });
  }

  /** Goes through the phrases in order, each with the names of those before it in scope. */
  private link(phrases: Iterable<Phrase>, unitFor: (phrase: Phrase, index: number) => Unit): void {
    const declared = new Map<string, Node>();
    this.scope.clear();
    [this.units, this.starts, this.duplicates] = [[], [], new Map()];
    for (const phrase of phrases) {
      const unit = unitFor(phrase, this.units.length);
      this.scope.add(this.units.length, unit.bound);
      this.units.push(unit);
      this.starts.push(phrase.start);
      const duplicates = phrase.problem ? [] : claimNames(phrase.item, declared);
      if (duplicates.length > 0) this.duplicates.set(unit, duplicates);
    }
    if (this.isInterface || !this.outer.find("moduleType", INTERFACE)) return;
    // It has no place among `starts`, since no offset is in it.
    this.units.push(checkUnit(this.checker, this.scope, this.units.length, conformancePhrase(this.top.node.at), false));
  }

  /** A value whose type is as it was keeps its identity, so that the phrases that use it stay valid. */
  private recheck(index: number, phrase: Phrase, predecessors: (Entity | Opening)[], wasTyped: boolean): Unit {
    this.rechecked++;
    if (wasTyped) for (const site of phrase.sites) site.forget();
    const unit = checkUnit(this.checker, this.scope, index, phrase, this.isInterface);
    if (predecessors.length === 0 || phrase.item.kind !== "letItem") return unit;
    unit.bound.forEach((value, i) => {
      const match = predecessors.findIndex((old) => interchangeable(old, value));
      if (match >= 0) unit.bound[i] = Object.assign(predecessors.splice(match, 1)[0], value);
    });
    return unit;
  }
}

/** A file whose lines all end in a carriage return alone is read as if they ended as usual. */
function withLineFeeds(text: string): string {
  return text.includes("\n") ? text : text.replaceAll("\r", "\n");
}

/** What an `include` binds belongs to another module, and must not be changed. */
function ownValues({ phrase, bound }: Unit): (Entity | Opening)[] {
  return phrase.item.kind === "letItem" ? [...bound] : [];
}
