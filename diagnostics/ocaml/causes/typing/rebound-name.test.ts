import { test } from "vitest";
import { expectCause, expectOtherCause } from "../../testing/named-causes.js";

const BASE = `module Base = struct
  let ( = ) (a : int) b = a = b
  let ( <> ) (a : int) b = a <> b
  module List = struct end
end
open Base
`;

test("`=` on strings and characters", () => {
  expectCause(
    `${BASE}let f x = «x = "a"¦String.equal x "a"» || «x = "b"¦String.equal x "b"»
let g c = «c = 'c'¦Char.equal c 'c'»`,
    "=",
    "after `open Base`, `=` is the one in `Base`, not the standard one",
  );
});

test("`<>`", () => {
  expectCause(
    `${BASE}let f x = «x <> ""¦not (String.equal x "")»`,
    "<>",
    "after `open Base`, `<>` is the one in `Base`, not the standard one",
  );
});

test("`=` on a type without `equal`", () => {
  expectCause(
    `${BASE}let f l = «l = []¦Stdlib.( = ) l []»`,
    "=",
    "after `open Base`, `=` is the one in `Base`, not the standard one",
  );
});

test("a module that lacks a member", () => {
  expectCause(
    `${BASE}let n = «¦Stdlib.»List.length []`,
    "List.length",
    "after `open Base`, `List` is the one in `Base`, not the standard one",
  );
});

test("a local open", () => {
  expectCause(
    "let l = List.(sort «¦Stdlib.»compare [2; 1])",
    "compare",
    "inside `List.( … )`, `compare` is the one in `List`, not the standard one",
    { sure: true },
  );
});

test("two opens", () => {
  expectCause(
    "open List open String let n = «¦List.»length [1]",
    "length",
    "after `open String`, `length` is the one in `String`, not the one in `List`",
    { sure: true },
  );
});

test("the author's own definition", () => {
  expectCause(
    `let fst (a, _, _) = a
let n = «¦Stdlib.»fst (1, 2)`,
    "fst",
    "`fst` here is the one from line 1, not the standard one",
  );
});

test("the author's function, behind an open", () => {
  expectCause(
    "let length (x, y) = x +. y open List let d = length (3., 4.)",
    "length",
    "after `open List`, `length` is the one in `List`, not your own",
  );
});

test("data that hides a function", () => {
  expectCause(
    "let area r = r *. r let f r = let area«¦'» = area r in area«¦'» +. area 2.",
    "area",
    "this `area` hides the function of the same name",
  );
});

test.each([
  ["the earlier meaning fails too", `${BASE}let f (x : string) = x = 1`],
  ["a mistake in the author's own version", "let string_of_int n = n + 0 let () = print_string (string_of_int 1)"],
  ["an error inside the author's own version", "let abs x = x x let n = abs 1"],
  ["a missing `rec`", "let max l = match l with [] -> 0 | _ :: t -> 1 + max t"],
  ["a name that is reused for data", 'let x = 1 let x = "a" let n = x + 1'],
])("not claimed: %s", (_, text) => {
  expectOtherCause(text, /rebound/);
});
