// The heads of JavaScript's types. A type in the graph always stands for a value that the program can make.
import type * as t from "@babel/types";
import type { Vertex } from "../../../unifier/index.js";
import type { Head } from "../../core/types.js";
import type { Declaration, PrimitiveName, Shape } from "../declared/types.js";
import type { Binding } from "../syntax/bindings.js";
import type { Scheme } from "./schemes.js";
import type { Solver } from "./solver.js";

export const HEAD = { kind: "type", name: "", manifest: undefined, symbol: 0 } as const;

export interface Primitive extends Head {
  readonly form: "primitive";
  readonly name: PrimitiveName;
}

/** The `undefined` that reading a missing property gives. Its name is the property's. */
export interface Absent extends Head {
  readonly form: "absent";
  readonly owner: Value;
  /** The use that read it, and where that was solved. */
  readonly use: Vertex;
  readonly solver: Solver;
}

/** An object literal. Its arguments are its row: the types of its properties, in the order of their labels. */
export interface Literal extends Head {
  readonly form: "literal";
  readonly labels: readonly string[];
  /** It may have other properties too. */
  readonly isPartial: boolean;
  /** For an object of a class: further properties that it may have. It may gain any other too. */
  readonly untyped?: ReadonlySet<string>;
  readonly home: Solver;
  /** The literals that it is one of, if it comes from branches or elements. */
  readonly alternatives: readonly Value[];
}

/** A class is a literal with these two properties, which no program can name: its objects, and its constructor. */
export const CLASS_LABELS = ["\0new", "\0constructor"];
export const isClass = (value: Value): boolean => value.form === "literal" && value.labels[0] === CLASS_LABELS[0];

/** A function of the user's. Its arguments are the types of the variables that it captures. */
export interface Closure extends Head {
  readonly form: "closure";
  readonly node: t.Function;
  readonly home: Solver;
  readonly captured: readonly Binding[];
  /** Inferred on first use. Undefined while that is going on. */
  scheme(): Scheme | undefined;
}

/** A value of a declared type. Each has a head of its own, so that a change to one array says nothing of others. */
export interface Instance extends Head {
  readonly form: "instance";
  readonly shape: Shape;
  /** The type parameters that its arguments stand for. */
  readonly parameters: readonly string[];
  readonly declaration: Declaration | undefined;
}

export type Value = Primitive | Absent | Literal | Closure | Instance;

const primitive = (name: PrimitiveName): Primitive => ({ ...HEAD, form: "primitive", name });

export const PRIMITIVES: Readonly<Record<PrimitiveName, Primitive>> = {
  number: primitive("number"),
  string: primitive("string"),
  boolean: primitive("boolean"),
  bigint: primitive("bigint"),
  symbol: primitive("symbol"),
  null: primitive("null"),
  undefined: primitive("undefined"),
};

/** A string that is known not to be a numeral. Arithmetic converts any other. */
export const WORD = primitive("string");

export const isValue = (head: Head | undefined): head is Value => head !== undefined && "form" in head;
export const isPrimitive = (value: Value | undefined, name: PrimitiveName): boolean =>
  value?.form === "primitive" && value.name === name;
export const isUndefined = (value: Value): boolean => value.form === "absent" || value === PRIMITIVES.undefined;
export const isNullish = (value: Value): boolean => isUndefined(value) || value === PRIMITIVES.null;

export function instanceOf(shape: Shape, parameters = shape.parameters, declaration?: Declaration): Instance {
  return { ...HEAD, name: shape.name, form: "instance", shape, parameters, declaration };
}

/** The name of the built-in type that a value has, or an empty string. */
export function builtinName(value: Value | undefined): string {
  return value?.form === "instance" && value.shape.isBuiltin ? value.shape.name.replace(/^Readonly/, "") : "";
}

/** The built-in types whose values have no more than is declared. An `Error` or an `Iterable` may have anything. */
const EXACT = /^(Array|Promise|Map|Set|WeakMap|WeakSet|Date|RegExp|Math|JSON|(?!\w*Error)\w+Constructor)$/;
export const isExact = (value: Value): boolean => EXACT.test(builtinName(value));

export function isBuiltinMethod(value: Value): boolean {
  return (
    value.form === "instance" &&
    value.shape.isBuiltin &&
    !value.shape.name &&
    /^[A-Z]\w*\./.test(value.declaration?.name ?? "") &&
    value.shape.signatures(false).length > 0
  );
}
