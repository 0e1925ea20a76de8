// Declared types, cut down to what can be relied on. Type parameters go by their names.
export type PrimitiveName = "number" | "string" | "boolean" | "bigint" | "symbol" | "null" | "undefined";

export type Declared =
  /** `opaque` stands for a type that may mention type parameters, such as a union or a conditional type. */
  | { readonly kind: "any" | "opaque" }
  | { readonly kind: "primitive"; readonly name: PrimitiveName }
  | { readonly kind: "parameter"; readonly name: string }
  /** Only of type parameters. */
  | { readonly kind: "union"; readonly args: readonly Declared[] }
  /** `Awaited<T>`, and `T | PromiseLike<T>`. */
  | { readonly kind: "awaited" | "awaitable"; readonly args: readonly Declared[] }
  | { readonly kind: "object"; readonly shape: Shape; readonly args: readonly Declared[] };

export const ANY: Declared = { kind: "any" };
export const OPAQUE: Declared = { kind: "opaque" };

/** Who wrote a declaration. The built-in functions convert their arguments, and nothing enforces a comment. */
export type Authority = "builtin" | "comment" | "typescript";

export interface Declaration {
  readonly name: string;
  /** The name of its file. */
  readonly source: string;
  readonly authority: Authority;
}

export interface Typed {
  readonly type: Declared;
  readonly declaration: Declaration;
}

export interface Signature {
  readonly typeParameters: readonly string[];
  readonly parameters: readonly { readonly name: string; readonly type: Declared }[];
  /** How many parameters must be given. */
  readonly required: number;
  /** The last parameter's type is that of each further argument. */
  readonly hasRest: boolean;
  readonly result: Declared;
  readonly isPredicate: boolean;
}

/** An interface, class or anonymous object type. Its members are read when they are asked for. */
export interface Shape {
  /** Empty if it has none. */
  readonly name: string;
  readonly parameters: readonly string[];
  readonly isBuiltin: boolean;
  readonly hasIndex: boolean;
  /** In TypeScript's notation. */
  text(): string;
  member(name: string): Typed | undefined;
  names(): readonly string[];
  requiredNames(): readonly string[];
  signatures(isNew: boolean): readonly Signature[];
}

/** What the language's own declarations say. */
export interface Builtins {
  global(name: string): Typed | undefined;
  shape(name: string): Shape | undefined;
}

/** What one file declares, by the offset of a name or, for a function's result, of its body. */
export interface Annotations {
  ofName(offset: number): Typed | undefined;
  ofResult(offset: number): Typed | undefined;
}

export const NO_ANNOTATIONS: Annotations = { ofName: () => undefined, ofResult: () => undefined };

export const isCallable = (shape: Shape): boolean =>
  shape.name === "Function" || shape.signatures(false).length > 0 || shape.signatures(true).length > 0;

/** An anonymous type may mention any type parameter that is in scope. */
export function mayBeGeneric(type: Declared): boolean {
  if (type.kind === "object") return !type.shape.name || type.args.some(mayBeGeneric);
  return type.kind !== "any" && type.kind !== "primitive";
}
