// The syntax tree of OCaml. Chains that may be very long (lists, sequences, or-patterns) are flat arrays.
import type { Site } from "../../core/site.js";
import type { Value } from "../names/entities.js";

interface Of<Kind extends string> {
  readonly kind: Kind;
  readonly at: Site;
}

/** `A.B.name`. Its site covers the modules too. */
export interface Qualified {
  readonly modules: readonly string[];
  readonly name: string;
}

/** A constructor, field, type or module, where it is declared or used. */
export interface Name extends Of<"name">, Qualified {}

/** An argument's label: empty, `~name` or `?name`. */
export type Label = string;

/** Valid syntax that is not typed. Its `parts` are checked on their own. */
export interface Unsupported extends Of<"unsupported"> {
  /** A plural noun, such as "objects". */
  readonly feature: string;
  readonly parts: readonly (Expression | Pattern)[];
  /** The modules that it binds. */
  readonly binds: readonly string[];
}

/** What the parser puts where a syntax error left a gap. */
export type Missing = Of<"missing">;

export type Literal = "int" | "int32" | "int64" | "nativeint" | "float" | "char" | "string";

export interface Constant extends Of<"constant"> {
  readonly literal: Literal;
  /** As written, with quotes, and with its sign if it is negative. */
  readonly text: string;
}

// Expressions

export interface Variable extends Of<"variable">, Qualified {
  /** It also stands for the field or label of the same name, as in `{ x }` and `~x`. */
  readonly punned: boolean;
}

export interface Construct<T> extends Of<"construct"> {
  readonly name: Name;
  readonly argument: T | undefined;
}

export interface Cons<T> extends Of<"cons"> {
  readonly head: T;
  readonly operator: Name;
  readonly tail: T;
}

export interface Collection<Kind extends string, T> extends Of<Kind> {
  readonly elements: readonly T[];
}

export interface FieldOf<T> extends Of<"fieldValue"> {
  readonly name: Name;
  readonly value: T;
}

export interface Apply extends Of<"apply"> {
  /** With `index`, as in `a.(i)`, the callee is implied and has an empty site. */
  readonly form: "call" | "infix" | "prefix" | "index";
  readonly callee: Expression;
  readonly args: readonly Expression[];
  /** One for each argument, or undefined if none has a label. */
  readonly labels: readonly Label[] | undefined;
}

export interface Parameter extends Of<"parameter"> {
  readonly label: Label;
  readonly pattern: Pattern;
  readonly fallback: Expression | undefined;
}

/** `(type a b)` among the parameters. */
export interface TypeParameters extends Of<"typeParameters"> {
  readonly names: readonly Name[];
}

export interface Fun extends Of<"fun"> {
  readonly parameters: readonly (Parameter | TypeParameters)[];
  readonly body: Expression;
  /** Written as `let f x = …`, with no `fun`. */
  readonly implicit: boolean;
}

export interface Case extends Of<"case"> {
  readonly pattern: Pattern;
  readonly guard: Expression | undefined;
  readonly body: Expression;
}

export interface FunctionCases extends Of<"function"> {
  readonly cases: readonly Case[];
}

export interface Match extends Of<"match" | "try"> {
  readonly subject: Expression;
  readonly cases: readonly Case[];
}

export interface Binding extends Of<"binding"> {
  readonly pattern: Pattern;
  /** In `let x : t = …`. It may be polymorphic. */
  readonly annotation: TypeExpression | undefined;
  readonly value: Expression;
  /** The `let*` or `and*` before it. */
  readonly operator: Variable | undefined;
}

export interface Bindings {
  readonly recursive: boolean;
  readonly bindings: readonly Binding[];
}

export interface Let extends Of<"let">, Bindings {
  readonly body: Expression;
}

/** `let open`, `let module`, `let exception` and `M.( … )`. */
export interface Local extends Of<"local"> {
  readonly item: Item;
  readonly body: Expression;
}

export interface If extends Of<"if"> {
  readonly condition: Expression;
  readonly consequent: Expression;
  readonly alternative: Expression | undefined;
}

export interface While extends Of<"while"> {
  readonly condition: Expression;
  readonly body: Expression;
}

export interface For extends Of<"for"> {
  readonly counter: Pattern;
  readonly first: Expression;
  readonly last: Expression;
  readonly body: Expression;
}

export interface Wrapped<Kind extends string, T> extends Of<Kind> {
  readonly inner: T;
}

