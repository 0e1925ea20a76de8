// Finds the variable that each name stands for.
import type * as t from "@babel/types";
import type { Test } from "./conditions.js";
import { endOf, isFunction, partsOf, type Syntax, targetsOf } from "./tree.js";

/** A function, or the file's top level. */
export interface Body {
  readonly outer: Body | undefined;
  /** The variables of enclosing functions that it mentions. */
  readonly free: Set<Binding>;
}

export class Binding {
  /** It is declared twice, or changed in a way that is not followed. */
  isOpaque = false;
  isAssigned = false;
  /** The offset is -1 for a test inside another function. */
  readonly tests: { readonly of: Test["of"]; readonly offset: number }[] = [];
  /** Its value is put into another parameter, as when an argument in the middle may be left out. */
  isMoved = false;
  /** The object that it holds may gain properties through it. */
  isHandedOn = false;

  constructor(
    readonly name: t.Identifier,
    readonly owner: Body,
    readonly declaration: Syntax,
    readonly isParameter: boolean,
  ) {}

  get initialiser(): Syntax | undefined {
    const { declaration } = this;
    return (declaration.type === "VariableDeclarator" && declaration.id === this.name && declaration.init) || undefined;
  }

  get declaredUntil(): number {
    return endOf(this.declaration);
  }
}

interface Scope {
  readonly outer: Scope | undefined;
  readonly body: Body;
  readonly names: Map<string, Binding>;
  readonly holdsVars: boolean;
}

const BLOCKS = new Set(
  "BlockStatement ForStatement ForInStatement ForOfStatement SwitchStatement CatchClause ClassExpression".split(" "),
);
const VAR_BLOCKS = new Set(["StaticBlock", "TSModuleBlock"]);
const TYPES_ONLY = /^(TS(Interface|TypeAlias)Declaration|TSIndexSignature|TSDeclareMethod|TypeAlias|Declare)/;
export const isTypeOnly = (node: Syntax): boolean => TYPES_ONLY.test(node.type);

export class Bindings {
  readonly top: Body = { outer: undefined, free: new Set() };
  readonly bodies = new Map<Syntax, Body>();
  /** Every node that is code, with the function that it is in. */
  readonly nodes: [Syntax, Body][] = [];
  private readonly resolved = new Map<Syntax, Binding>();
  private readonly mentions: [t.Identifier, Scope][] = [];

  constructor(program: t.Program) {
    this.visit(program, { outer: undefined, body: this.top, names: new Map(), holdsVars: true });
    for (const [name, scope] of this.mentions) this.resolve(name, scope);
  }

  /** Undefined for a global, and for what is not a name. */
  of(node: Syntax): Binding | undefined {
    return this.resolved.get(node);
  }

  private resolve(name: t.Identifier, from: Scope): void {
    let scope: Scope | undefined = from;
    while (scope && !scope.names.has(name.name)) scope = scope.outer;
    const binding = scope?.names.get(name.name);
    if (!binding) return;
    this.resolved.set(name, binding);
    if (binding.owner === this.top) return;
    for (let body: Body | undefined = from.body; body && body !== binding.owner; body = body.outer)
      body.free.add(binding);
  }

  private visit(node: Syntax, outer: Scope): void {
    if (isTypeOnly(node)) return;
    this.nodes.push([node, outer.body]);
    if (node.type === "Identifier") this.mentions.push([node, outer]);
    if (isFunction(node)) return this.visitFunction(node, outer);
    const holdsVars = VAR_BLOCKS.has(node.type);
    const scope = holdsVars || BLOCKS.has(node.type) ? { outer, body: outer.body, names: new Map(), holdsVars } : outer;
    this.declareIn(node, scope);
    for (const part of partsOf(node)) this.visit(part, scope);
  }

  private visitFunction(node: t.Function, outer: Scope): void {
    const body: Body = { outer: outer.body, free: new Set() };
    this.bodies.set(node, body);
    // The name of a function expression is seen only from inside.
    const named: Scope = node.type === "FunctionExpression" ? { ...outer, outer, names: new Map() } : outer;
    if ("id" in node && node.id) this.declare(node.id, named, node);
    const scope: Scope = { outer: named, body, names: new Map(), holdsVars: true };
    for (const parameter of node.params) this.declare(parameter, scope, parameter, true);
    for (const part of partsOf(node)) {
      if (part === node.body && part.type === "BlockStatement")
        for (const statement of part.body) this.visit(statement, scope);
      else this.visit(part, part === node.body || node.params.some((parameter) => parameter === part) ? scope : named);
    }
  }

  private declareIn(node: Syntax, scope: Scope): void {
    if (node.type === "VariableDeclaration") {
      let home = scope;
      while (node.kind === "var" && !home.holdsVars && home.outer) home = home.outer;
      for (const declarator of node.declarations) this.declare(declarator.id, home, declarator);
    } else if (node.type === "ImportDeclaration")
      for (const { local } of node.specifiers) this.declare(local, scope, node);
    else if (node.type === "CatchClause" && node.param) this.declare(node.param, scope, node.param);
    else if ("id" in node && node.id && /^Class(Decl|Expr)|^TS(?!EnumMember)/.test(node.type))
      this.declare(node.id, scope, node);
  }

  private declare(pattern: Syntax, scope: Scope, declaration: Syntax, isParameter = false): void {
    for (const name of targetsOf(pattern)) {
      if (name.type !== "Identifier") continue;
      const earlier = scope.names.get(name.name);
      if (earlier) earlier.isOpaque = true;
      else scope.names.set(name.name, new Binding(name, scope.body, declaration, isParameter));
    }
  }
}
