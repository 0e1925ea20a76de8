import { describe, expect, test } from "vitest";
import { applyEdits } from "../../../inference/index.js";
import { OcamlDocument } from "../../index.js";
import { expectDiagnostics } from "../testing/annotated.js";

const firstError = (program) => new OcamlDocument("a.ml", program).errors()[0];

describe("a missing argument is one error, at the call", () => {
  test.each([
    [
      "let area width height = width * height\nlet floor = «area 4»\nlet a = floor - 2\nlet b = floor * floor",
      "`area` takes 2 arguments, but is given 1: `height` is missing",
    ],
    [
      "let rec count x l = match l with [] -> 0 | h :: t -> (if h = x then 1 else 0) + «count t»",
      "`count` takes 2 arguments, but is given 1: `x` is missing",
    ],
    [
      "let rec go n acc = if n = 0 then acc else «go (n - 1)»",
      "`go` takes 2 arguments, but is given 1: `acc` is missing",
    ],
    [
      'let s = «String.concat ["a"; "b"]» ^ "!"',
      "`String.concat` takes 2 arguments, but is given 1: the 1st is missing",
    ],
  ])("%s", expectDiagnostics);
});

test("a recursive call is offered the parameter that it leaves out", () => {
  const program = "let rec count x l = match l with [] -> 0 | h :: t -> (if h = x then 1 else 0) + count t";
  const [fix] = firstError(program).fixes();
  expect([applyEdits(program, fix.edits).slice(-9), fix.sure]).toEqual(["count x t", false]);
});

test("where only the author can know the value, its type and place are given", () => {
  const error = firstError("let area width height = width * height\nlet floor = area 4\nlet bare = floor - 2");
  expect([error.label, error.marks[0].message, error.fixes()]).toEqual([
    "needs an int after this",
    "so this is still a function, and not an int",
    [],
  ]);
});

test.each(["let add a b = a + b let n = add (1, 2) + 1", 'let add a b = a + b let l = List.map (add 1) ["a"]'])(
  "a call that is short for another reason is not called so: %s",
  (program) => expect(firstError(program).message).not.toContain("missing"),
);

test("a short call at the end of a function is the cause, and not the call that gives it all its parameters", () => {
  const program = 'let span a b = b - a\nlet rest s from = span (String.length s)\nlet n = 1 + rest "ab" 1';
  const [error, ...others] = new OcamlDocument("a.ml", program).errors();
  expect([error.message, error.notes, others]).toEqual([
    "`span` takes 2 arguments, but is given 1",
    ["its parameters are `a` and `b`"],
    [],
  ]);
  expect(error.fixes().map(({ title }) => title)).toEqual(["pass `from` too", "pass `from` as the 1st argument"]);
});

test("a function that returns another is not said to take more than it is written with", () => {
  const [error] = new OcamlDocument("a.ml", "let scale k = List.map (( * ) k)\nlet n = List.length (scale 2)").errors();
  expect(error.message).toBe("`scale` returns a function, which still needs 1 argument");
});
