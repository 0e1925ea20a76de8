// Long and deep programs. None of this is timed: a fault here is a stack overflow, or a test that never ends.

import { describe, expect, test } from "vitest";
import { check } from "../../index.js";
import { randomProgram } from "../../inference/testing/programs.js";
import { generator } from "../../inference/testing/random.js";
import { fileReport } from "../../reports/json/report.js";
import { caseOf, exercise } from "../../scripts/fuzz/cases.js";
import { OcamlDocument } from "../index.js";

const LENGTH = 100_000;
const repeat = (count, text) => Array.from({ length: count }, (_, i) => text(i)).join("");
const codes = (text) =>
  check(text)
    .diagnostics.filter(({ severity }) => severity === "error")
    .map(({ code }) => code);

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
  expect(error.steps).toHaveLength(6);
});

test("types that double end in a limit or in an outline", () => {
  const functions = `let f0 x = (x, x)\n${repeat(40, (i) => `let f${i + 1} x = f${i} (f${i} x)\n`)}`;
  expect(codes(functions)).toEqual(["limit"]);
  const values = check(`let x0 = 1\n${repeat(60, (i) => `let x${i + 1} = (x${i}, x${i})\n`)}let n = x60 + 1`);
  expect(values.diagnostics.map(({ code }) => code)).toEqual(["type-clash"]);
  expect(values.values[60].type.length).toBeLessThan(300);
});

test("a path that doubles with each definition is still explained", () => {
  const program = `let f0 x = x\n${repeat(40, (i) => `let f${i + 1} x = f${i} (f${i} x)\n`)}let n = 1 + f40 "s"`;
  expect(codes(program)).toEqual(["type-clash"]);
});

test.each([
  ["(", ")"],
  ["[", "]"],
  ["fun x -> ", ""],
  ["match 1 with _ -> ", ""],
  ["f (", ")"],
  ["let a = ", " in a"],
])("nesting by %s works when it is deep, and past the limit is one error", (open, close) => {
  const nested = (depth) => `let f x = x let x = ${open.repeat(depth)}1${close.repeat(depth)}\nlet y = not 1`;
  expect(codes(nested(240))).toEqual(["type-clash"]);
  expect(codes(nested(20_000))).toEqual(["limit", "type-clash"]);
});

test("a large file gives the same report when its faultless definitions are forgotten", () => {
  const random = generator(5);
  const programs = Array.from({ length: 400 }, (_, i) => randomProgram(random, i % 50 ? 0 : 0.1));
  const text = programs
    .map((program, i) => (i ? program.replace(/^(type|let (id|twice|swap)).*\n/gm, "") : program))
    .join("");
  const once = new OcamlDocument("a.ml", text, { once: true });
  expect(once.program.units.filter(({ dormant }) => dormant).length).toBeGreaterThan(100);
  expect(once.errors().length).toBeGreaterThan(2);
  expect(fileReport(once)).toEqual(fileReport(new OcamlDocument("a.ml", text)));
});

test("forgotten types and matches still get their warnings and fixes", () => {
  const text =
    `type t = A | B\nlet f = function A -> 1\nlet g = function _ -> 1 | A -> 2\ntype u = { n : int }\ntype t = A | B\n`.concat(
      "let b = A\nlet a = f b\nlet set r = r.n <- 1\n",
      repeat(5000, (i) => `let x${i} = ${i}\n`),
    );
  const once = new OcamlDocument("a.ml", text, { once: true });
  expect(once.program.units.filter(({ dormant, bound }) => dormant && bound[0].kind === "type").length).toBeGreaterThan(
    1,
  );
  expect(fileReport(once)).toEqual(fileReport(new OcamlDocument("a.ml", text)));
  const titles = once.diagnostics().flatMap(({ fixes }) => fixes().map(({ title }) => title));
  expect(titles.join()).toMatch(/remove this definition of `t`.*mutable/);
});

test("each of 5,000 errors is reported, and past 10,000 the limit is", () => {
  const errors = (count) => codes(repeat(count, (i) => `let x${i} = ${i} + "s"\n`));
  expect(errors(5000)).toEqual(new Array(5000).fill("type-clash"));
  expect(errors(10_050).slice(9999)).toEqual(["type-clash", "limit"]);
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

test("thousands of shadowed names", () => {
  expect(codes(`let x = 1\n${"let x = x + 1\n".repeat(20_000)}let y = not x`)).toEqual(["type-clash"]);
  expect(codes(`let y x = ${"let x = x + 1 in ".repeat(20_000)}not x`)).toEqual(["type-clash"]);
  const modules = repeat(3000, (i) => `module M${i} = struct type t = A let x = A end open M${i}\nlet y = x = A\n`);
  expect(codes(`${modules}let z = not x`)).toEqual(["type-clash"]);
});

test("damaged programs get a report, and never a fault", () => {
  const seen = new Set(Array.from({ length: 3000 }, (_, number) => exercise(caseOf(number))).flat());
  expect(seen.size).toBeGreaterThan(18);
});
