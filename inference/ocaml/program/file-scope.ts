// The top-level names of a file, as each phrase sees them.
import { type Entity, type Namespace, namespaceOf, type Opening } from "../names/entities.js";
import type { Names } from "../names/scope.js";

type Bound = readonly (Entity | Opening)[];

/** One question that a phrase asked, and its answer. While all answers stay the same, so does the phrase's type. */
export interface Use {
  readonly namespace: Namespace;
  readonly name: string;
  readonly found: Entity | readonly Entity[] | undefined;
}

interface Definer {
  readonly index: number;
  readonly entity: Entity;
  readonly earlier: Definer | undefined;
}

export class FileScope implements Names {
  /** What some phrases bind instead of their own names, during a trial. */
  readonly replaced = new Map<number, Bound>();
  private readonly definers = new Map<string, Definer>();
  private readonly openings: { readonly index: number; readonly opening: Opening }[] = [];
  private readonly bounds: Bound[] = [];
  private before = 0;
  private uses: Use[] = [];

  constructor(private readonly outer: Names) {}

  clear(): void {
    this.definers.clear();
    this.openings.length = 0;
    this.bounds.length = 0;
  }

  /** Phrases are added in order. */
  add(index: number, bound: Bound): void {
    this.bounds.push(bound);
    for (const entry of bound) {
      if (entry.kind === "open") this.openings.push({ index, opening: entry });
      else this.definers.set(entry.name, { index, entity: entry, earlier: this.definers.get(entry.name) });
    }
  }

  /** All that the phrases so far bind, in order. */
  allBound(): Bound {
    return this.bounds.slice(0, this.before).flatMap((bound, index) => this.replaced.get(index) ?? bound);
  }

  /** From now on only the phrases before `index` are seen. Questions are recorded in the list that is returned. */
  startAt(index: number): Use[] {
    this.before = index;
    this.uses = [];
    return this.uses;
  }

  find(namespace: Namespace, name: string): Entity | undefined {
    const found = this.search(namespace, name, undefined) ?? this.outer.find(namespace, name);
    this.uses.push({ namespace, name, found });
    return found;
  }

  collect(namespace: Namespace, name: string, all: Entity[]): void {
    const found: Entity[] = [];
    this.search(namespace, name, found);
    this.outer.collect(namespace, name, found);
    this.uses.push({ namespace, name, found });
    for (const entity of found) all.push(entity);
  }

  /** Whether the phrase at `index` would get the same answers now. */
  stillGives(index: number, uses: readonly Use[]): boolean {
    const again = this.startAt(index);
    return uses.every(({ namespace, name, found }) => {
      again.length = 0;
      if (!Array.isArray(found)) return this.find(namespace, name) === found;
      const now: Entity[] = [];
      this.collect(namespace, name, now);
      return now.length === found.length && now.every((entity, i) => entity === found[i]);
    });
  }

  /** Goes through definitions and openings from the newest. It returns the first match, or adds all to `all`. */
  private search(namespace: Namespace, name: string, all: Entity[] | undefined): Entity | undefined {
    let definer = this.definers.get(name);
    let opened = this.openings.length - 1;
    while (definer || opened >= 0) {
      if (definer && (opened < 0 || definer.index >= this.openings[opened].index)) {
        const entity = definer.index < this.before ? this.current(definer, namespace) : undefined;
        if (entity && !all) return entity;
        if (entity) all?.push(entity);
        definer = definer.earlier;
        continue;
      }
      const { index, opening } = this.openings[opened--];
      if (index >= this.before) continue;
      const signature =
        this.replaced.get(index)?.find((entry) => entry.kind === "open")?.signature ?? opening.signature;
      const entity = all ? signature.collect(namespace, name, all) : signature.find(namespace, name);
      if (entity) return entity;
    }
    return undefined;
  }

  private current({ index, entity }: Definer, namespace: Namespace): Entity | undefined {
    if (namespaceOf(entity) !== namespace) return undefined;
    const replacement = this.replaced.size > 0 ? this.replaced.get(index) : undefined;
    if (!replacement) return entity;
    const isTwin = (other: Entity | Opening): other is Entity =>
      other.kind !== "open" && other.name === entity.name && namespaceOf(other) === namespace;
    return replacement.findLast(isTwin);
  }
}
