// The names bound inside one top-level phrase, in front of those that the file and the library provide.
import { type Entity, type Namespace, namespaceOf, type Opening } from "./entities.js";

export interface Names {
  find(namespace: Namespace, name: string): Entity | undefined;
  /** Adds all that have this name to `found`, newest first. Constructors and fields are told apart by type. */
  collect(namespace: Namespace, name: string, found: Entity[]): void;
}

/** What a file can use without defining it. */
export interface Surroundings extends Names {
  /** In the order in which names are looked up. With a namespace, others may be left out. */
  all(namespace?: Namespace): Iterable<Entity>;
}

/** Entries never change, so the newest one is a snapshot of the whole scope. */
export interface Entry {
  readonly bound: Entity | Opening;
  readonly previous: Entry | undefined;
  /** The entry of the same name that this one hides; for an opening, the opening before. */
  readonly hidden: Entry | undefined;
  readonly order: number;
}

type Table = Map<string, Entry | undefined>;

const MOST_KEPT = 250;

export class Scope implements Names {
  newest: Entry | undefined;
  private opening: Entry | undefined;
  private readonly values: Table = new Map();
  private readonly others = new Map<Namespace, Table>();

  constructor(private readonly outer: Names) {}

  add(bound: Entity | Opening): void {
    const previous = this.newest;
    const hidden = bound.kind === "open" ? this.opening : this.table(namespaceOf(bound)).get(bound.name);
    this.newest = { bound, previous, hidden, order: (previous?.order ?? 0) + 1 };
    this.point(bound, this.newest);
  }

  /** Removes all that was added after `entry`. */
  restore(entry: Entry | undefined): void {
    while (this.newest && this.newest !== entry) {
      this.point(this.newest.bound, this.newest.hidden);
      this.newest = this.newest.previous;
    }
  }

  /** Removes everything. A table keeps the key of a name that was removed, so one that has grown is emptied. */
  clear(): void {
    this.restore(undefined);
    if (this.values.size < MOST_KEPT) return;
    this.values.clear();
    this.others.clear();
  }

  find(namespace: Namespace, name: string): Entity | undefined {
    const entry = this.table(namespace).get(name);
    for (let open = this.opening; open && open.order > (entry?.order ?? 0); open = open.hidden) {
      const found = open.bound.kind === "open" ? open.bound.signature.find(namespace, name) : undefined;
      if (found) return found;
    }
    return entry && entry.bound.kind !== "open" ? entry.bound : this.outer.find(namespace, name);
  }

  collect(namespace: Namespace, name: string, found: Entity[]): void {
    let [entry, open] = [this.table(namespace).get(name), this.opening];
    for (;;) {
      const next = entry && entry.order > (open?.order ?? 0) ? entry : open;
      if (!next) break;
      if (next.bound.kind === "open") next.bound.signature.collect(namespace, name, found);
      else found.push(next.bound);
      if (next === entry) entry = entry.hidden;
      else open = open?.hidden;
    }
    this.outer.collect(namespace, name, found);
  }

  private table(namespace: Namespace): Table {
    if (namespace === "value") return this.values;
    let table = this.others.get(namespace);
    if (!table) {
      table = new Map();
      this.others.set(namespace, table);
    }
    return table;
  }

  private point(bound: Entity | Opening, entry: Entry | undefined): void {
    if (bound.kind === "open") this.opening = entry;
    else this.table(namespaceOf(bound)).set(bound.name, entry);
  }
}

/** Names that are looked for in each of several places in turn. */
export function layered(...layers: readonly Names[]): Names {
  return {
    find(namespace, name) {
      for (const layer of layers) {
        const found = layer.find(namespace, name);
        if (found) return found;
      }
      return undefined;
    },
    collect(namespace, name, found) {
      for (const layer of layers) layer.collect(namespace, name, found);
    },
  };
}
