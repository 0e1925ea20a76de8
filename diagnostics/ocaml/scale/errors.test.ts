import { expect, test } from "vitest";
import { check, codes, repeat } from "../testing/scale.js";

test("each of 5,000 clashes is reported", () => {
  expect(codes(repeat(5000, (i) => `let x${i} = ${i} + "s"\n`))).toEqual(new Array(5000).fill("type-clash"));
});

test("past 10,000 errors the limit is reported", () => {
  const found = codes(repeat(10_050, (i) => `let x${i} = 99999999999999999999\n`));
  expect(found).toEqual([...new Array(10_000).fill("invalid-literal"), "limit"]);
});

test("past 10,000 warnings the rest are left out, and an error after them is not", () => {
  const { diagnostics } = check(`${repeat(10_050, (i) => `let f${i} = function 0 -> 1\n`)}let x = 1 + "s"`);
  expect(diagnostics.slice(9999).map(({ code, notes }) => [code, ...notes])).toEqual([
    ["missing-case"],
    ["missing-case", "this file has more than 10,000 warnings; the rest are not shown"],
    ["type-clash"],
  ]);
});

test("5,000 errors in one definition are all reported", () => {
  expect(codes(`let () = ${repeat(5000, (i) => `print_int "${i}";\n`)}()`)).toHaveLength(5000);
});
