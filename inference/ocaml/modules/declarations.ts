// Gives meaning to definitions of types and exceptions.
import { type Head, type Type, UNKNOWN } from "../../core/types.js";
import {
  abstractType,
  type Constructor,
  type Entity,
  type Field,
  genericType,
  isDeclaration,
  original,
  type TypeDeclaration,
  unknown,
} from "../names/entities.js";
import type { ConstructorDefinition, FieldDefinition, TypeDefinition, TypeItem } from "../syntax/tree.js";
import type { Checker } from "../typing/checker.js";
import { lookUp, lookUpConstructor } from "../typing/lookup.js";
import { TypeVariables, translate } from "../typing/type-expressions.js";

const parameterNames = (node: TypeDefinition): string[] => node.parameters.map(({ name }) => name);

/** The types, constructors and fields that the item defines. They are not left in scope. */
export function defineTypes(c: Checker, { definitions, recursive }: TypeItem): Entity[] {
  if (definitions[0].operator === "+=") return extend(c, definitions[0]);
  const declarations = definitions.map((node) => declare(c, node));
  const group = {};
  for (const declaration of declarations) declaration.group = group;
  const before = c.scope.newest;
  if (recursive && definitions[0].operator === "=") for (const declaration of declarations) c.scope.add(declaration);
  const members = definitions.flatMap((node, i) => define(c, node, declarations[i]));
  c.scope.restore(before);
  definitions.forEach((node, i) => {
    const reached = reachedFrom(declarations[i], declarations);
    if (!reached.includes(declarations[i])) return;
    // A cycle through an object or a polymorphic variant is allowed, and those are unknown.
    if (!reached.some(({ manifest }) => manifest === UNKNOWN)) c.breaks(node.name, "cyclic-abbreviation");
    declarations[i].manifest = UNKNOWN;
  });
  inferVariance(declarations.filter(showsVariance));
  return [...declarations, ...members];
}

function declare(c: Checker, node: TypeDefinition): TypeDeclaration {
  const declaration = abstractType(node.name.name, c.modulePath, node.parameters.length, c.placeOf(node.name));
  declaration.parameterNames = parameterNames(node);
  declaration.weak = node.covariant.map((isCovariant) => !isCovariant);
  c.distinct(
    "type parameter",
    node.parameters.filter(({ name }) => name),
  );
  c.refer(node.name, declaration);
  c.owned.push(declaration);
  return declaration;
}

/** What a definition says that its type equals. A private abbreviation equals nothing. */
export function manifestOf(c: Checker, node: TypeDefinition): Type | undefined {
  if (node.constrained) c.unsupported(node, "constraints on type parameters");
  if (node.constrained) return UNKNOWN;
  const manifest = node.manifest && translate(c, node.manifest, new TypeVariables(parameterNames(node), true));
  const hasMembers = node.constructors ?? node.fields ?? node.extensible;
  return node.private && !hasMembers && manifest !== UNKNOWN ? undefined : manifest;
}

function define(c: Checker, node: TypeDefinition, declaration: TypeDeclaration): readonly Entity[] {
  declaration.manifest = manifestOf(c, node);
  declaration.private = node.private;
  declaration.extensible = node.extensible;
  declaration.hidden = node.operator === ":=";
  if (node.constrained) {
    const constructors = node.constructors?.map(({ name }) => unknown("constructor", name.name)) ?? [];
    return [...constructors, ...(node.fields?.map(({ name }) => unknown("field", name.name)) ?? [])];
  }
  c.distinct("constructor", node.constructors?.map(({ name }) => name) ?? []);
  declaration.constructors = node.constructors?.map((case_) =>
    defineConstructor(c, case_, declaration, parameterNames(node)),
  );
  declaration.fields = node.fields && defineFields(c, node.fields, declaration, parameterNames(node));
  return declaration.constructors ?? declaration.fields ?? [];
}

function defineFields(
  c: Checker,
  nodes: readonly FieldDefinition[],
  owner: TypeDeclaration,
  parameters: readonly string[],
): Field[] {
  c.distinct(
    "field",
    nodes.map(({ name }) => name),
  );
  return nodes.map(({ name, mutable, type: written }) => {
    const variables = new TypeVariables(parameters, true);
    const type = translate(c, written, variables);
    const own = variables.names.slice(parameters.length);
    const field: Field = {
      kind: "field",
      name: name.name,
      place: c.placeOf(name),
      owner,
      type,
      mutable,
      variables: own,
    };
    c.refer(name, field);
    return field;
  });
}

