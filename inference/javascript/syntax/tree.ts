// Babel's syntax trees, as the rest of whytype sees them.
import type * as t from "@babel/types";
import { Site, type SourceFile, type Span, type SyntaxNode } from "../../core/site.js";

export type Syntax = t.Node;
export type Member = t.MemberExpression | t.OptionalMemberExpression;
export type Call = t.CallExpression | t.OptionalCallExpression | t.NewExpression;

/** The label of an equation. It names its own file, since a function's uses are solved where it is called. */
export class Node implements SyntaxNode {
  constructor(
    readonly file: SourceFile,
    readonly syntax: Syntax,
    /** The declaration that the equation rests on. */
    readonly declaration?: { readonly name: string; readonly source: string },
  ) {}

  get kind(): string {
    return this.syntax.type;
  }

  get at(): Site {
    return new Site(startOf(this.syntax), endOf(this.syntax));
  }
}

export const startOf = ({ start }: Syntax): number => start ?? 0;
export const endOf = ({ end }: Syntax): number => end ?? 0;
export const spanOf = (node: Syntax): Span => ({ start: startOf(node), end: endOf(node) });

const FUNCTIONS = new Set(
  "FunctionDeclaration FunctionExpression ArrowFunctionExpression ObjectMethod ClassMethod ClassPrivateMethod".split(
    " ",
  ),
);
export const isFunction = (node: Syntax): node is t.Function => FUNCTIONS.has(node.type);
export const isMember = (node: Syntax): node is Member => node.type.endsWith("MemberExpression") && "computed" in node;
export const isCall = (node: Syntax): node is Call => "callee" in node && "arguments" in node;
export const isNamed = (node: Syntax, name: string): boolean => node.type === "Identifier" && node.name === name;

/** Fields that hold types, or names that are not variables. */
const NOT_CODE = new Set(
  `loc extra typeAnnotation typeParameters typeArguments returnType superTypeParameters superTypeArguments implements
  predicate label meta imported exported attributes assertions`.split(/\s+/),
);

function isSyntax(value: unknown): value is Syntax {
  return typeof value === "object" && value !== null && "type" in value;
}

/** The parts of a node that are code, in the order of the text. */
export function partsOf(node: Syntax): Syntax[] {
  const parts: Syntax[] = [];
  const fields = node as unknown as Readonly<Record<string, unknown>>;
  for (const key in fields) {
    const value = fields[key];
    if (typeof value !== "object" || value === null) continue;
    if (NOT_CODE.has(key) && node.type !== "JSXOpeningElement") continue;
    if ((key === "key" || key === "property") && !fields.computed) continue;
    if (Array.isArray(value)) for (const element of value) isSyntax(element) && parts.push(element);
    else if (isSyntax(value)) parts.push(value);
  }
  return parts;
}

/** The nodes around a span, outermost first. */
export function chainTo(root: Syntax, { start, end }: Span): Syntax[] {
  const chain: Syntax[] = [];
  for (let node: Syntax | undefined = root; node; ) {
    chain.push(node);
    node = partsOf(node).find((part) => startOf(part) <= start && end <= endOf(part));
  }
  return chain;
}

/** The property that a key names, if that is known without running the code. */
export function keyName(key: Syntax, computed: boolean | null | undefined): string | undefined {
  if (key.type === "StringLiteral") return key.value;
  return key.type === "Identifier" && !computed ? key.name : undefined;
}

export const labelOf = (node: Member): string | undefined => keyName(node.property, node.computed);

/** `a` for `a.b[c].d`. */
export function rootOf(start: Syntax): Syntax {
  let node = start;
  while (isMember(node) || node.type === "TSNonNullExpression") node = "object" in node ? node.object : node.expression;
  return node;
}

/** `a.b.[]` for `a.b[c]`. Two spellings of one place have the same path. */
export function pathOf(node: Syntax): string {
  if (isMember(node)) return `${pathOf(node.object)}.${labelOf(node) ?? "[]"}`;
  return node.type === "Identifier" ? node.name : "";
}

/** The variables and properties that a pattern assigns to. */
export function targetsOf(pattern: Syntax): Syntax[] {
  switch (pattern.type) {
    case "ObjectPattern":
      return pattern.properties.flatMap((part) => targetsOf(part.type === "RestElement" ? part : part.value));
    case "ArrayPattern":
      return pattern.elements.flatMap((part) => (part ? targetsOf(part) : []));
    case "AssignmentPattern":
      return targetsOf(pattern.left);
    case "RestElement":
      return targetsOf(pattern.argument);
    case "TSParameterProperty":
      return targetsOf(pattern.parameter);
    case "TSAsExpression":
    case "TSNonNullExpression":
    case "TSTypeAssertion":
      return targetsOf(pattern.expression);
    default:
      return [pattern];
  }
}

/** The names that a statement declares, or declares and exports. */
export function declaredNames(statement: Syntax): Syntax[] {
  const node = ("declaration" in statement && statement.declaration) || statement;
  const declarators = node.type === "VariableDeclaration" ? node.declarations : [node];
  return declarators.flatMap((one) => ("id" in one && one.id ? targetsOf(one.id) : []));
}

/** Without TypeScript's `this`. */
export const parametersOf = ({ params }: t.Function): Syntax[] =>
  params.filter((parameter) => !isNamed(parameter, "this"));
