import { describe, expect, test } from "vitest";
import { applyEdits } from "../../inference/index.js";
import { Workspace } from "../workspace.js";
import { annotationAt } from "./annotations.js";
import { completionsAt } from "./completion.js";
import { hoverAt } from "./hover.js";
import { nameAt } from "./names.js";
import { rename } from "./rename.js";

/** `¦` marks the cursor. */
function at(marked) {
  const workspace = new Workspace();
  const document = workspace.ocamlDocument("a.ml", marked.replace("¦", ""));
  return { workspace, document, program: document.program, offset: marked.indexOf("¦"), text: document.file.text };
}

describe("hover", () => {
  test.each([
    ["let f ¦x = x + 1", "x : int"],
    ["let n = List.¦length [1]", "length : int list -> int\n(* in general *)\nlength : 'a list -> int"],
    ['let f x = ¦x + "a"', "x : int"],
    ["let f x = ¦x +. \nlet y = 1", "x : float"],
    ["let r = ref [] let ¦s = r", "s : '_weak1 list ref"],
    ["type t = A of int let x = ¦A 1", "A of int"],
    ["type t = { n : int } let f (x : ¦t) = x", "type t = { n : int; }"],
    ["let x = ¦[1, 2]", "(int * int) list"],
  ])("%s", (marked, code) => {
    const { program, offset } = at(marked);
    expect(hoverAt(program, offset).code).toBe(code);
  });
});

describe("completion", () => {
  const names = (marked) =>
    completionsAt(at(marked).program, at(marked).offset).map(({ name, detail }) => `${name} : ${detail}`);

  test("starts with the innermost names, with their types", () => {
    expect(names("let top = 1.\nlet f first = let second = first + 1 in ¦").slice(0, 3)).toEqual([
      "second : int",
      "first : int",
      "top : float",
    ]);
  });

  test("after a record's dot gives that record's fields", () => {
    expect(names("type a = { x : int } type b = { y : int }\nlet f (r : a) = r.¦\nlet g = 1")).toEqual(["x : int"]);
    expect(names("type a = { x : int } type b = { y : int }\nlet f r = r.¦").slice(0, 2)).toEqual([
      "y : int",
      "x : int",
    ]);
  });

  test("follows modules, opens and types", () => {
    expect(names("let n = Float.Array.leng¦")).toEqual(["length : Float.Array.t -> int"]);
    expect(names("open Stack let n = is_emp¦")[0]).toContain("is_empty");
    expect(names("type colour = R let f (x : colo¦) = x")).toEqual(["colour : type colour = R"]);
  });

  test.each([
    ["let f x = let index = x in¦", "in"],
    ["let f x = if x then¦", "then"],
    ["let f = function¦", "function"],
    ["let () = while true do () done¦", "done"],
    ["let f x = x mod¦", "mod"],
    ["type t = A and¦", "and"],
    ["type integer = I type t = Num of int¦", "int"],
    ["let f total totals = total¦", "total"],
    ["let f total totals = 1. +.total¦", "total"],
    ["let f = List.map¦", "map"],
    ["type t = { n : int; next : t } let f (r : t) = r.n¦", "n"],
  ])("puts the finished word of %s first", (marked, word) => {
    expect(names(marked)[0].split(" ")[0]).toBe(word);
  });

  test("keeps an exact match and the keywords among any number of names", () => {
    const many = Array.from({ length: 1500 }, (_, i) => `let ma${i} = 1\n`).join("");
    expect(names(`let ma = 'c'\n${many}let x = ma¦`)[0]).toBe("ma : char");
    expect(names(`${many}let x = ma¦`)).toContain("match : ");
  });

  test("gives no keyword after a dot, and none twice", () => {
    expect(names("let x = List.in¦")).not.toContain("in : ");
    expect(names("let f r = r.mut¦")).toEqual([]);
    expect(names("let x = true¦")).toHaveLength(1);
  });

  test("is silent in comments, strings and numbers, and at the dot of an operator", () => {
    for (const marked of ["(* List.¦ *)", 'let s = "List.¦"', "let x = 1.¦", "let f x = x +.¦"])
      expect(names(marked), marked).toEqual([]);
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
    ["let ¦x = 1\nlet y = ) x", "z", "has a syntax error"],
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
