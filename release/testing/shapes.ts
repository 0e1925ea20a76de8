// The released JSON, as schemas. They allow further fields, as the promise does.
import { Ajv } from "ajv";
import { expect } from "vitest";

const [string, boolean] = [{ type: "string" }, { type: "boolean" }];
const count = { type: "integer", minimum: 0 };
const list = (items) => ({ type: "array", items });
const oneOf = (...values) => ({ enum: values });
const object = (required, optional = {}) => ({
  type: "object",
  required: Object.keys(required),
  properties: { ...required, ...optional },
});

const position = object({ line: count, character: count });
const range = object({ start: position, end: position });
export const VALUES = list(object({ name: string, type: string }));

export const FILE_REPORT = object({
  path: string,
  values: VALUES,
  diagnostics: list(
    object({
      code: string,
      severity: oneOf("error", "warning"),
      message: string,
      range,
      blame: list(object({ range, score: { type: "number", minimum: 0, maximum: 1 } })),
      slice: list(range),
      steps: list(object({ range, message: string }, { path: string })),
      notes: list(string),
      fixes: list(object({ title: string, edits: list(object({ range, newText: string })), sure: boolean })),
    }),
  ),
});
export const REPORT = object({ version: oneOf(1), files: list(FILE_REPORT) });

export const FOUND = object({ version: oneOf(1), results: VALUES });

const failure = object({
  kind: oneOf("clash", "cycle", "no-solution"),
  reason: string,
  labels: list(string),
  path: string,
  slice: list(string),
});
const solutions = list({ type: "object", additionalProperties: string });
export const SOLVED = object({
  version: oneOf(1),
  queries: list(object({ solutions, exhausted: boolean }, { remark: string, failure })),
});

const step = object({
  uri: string,
  range,
  message: string,
  role: oneOf("start", "way", "end"),
  folded: boolean,
  excerpt: object({ before: string, code: string, after: string }),
});
export const EXPLANATION = object({
  kind: oneOf("error", "type"),
  message: string,
  range,
  notes: list(string),
  slice: list(object({ uri: string, range })),
  paths: list(object({ title: string, steps: list(step) })),
});

const ajv = new Ajv();

export function expectShape(value, schema) {
  expect(ajv.validate(schema, value) ? [] : ajv.errors).toEqual([]);
}
