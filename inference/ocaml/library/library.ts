// The standard library, as the text of its signatures. Nothing is decoded before it is looked for.
import { Typing } from "../../core/typing.js";
import { inModule } from "../modules/expressions.js";
import { checkItems } from "../modules/items.js";
import type { Entity, ModuleBinding, Namespace } from "../names/entities.js";
import { PREDEFINED_NAMES } from "../names/predefined.js";
import { layered, type Names, type Surroundings } from "../names/scope.js";
import { type Contents, Signature } from "../names/signature.js";
import type { Problem } from "../problems.js";
import { Cursor } from "../syntax/cursor.js";
import { type Phrase, parsePhrases } from "../syntax/phrases.js";
import type { Item, Node } from "../syntax/tree.js";
import { parseType } from "../syntax/types.js";
import { Checker } from "../typing/checker.js";
import { TypeVariables, translate } from "../typing/type-expressions.js";
import { Outline } from "./outline.js";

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
  private readonly typing = new Typing<Node>({ path: "", text: "" });
  private everything: readonly Entity[] | undefined;
  /** What the interfaces see. Stdlib comes last, since it is itself read through this. */
  private readonly inner: Names;

  /** `isEmbedded` says that the interfaces are in the plain form that `Outline` needs. */
  constructor(interfaces: Interfaces, isEmbedded = false) {
    for (const name of Object.keys(interfaces)) {
      const module = isEmbedded
        ? Signature.indexed(() => this.outline(name, interfaces[name]))
        : new Signature(() => this.read(name, interfaces[name], this.inner));
      this.units.set(name, { kind: "module", name, place: undefined, libraryPath: [], module });
    }
    const units = new Signature(() => ({ components: [...this.units.values()], incomplete: false }));
    const stdlib = this.units.get("Stdlib")?.module as Signature;
    this.stdlib = stdlib;
    this.inner = layered(PREDEFINED_NAMES, units, stdlib);
    this.layers = [PREDEFINED_NAMES, stdlib, units];
    this.names = layered(...this.layers);
  }

  all(): readonly Entity[] {
    this.everything ??= this.layers.flatMap(({ contents }) => contents.components);
    return this.everything;
  }

  find(namespace: Namespace, name: string): Entity | undefined {
    return this.names.find(namespace, name);
  }

  collect(namespace: Namespace, name: string, found: Entity[]): void {
    this.names.collect(namespace, name, found);
  }

  private outline(name: string, text: string): Outline {
    return new Outline(pathOf(name), withoutMark(text), text.startsWith(UNLISTED), {
      item: (item, names) => this.read(name, item, layered(names, this.inner)).components,
      type: (written, names) => {
        const c = new Checker(this.typing, layered(names, this.inner), false);
        const type = translate(c, parseType(new Cursor(written)), new TypeVariables());
        this.problems.push(...c.problems);
        return type;
      },
    });
  }

  private read(name: string, text: string, names: Names): Contents {
    const c = new Checker(this.typing, names, false);
    const items = [...parsePhrases(withoutMark(text), true)].map(trusted);
    const { contents } = inModule(c, pathOf(name), () => checkItems(c, items, true));
    this.problems.push(...c.problems.filter(({ kind }) => kind !== "duplicate"));
    return text.startsWith(UNLISTED) ? { ...contents, incomplete: true } : contents;
  }
}

const pathOf = (unit: string): string[] => (unit === "Stdlib" ? [] : [unit]);

const withoutMark = (text: string): string => (text.startsWith(UNLISTED) ? text.slice(UNLISTED.length) : text);

/** Another compiler's interfaces may use syntax that we lack. Then only what follows the last such place is trusted. */
function trusted({ item, problem }: Phrase): Item {
  if (!problem) return item;
  return { kind: "unsupportedItem", at: item.at, feature: "", values: [], types: [], modules: [], open: true };
}
