// Tests of causes are small programs with one error. `«old¦new»` marks what its first fix changes.
import { expect } from "vitest";
import { applyEdits } from "../../../inference/index.js";
import { HEADLINE_WIDTH } from "../../core/story.js";
import { Lines, OcamlDocument } from "../../index.js";

const version = (marked, side) => marked.replace(/«([^¦»]*)¦([^»]*)»/g, (...groups) => groups[side]);
const errorsOf = (text) => new OcamlDocument("a.ml", text).errors();

/** The program has one error, at `caret`. Its first fix is the marked one, on the caret's line; without marks it has none. */
export function expectCause(marked, caret, headline, { sure = false } = {}) {
  const [bad, good] = [1, 2].map((side) => version(marked, side));
  const errors = errorsOf(bad);
  expect(errors.map(({ message }) => message)).toEqual([headline]);
  const [{ at, fixes }] = errors;
  expect(headline.length).toBeLessThanOrEqual(HEADLINE_WIDTH);
  expect(bad.slice(at.start, at.end)).toBe(caret);
  const [fix] = fixes();
  expect(applyEdits(bad, fix?.edits ?? [])).toBe(good);
  if (!fix) return;
  const lines = new Lines(bad);
  expect(fix.edits.map(({ start }) => lines.position(start).line)).toContain(lines.position(at.start).line);
  expect(errorsOf(good)).toEqual([]);
  expect(fix.sure).toBe(sure);
}

/** The program has errors, and none is put down to this kind of mistake. */
export function expectOtherCause(text, mistake) {
  const mistakes = errorsOf(text).map((error) => error.mistake ?? "");
  expect(mistakes).not.toEqual([]);
  expect(mistakes.filter((one) => mistake.test(one))).toEqual([]);
}
