import { expect, test } from "vitest";
import { check, codes, repeat } from "../testing/scale.js";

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

test("thousands of shadowed names", () => {
  expect(codes(`let x = 1\n${"let x = x + 1\n".repeat(20_000)}let y = not x`)).toEqual(["type-clash"]);
  expect(codes(`let y x = ${"let x = x + 1 in ".repeat(20_000)}not x`)).toEqual(["type-clash"]);
  const modules = repeat(2000, (i) => `module M${i} = struct type t = A let x = A end open M${i}\nlet y = x = A\n`);
  expect(codes(`${modules}let z = not x`)).toEqual(["type-clash"]);
});
