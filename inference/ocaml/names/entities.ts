// What a name can stand for.
import type { Place, SourceFile } from "../../core/site.js";
import { type Applied, applied, type Head, quantified, type Type, UNKNOWN } from "../../core/types.js";
import type { Definition } from "../../core/typing.js";
import type { Ascription, Node } from "../syntax/tree.js";
import type { Signature } from "./signature.js";

export type Namespace = "value" | "type" | "constructor" | "field" | "module" | "moduleType";

interface Named<Kind extends string> {
  readonly kind: Kind;
  readonly name: string;
  /** Undefined for what comes from the embedded library. */
  readonly place: Place<Node> | undefined;
  /** In place of a place: the library's module that declares it. Copies keep it. */
  readonly libraryPath?: readonly string[];
}

export interface Value extends Named<"value">, Definition<Node> {
  /** How it got its type. A name is "recursive" inside its own `let rec`. */
  readonly binding: "let" | "match" | "parameter" | "recursive" | "declared";
  /** The expression that made the value restriction apply. */
  readonly restrictedBy: Node | undefined;
  /** Its type may be more general than the true one, because its definition involves something unknown. */
  readonly unsure: boolean;
  readonly primitive?: string;
  /** It came to the library after OCaml 4.13, so the user's compiler may lack it. */
  readonly recent?: boolean;
}

export interface TypeDeclaration extends Named<"type">, Omit<Head, "kind"> {
  /** The path of the module that it is in. */
  readonly modules: readonly string[];
  /** The file that holds that path; undefined in the library. */
  readonly home: SourceFile | undefined;
  readonly arity: number;
  /** As written, if they were. */
  parameterNames?: readonly string[];
  /** The same for all types of one `type … and …`. */
  group?: object;
  constructors: readonly Constructor[] | undefined;
  fields: readonly Field[] | undefined;
  /** For each parameter, whether the value restriction applies to it, as it does unless it is covariant. */
  weak: readonly boolean[];
  private: boolean;
  extensible: boolean;
  /** It was replaced by its manifest, so its own name is never shown. */
  hidden: boolean;
  /** Its module has no name, or a local one, so it is shown as what it stands for. */
  nameless?: boolean;
  /** Set on a type that stands for all the results of one functor on one argument. */
  application: Application | undefined;
  /** Set on a type that is abstract only because a signature was put on its module. */
  seal: Seal | undefined;
}

/** What a signature hides. It only serves to explain errors, and typing never looks at it. */
export interface Seal {
  readonly file: SourceFile;
  readonly node: Ascription;
  /** The modules that lead to the type, inside the one that has the signature. */
  readonly path: readonly string[];
  /** The type behind the signature, as it is there. */
  readonly written: TypeDeclaration;
  /** The same, with a functor's arguments in place of its parameters. */
  readonly actual: TypeDeclaration;
}

export interface Application {
  readonly functor: Functor;
  readonly argument: Module;
  /** Its position among what the functor's result owns. */
  readonly index: number;
}

export interface Constructor extends Named<"constructor"> {
  readonly owner: TypeDeclaration;
  readonly args: readonly Type[];
  readonly result: Type;
  /** It is a GADT's, so that matching on it may refine types. */
  readonly generalised: boolean;
}

export interface Field extends Named<"field"> {
  readonly owner: TypeDeclaration;
  readonly type: Type;
  readonly mutable: boolean;
  /** The names of its own variables, as in `f : 'a. 'a -> 'a`. Their slots follow those of the owner's. */
  readonly variables: readonly string[];
}

export interface ModuleBinding extends Named<"module"> {
  readonly module: Module;
  /** It is only another name for a module, as in `module L = List`. */
  readonly isAlias?: boolean;
}

export interface ModuleTypeBinding extends Named<"moduleType"> {
  readonly type: ModuleType;
}

/** A name that may well be defined, by code that could not be read. */
export interface Unknown extends Named<"unknown"> {
  readonly namespace: Namespace;
}

export type Entity = Value | TypeDeclaration | Constructor | Field | ModuleBinding | ModuleTypeBinding | Unknown;
export type EntityOf<N extends Namespace> = Extract<Entity, { kind: N }>;

export interface Opening {
  readonly kind: "open";
  readonly signature: Signature;
}

export interface Functor {
  readonly kind: "functor";
  readonly parameterName: string;
  /** Undefined for a functor of `()`. */
  readonly parameter: ModuleType | undefined;
  readonly result: ModuleType;
}

export type Module = Signature | Functor;
export type Owned = TypeDeclaration | Module;

/** A module up to the choice of the types, and the modules, that it owns. Each use of it gets new ones. */
export interface ModuleType {
  readonly module: Module;
  readonly owned: readonly Owned[];
}

export function namespaceOf(entity: Entity): Namespace {
  return entity.kind === "unknown" ? entity.namespace : entity.kind;
}

export function unknown(namespace: Namespace, name: string): Unknown {
  return { kind: "unknown", namespace, name, place: undefined };
}

export const ANYTHING: Unknown = unknown("value", "");

export function declaredValue(name: string, place: Place<Node> | undefined, type: Type, unsure = false): Value {
  return { kind: "value", name, place, type, origin: undefined, binding: "declared", restrictedBy: undefined, unsure };
}

export function abstractType(
  name: string,
  modules: readonly string[],
  arity: number,
  place: Place<Node> | undefined,
): TypeDeclaration {
  return {
    kind: "type",
    name,
    place,
    libraryPath: place ? undefined : modules,
    modules,
    home: place?.file,
    arity,
    parameterNames: undefined,
    group: undefined,
    manifest: undefined,
    symbol: 0,
    constructors: undefined,
    fields: undefined,
    weak: new Array<boolean>(arity).fill(true),
    private: false,
    extensible: false,
    hidden: false,
    application: undefined,
    seal: undefined,
  };
}

export function isDeclaration(head: Head | undefined): head is TypeDeclaration {
  return head?.kind === "type";
}

/** The type applied to its own parameters. */
export function genericType(declaration: TypeDeclaration): Applied {
  const args =
    declaration.arity > 0 ? Array.from({ length: declaration.arity }, (_, slot) => quantified(slot)) : undefined;
  return applied(declaration, args);
}

/** The declaration that a type is another name for, as in `type t = M.t = A | B`; undefined if that is unknown. */
export function original(declaration: TypeDeclaration): TypeDeclaration | undefined {
  let head = declaration;
  while (head.manifest?.kind === "applied" && isDeclaration(head.manifest.head)) head = head.manifest.head;
  return head.manifest === UNKNOWN ? undefined : head;
}

/** What inference found a name to stand for. */
export function targetOf(node: Node): Entity | undefined {
  return node.at.target as Entity | undefined;
}
