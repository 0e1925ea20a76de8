// Gives written types their meaning.
import type { Vertex } from "../../../unifier/index.js";
import { applied, arrowHead, quantified, type Type, tupleHead, UNKNOWN } from "../../core/types.js";
import { PREDEFINED } from "../names/predefined.js";
import type { NamedType, TypeExpression, TypeVariable } from "../syntax/tree.js";
import type { Checker } from "./checker.js";
import { lookUp } from "./lookup.js";

/** The type variables of one written type, each with its slot. */
export class TypeVariables {
  /** By slot. `_` has an empty name. */
  readonly names: string[] = [];
  private readonly meanings = new Map<string, Type>();

  /** If `closed`, as in a type's definition, only the given variables may be used. */
  constructor(
    given: readonly string[] = [],
    readonly closed = false,
  ) {
    for (const name of given) this.declare(name);
  }

  declare(name: string): Type {
    const variable = quantified(this.names.push(name) - 1);
    this.define(name, variable);
    return variable;
  }

  define(name: string, type: Type): void {
    if (name) this.meanings.set(name, type);
  }

  get(name: string): Type | undefined {
    return this.meanings.get(name);
  }
}

export function translate(c: Checker, node: TypeExpression, variables: TypeVariables): Type {
  switch (node.kind) {
    case "typeVariable":
      return translateVariable(c, node, variables);
    case "namedType":
      return translateNamed(c, node, variables);
    case "arrowType": {
      const written = translate(c, node.parameter, variables);
      const parameter = node.label.startsWith("?") ? applied(PREDEFINED.option, [written]) : written;
      return applied(arrowHead(node.label), [parameter, translate(c, node.result, variables)]);
    }
    case "tupleType":
      return applied(
        tupleHead(node.elements.length),
        node.elements.map((part) => translate(c, part, variables)),
      );
    case "polyType":
      for (const { name } of node.variables) variables.declare(name);
      return translate(c, node.inner, variables);
    case "aliasType": {
      const isNew = !variables.get(node.variable.name);
      if (isNew) variables.define(node.variable.name, UNKNOWN);
      const inner = translate(c, node.inner, variables);
      if (isNew) variables.define(node.variable.name, inner);
      return inner;
    }
    case "unsupported":
      c.unsupported(node, node.feature);
      return UNKNOWN;
    case "missing":
      return UNKNOWN;
  }
}

function translateVariable(c: Checker, node: TypeVariable, variables: TypeVariables): Type {
  const known = variables.get(node.name);
  if (known || !variables.closed) return known ?? variables.declare(node.name);
  // The variable may be bound by an `as` inside a type that was skipped.
  if (!c.unsure) {
    c.report(node, {
      kind: "unbound",
      namespace: "typeVariable",
      name: node.name,
      within: undefined,
      scope: undefined,
    });
  }
  return UNKNOWN;
}

function translateNamed(c: Checker, node: NamedType, variables: TypeVariables): Type {
  const args = node.args.map((arg) => translate(c, arg, variables));
  const declaration = lookUp(c, "type", node.name);
  if (!declaration) return UNKNOWN;
  if (args.length === 0 && declaration.arity === 0) return applied(declaration);
  const [first] = node.args;
  // One `_` stands for any number of arguments.
  if (args.length === 1 && first.kind === "typeVariable" && !first.name) {
    while (args.length < declaration.arity) args.push(translate(c, first, variables));
  }
  if (args.length === declaration.arity) return applied(declaration, args);
  c.report(node, { kind: "type-arity", declaration, given: args.length });
  return UNKNOWN;
}

/** What the slots of an annotation stand for. A named variable is one and the same in all of a definition. */
export function annotationSlots(c: Checker, names: readonly string[]): Vertex[] {
  return names.map((name) => namedVariable(c, name));
}

function namedVariable(c: Checker, name: string): Vertex {
  const known = c.typeVariables?.named.get(name);
  if (known !== undefined) return known;
  const variable = c.typing.fresh();
  if (name && c.typeVariables) {
    c.typeVariables.named.set(name, variable);
    c.typing.unifier.lower(variable, c.typeVariables.level);
  }
  return variable;
}

export function annotationType(c: Checker, node: TypeExpression): Vertex {
  const variables = new TypeVariables();
  const type = translate(c, node, variables);
  return c.typing.instantiate(type, annotationSlots(c, variables.names));
}
