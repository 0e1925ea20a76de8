import { describe, expect, test } from "vitest";
import { errorsOf, expectGuess, expectSure, expectUnclaimed } from "../../testing/slips.js";

describe("a missing `;`", () => {
  test.each([
    'let () =\n  print_string «"a"»⟦¦;⟧ (* first *)\n  print_newline ()',
    'let f n =\r\n\tPrintf.printf "%d" «n»⟦¦;⟧\r\n\tn + 1',
    "let f r =\n  r := «1»⟦¦;⟧\n  r := 2⟦¦;⟧\n  print_int !r⟦¦;⟧\n  !r",
    "let f n =\n  for i = 1 to n do\n    print_int i\n  «done»⟦¦;⟧\n  print_newline ()",
    "let f n =\n  print_int «n»⟦¦;⟧\n  let m = n + 1 in\n  m\nlet k = f 1 + 1",
    "let f n =\n  if n > 0 then\n    print_int «n»⟦¦;⟧\n  if n < 0 then print_int 0",
    "let f = function\n  | [] -> ()\n  | x :: _ -> print_int «x»⟦¦;⟧\n              print_newline ()",
    "let rec each f = function\n  | [] -> ()\n  | x :: r ->\n    f «x»⟦¦;⟧\n    each f r",
    "let twice f =\n  f «1»⟦¦;⟧\n  print_newline ()\nlet () = twice print_int",
    "module M = struct\n  let f n =\n    print_int «n»⟦¦;⟧\n    let m = n in\n    m\nend",
    'let l = [\n  «"a"»⟦¦;⟧\n  "b"\n]',
    "type t = {\n  a : «int»⟦¦;⟧\n  mutable b : int\n}",
    "type t = { a : int; b : int }\nlet r = { a = «1»⟦¦;⟧\n          b = 2 }",
  ])("%j", (marked) => void expectSure(marked));

  test.each([
    "let f c =\n  if c then\n    ⟦¦(⟧print_int «1»⟦¦;⟧\n    ⟦¦ ⟧print_int 2⟦¦)⟧",
    "let f n =\n  ⟦¦(⟧match n with\n  ⟦¦ ⟧| 0 -> ()\n  ⟦¦ ⟧| _ -> print_int «n»⟦¦);⟧\n  print_newline ()",
  ])("comes with the parentheses that the layout shows in %j", (marked) => void expectGuess(marked));

  test("keeps the code of what the compiler reports", () => {
    expect(errorsOf("let () =\n  print_int 1\n  print_int 2")[0].code).toBe("type-clash");
    expect(errorsOf("let () =\n  print_int 1\n  if true then ()")[0].code).toBe("syntax-error");
  });

  test.each([
    'let () =\n  print_int\n  "a"',
    'let () =\n  Printf.printf "%d"\n  "a"',
    "let f x =\n  succ x\n  2",
    "let () =\n  print_int 1\n    print_int 2",
  ])("is not claimed in %j", expectUnclaimed);
});

describe("a missing `;;`", () => {
  test.each([
    "let a = 0\nlet f x = x + «1»⟦¦;;⟧\n\nprint_int (f a)",
    "let a = 0\nlet n = «3»⟦¦;;⟧\nfor i = a to n do print_int i done",
    "let a = «0»⟦¦;;⟧\nlet x = 1 in\nlet y = 2 in\nprint_int (a + x + y)\nlet b = a",
    "open «List»⟦¦;;⟧\nprint_int (length [])",
    "type t = A | «B»⟦¦;;⟧\nprint_int 1;;",
    "let a = 0\nlet x = 1⟦«;»¦;;⟧\nprint_int x",
    "let a = 0\nlet f x = «x»⟦¦;;⟧\nlet open List in\nprint_int (length [])",
  ])("%j", (marked) => void expectSure(marked));

  test("is not claimed before an argument that is needed", () => {
    expectUnclaimed('let a = 0\nlet n = succ\n"a"');
  });
});

describe("a `;;` inside a definition", () => {
  test.each([
    "let f x =\n  let a = 1⟦«;;»¦ in⟧\n  a + x\nlet g = f 2",
    "let f n =\n  for i = 1 to n do\n    print_int i⟦«;;»¦;⟧\n    print_int n\n  done",
    "let f n =\n  for i = 1 to n do\n    print_int i⟦«;;»¦⟧\n  done",
  ])("%j", (marked) => void expectSure(marked));
});

describe("a stray `;`", () => {
  test.each([
    "let f () =\n  print_int 1⟦«;»¦⟧ (* done *)\n\nlet g = f",
    "let a = 1⟦«;»¦⟧\nlet b = 2⟦;¦⟧\nlet c = a + b",
    "module M = struct\n  let f () = print_int 1⟦«;»¦⟧\n  let g = f\nend",
    "type t = A | B⟦«;»¦⟧\nlet a = A",
    "type t =\n  | A⟦«;»¦⟧\n  | B",
    "let a = 1;;⟦«;»¦⟧\nlet b = a",
    "let f x =\n  let y = x in⟦«;»¦⟧\n  y",
    "let f n = for i = 1 to n do⟦«;»¦⟧ print_int i done",
    "let n =\n  [1]⟦«;»¦⟧\n  |> List.length",
  ])("%j", (marked) => void expectSure(marked));

  test("between a function and its argument is a guess", () => {
    expectGuess("let n =\n  1 + max 1⟦«;»¦⟧\n    2");
  });

  test("is not claimed where a branch has yet to be written", () => {
    expectUnclaimed("let f c =\n  if c then ;\n  print_int 1");
  });
});
