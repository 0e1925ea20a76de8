import { describe, expect, test } from "vitest";
import { applyEdits } from "../../inference/index.js";
import { at } from "../testing/cursor.js";
import { annotationAt } from "./annotations.js";
import { hoverAt } from "./hover.js";
import { nameAt } from "./names.js";
import { rename } from "./rename.js";

describe("hover", () => {
  test.each([
    ["let f ¦x = x + 1", "x : int"],
    ["let n = List.¦length [1]", "length : int list -> int\n(* in general *)\nlength : 'a list -> int"],
    ['let f x = ¦x + "a"', "x : int"],
    ["let f x = ¦x +. \nlet y = 1", "x : float"],
    ["let r = ref [] let ¦s = r", "s : '_weak1 list ref"],
    ["type t = A of int let x = ¦A 1", "A of int"],
    ["type t = { n : int } let f (x : ¦t) = x", "type t = { n : int; }"],
    ["module M = struct module N = struct let x = 1 end end let y = M.¦N.x", "module N : sig val x : int end"],
    ["let x = ¦[1, 2]", "(int * int) list"],
  ])("%s", (marked, code) => {
    const { program, offset } = at(marked);
    expect(hoverAt(program, offset).code).toBe(code);
  });
});

describe("rename", () => {
  function renamed(marked, name) {
    const { workspace, program, offset, text } = at(marked);
    const edits = rename([program], nameAt(program, offset).entity, name, (texts) =>
      workspace.recheck([program], texts),
    );
    return applyEdits(text, edits.get(program.file));
  }

  test.each([
    ["let ¦x = 1 let f x = x let g = x", "y", "let y = 1 let f x = x let g = y"],
    ["let rec ¦f n = f n let g = f", "h", "let rec h n = h n let g = h"],
    ["let f = function (¦x, 0) | (0, x) -> x", "y", "let f = function (y, 0) | (0, y) -> y"],
    ["type t = { x : int } let f ¦x = { x }", "y", "type t = { x : int } let f y = { x = y }"],
    ["type t = { ¦x : int } let f { x } = { x }.x", "y", "type t = { y : int } let f { y = x } = { y = x }.y"],
    ["let f ~x ?(z = 1) = ¦x + z let g x = f ~x", "y", "let f ~x:y ?(z = 1) = y + z let g x = f ~x"],
    ["let f ?(z = 1) () = ¦z", "y", "let f ?z:(y = 1) () = y"],
    ["type t = ¦A | B let f = function A -> B | B -> A", "C", "type t = C | B let f = function C -> B | B -> C"],
  ])("%s", (marked, name, result) => {
    expect(renamed(marked, name)).toBe(result);
  });

  test.each([
    ["let ¦x = 1 let f y = x + y", "y", "would capture"],
    ["let f ¦x = succ x", "succ", "would capture"],
    ["let f (¦a, b) = 0", "b", "already taken"],
    ["let ¦x = 1", "fun", "cannot name a value"],
    ["let x = ¦succ", "y", "standard library"],
    ["let ¦x = 1\nlet y = ) x", "z", "line 2 of a.ml mentions `x`, but it has a syntax error"],
    ["let ¦x = 1 let o = object method m = x end", "z", "is not checked"],
  ])("refuses %s as %s", (marked, name, reason) => {
    expect(() => renamed(marked, name)).toThrow(reason);
  });
});

test.each([
  ["let ¦x = [1]", "let x : int list = [1]"],
  ["let ¦first (a, _) b = a", "let first (a, _) (b : 'a) : 'b = a"],
  ['let x = let ¦id y = y in id 1, id ""', 'let x = let id (y : _) : _ = y in id 1, id ""'],
  ["type int = I let ¦x = 1", undefined],
])("annotating %s", (marked, result) => {
  const { program, offset, text } = at(marked);
  const fix = annotationAt(program, offset);
  expect(fix && applyEdits(text, fix.edits)).toBe(result);
});
