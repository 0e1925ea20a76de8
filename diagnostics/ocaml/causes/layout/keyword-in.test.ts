import { describe, expect, test } from "vitest";
import { errorsOf, expectGuess, expectSure, expectUnclaimed } from "../../testing/slips.js";

describe("a missing `in`", () => {
  test.each([
    "let f x =\n  let y = x + «1»⟦¦ in⟧\n  y * 2\nlet z = f 1",
    "let f x =\n  let a = «x»⟦¦ in⟧\n  let b = a in\n  b",
    "let f x =\r\n\tlet y = «x»⟦¦ in⟧ (* same *)\r\n\tif y then 1 else 2\r\n;;\r\nf true",
    "let f x =\n  let a =\n    let b = «x»⟦¦ in⟧\n    b + 1\n  in\n  a",
    "let f = function\n  | 0 -> let y = «1»⟦¦ in⟧\n         y\n  | n -> n",
    "module M = struct\n  let f x =\n    let y = ref «x»⟦¦ in⟧\n    !y\n  let g = f 1\nend\nlet n = M.g",
    "let () =\n  for i = 1 to 3 do\n    let j = «i»⟦¦ in⟧\n    print_int j\n  done",
    "let f () =\n  let a = 1 in let b = «2»⟦¦ in⟧\n  a + b",
    "let f l =\n  let open «List»⟦¦ in⟧\n  length l",
    "let f x =\n  let a = «x»⟦¦ in⟧\n  let b = a⟦¦ in⟧\n  a + b",
    "let f x =\n  let y = ref x⟦«;»¦ in⟧\n  incr y",
    "let f x =\nlet a = «1»⟦¦ in⟧\nlet b = 2 in\na + b + x\n\nlet g = f 2",
    "let a = 1 in\nlet b = «2»⟦¦ in⟧\nprint_int (a + b)",
    "let a = 1 in\nlet b = «2»⟦¦ in⟧\nlet c = 3 in\nprint_int (a + b + c)",
    "let f x =\n  let a =\n    x\n  in\n  let b =\n    a\n  ⟦¦in\n  ⟧«b»",
  ])("%j", (marked) => void expectSure(marked));

  test("is named with its definition", () => {
    const { code, message } = expectSure("let f n =\n  let rec go i =\n    go «i»⟦¦ in⟧\n  go n");
    expect([code, message]).toEqual(["syntax-error", "`in` is missing at the end of `let rec go`"]);
  });

  test.each(["let f x =\n  let y = x + «1»⟦¦ in⟧\n    y * 2", "let x = «5»⟦¦ in⟧\nprint_int x"])(
    "is a guess in %j",
    (marked) => void expectGuess(marked),
  );

  test("is not sure if another error comes to light", () => {
    const [error] = errorsOf('let f x =\n  let y = x + 1\n  y * 2\nlet z = f "a"');
    expect(error.fixes().map(({ title, sure }) => [title, sure])).toEqual([["add `in`", false]]);
  });

  test.each(["let f x =\n  let y = succ\n    x\nlet g = 1", "let f x = let y = x + 1 y * 2"])(
    "is not placed in %j",
    expectUnclaimed,
  );

  test("in half-typed code is shown where that stops, and not at the next definition", () => {
    const errors = errorsOf("let f x =\n  let y = x\n\nlet g = f 1");
    expect(errors.map(({ at, message }) => [at.start, message])).toEqual([[20, "expected `in` after `x`"]]);
  });
});

describe("a spare `in`", () => {
  test.each([
    "let x = 1⟦ «in»¦⟧\nlet y = x",
    "let a = 0\nlet f x = x⟦ «in»¦⟧ (* same *)\n\nlet () = print_int (f a)",
    "let x = 1⟦ «in»¦⟧\nlet y = 2⟦ in¦⟧\nlet z = x + y",
    "let a = 0\nlet f x =\n  x⟦\n«in»¦⟧\ntype t = int",
    "let x = 1⟦ «in»¦⟧;;\nprint_int x",
    "module M = struct\n  let x = 1⟦ «in»¦⟧\n  let y = x\nend",
  ])("%j", (marked) => void expectSure(marked));

  test("gives way to `;;` if the name is needed later", () => {
    expectGuess("let a = 0\nlet x = 1 ⟦«in»¦;;⟧\nprint_int x\nlet y = x");
  });
});
