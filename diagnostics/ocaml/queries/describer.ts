// Describes types in words.

import type { Node } from "../../../inference/index.js";
import {
  type Applied,
  type Head,
  isFormat,
  isRigid,
  PREDEFINED,
  type SourceFile,
  type Type,
  type TypeDeclaration,
  TypePrinter,
} from "../../../inference/index.js";
import { quoted, withArticle } from "../../core/english.js";
import { ancestorsOf } from "./ancestors.js";
import { isReference } from "./types.js";

const PLAIN = new Set<Head>([PREDEFINED.int, PREDEFINED.float, PREDEFINED.string, PREDEFINED.char, PREDEFINED.bool]);

/** The word for a kind of type, where there is one. */
function nounOf(head: Head): string | undefined {
  if (head.kind === "arrow") return "function";
  if (head.kind === "tuple") return head.name === "2" ? "pair" : `tuple of ${head.name}`;
  if (isReference(head)) return "reference";
  if (isFormat(head)) return "format string";
  const isKind = head === PREDEFINED.list || head === PREDEFINED.option || head === PREDEFINED.array;
  return isKind || PLAIN.has(head) ? head.name : head === PREDEFINED.exn ? "exception" : undefined;
}

function isBare(type: Type): boolean {
  if (type.kind !== "applied") return true;
  const [first, rest] = type.args;
  if (type.head.kind !== "arrow") return type.args.every((arg) => arg.kind !== "applied");
  return (
    !type.head.name &&
    first.kind !== "applied" &&
    (rest.kind !== "applied" || (rest.head.kind === "arrow" && isBare(rest)))
  );
}

/** One describer serves one diagnostic, so that all its sentences use the same names. */
export class Describer {
  readonly printer: TypePrinter;
  private readonly spelt = new Set<string>();

  constructor(
    private readonly from: SourceFile,
    private readonly within: readonly string[] = [],
  ) {
    // A trial checks a module again, which makes each of its types anew.
    const areSame = (a: TypeDeclaration, b: TypeDeclaration): boolean =>
      a.place !== undefined &&
      a.place.node.at.start === b.place?.node.at.start &&
      a.place.file === b.place.file &&
      !this.spelt.has(a.name);
    this.printer = new TypePrinter({ budget: 30, from, within, areSame });
  }

  code(type: Type): string {
    // Nobody could read the six parameters of a format's type.
    return type.kind === "applied" && isFormat(type.head) ? "a format string" : quoted(this.printer.print(type));
  }

  /** For programs to read: with the same names, and far more room. */
  inFull(type: Type): string {
    return this.printer.print(type, 1000);
  }

  /** Prints the parts of a type with the names that its variables have when it is printed on its own. */
  lettersOf(whole: Type): (part: Type) => string {
    const own = new Describer(this.from, this.within);
    own.code(whole);
    return (part) => own.code(part);
  }

  /** From now on, a type of this name is always written out, since a noun would not tell it from its namesake. */
  spellOut(name: string): void {
    this.spelt.add(name);
  }

  /** "an int", "a list", "an `int list`", "a function (`int -> int`)". */
  describe(type: Type): string {
    if (type.kind !== "applied") return "any type";
    if (isRigid(type.head)) return `any type ${this.code(type)}`;
    const noun = this.noun(type);
    if (noun && (isBare(type) || isFormat(type.head))) return withArticle(noun);
    if (noun && type.head.kind !== "type") return `${withArticle(noun.replace(/ of \d+/, ""))} (${this.code(type)})`;
    return withArticle(this.code(type));
  }

  /** Only what its head says, where that is enough: "a list". */
  outline(type: Type): string {
    const noun = type.kind === "applied" ? this.noun(type) : undefined;
    return noun ? withArticle(noun) : this.describe(type);
  }

  private noun({ head, alias }: Applied): string | undefined {
    return (alias && !isFormat(head)) || this.spelt.has(head.name) ? undefined : nounOf(head);
  }
}

/** Types are named as they would be at `reader`: inside a module, without its name. */
export function describerAt(file: SourceFile, reader: Node): Describer {
  const modules = [...ancestorsOf(file, reader)].flatMap((node) =>
    node.kind === "moduleItem" ? [node.name.name] : [],
  );
  return new Describer(file, modules.reverse());
}
