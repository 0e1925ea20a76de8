// An embedded signature, of which each item is read only when it is needed.
import type { Type } from "../../core/types.js";
import type { Entity, Namespace, Value } from "../names/entities.js";
import type { Names } from "../names/scope.js";
import { type Index, Signature } from "../names/signature.js";

/** The embedded signatures have no comments, and no strings but the mark of a recent value. */
const KEYWORD = /\b(?:sig|struct|end|val|external|(?:with |and |module )?(?:type|module)|exception)\b/g;
const VALUE = /^(?:val|external) (?:\( (\S+) \)|([\w']+)) ?:([^=]*)(=)?/;
const MODULE_NAME = /[A-Z][\w']*/;
const NAMES = /[\w']+|::|\[\]|\(\)/g;
const NONE: readonly never[] = [];

/** Each is given the names that the text can see. */
export interface Decoder {
  type(text: string, names: Names): Type;
  item(text: string, names: Names): readonly Entity[];
}

class LazyValue implements Value {
  readonly kind = "value";
  readonly place = undefined;
  readonly origin = undefined;
  readonly binding = "declared";
  readonly restrictedBy = undefined;
  readonly unsure = false;
  private known: Type | undefined = undefined;

  constructor(
    readonly name: string,
    readonly libraryPath: readonly string[],
    readonly recent: boolean,
    private readonly read: () => Type,
  ) {}

  get type(): Type {
    this.known ??= this.read();
    return this.known;
  }
}

/** The text of each top-level item. */
function itemsOf(text: string): string[] {
  const items: string[] = [];
  let start = 0;
  let depth = 0;
  KEYWORD.lastIndex = 0;
  for (let found = KEYWORD.exec(text); found; found = KEYWORD.exec(text)) {
    const keyword = found[0];
    if (keyword === "sig" || keyword === "struct") depth++;
    else if (keyword === "end") depth--;
    else if (depth === 0 && !keyword.startsWith("with") && !keyword.startsWith("and")) {
      items.push(text.slice(start, found.index));
      start = found.index;
    }
  }
  return [...items, text.slice(start)];
}

/** The items of one signature. No item can depend on a value, so values are kept apart. */
export class Outline implements Index {
  private readonly values = new Map<string, Value[]>();
  private readonly items: string[] = [];
  /** Each value, and the number of each other item, as they are written. */
  private readonly order: (Value | number)[] = [];
  private readonly decoded: (readonly Entity[] | undefined)[] = [];
  /** For each name, the items that may define it, in order. */
  private readonly spellers = new Map<string, number[]>();

  constructor(
    path: readonly string[],
    text: string,
    readonly incomplete: boolean,
    private readonly decoder: Decoder,
  ) {
    const names = this.before(undefined);
    for (const item of itemsOf(text)) {
      const value = VALUE.exec(item);
      const name = value && (value[1] ?? value[2]);
      if (name) this.addValue(new LazyValue(name, path, value[4] !== undefined, () => decoder.type(value[3], names)));
      else this.addItem(item);
    }
  }

  get components(): Entity[] {
    return this.order.flatMap((entry) => (typeof entry === "number" ? this.entitiesAt(entry) : entry));
  }

  /** Of the items before `end`. */
  named(namespace: Namespace, name: string, end = this.items.length): readonly Entity[] {
    if (namespace === "value") return this.values.get(name) ?? NONE;
    const spellers = this.spellers.get(name);
    return spellers ? this.definedBy(spellers, name, end) : NONE;
  }

  private definedBy(items: readonly number[], name: string, end: number): Entity[] {
    return items.flatMap((index) => (index < end ? this.entitiesAt(index) : [])).filter((one) => one.name === name);
  }

  private addValue(value: Value): void {
    this.values.set(value.name, [value]);
    this.order.push(value);
  }

  private addItem(item: string): void {
    const index = this.items.push(item) - 1;
    this.order.push(index);
    for (const name of item.match(item.startsWith("module ") ? MODULE_NAME : NAMES) ?? NONE) {
      const spellers = this.spellers.get(name);
      if (!spellers) this.spellers.set(name, [index]);
      else if (spellers[spellers.length - 1] !== index) spellers.push(index);
    }
  }

  private entitiesAt(index: number): readonly Entity[] {
    if (this.decoded[index]) return this.decoded[index];
    // Stdlib's items can see Stdlib, but none sees itself.
    this.decoded[index] = NONE;
    this.decoded[index] = this.decoder.item(this.items[index], this.before(index));
    return this.decoded[index];
  }

  private before(end: number | undefined): Names {
    const named = (namespace: Namespace, name: string): readonly Entity[] => this.named(namespace, name, end);
    return Signature.indexed(() => ({ components: NONE, incomplete: false, named }));
  }
}
