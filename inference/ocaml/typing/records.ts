// Types the making, reading and updating of records.
import type { Vertex } from "../../../unifier/index.js";
import { type Field, genericType, type TypeDeclaration } from "../names/entities.js";
import type { Assign, Expression, GetField, Name, RecordExpression } from "../syntax/tree.js";
import { checkArgument } from "./application.js";
import type { Checker } from "./checker.js";
import { inferExpression } from "./expressions.js";
import { restrict } from "./generalise.js";
import { lookUpField } from "./lookup.js";
import { lookUpFields, useField } from "./members.js";
import { RigidVariables } from "./rigid.js";

export function checkRecord(c: Checker, node: RecordExpression, expected: Vertex): void {
  const base = node.base && inferExpression(c, node.base);
  const known = base === undefined || c.typing.headOf(expected) ? expected : base;
  const fields = lookUpFields(c, node.fields, known, base === undefined);
  const owner = fields.find((field) => field !== undefined)?.owner;
  if (owner?.private) c.breaks(node, "private-type");
  const given = new Set(fields);
  const others = owner?.fields?.filter((field) => !given.has(field)) ?? [];
  // One equation for the whole, so that a record of the wrong type is one error and not one for each field.
  const record = owner ? recordOf(c, owner) : expected;
  if (owner) c.equate(expected, record, node, "form");
  node.fields.forEach(({ name, value }, i) => void checkFieldValue(c, name, fields[i], record, value));
  if (owner && base !== undefined) keepFields(c, node, owner, others, base, record);
  else if (owner && others.length > 0 && !given.has(undefined)) {
    c.report(node, { kind: "missing-fields", owner, fields: others });
  }
}

function recordOf(c: Checker, owner: TypeDeclaration, slots: Vertex[] = []): Vertex {
  return c.typing.instantiate(genericType(owner), slots);
}

/** `{ base with … }` may change the parameters of the type, as far as the fields that it keeps allow. */
function keepFields(
  c: Checker,
  node: RecordExpression,
  owner: TypeDeclaration,
  kept: readonly Field[],
  base: Vertex,
  record: Vertex,
): void {
  const { typing } = c;
  const [before, after]: Vertex[][] = [[], []];
  const [old, updated] = [recordOf(c, owner, before), recordOf(c, owner, after)];
  if (!c.equate(base, old, node, "keptField") || owner.arity === 0) return;
  c.equate(record, updated, node, "keptField");
  for (const { type } of kept) {
    c.equate(typing.instantiate(type, [...after]), typing.instantiate(type, [...before]), node, "keptField");
  }
}

function checkFieldValue(c: Checker, name: Name, field: Field | undefined, record: Vertex, value: Expression): void {
  const mark = c.typing.mark();
  const rigid = field?.variables.length ? new RigidVariables(c, field.variables, value) : undefined;
  const type = c.typing.fresh();
  if (field) {
    const parameters = Array.from({ length: field.owner.arity }, () => c.typing.fresh());
    useField(c, name, field, record, type, [...parameters, ...(rigid?.vertices ?? [])]);
  }
  checkArgument(c, value, type);
  if (rigid) restrict(c, value, type, mark);
  rigid?.reportEscapes();
}

function fieldOf(c: Checker, node: GetField): [Field | undefined, Vertex] {
  const record = inferExpression(c, node.record);
  return [lookUpField(c, node.name, { expected: record, names: [node.name], closed: false }), record];
}

export function checkGetField(c: Checker, node: GetField, expected: Vertex): void {
  const [field, record] = fieldOf(c, node);
  if (!field) return;
  const value = c.typing.fresh();
  useField(c, node.name, field, record, value);
  c.equate(expected, value, node, "result");
}

export function checkAssign(c: Checker, node: Assign): void {
  const { target, value } = node;
  if (target.kind === "variable") {
    c.breaks(node, "assign-to-name");
    inferExpression(c, target);
    inferExpression(c, value);
    return;
  }
  const [field, record] = fieldOf(c, target);
  if (field && !field.mutable) c.report(target, { kind: "immutable-field", field });
  else if (field?.owner.private) c.breaks(target, "private-type");
  checkFieldValue(c, target.name, field, record, value);
}
