// Prints types in OCaml's notation.
import type { Vertex } from "../../../unifier/index.js";
import type { SourceFile } from "../../core/site.js";
import type { Applied, Head, Type } from "../../core/types.js";
import { isDeclaration, type TypeDeclaration } from "../names/entities.js";
import { moduleName } from "../names/files.js";
import { PREDEFINED } from "../names/predefined.js";
import { isRigid } from "../typing/rigid.js";

const [ARROW, TUPLE, ATOM] = [0, 1, 2];
/** A type that shares parts can be exponentially long. One that goes over its budget is cut down to this outline. */
const OUTLINE = { parts: 24, depth: 3 };

export interface PrintOptions {
  /** How many parts a type may show. */
  readonly budget?: number;
  /** The module that the reader is in. Its types need no path. */
  readonly within?: readonly string[];
  /** The file that the reader is in. The types of other files are named after their module. */
  readonly from?: SourceFile;
  /** Whether two types of one name need not be told apart. */
  readonly areSame?: (a: TypeDeclaration, b: TypeDeclaration) => boolean;
  /** The name of a part that is not generalised. */
  readonly weakName?: (vertex: Vertex) => string;
  /** Names for the variables of the first slots. */
  readonly parameters?: readonly string[];
}

/** Types printed by one printer use the same names for the same variables, and tell namesakes apart. */
export class TypePrinter {
  private readonly variables = new Map<Type | number, string>();
  private readonly namesakes = new Map<string, TypeDeclaration[]>();
  private left = 0;
  private maxDepth = 0;

  /** With `bySlot`, variables are the same if their slots are, as in the parts of one declaration. */
  constructor(
    private readonly options: PrintOptions = {},
    private readonly bySlot = false,
  ) {
    options.parameters?.forEach((name, slot) => void (name && this.variables.set(slot, `'${name}`)));
  }

  print(type: Type, budget = this.options.budget): string {
    return this.bounded(type, ARROW, budget);
  }

  /** With parentheses, unless it is a name with its arguments. */
  printAtom(type: Type): string {
    return this.bounded(type, ATOM);
  }

  /** The name of a type constructor. Where two have one name, the second to be printed is `t/2`. */
  nameOf(declaration: TypeDeclaration): string {
    const within = this.options.within ?? [];
    const common = declaration.modules.findIndex((module, i) => module !== within[i]);
    const [home, here] = [declaration.home, this.options.from].map((file) => file && moduleName(file.path));
    const isForeign = home && here && home !== here && !isRigid(declaration);
    const name = isForeign
      ? [home, ...declaration.modules, declaration.name].join(".")
      : [...(common < 0 ? [] : declaration.modules.slice(common)), declaration.name].join(".");
    const heads = this.namesakes.get(name) ?? [];
    const known = heads.findIndex((head) => head === declaration || this.options.areSame?.(head, declaration));
    if (known < 0) this.namesakes.set(name, [...heads, declaration]);
    const index = known < 0 ? heads.length : known;
    return index === 0 ? name : `${name}/${index + 1}`;
  }

  private bounded(type: Type, precedence: number, budget = this.options.budget): string {
    [this.left, this.maxDepth] = [budget ?? 60, Number.POSITIVE_INFINITY];
    const whole = this.part(type, precedence, 0);
    if (this.left >= 0) return whole;
    [this.left, this.maxDepth] = [OUTLINE.parts, OUTLINE.depth];
    return this.part(type, precedence, 0);
  }

  private part(type: Type, precedence: number, depth: number): string {
    if (--this.left < 0) return "…";
    if (type.kind === "unknown") return "_";
    if (type.kind === "shared") return this.options.weakName?.(type.vertex) ?? "_";
    if (type.kind === "variable") return this.variable(this.bySlot ? type.slot : type);
    const shown = shownAs(type);
    if (shown.kind !== "applied") return this.part(shown, precedence, depth);
    if (depth > this.maxDepth && shown.args.length > 0) return "…";
    const { head, args } = shown;
    if (isDeclaration(head)) return this.named(head, args, depth + 1);
    const text = head.kind === "arrow" ? this.arrow(shown, depth) : this.list(args, " * ", ATOM, depth + 1);
    return precedence > (head.kind === "arrow" ? ARROW : TUPLE) ? `(${text})` : text;
  }

  private list(types: readonly Type[], separator: string, precedence: number, depth: number): string {
    const parts: string[] = [];
    for (const type of types) if (this.left >= 0) parts.push(this.part(type, precedence, depth));
    return parts.join(separator) || "…";
  }

  private arrow({ head, args: [parameter, result] }: Applied, depth: number): string {
    const isOption = head.name.startsWith("?") && parameter.kind === "applied" && parameter.head === PREDEFINED.option;
    const label = head.name ? `${head.name.replace("~", "")}:` : "";
    const left = this.part(isOption ? parameter.args[0] : parameter, TUPLE, depth + 1);
    return `${label}${left} -> ${this.part(result, ARROW, depth)}`;
  }

  private named(head: TypeDeclaration, args: readonly Type[], depth: number): string {
    if (isRigid(head)) return this.nameOf(head);
    if (args.length === 0) return this.nameOf(head);
    const before = args.length === 1 ? this.part(args[0], ATOM, depth) : `(${this.list(args, ", ", ARROW, depth)})`;
    return `${before} ${this.nameOf(head)}`;
  }

  private variable(key: Type | number): string {
    for (let n = this.variables.size - (this.options.parameters?.length ?? 0); !this.variables.has(key); n++) {
      const name = variableName(Math.max(n, 0));
      if (!this.namesakes.has(name) && ![...this.variables.values()].includes(name)) this.variables.set(key, name);
    }
    return this.variables.get(key) ?? "_";
  }
}

function variableName(index: number): string {
  return `'${String.fromCharCode(97 + (index % 26))}${index >= 26 ? Math.floor(index / 26) : ""}`;
}

const isHidden = (head: Head): boolean =>
  isDeclaration(head) && (head.hidden || Boolean(head.nameless && head.manifest));

/** A type goes by the abbreviation that it was written as, unless that name was removed from its signature. */
function shownAs(type: Applied): Type {
  if (type.alias && !isHidden(type.alias.head)) return type.alias;
  const { head, args } = type;
  if (!head.manifest || !isHidden(head)) return type;
  const substitute = (part: Type): Type => {
    if (part.kind === "variable") return args[part.slot];
    return part.kind === "applied" ? { ...part, args: part.args.map(substitute) } : part;
  };
  const expanded = substitute(head.manifest);
  return expanded.kind === "applied" ? shownAs(expanded) : expanded;
}
