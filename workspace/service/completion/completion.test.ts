import { describe, expect, test } from "vitest";
import { applyEdits } from "../../../inference/index.js";
import { at } from "../../testing/cursor.js";
import { completionsAt } from "./completion.js";

function suggested(marked, others = {}) {
  const { program, offset } = at(marked, others);
  return completionsAt(program, offset);
}
const first = (marked, count = 1) =>
  suggested(marked)
    .slice(0, count)
    .map(({ name }) => name)
    .join(" ");
const afterFirst = (marked, others) => applyEdits(marked.replace("¦", ""), [suggested(marked, others)[0].edit]);

describe("completion", () => {
  const names = (marked) => suggested(marked).map(({ name, detail }) => `${name} : ${detail}`);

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
    for (const marked of ["(* List.¦ *)", 'let s = "List.¦"', "let x = 1.¦", "let x = `A¦", "let f x = x +.¦"])
      expect(names(marked), marked).toEqual([]);
  });
});

describe("the order", () => {
  test.each([
    ["let n = List.fol¦", "fold_left"],
    ["let f (name : string) (number : int) = 1 + n¦", "number"],
    ["let f (number : int) (name : string) = String.length n¦", "name"],
    ["let total = 1\nlet f (tag : string) = 1 + t¦", "total"],
    ["let count (l : int list) = 1 let colour = true let n = 1 + co¦", "count"],
    ["let size = 1 let f sizes = si¦", "sizes"],
    ["let a : string = string_of¦", "string_of_int"],
    ['let s = "a" ^ (String.c¦)', "cat"],
    ["let length = 1\nle¦", "let"],
    ["let f b = if b then pri¦", "print_int"],
    ["let f (x : int) (xs : int list) = List.length (¦)", "xs"],
    ["let f (x : int) (xs : int list) =\n  let y = x in\n  let n = List.length ¦\nlet g = 1", "xs"],
  ])("of %s starts with %s", (marked, name) => {
    expect(first(marked)).toBe(name);
  });

  test("has fold_left before fold_left_map already at the dot", () => {
    const names = suggested("let n = List.¦").map(({ name }) => name);
    expect(names.filter((name) => name.startsWith("fol"))[0]).toBe("fold_left");
  });
});

describe("constructors", () => {
  const TYPES = "type shape = Circle | Square type colour = Red | Cyan\n";

  test("of the expected type come first, in expressions and in patterns", () => {
    expect(first(`${TYPES}let s : shape = ¦`, 2)).toBe("Square Circle");
    expect(first(`${TYPES}let f (s : shape) = match s with C¦`)).toBe("Circle");
    expect(first(`${TYPES}let f = function Square -> 1 | ¦`, 2)).toBe("Circle Square");
  });

  test("of another module are written with it", () => {
    const shape = { "shape.ml": "type t = Circle | Square let area (_ : t) = 1" };
    expect(afterFirst("let n = Shape.area Ci¦", shape)).toBe("let n = Shape.area Shape.Circle");
  });

  test("are not offered for a new name, and values never are", () => {
    expect(first("let name = 1 let f n¦", 9)).toBe("new nonrec");
  });
});

describe("fields", () => {
  const TYPES = "type a = { x : int; y : int; z : int } type b = { w : int }\n";

  test.each([
    ["let r = { x = 1; ¦ }", "y z"],
    ["let r : a = { ¦ }", "x y z"],
    ["let f (r : a) = { r with ¦ }", "x y z"],
    ["let f { y; ¦ } = y", "x z"],
    ["let r = { x = 1; y¦ = 2 }", "y"],
  ])("in %s are %s", (marked, names) => {
    const fields = suggested(TYPES + marked).filter(({ kind }) => kind === "field");
    expect(fields.map(({ name }) => name).join(" ")).toBe(names);
    expect(suggested(TYPES + marked)[0].kind).toBe("field");
    expect(suggested(TYPES + marked).map(({ kind }) => kind)).not.toContain("keyword");
  });

  test("give way to values after the `=`", () => {
    expect(first(`${TYPES}let f (n : int) = { w = ¦ }`)).toBe("n");
  });
});

describe("labels", () => {
  const DRAW = "let draw ?(scale = 1.) ~width ~height name = name ^ string_of_int (width + height)\n";
  const labels = (call) =>
    suggested(DRAW + call).flatMap(({ kind, name, detail }) => (kind === "label" ? [`${name} : ${detail}`] : []));

  test("are those that the call still lacks", () => {
    expect(labels("let s = draw ~width:1 ~¦")).toEqual(["~height : int", "~scale : float (optional)"]);
    expect(labels("let s = draw ?¦")).toEqual(["?scale : float option (optional)"]);
    expect(labels("let s = draw he¦")).toEqual(["~height : int"]);
    expect(labels("let s = draw ~width:¦")).toEqual([]);
  });

  test("replace their sign, and end in a colon", () => {
    expect(afterFirst(`${DRAW}let s = draw ~wi¦`)).toBe(`${DRAW}let s = draw ~width:`);
    expect(afterFirst(`${DRAW}let s = draw ~wi¦d:1`)).toBe(`${DRAW}let s = draw ~width:1`);
  });
});

test("a hole is replaced by a value that fits, and a wildcard is left alone", () => {
  expect(afterFirst('let f (s : string) (n : int) = "a" ^ _¦')).toBe('let f (s : string) (n : int) = "a" ^ s');
  expect(suggested("let f x = match x with _¦")).toEqual([]);
});

test("asking leaves the program as it was", () => {
  const { program, offset, document } = at("let r = ref []\nlet f () = r := 1 :: ¦[]");
  const before = [program.typing.graph.vertexCount, document.signature()];
  completionsAt(program, offset);
  expect([program.typing.graph.vertexCount, document.signature()]).toEqual(before);
});
