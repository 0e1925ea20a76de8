import { describe, expect, test } from "vitest";
import { applyEdits } from "../../inference/index.js";
import { at } from "../testing/cursor.js";
import { diagnosticAt, editorDiagnostics } from "./errors.js";

const SHAPE = { "shape.ml": "type t = Dot | Box of int * int | Ring of { r : int }\nlet area (_ : t) = 1" };

function fixesOf(text) {
  return editorDiagnostics(at(text, SHAPE).document)[0].fixes();
}

describe("the missing cases", () => {
  const TODO = '-> failwith "TODO"';

  test.each([
    ["let f = function\n  | None -> 0", `let f = function\n  | None -> 0\n  | Some _ ${TODO}`],
    [
      "let f (b : bool) =\n  let n =\n    match b with\n    |\n  in n",
      `let f (b : bool) =\n  let n =\n    match b with\n    | false ${TODO}\n    | true ${TODO}\n  in n`,
    ],
    ["let f : unit -> int = function", `let f : unit -> int = function\n  | () ${TODO}`],
    ["let f l = match l with [] -> 0", `let f l = match l with [] -> 0 | _ :: _ ${TODO}`],
    [
      "let f n =\n  match n with\n    0 -> 1 (* one *)\nlet g = 1",
      `let f n =\n  match n with\n    0 -> 1 (* one *)\n  | _ ${TODO}\nlet g = 1`,
    ],
    [
      "let f = function\r\n| Some 1 -> 0\r\n",
      `let f = function\r\n| Some 1 -> 0\r\n| None ${TODO}\r\n| Some _ ${TODO}\r\n`,
    ],
    [
      "let f = function\n | Shape.Dot -> 0",
      `let f = function\n | Shape.Dot -> 0\n | Shape.Box (_, _) ${TODO}\n | Shape.Ring _ ${TODO}`,
    ],
    [
      "let f = function true, true -> 1",
      `let f = function true, true -> 1 | (false, _) ${TODO} | (true, false) ${TODO}`,
    ],
    [
      "let f = function None -> 0 | Some n when n > 0 -> n",
      `let f = function None -> 0 | Some n when n > 0 -> n | Some _ ${TODO}`,
    ],
    ["let f a = (match a with true -> 1) + 1", `let f a = (match a with true -> 1 | false ${TODO}) + 1`],
    [
      "let f a b = match a with true -> let c = b in match c with () -> 1",
      `let f a b = match a with true -> (let c = b in match c with () -> 1) | false ${TODO}`,
    ],
    [
      "let failwith = 1 let f = function true -> 1",
      "let failwith = 1 let f = function true -> 1 | false -> assert false",
    ],
    [
      "let f (l : int list) =\n  match l with\nlet g = 1",
      `let f (l : int list) =\n  match l with\n  | [] ${TODO}\n  | _ :: _ ${TODO}\nlet g = 1`,
    ],
    [
      "let f (s : Shape.t) = match s with",
      `let f (s : Shape.t) = match s with\n  | Shape.Dot ${TODO}\n  | Shape.Box (_, _) ${TODO}\n  | Shape.Ring _ ${TODO}`,
    ],
  ])("of %j", (text, result) => {
    expect(applyEdits(text, fixesOf(text)[0].edits)).toBe(result);
    expect(at(result, SHAPE).document.diagnostics()).toEqual([]);
  });
});

describe("a hole", () => {
  const fillings = (text) => fixesOf(text).map(({ edits }) => edits[0].text);

  test.each([
    ['let top = "t" let f (n : int) (s : string) = s ^ _', ["s", "top", '""']],
    ["let f (ok : bool) = if _ then 1 else 2", ["ok", "false", "true"]],
    ["let n = Shape.area _", ["Shape.Dot"]],
    ["let names : string list = List.map _ [1; 2]", ["string_of_int", "Int.to_string"]],
    ["let count (l : Shape.t list) : int list = List.map _ l", ["Shape.area"]],
  ])("in %s is offered %j first", (text, names) => {
    expect(fillings(text).slice(0, names.length)).toEqual(names);
  });

  test("is offered `compare`, but nothing of the library that takes any value at all", () => {
    expect(fillings("let l = List.sort _ [(1, 2)]")).toContain("compare");
    const offered = fillings("type t = A let f A = 1 let l = List.map _ [A]");
    expect([offered[0], offered.filter((name) => /ignore|hash|Obj/.test(name))]).toEqual(["f", []]);
  });

  test("is offered nothing whose arguments are in another order, or that breaks a later use", () => {
    const text =
      'let add (n : int) (s : string) = n let dda (s : string) (n : int) = n\nlet total = List.fold_left _ 0 ["a"]';
    expect([fillings(text)[0], fillings(text).includes("dda")]).toEqual(["add", false]);
    expect(fillings('let a = 1 let b = "b" let c = _ let d = c + 1')).toEqual(["a"]);
  });
});

test("the error at an offset is, failing all else, the nearest on its line", () => {
  const { document, text } = at('let a = (not 1, 0, 0, 1 + "b") (* end *)\nlet c = 1');
  const culprit = (offset) => diagnosticAt(document, document.diagnostics(), offset)?.at.start;
  expect([culprit(0), culprit(text.indexOf("end")), culprit(text.length)]).toEqual([13, 26, undefined]);
});
