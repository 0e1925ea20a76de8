import { describe, expect, test } from "vitest";
import { errorsOf, expectGuess, expectSure, expectUnclaimed } from "../../testing/slips.js";

describe("a `;` that ends an `if`", () => {
  test.each([
    "let f c = if c then ⟦¦(⟧print_int 1«;» 2⟦¦)⟧ else 3",
    "let f c = if c then print_int 1⟦«;»¦⟧ else print_int 2",
    "let f c =\n  if c then\n    ⟦¦(⟧print_int 1«;»\n    ⟦¦ ⟧print_int 2⟦;¦)⟧ (* two *)\n  else ()",
    "let f c =\n  if c then\n    ⟦¦(⟧print_int 1«;»\n    ⟦¦ ⟧()⟦¦)⟧\n  else\n    ⟦¦(⟧print_int 2;\n    ⟦¦ ⟧()⟦¦)⟧;\n  c",
    "let f n =\n  if n = 0 then ⟦¦(⟧print_int 0«;» 0⟦¦)⟧\n  else if n = 1 then ⟦¦(⟧print_int 1; 1⟦¦)⟧\n  else n",
    "let f a b =\n  if a then\n    ⟦¦(⟧if b then print_int 1«;»\n    ⟦¦ ⟧2⟦¦)⟧\n  else 3",
    "let rec f n =\r\n\tif n = 0 then 0\r\n\telse\r\n\t\t⟦¦(⟧print_int n«;»\r\n\t\t⟦¦ ⟧f (n - 1)⟦¦)⟧\r\nlet k = f 1",
    "let rec f n =\n  if n = 0 then 0\n  else ⟦¦(⟧print_int n«;» f (n - 1)⟦¦)⟧",
    "let f = function\n  | 0 -> 0\n  | n ->\n    if n < 0 then 0 else\n      ⟦¦(⟧print_int n«;»\n      ⟦¦ ⟧n⟦¦)⟧",
    'let f c =\n  if c then\n    ⟦¦(⟧«Printf.printf\n      ⟦¦ ⟧"a";» 1⟦¦)⟧\n  else 2',
  ])("%j", (marked) => void expectSure(marked));

  test.each([
    "let f c = if c then ⟦¦(⟧print_int 1«;» ()⟦¦)⟧ else print_int 2; ()",
    "let f q =\n  if true then\n    ⟦¦(⟧succ q«;»\n    ⟦¦ ⟧print_int 2⟦¦)⟧",
    "let f c =\n  if c then\n  ⟦¦(⟧print_int 1«;»\n  ⟦¦ ⟧2⟦¦)⟧\n  else 3",
    "let f a b = if a then print_int 0; if b then ⟦¦(⟧print_int 1«;» ()⟦¦)⟧ else ()",
  ])("is a guess in %j", (marked) => void expectGuess(marked));

  test("keeps another fix from being sure, since the code would then compile and run wrongly", () => {
    const [error] = errorsOf("let f c =\n  if c then\n    print_int 1;\n    print_int 2;\nlet g = f");
    expect(error.fixes().map(({ title, sure }) => [title, sure])).toEqual([["remove the `;`", false]]);
  });

  test.each([
    "let f n =\n  if n = 0 then 0\n  else print_int n;\n  n",
    'let f c =\n  if c then\n    print_int "a";\n    print_int 2',
  ])("is not claimed in %j", expectUnclaimed);
});
