import { describe, expect, test } from "vitest";
import { check } from "../../../../index.js";
import { expectDiagnostics, onlyError } from "../../testing/annotated.js";

describe("names", () => {
  test.each([
    ["let total = 1 let x = «totl»", "there is no name `totl`; did you mean `total`?"],
    ["let f count = «cuont» + 1", "there is no name `cuont`; did you mean `count`?"],
    ["let x = «List.lenght» []", "there is no name `lenght` in `List`; did you mean `length`?"],
    ["let x = «fold_left»", "there is no name `fold_left`; did you mean `List.fold_left` or `String.fold_left`?"],
    ["let x = «Strng.length»", "there is no module `Strng`; did you mean `String`?"],
    ["let x = «True»", "there is no constructor `True`; did you mean `true`?"],
    ["let x = 7 «%» 2", "there is no name `%`; did you mean `mod`?"],
    ["let x = «zzz» + zzz", "there is no name `zzz`"],
    [
      "type t = { width : int } let r = { width = 1; «widht» = 2 }",
      "the record type `t` has no field `widht`; did you mean `width`?",
    ],
    ["type t = { a : int; b : int; c : int } let r = «{ b = 1 }»", "this record lacks the fields `a` and `c`"],
    ["type t = P of int * int let f p = «P p»", "`P` takes 2 arguments, but it is given 1"],
  ])("%s", expectDiagnostics);

  test("that are out of scope say why", () => {
    expect(onlyError("let count n = count (n - 1)").steps).toEqual([
      "`count` can call itself only if it is defined with `let rec`",
    ]);
    expect(onlyError("let a = later\nlet later = 1").steps[0]).toContain("a name must be defined before it is used");
  });
});

describe("syntax", () => {
  test.each([
    ["let x = «(»1 + 2\nlet y = 3", "this `(` is never closed"],
    ["let x = [1; 2«)»", "expected `]`, but found `)`"],
    ["let f x = x «+»\nlet y = 3", "expected an expression after `+`"],
    ["let f () = print_int 1«;»\nlet y = 3", "this `;` joins the next definition to this one"],
    ["let f x = if x then print_int 1«;» else ()", "this `;` ends the `if` before its `else`"],
    ["let f x = print_int x «else» ()", "this `else` has no `if`"],
    ["let «area»\nlet n = 1", "expected `=` after `area`"],
    ["let f l = match l «with»\nlet n = 1", "expected a pattern after `with`"],
    ["let «val» = 1", "expected a pattern, but found `val`"],
    ["let x = 1 «(*» a", "this comment is never closed"],
    ["let x = «€»", "the character `€` (U+20AC) can stand only in a string or a comment"],
  ])("%s", expectDiagnostics);

  test("the rest of the file is still checked, and what the broken part defines causes no errors", () => {
    expectDiagnostics(
      'let rec f x = match x with «->» 1 and g y = y\ntype t = A of «|» B\nlet a = f (g B) + 1 + «"s"»',
      "expected a pattern, but found `->`",
      "expected a type, but found `|`",
      '`"s"` is a string, but `+` needs an int on its right',
    );
  });

  test("a directive is a warning, and what it may load is unknown", () => {
    const [warning] = expectDiagnostics(
      '«#use "other.ml"»;;\nlet x = helper 1',
      "this directive is for the interactive toplevel, and is skipped",
    );
    expect(warning.severity).toBe("warning");
  });
});

test("what is not typed gets one warning and fits anything", () => {
  const { diagnostics } = check('let f o = (o#size + 1, o#size ^ "", 1 + "a")');
  expect(diagnostics.map(({ code }) => code)).toEqual(["unsupported", "type-clash"]);
});

describe("a hole", () => {
  test.each([
    ["let n = 1 + «_»", "this hole needs a value of type `int`"],
    ["let total l = List.fold_left «_» 0. (1 :: l)", "this hole needs a value of type `float -> int -> float`"],
    ["let f x = «_» let n = f 1 + f true", "this hole needs a value, whose type is not known yet"],
    ["let f = function 0 -> 1\n  «_» -> 2", "`_` is not expected here"],
    ["let f = function [] -> 1\n  «_» :: _ -> 2", "`_` is not expected here"],
    ["type t = { a : int } let f a = { a; «_» }", "expected a field name, but found `_`"],
  ])("%s", expectDiagnostics);
});

test("a hole is an error also in a case that is not checked", () => {
  const { diagnostics } = check("type _ t = I : int t let f : type a. a t -> a = function I -> _");
  expect(diagnostics.filter(({ severity }) => severity === "error")).toMatchObject([{ code: "syntax-error" }]);
});