export interface Annotated<T> extends Wrapped<"annotated", T> {
  readonly annotation: TypeExpression;
}

export interface RecordExpression extends Of<"record"> {
  readonly base: Expression | undefined;
  readonly fields: readonly FieldOf<Expression>[];
}

export interface GetField extends Of<"getField"> {
  readonly record: Expression;
  readonly name: Name;
}

/** `target <- value`, where the target is a field or, by mistake, a plain name. */
export interface Assign extends Of<"assign"> {
  readonly target: GetField | Variable;
  readonly value: Expression;
}

export type Expression =
  | Constant
  | Variable
  | Construct<Expression>
  | Cons<Expression>
  | Collection<"list", Expression>
  | Collection<"array", Expression>
  | Collection<"tuple", Expression>
  | Collection<"sequence", Expression>
  | Apply
  | Fun
  | FunctionCases
  | Match
  | Let
  | Local
  | If
  | While
  | For
  | Wrapped<"assert", Expression>
  | Wrapped<"lazy", Expression>
  | Annotated<Expression>
  | RecordExpression
  | GetField
  | Assign
  | Of<"refutation">
  /** `_`, for code that is still to be written. The compiler rejects it. */
  | Of<"hole">
  | Unsupported
  | Missing;

// Patterns

export interface Binder extends Of<"binder"> {
  readonly name: string;
  readonly punned: boolean;
}

export interface Alias extends Wrapped<"alias", Pattern> {
  readonly binder: Binder;
}

export interface CharRange extends Of<"range"> {
  readonly first: Constant;
  readonly last: Constant;
}

export interface RecordPattern extends Of<"recordPattern"> {
  readonly fields: readonly FieldOf<Pattern>[];
}

export interface OpenPattern extends Wrapped<"openPattern", Pattern> {
  readonly module: Name;
}

export type Pattern =
  | Of<"wildcard">
  | Binder
  | Constant
  | CharRange
  | Construct<Pattern>
  | Cons<Pattern>
  | Collection<"list", Pattern>
  | Collection<"array", Pattern>
  | Collection<"tuple", Pattern>
  | Collection<"or", Pattern>
  | Alias
  | RecordPattern
  | Annotated<Pattern>
  | Wrapped<"lazy", Pattern>
  | Wrapped<"exceptionPattern", Pattern>
  | OpenPattern
  | Unsupported
  | Missing;

// Types

/** `'a`, or `_` with an empty name. */
export interface TypeVariable extends Of<"typeVariable"> {
  readonly name: string;
}

export interface NamedType extends Of<"namedType"> {
  readonly args: readonly TypeExpression[];
  readonly name: Name;
}

export interface ArrowType extends Of<"arrowType"> {
  readonly label: Label;
  readonly parameter: TypeExpression;
  readonly result: TypeExpression;
}

/** `'a. t`, or with `abstract`, `type a. t`. */
export interface PolyType extends Wrapped<"polyType", TypeExpression> {
  readonly variables: readonly Name[];
  readonly abstract: boolean;
}

export interface AliasType extends Wrapped<"aliasType", TypeExpression> {
  readonly variable: TypeVariable;
}

export type TypeExpression =
  | TypeVariable
  | NamedType
  | ArrowType
  | Collection<"tupleType", TypeExpression>
  | PolyType
  | AliasType
  | Unsupported
  | Missing;

export interface FieldDefinition extends Of<"fieldDefinition"> {
  readonly name: Name;
  readonly mutable: boolean;
  readonly type: TypeExpression;
}

export interface ConstructorDefinition extends Of<"constructorDefinition"> {
  readonly name: Name;
  readonly args: readonly TypeExpression[];
  /** In place of `args`, for `C of { … }`. */
  readonly fields: readonly FieldDefinition[] | undefined;
  /** Only a GADT's constructor states its result. */
  readonly result: TypeExpression | undefined;
  /** In `exception E = F`. */
  readonly same: Name | undefined;
}

export interface TypeDefinition extends Of<"typeDefinition"> {
  readonly name: Name;
  readonly parameters: readonly TypeVariable[];
  /** For each parameter, whether it is marked `+`. */
  readonly covariant: readonly boolean[];
  readonly manifest: TypeExpression | undefined;
  readonly constructors: readonly ConstructorDefinition[] | undefined;
  readonly fields: readonly FieldDefinition[] | undefined;
  /** `=`, or `:=` for a type that is replaced by its manifest, or `+=` for more constructors. */
  readonly operator: "=" | ":=" | "+=";
  readonly private: boolean;
  /** `= ..` */
  readonly extensible: boolean;
  /** It has `constraint` clauses. */
  readonly constrained: boolean;
}

