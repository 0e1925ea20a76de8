// Describes parts of types in words.
import { type Descent, PREDEFINED, type Type } from "../../../inference/index.js";
import { ordinal, quoted } from "../../core/english.js";
import type { Describer } from "../queries/describer.js";
import { functionPart, isReference } from "../queries/types.js";

/** "each element of the 1st argument of `f`". Parts that lie very deep are not spelt out. */
export function partName(within: readonly Descent[], whole: string, levels = 3): string {
  if (within.length === 0) return whole;
  if (levels === 0) return `a part of ${whole}`;
  const part = functionPart(within);
  if (part) {
    const argument = part.label ? `the argument ${quoted(part.label)}` : `the ${ordinal(part.passed)} argument`;
    return partName(part.rest, `${part.isParameter ? argument : "the result"} of ${whole}`, levels - 1);
  }
  const [{ head, index }] = within;
  const isCollection = head === PREDEFINED.list || head === PREDEFINED.array;
  const isBox = head === PREDEFINED.option || head === PREDEFINED.lazy || isReference(head);
  const name = isCollection
    ? "each element of"
    : isBox
      ? "the value in"
      : head.kind === "tuple"
        ? `the ${ordinal(index)} part of`
        : "a part of";
  return partName(within.slice(1), `${name} ${whole}`, levels - 1);
}

/** "`f` takes an int as its 2nd argument", "`f` returns an int", "each element of `l` is an int". */
export function holds(within: readonly Descent[], subject: string, type: Type, words: Describer, must = false): string {
  const what = words.outline(type);
  const part = functionPart(within);
  if (!part || part.rest.length > 0) return `${partName(within, subject)} ${must ? "must be" : "is"} ${what}`;
  if (!part.isParameter) return `${subject} ${must ? "must return" : "returns"} ${what}`;
  const place = part.label ? `for ${quoted(part.label)}` : `as its ${ordinal(part.passed)} argument`;
  return `${subject} ${must ? "must take" : "takes"} ${what} ${place}`;
}
