import { expect, test } from "vitest";
import { offersOf } from "./offers.js";

const file = { path: "a.ml", text: "one\r\ntwo\r\nthree\r\nfour" };
const linesAfter = (...edits) =>
  offersOf(file, { fixes: () => [{ title: "", edits, sure: true }] })[0].lines.map(
    ({ number, sign, text }) => `${number} ${sign} ${text}`,
  );

test("a fix shows each line that it changes, under its new number", () => {
  expect(linesAfter({ start: 0, end: 0, text: "(" }, { start: 3, end: 3, text: ")" })).toEqual(["1 + (one)"]);
  expect(linesAfter({ start: 3, end: 3, text: "\r\nnew" }, { start: 17, end: 18, text: "F" })).toEqual([
    "2 + new",
    "5 + Four",
  ]);
  expect(linesAfter({ start: 5, end: 10, text: "" })).toEqual(["2 - two"]);
});

test("at most two guesses are put before a reader", () => {
  const guess = { title: "", edits: [{ start: 0, end: 1, text: "" }], sure: false };
  expect(offersOf(file, { fixes: () => [guess, guess, guess] }).map(({ kind }) => kind)).toEqual(["guess", "guess"]);
});