export function defineConstructor(
  c: Checker,
  node: ConstructorDefinition,
  owner: TypeDeclaration,
  parameters: readonly string[],
): Constructor {
  const generalised = node.result !== undefined;
  const variables = generalised ? new TypeVariables() : new TypeVariables(parameters, true);
  const same = node.same && lookUpConstructor(c, node.same, c.typing.instantiate(genericType(owner)));
  const inline = node.fields && (generalised ? UNKNOWN : inlineRecord(c, node, node.fields, parameters));
  if (generalised && (node.fields || owner.arity > 0)) c.unsupported(node, "GADTs");
  const member: Constructor = {
    kind: "constructor",
    name: node.name.name,
    place: c.placeOf(node.name),
    owner,
    args: same?.args ?? (inline ? [inline] : node.args.map((arg) => translate(c, arg, variables))),
    result: node.result ? translate(c, node.result, variables) : genericType(owner),
    generalised,
  };
  c.refer(node.name, member);
  return member;
}

/** The record of `C of { … }` is a type of its own, which has the constructor's name and is not in scope. */
function inlineRecord(
  c: Checker,
  node: ConstructorDefinition,
  fields: readonly FieldDefinition[],
  parameters: readonly string[],
): Type {
  const record = abstractType(node.name.name, c.modulePath, parameters.length, c.placeOf(node.name));
  record.fields = defineFields(c, fields, record, parameters);
  c.owned.push(record);
  return genericType(record);
}

export function isInlineRecord(type: Type | undefined): boolean {
  return type?.kind === "applied" && isDeclaration(type.head) && /^[A-Z]/.test(type.head.name);
}

function extend(c: Checker, node: TypeDefinition): Entity[] {
  const declaration = lookUp(c, "type", node.name);
  const owner = declaration && original(declaration);
  const cases = node.constructors ?? [];
  if (owner && !owner.extensible) c.breaks(node.name, "not-extensible");
  if (!declaration || !owner?.extensible) return cases.map(({ name }) => unknown("constructor", name.name));
  if (declaration.arity !== node.parameters.length) {
    c.report(node.name, { kind: "type-arity", declaration, given: node.parameters.length });
  }
  return cases.map((case_) => defineConstructor(c, case_, declaration, parameterNames(node)));
}

/** The types that expanding an abbreviation meets. Only those of its own group can lead back to it. */
function reachedFrom(declaration: TypeDeclaration, group: readonly TypeDeclaration[]): Head[] {
  const reached = new Set<Type>(declaration.manifest && [declaration.manifest]);
  for (const type of reached) {
    if (type.kind !== "applied") continue;
    for (const arg of type.args) reached.add(arg);
    if (type.head.manifest && group.some((member) => member === type.head)) reached.add(type.head.manifest);
  }
  return [...reached].flatMap((type) => (type.kind === "applied" ? [type.head] : []));
}

/** An abstract type, or a GADT, has only the variance that is written on it. */
function showsVariance({ manifest, constructors, fields }: TypeDeclaration): boolean {
  return constructors ? !constructors.some(({ generalised }) => generalised) : Boolean(manifest ?? fields);
}

/** A parameter is weak if it occurs left of an arrow, in a mutable field, or as a weak argument. */
function inferVariance(declarations: readonly TypeDeclaration[]): void {
  for (const declaration of declarations) declaration.weak = declaration.weak.map(() => false);
  for (let changed = true; changed; ) {
    changed = false;
    for (const declaration of declarations.filter(({ arity }) => arity > 0)) {
      const slots = new Set<number>();
      for (const [type, isWeak] of occurrences(declaration)) addWeakSlots(type, isWeak, slots);
      const weak = declaration.weak.map((was, slot) => was || slots.has(slot));
      changed ||= weak.some((now, slot) => now !== declaration.weak[slot]);
      declaration.weak = weak;
    }
  }
}

function occurrences(declaration: TypeDeclaration): [Type, boolean][] {
  const ofFields = (fields: readonly Field[] = []): [Type, boolean][] =>
    fields.map(({ type, mutable }) => [type, mutable]);
  const ofArgument = (arg: Type): [Type, boolean][] =>
    arg.kind === "applied" && isDeclaration(arg.head) && isInlineRecord(arg)
      ? ofFields(arg.head.fields)
      : [[arg, false]];
  return [
    ...(declaration.manifest ? ofArgument(declaration.manifest) : []),
    ...ofFields(declaration.fields),
    ...(declaration.constructors ?? []).flatMap(({ args }) => args.flatMap(ofArgument)),
  ];
}

function addWeakSlots(type: Type, isWeak: boolean, slots: Set<number>): void {
  if (type.kind === "variable" && isWeak) slots.add(type.slot);
  if (type.kind !== "applied") return;
  const { head } = type;
  type.args.forEach((arg, i) => {
    addWeakSlots(arg, isWeak || (isDeclaration(head) ? head.weak[i] : head.kind === "arrow" && i === 0), slots);
  });
}
