// Tests of causes are programs in which «…» marks the caret, and ⟦old¦new⟧ what the first fix changes.
import { expect } from "vitest";
import { applyEdits } from "../../../inference/index.js";
import { OcamlDocument } from "../../index.js";
import { unmarked } from "./annotated.js";

const version = (marked, side) => marked.replace(/⟦([^¦⟧]*)¦([^⟧]*)⟧/g, (...groups) => groups[side]);

export const errorsOf = (text) => new OcamlDocument("a.ml", text).errors();

/** One error, with its caret in place, and a first fix that gives a faultless program. */
function expectMending(marked, isSure) {
  const [annotated, good] = [version(marked, 1), unmarked(version(marked, 2))];
  const bad = unmarked(annotated);
  const errors = errorsOf(bad);
  expect(errors.map(({ message }) => message)).toHaveLength(1);
  const [error] = errors;
  const { start, end } = error.at;
  expect(`${bad.slice(0, start)}«${bad.slice(start, end)}»${bad.slice(end)}`).toBe(annotated);
  const [fix] = error.fixes();
  expect(applyEdits(bad, fix?.edits ?? [])).toBe(good);
  expect(errorsOf(good)).toEqual([]);
  expect(fix.sure).toBe(isSure);
  expect(error.label).not.toBe("");
  expect(error.marks.length).toBeLessThan(2);
  return error;
}

export const expectSure = (marked) => expectMending(marked, true);
export const expectGuess = (marked) => expectMending(marked, false);

/** There is an error, but it is not put down to a `;`, an `in` or a record's signs. */
export function expectUnclaimed(text) {
  const errors = errorsOf(text);
  expect(errors).not.toEqual([]);
  expect(errors.filter(({ mistake = "" }) => /`(;|;;|in|:|=|<-)`|record/.test(mistake))).toEqual([]);
}
