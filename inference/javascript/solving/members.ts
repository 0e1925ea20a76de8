// Reads properties and elements.
import type { Vertex } from "../../../unifier/index.js";
import { isMisspelling, similarNames } from "../../core/spelling.js";
import type { Shape, Typed } from "../declared/types.js";
import { GUARD } from "../syntax/conditions.js";
import { isMarked } from "./changes.js";
import { build, environmentOf } from "./instances.js";
import { isFunction } from "./operators.js";
import type { Rule } from "./rules.js";
import type { Solver } from "./solver.js";
import { type Posted, SUBJECT, type UseOf } from "./uses.js";
import {
  builtinName,
  HEAD,
  isBuiltinMethod,
  isExact,
  isNullish,
  isPrimitive,
  PRIMITIVES,
  type Value,
} from "./values.js";

/** The declared type that gives a value the members that are not its own. */
function shapeOf(s: Solver, value: Value): Shape | undefined {
  if (value.form === "instance") return value.shape;
  if (value.form !== "primitive") return s.builtins().shape(value.form === "closure" ? "Function" : "Object");
  const name = value.name === "bigint" ? "BigInt" : value.name[0].toUpperCase() + value.name.slice(1);
  return s.builtins().shape(name);
}

function declaredMember(s: Solver, value: Value, label: string): Typed | undefined {
  return shapeOf(s, value)?.member(label);
}

export function labelsOf(s: Solver, value: Value): readonly string[] {
  if (value.form === "literal") return [...value.labels, ...(value.untyped ?? [])];
  const inherited =
    value.form === "instance" && isFunction(value) ? s.builtins().shape("Function")?.names() : undefined;
  return [...(shapeOf(s, value)?.names() ?? []), ...(inherited ?? [])];
}

/** Whether the value has no such property, as far as its making and all assignments to that name tell. */
export function lacks(s: Solver, value: Value, label: string): boolean {
  if (s.written.has(label) || ("home" in value && value.home.written.has(label)) || /^(\d|__)/.test(label))
    return false;
  if (value.form === "literal" && (value.isPartial || value.labels.includes(label) || value.untyped?.has(label)))
    return false;
  const shape = shapeOf(s, value);
  return shape !== undefined && !shape.hasIndex && !shape.member(label);
}

/** Whether all the value's properties are known, whatever was done with it. */
const isCertain = (value: Value): boolean => value.form === "primitive" || isExact(value);

/** A class's name for something without its last letter, unless that letter makes another form of the word. */
function isCutShort(owner: Value, label: string, other: string): boolean {
  return (
    owner.form === "literal" &&
    owner.untyped !== undefined &&
    label.length > 1 &&
    other.slice(0, -1) === label &&
    /[a-ce-qt-z]$/.test(other)
  );
}

/** The property that a missing one is surely a slip for. */
export function meantLabel(s: Solver, value: Value, label: string): string | undefined {
  const known = labelsOf(s, value);
  return (
    known.find((other) => isMisspelling(label, other) || isCutShort(value, label, other)) ??
    (isCertain(value) ? similarNames(label, known)[0] : undefined)
  );
}

export const read: Rule<"read"> = (s, posted, subject) => {
  const { label, node, home } = posted.use;
  if (isNullish(subject)) return s.fails(posted);
  const position = subject.form === "literal" ? subject.labels.indexOf(label) : -1;
  if (subject.form === "literal" || subject.form === "closure") {
    if ([s, home, subject.home].some(({ written }) => written.has(label)) || isMarked(s, "changed", subject))
      return true;
  }
  if (position >= 0) {
    const parts = s.partsOf(posted);
    return s.yields(posted, s.open(parts[SUBJECT], node, "member")[position], parts);
  }
  const member = declaredMember(s, subject, label);
  if (!member) return home.written.has(label) || !lacks(s, subject, label) || readMissing(s, posted, subject);
  // A constructor is whatever made the object, and what may have more properties may override what it inherits.
  if (label === "constructor" || (subject.form === "literal" && (subject.isPartial || subject.untyped))) return true;
  const parts = s.partsOf(posted);
  return s.yields(posted, build(s, posted, member, environmentOf(s, parts[SUBJECT], node)), parts);
};

