// What expressions and patterns have in common: constructors, lists, tuples and fields.
//
// A constructor is typed as a function from its arguments, and a field as a function from its record, each by one
// equation. So a path that runs through a declaration names the place that used it, and which part it used.
import type { Vertex } from "../../../unifier/index.js";
import { type Head, tupleHead } from "../../core/types.js";
import { type Constructor, type Field, genericType, original } from "../names/entities.js";
import { PREDEFINED } from "../names/predefined.js";
import type { Collection, Cons, Construct, Expression, FieldOf, Name, Node, Pattern } from "../syntax/tree.js";
import type { Checker } from "./checker.js";
import { declarationOf, lookUpConstructor, lookUpField } from "./lookup.js";

type Part = Expression | Pattern;
/** Nodes that are still to be checked, each against its type. */
export type Parts<T> = [T, Vertex][];

function freshTypes(c: Checker, count: number): Vertex[] {
  const types = new Array<Vertex>(count);
  for (let i = 0; i < count; i++) types[i] = c.typing.fresh();
  return types;
}

export function unconstrained<T>(c: Checker, parts: readonly T[]): Parts<T> {
  return parts.map((part) => [part, c.typing.fresh()]);
}

/** The types of the constructor's arguments, given that its result is `expected`. */
export function useConstructor(c: Checker, node: Node, member: Constructor, expected: Vertex): Vertex[] {
  const { typing } = c;
  const slots = new Array<Vertex>(member.owner.arity);
  const args = freshTypes(c, member.args.length);
  let used = expected;
  let declared = typing.instantiate(member.result, slots);
  for (let i = args.length - 1; i >= 0; i--) {
    used = typing.arrow(args[i], used);
    declared = typing.arrow(typing.instantiate(member.args[i], slots), declared);
  }
  c.equate(used, declared, node, "member");
  return args;
}

export function constructParts<T extends Part>(
  c: Checker,
  node: Construct<T> & Part,
  member: Constructor | undefined,
  expected: Vertex,
  argument: T | undefined = node.argument,
): Parts<T> {
  const written = argument ? [argument] : [];
  if (!member) return unconstrained(c, written);
  const types = useConstructor(c, node, member, expected);
  if (argument?.kind === "wildcard") return [];
  const given = types.length > 1 && argument?.kind === "tuple" ? (argument.elements as readonly T[]) : written;
  if (given.length === types.length) return given.map((part, i) => [part, types[i]]);
  c.report(node, { kind: "constructor-arity", constructor: member, given: given.length });
  c.beUnsure();
  return unconstrained(c, given);
}

export function consParts<T extends Part>(c: Checker, node: Cons<T> & Part, expected: Vertex): Parts<T> {
  const { head, tail }: Cons<T> = node;
  const member = lookUpConstructor(c, node.operator, expected);
  if (member?.args.length !== 2) return unconstrained(c, [head, tail]);
  const types = useConstructor(c, node, member, expected);
  return [
    [head, types[0]],
    [tail, types[1]],
  ];
}

export function tupleParts<T>(c: Checker, node: Collection<"tuple", T> & Part, expected: Vertex): Parts<T> {
  const elements: readonly T[] = node.elements;
  const types = freshTypes(c, elements.length);
  c.equate(expected, c.typing.apply(tupleHead(types.length), types), node, "form");
  return elements.map((part, i) => [part, types[i]]);
}

export function elementParts<T>(c: Checker, node: Collection<"list" | "array", T> & Part, expected: Vertex): Parts<T> {
  const elements: readonly T[] = node.elements;
  const head = node.kind === "list" ? listHead(c, node, expected) : PREDEFINED.array;
  if (!head) return unconstrained(c, elements);
  const element = c.typing.fresh();
  c.equate(expected, c.typing.apply(head, [element]), node, "form");
  return elements.map((part) => [part, elements.length > 1 ? c.via(element, node, "element") : element]);
}

/** Brackets make whatever `[]` and `::` stand for, and a program may define its own. */
function listHead(c: Checker, node: Node, expected: Vertex): Head | undefined {
  const owner = declarationOf(c, expected);
  if (owner === PREDEFINED.list) return owner;
  const member = owner?.constructors?.find(({ name }) => name === "[]") ?? c.scope.find("constructor", "[]");
  if (member?.kind === "constructor" && original(member.owner) === PREDEFINED.list) return PREDEFINED.list;
  if (member?.kind === "constructor") c.unsupported(node, "lists with constructors of their own");
  return void c.beUnsure();
}

/** The type of a field of `record`. The field's own variables are those of `slots`, or fresh. */
export function useField(
  c: Checker,
  node: Node,
  field: Field,
  record: Vertex,
  value: Vertex,
  slots: Vertex[] = [],
): void {
  const { typing } = c;
  const declared = typing.arrow(
    typing.instantiate(genericType(field.owner), slots),
    typing.instantiate(field.type, slots),
  );
  c.equate(typing.arrow(record, value), declared, node, "member");
}

/** The field that each name stands for. They all belong to the record that the first one does. */
export function lookUpFields(
  c: Checker,
  written: readonly FieldOf<Part>[],
  expected: Vertex,
  closed: boolean,
): (Field | undefined)[] {
  const names = written.map(({ name }) => name);
  c.distinct("field", names);
  const leader = names.find((name) => isInScope(c, name)) ?? names[0];
  const owner = leader && lookUpField(c, leader, { expected, names, closed })?.owner;
  const fields = new Map(owner?.fields?.map((field) => [field.name, field]));
  return names.map((name) => {
    const field = fields.get(name.name);
    if (field) c.refer(name, field);
    else if (owner) c.report(name, { kind: "foreign-field", owner, name: name.name });
    return field;
  });
}

function isInScope(c: Checker, name: Name): boolean {
  return name.modules.length > 0 || c.scope.find("field", name.name) !== undefined;
}
