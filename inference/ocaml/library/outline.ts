// Splits the text of an embedded signature, so that a value's type is read only when the value is used.
import type { Type } from "../../core/types.js";
import type { Value } from "../names/entities.js";

/** The embedded signatures have no comments, and no strings but the mark of a recent value. */
const KEYWORD = /\b(?:sig|struct|end|val|external|type|module|exception|include)\b/g;
const VALUE = /^\w+ (?:\( (\S+) \)|([\w']+)) ?:([^=]*)(=)?/;

export class LazyValue implements Value {
  readonly kind = "value";
  readonly place = undefined;
  readonly origin = undefined;
  readonly binding = "declared";
  readonly restrictedBy = undefined;
  readonly unsure = false;
  private known: Type | undefined = undefined;

  constructor(
    readonly name: string,
    readonly recent: boolean,
    private readonly text: string,
    private readonly read: (text: string) => Type,
  ) {}

  get type(): Type {
    this.known ??= this.read(this.text);
    return this.known;
  }
}

/** The top-level values, and the text of all else. */
export function outline(text: string, read: (text: string) => Type): { values: Value[]; rest: string } {
  const values: Value[] = [];
  let [rest, start, depth] = ["", 0, 0];
  const take = (end: number): void => {
    const item = text.slice(start, end);
    const value = item.startsWith("val ") || item.startsWith("external ") ? VALUE.exec(item) : null;
    if (value) values.push(new LazyValue(value[1] ?? value[2], value[4] !== undefined, value[3], read));
    else rest += item;
    start = end;
  };
  KEYWORD.lastIndex = 0;
  for (let found = KEYWORD.exec(text); found; found = KEYWORD.exec(text)) {
    if (found[0] === "sig" || found[0] === "struct") depth++;
    else if (found[0] === "end") depth--;
    else if (depth === 0) take(found.index);
  }
  take(text.length);
  return { values, rest };
}
