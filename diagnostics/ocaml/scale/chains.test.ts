import { describe, expect, test } from "vitest";
import { check, codes, repeat } from "../testing/scale.js";

const LENGTH = 100_000;

describe.each([
  ["a list", (last) => `[${"1; ".repeat(LENGTH)}${last}]`, "int list"],
  ["a sequence", (last) => `${"(); ".repeat(LENGTH)}1 + ${last}`, "int"],
  ["a sum", (last) => `${"1 + ".repeat(LENGTH)}${last}`, "int"],
  ["a chain of ::", (last) => `${"1 :: ".repeat(LENGTH)}${last} :: []`, "int list"],
  ["a chain of else if", (last) => `${"if true then 1 else ".repeat(LENGTH)}${last}`, "int"],
  ["a chain of let", (last) => `${"let a = 1 in (); ".repeat(LENGTH)}a + ${last}`, "int"],
])("%s of 100,000", (_, program, type) => {
  test("is typed", () => expect(check(`let x = ${program("1")}`).values).toEqual([{ name: "x", type }]));
  test("has its error found", () => expect(codes(`let x = ${program('"s"')}`)).toEqual(["type-clash"]));
});

test("a slice runs through 10,000 definitions", () => {
  const [error] = check(
    `let x0 = 1\n${repeat(10_000, (i) => `let x${i + 1} = x${i}\n`)}let s = x10000 ^ ""`,
  ).diagnostics;
  expect(error.slice.length).toBeGreaterThan(20_000);
  expect(error.steps).toHaveLength(4);
});
