// Checks a value against a declared type.
import { type Declared, isCallable, type Shape } from "../declared/types.js";
import { isNotCallable } from "./calls.js";
import { isNotIterable, lacks } from "./members.js";
import { isFunction, isNotANumber, isPlainObject } from "./operators.js";
import type { Rule } from "./rules.js";
import { quietly, type Solver } from "./solver.js";
import { type Posted, SUBJECT, type UseOf } from "./uses.js";
import { builtinName, isExact, isNullish, isPrimitive, isUndefined, type Value } from "./values.js";

type Fitting = Posted<UseOf<"fit">>;

/** The built-in functions convert what they can. Only what gives them NaN or nonsense is wrong. */
function misfitsPrimitive(s: Solver, { use }: Fitting, name: string, value: Value): boolean {
  const { authority } = use.declaration;
  if (authority === "builtin" && !use.isSwapped) {
    if (name === "number") return isNotANumber(s, value);
    return name === "string" && (isFunction(value) || isPlainObject(s, value) || builtinName(value) === "Promise");
  }
  // Comments are loose about flags: anything serves as a boolean, and a boolean as a number.
  const isFlag = name === "boolean" || (name === "number" && isPrimitive(value, "boolean"));
  if (name === "undefined" || (isFlag && authority === "comment")) return false;
  return value.form === "primitive"
    ? value.name !== name
    : isFunction(value) || isExact(value) || isPlainObject(s, value);
}

function misfitsObject(s: Solver, { use }: Fitting, shape: Shape, value: Value): boolean {
  if (isCallable(shape)) return isNotCallable(value);
  if (!shape.isBuiltin) return false;
  const name = shape.name.replace(/^Readonly/, "");
  if (name === "Iterable") return isNotIterable(s, value);
  // In a comment, `Array` often means anything with a length.
  if (name === "Array" && use.declaration.authority !== "typescript")
    return (
      isFunction(value) ||
      (!isPrimitive(value, "string") && (value.form !== "instance" || isExact(value)) && lacks(s, value, "length"))
    );
  const isOther =
    value.form === "instance"
      ? isExact(value) && builtinName(value) !== name
      : value.form !== "literal" || isPlainObject(s, value);
  return /^(Array|Promise|Map|Set|Date)$/.test(name) && use.declaration.authority !== "builtin" && isOther;
}

function fitParts(s: Solver, posted: Fitting, { shape, args }: Declared & { kind: "object" }, value: Value): void {
  const { use } = posted;
  const setting = { ...posted, depth: posted.depth + 1 };
  const subject = s.partsOf(posted)[SUBJECT];
  if (builtinName(value) === "Array" && /^(Readonly)?Array$/.test(shape.name)) {
    const element = s.use({ does: "iterate" }, use.node, [subject], quietly(setting));
    s.use({ ...use, type: args[0], role: `each element of ${use.role}` }, use.node, [element], setting);
  }
  if (value.form !== "literal" || shape.isBuiltin) return;
  for (const label of value.labels) {
    const type = shape.member(label)?.type;
    if (!type) continue;
    const property = s.use({ does: "read", label, isOptional: true, home: s }, use.node, [subject], quietly(setting));
    s.use(
      { ...use, type, role: `the property \`${label}\` of ${use.role}`, isRequired: false },
      use.node,
      [property],
      setting,
    );
  }
}

export const fit: Rule<"fit"> = (s, posted, subject) => {
  const { type, isRequired, declaration } = posted.use;
  const isBuiltin = declaration.authority === "builtin";
  if (type.kind !== "primitive" && type.kind !== "object") return true;
  if (isNullish(subject)) {
    const isNeeded = type.kind === "object" ? isCallable(type.shape) : type.name === "number" && isUndefined(subject);
    const isWrong = subject.form === "absent" ? isRequired || isNeeded : isRequired && isBuiltin && isNeeded;
    return !isWrong || s.fails(posted);
  }
  // Where a value is tested, `false` may stand for none.
  if (posted.use.isTested && declaration.authority === "comment" && isPrimitive(subject, "boolean")) return true;
  if (type.kind === "primitive") return !misfitsPrimitive(s, posted, type.name, subject) || s.fails(posted);
  if (misfitsObject(s, posted, type.shape, subject)) return s.fails(posted);
  if (isBuiltin) return true;
  const isKnown =
    declaration.authority === "typescript"
      ? subject.form !== "instance" || isExact(subject)
      : subject.form === "primitive" || builtinName(subject) === "Promise";
  const isFixed = subject.form !== "literal" || !subject.untyped;
  const missing =
    isKnown && isFixed && !type.shape.isBuiltin
      ? type.shape.requiredNames().find((label) => lacks(s, subject, label))
      : undefined;
  if (missing !== undefined) return s.fails(posted, SUBJECT, missing);
  fitParts(s, posted, type, subject);
  return true;
};
