// The standard library, as the text of its signatures. A module is decoded when it is first looked into.
import { Typing } from "../../core/typing.js";
import { inModule } from "../modules/expressions.js";
import { checkItems } from "../modules/items.js";
import type { Entity, ModuleBinding, Namespace } from "../names/entities.js";
import { PREDEFINED_NAMES } from "../names/predefined.js";
import { layered, type Names, type Surroundings } from "../names/scope.js";
import { type Contents, Signature } from "../names/signature.js";
import type { Problem } from "../problems.js";
import { parsePhrases } from "../syntax/phrases.js";
import type { Item, Node } from "../syntax/tree.js";
import { Checker } from "../typing/checker.js";

/** The signature of each compilation unit, by its name. */
export type Interfaces = Readonly<Record<string, string>>;

/** A unit that starts with this has more members than are given. They are unknown, and so never an error. */
export const UNLISTED = "include [%unlisted]";

export class Library implements Surroundings {
  /** What was wrong in the interfaces that were read. The embedded ones have no errors. */
  readonly problems: Problem[] = [];
  private readonly units = new Map<string, ModuleBinding>();
  /** The module that every file opens. */
  readonly stdlib: Signature;
  private readonly layers: readonly Signature[];
  private readonly names: Names;
  /** What the interfaces see. Stdlib comes last, since it is itself read through this. */
  private readonly inner: Names;

  constructor(interfaces: Interfaces) {
    for (const name of Object.keys(interfaces)) {
      const module = new Signature(() => this.decode(name, interfaces[name]));
      this.units.set(name, { kind: "module", name, place: undefined, module });
    }
    const units = new Signature(() => ({ components: [...this.units.values()], incomplete: false }));
    const stdlib = this.units.get("Stdlib")?.module as Signature;
    this.stdlib = stdlib;
    this.inner = layered(PREDEFINED_NAMES, units, stdlib);
    this.layers = [PREDEFINED_NAMES, stdlib, units];
    this.names = layered(...this.layers);
  }

  all(): Entity[] {
    return this.layers.flatMap(({ contents }) => contents.components);
  }

  find(namespace: Namespace, name: string): Entity | undefined {
    return this.names.find(namespace, name);
  }

  collect(namespace: Namespace, name: string, found: Entity[]): void {
    this.names.collect(namespace, name, found);
  }

  private decode(name: string, text: string): Contents {
    if (text.startsWith(UNLISTED)) return { ...this.decode(name, text.slice(UNLISTED.length)), incomplete: true };
    const c = new Checker(new Typing<Node>({ path: name, text }), this.inner, false);
    // Another compiler's interfaces may use syntax that we lack. Then only what follows the last such place is trusted.
    const items = [...parsePhrases(text, true)].map(({ item, problem }): Item => {
      return problem
        ? { kind: "unsupportedItem", at: item.at, feature: "", values: [], types: [], modules: [], open: true }
        : item;
    });
    const { contents } = inModule(c, name === "Stdlib" ? [] : [name], () => checkItems(c, items, true));
    this.problems.push(...c.problems.filter(({ kind }) => kind !== "duplicate"));
    return contents;
  }
}
