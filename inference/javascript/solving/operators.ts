// Arithmetic, text, and values that come from one of several places.
import { isCallable } from "../declared/types.js";
import type { Rule } from "./rules.js";
import type { Solver } from "./solver.js";
import { type Posted, SUBJECT } from "./uses.js";
import { builtinName, isExact, isNullish, isPrimitive, isUndefined, PRIMITIVES, type Value, WORD } from "./values.js";

export const isFunction = (value: Value): boolean =>
  value.form === "closure" || (value.form === "instance" && isCallable(value.shape));

/** An object that has no way of its own to become a number or a string. */
export function isPlainObject(s: Solver, value: Value): boolean {
  if (value.form !== "literal" || value.isPartial || value.untyped) return false;
  return !["valueOf", "toString"].some((label) => value.labels.includes(label) || s.written.has(label));
}

/** Whether arithmetic on the value gives NaN. */
export function isNotANumber(s: Solver, value: Value): boolean {
  const isBuiltin = isExact(value) && builtinName(value) !== "Date";
  return value === WORD || isUndefined(value) || isFunction(value) || isBuiltin || isPlainObject(s, value);
}

export const count: Rule<"count"> = (s, posted, subject) => !isNotANumber(s, subject) || s.fails(posted);

/** Strings are ordered too, and comparing an argument that was left out is a way to test it. */
export const compare: Rule<"compare"> = (s, posted, subject) =>
  subject.form === "primitive" || !isNotANumber(s, subject) || s.fails(posted);

/** Everything can be printed, but no one means "[object Promise]". */
export const print: Rule<"print"> = (s, posted, subject) => builtinName(subject) !== "Promise" || s.fails(posted);

export const named: Rule<"name"> = (s, posted, subject) => !isFunction(subject) || s.fails(posted);

export function add(s: Solver, posted: Posted): boolean {
  const operands = [s.operand(posted), s.operand(posted, SUBJECT + 1)];
  const gives = (value: Value): true => s.yields(posted, s.make(value, [], posted.use.node));
  if (operands.some((value) => isPrimitive(value, "string")))
    return gives(operands.includes(WORD) ? WORD : PRIMITIVES.string);
  const [left, right] = operands;
  if (!left || !right) return false;
  const [isLeft, isRight] = [left === PRIMITIVES.number, right === PRIMITIVES.number];
  if (isLeft && isRight) return gives(left);
  const other = isLeft ? right : left;
  // A promise is reported as printed.
  const isWrong = isLeft !== isRight && isNotANumber(s, other) && builtinName(other) !== "Promise";
  return !isWrong || s.fails(posted, isLeft ? SUBJECT + 1 : SUBJECT);
}

export const fallBack: Rule<"default"> = (s, posted, subject) => {
  const parts = s.partsOf(posted);
  return s.yields(posted, parts[isUndefined(subject) ? SUBJECT + 1 : SUBJECT], parts);
};

export const present: Rule<"present"> = (s, posted, subject) => {
  const parts = s.partsOf(posted);
  return (
    subject.form === "absent" ||
    (subject.form === "primitive" && subject !== WORD) ||
    s.yields(posted, parts[SUBJECT], parts)
  );
};

function isSameKind(a: Value, b: Value): boolean {
  if (a.form === "primitive" && b.form === "primitive") return a.name === b.name;
  if (a.form === "literal" && b.form === "literal")
    return (
      a.name === b.name &&
      a.untyped === b.untyped &&
      a.labels.length === b.labels.length &&
      a.labels.every((label) => b.labels.includes(label))
    );
  if (a.form === "instance" && b.form === "instance")
    return (
      a.parameters.length === b.parameters.length &&
      (a.shape === b.shape || (isExact(a) && builtinName(a) === builtinName(b)))
    );
  return a === b;
}

/** Values of one kind are joined part by part, and null and undefined count for none. Any others make the result unknown. */
export const join: Rule<"join"> = (s, posted) => {
  const all: Value[] = [];
  for (let i = SUBJECT; i < s.typing.graph.arity(posted.vertex); i++) {
    const value = s.operand(posted, i);
    if (!value) return false;
    all.push(value);
  }
  const values = all.filter((value) => !isNullish(value));
  const [first] = values;
  if (!first || values.some((value) => !isSameKind(first, value))) return true;
  const parts = s.partsOf(posted);
  const { node } = posted.use;
  const operands = parts.slice(SUBJECT).filter((_, i) => !isNullish(all[i]));
  if (first.form === "primitive" || values.length === 1)
    return s.yields(posted, operands[Math.max(0, values.indexOf(PRIMITIVES.string))], parts);
  const rows = operands.map((operand) => s.open(operand, node, "branch"));
  const position = (value: Value, i: number): number =>
    value.form === "literal" && first.form === "literal" ? value.labels.indexOf(first.labels[i]) : i;
  const inner = { ...posted, depth: posted.depth + 1 };
  const args = rows[0].map((_, i) =>
    s.use(
      { does: "join" },
      node,
      rows.map((row, k) => row[position(values[k], i)]),
      inner,
    ),
  );
  const isPartial = values.some((value) => value.form === "literal" && value.isPartial);
  const whole = first.form === "literal" ? { ...first, isPartial, alternatives: values } : first;
  return s.yields(posted, s.make(whole, args, node), parts);
};