// Modules

export interface Body<Kind extends string> extends Of<Kind> {
  readonly items: readonly Item[];
}

export interface Functor<Kind extends string, T> extends Of<Kind> {
  readonly parameter: Name | undefined;
  /** Undefined for `()`. */
  readonly parameterType: ModuleTypeExpression | undefined;
  readonly body: T;
}

export interface ModuleApply extends Of<"moduleApply"> {
  readonly functor: ModuleExpression;
  readonly argument: ModuleExpression | undefined;
}

export interface Ascription extends Wrapped<"ascription", ModuleExpression> {
  readonly type: ModuleTypeExpression;
}

export type ModuleExpression =
  Name | Body<"structure"> | Functor<"functor", ModuleExpression> | ModuleApply | Ascription | Unsupported | Missing;

export interface ModuleEquation extends Of<"moduleEquation"> {
  readonly name: Name;
  readonly module: ModuleExpression;
  /** Written with `:=`. */
  readonly removes: boolean;
}

export interface WithType extends Wrapped<"with", ModuleTypeExpression> {
  readonly equations: readonly (TypeDefinition | ModuleEquation)[];
}

export type ModuleTypeExpression =
  | Name
  | Body<"signature">
  | Functor<"functorType", ModuleTypeExpression>
  | WithType
  | Wrapped<"typeOf", ModuleExpression>
  | Unsupported
  | Missing;

// Items of structures and signatures

export interface LetItem extends Of<"letItem">, Bindings {}

/** `val` or `external`. */
export interface ValueItem extends Of<"valueItem"> {
  readonly binder: Binder;
  readonly type: TypeExpression;
  /** The strings after the `=` of an `external`. */
  readonly primitive: string | undefined;
}

export interface TypeItem extends Of<"typeItem"> {
  readonly recursive: boolean;
  readonly definitions: readonly TypeDefinition[];
}

export interface ExceptionItem extends Of<"exceptionItem"> {
  readonly definition: ConstructorDefinition;
}

/** `module M = …`, which in a signature is an alias. */
export interface ModuleItem extends Of<"moduleItem"> {
  readonly name: Name;
  readonly module: ModuleExpression;
}

/** `module M : …` in a signature. */
export interface ModuleSpecification extends Of<"moduleSpecification"> {
  readonly name: Name;
  readonly type: ModuleTypeExpression;
}

export interface ModuleTypeItem extends Of<"moduleTypeItem"> {
  readonly name: Name;
  readonly type: ModuleTypeExpression | undefined;
}

/** Classes, recursive modules, extension nodes and directives. What they define is unknown. */
export interface UnsupportedItem extends Of<"unsupportedItem"> {
  readonly feature: string;
  readonly values: readonly string[];
  readonly types: readonly string[];
  readonly modules: readonly string[];
  /** It may define any name at all. */
  readonly open: boolean;
}

/** Not from the text: the check of a whole file against its interface, which comes after its last item. */
export type Conformance = Of<"conformance">;

export type Item =
  | Conformance
  | LetItem
  | ValueItem
  | TypeItem
  | ExceptionItem
  | ModuleItem
  | ModuleSpecification
  | ModuleTypeItem
  | Wrapped<"openItem", ModuleExpression>
  | Wrapped<"includeItem", ModuleExpression>
  | Wrapped<"includeSpecification", ModuleTypeExpression>
  | Wrapped<"expressionItem", Expression>
  | UnsupportedItem
  | Missing;

/** Not from the text: the demand of a signature on a value, placed where the value is given. */
export interface Requirement extends Of<"requirement"> {
  /** Functions, so that walks over the tree do not take these for children. */
  readonly actual: () => Value;
  readonly required: () => Value;
}

export type Node =
  | Requirement
  | Expression
  | Pattern
  | TypeExpression
  | ModuleExpression
  | ModuleTypeExpression
  | Item
  | Binding
  | Case
  | Parameter
  | TypeParameters
  | FieldOf<Expression | Pattern>
  | FieldDefinition
  | ConstructorDefinition
  | TypeDefinition
  | ModuleEquation;