function readMissing(s: Solver, posted: Posted<UseOf<"read">>, owner: Value): true {
  const { label, isOptional, node } = posted.use;
  // Declarations leave out what is private.
  if (owner.form === "instance" && label.startsWith("_")) return true;
  const meant = meantLabel(s, owner, label);
  // An old spelling may live on beside the declared one.
  if (owner.form === "instance" && !owner.shape.isBuiltin && meant === label.toUpperCase()) return true;
  // No condition explains a misspelling, though a test may allow for two spellings in an object that others write.
  const isSlip = meant !== undefined && (isMisspelling(label, meant) || isCutShort(owner, label, meant));
  if (isSlip && !(isOptional && owner.form === "literal" && !owner.untyped))
    return s.fails({ ...posted, inner: GUARD.none }, SUBJECT, label);
  if (isOptional) return true;
  s.refute(posted);
  if (meant) return s.fails(posted, SUBJECT, label);
  if (posted.inner === GUARD.choice || (owner.form === "literal" && owner.untyped)) return true;
  // A value of a general declared type, such as `Error` or `Function`, may be of a more special one.
  if (
    owner.form === "instance" &&
    !isExact(owner) &&
    !isBuiltinMethod(owner) &&
    (owner.shape.isBuiltin || isFunction(owner))
  )
    return true;
  if (owner.form === "instance" && !isExact(owner) && owner.declaration?.authority === "comment") return true;
  if (posted.outer === GUARD.choice && !isCertain(owner) && owner.form !== "closure") return true;
  return s.yields(
    posted,
    s.make({ ...HEAD, name: label, form: "absent", owner, use: posted.vertex, solver: s }, [], node),
  );
}

function elementOf(s: Solver, posted: Posted, subject: Value): true {
  const parts = s.partsOf(posted);
  const { node } = posted.use;
  const element: Vertex = isPrimitive(subject, "string")
    ? s.make(PRIMITIVES.string, [], node)
    : s.open(parts[SUBJECT], node, "element")[0];
  return isMarked(s, "changed", subject) || s.yields(posted, element, parts);
}

export const index: Rule<"index"> = (s, posted, subject) => {
  if (isNullish(subject)) return s.fails(posted);
  if (builtinName(subject) !== "Array" && !isPrimitive(subject, "string")) return true;
  const key = s.operand(posted, SUBJECT + 1);
  return key !== undefined && (key !== PRIMITIVES.number || elementOf(s, posted, subject));
};

const SEQUENCES = /^(Array|Set|Iterable|IterableIterator|(Array|Set|Map|String)Iterator)$/;

export function isNotIterable(s: Solver, value: Value): boolean {
  if (value.form === "instance") return isExact(value) && !/^(Array|Set|Map)$/.test(builtinName(value));
  return value.form === "literal"
    ? !value.isPartial && !value.untyped && !isMarked(s, "changed", value)
    : !isPrimitive(value, "string");
}

export const iterate: Rule<"iterate"> = (s, posted, subject) => {
  if (isNotIterable(s, subject)) return s.fails(posted);
  return !(isPrimitive(subject, "string") || SEQUENCES.test(builtinName(subject))) || elementOf(s, posted, subject);
};

export const awaited: Rule<"await"> = (s, posted, subject) => {
  const parts = s.partsOf(posted);
  const { node } = posted.use;
  if (builtinName(subject) !== "Promise") {
    const isPlain = subject.form === "primitive" || subject.form === "absent" || lacks(s, subject, "then");
    return !isPlain || s.yields(posted, parts[SUBJECT], parts);
  }
  return s.yields(posted, s.open(parts[SUBJECT], node, "element")[0], parts);
};
