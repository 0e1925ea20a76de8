// Tests are small programs in which «…» marks where each diagnostic is expected, in the order of the text.
import { expect } from "vitest";
import { check } from "../../../index.js";
import { applyEdits } from "../../../inference/index.js";
import { Lines } from "../../index.js";

export const unmarked = (annotated) => annotated.replace(/[«»]/g, "");

export function textAt(text, { start, end }) {
  const lines = new Lines(text);
  return text.slice(lines.offset(start), lines.offset(end));
}

/** Fails on a missing diagnostic and on an extra one. Returns them. */
export function expectDiagnostics(annotated, ...messages) {
  const text = unmarked(annotated);
  const { diagnostics } = check(text);
  const lines = new Lines(text);
  const marks = diagnostics.flatMap(({ range }) => [
    { start: lines.offset(range.start), end: lines.offset(range.start), text: "«" },
    { start: lines.offset(range.end), end: lines.offset(range.end), text: "»" },
  ]);
  expect(applyEdits(text, marks)).toBe(annotated);
  expect(diagnostics.map(({ message }) => message)).toEqual(messages);
  return diagnostics;
}

/** The only error of a program, with its ranges as text. */
export function onlyError(text) {
  const errors = check(text).diagnostics.filter(({ severity }) => severity === "error");
  expect(errors.map(({ message }) => message)).toHaveLength(1);
  const [error] = errors;
  const slice = error.slice.map((range) => textAt(text, range));
  return { ...error, slice, steps: error.steps.map(({ message }) => message) };
}
