import { describe, expect, test } from "vitest";
import { at } from "../testing/cursor.js";
import { mentionAt } from "./names.js";
import { declarationAt, definitionAt, typeDefinitionAt } from "./navigation.js";
import { projectSymbols } from "./symbols.js";

const FILES = {
  "shape.mli": `(** Flat shapes. *)

type t =
  | Dot (** No size. *)
  | Box of int
(** The size in cells. *)
val area : t -> int
val unit : t
val hidden : int
module Grid : sig val cells : int end`,
  "shape.ml": `type t = Dot | Box of int
let area _ = 0
let area = function Dot -> 0 | Box n -> n * n
(** One cell. *)
let unit = Box 1
include Base
module Grid = struct let cells = 9 end`,
  "base.ml": "let hidden = 1",
  "lib/stdlib.mli":
    "val succ : int -> int\n(** One more. *)\n\nexception Exit\n(** Stops a loop. *)\n\ntype 'a ref = { mutable contents : 'a }",
  "lib/stdlib.ml": "let succ n = n + 1",
  "lib/list.mli": "(** Lists. *)\n\nval length : 'a list -> int\n(** Counts. *)",
  "lib/list.ml": "let rec go n = n\nlet length l = go 0",
  "lib/map.mli":
    "module type S = sig\n  val add : int\n  (** Binds a key. *)\n  type 'a t\nend\nmodule Make (O : sig end) : S",
  "lib/map.ml": "module type S = sig val add : int end\nmodule Make (O : sig end) = struct\n  let add = 1\nend",
};

function found(find, marked, name = "a.ml") {
  const { workspace, program, offset } = at(marked, FILES, name);
  const located = find(workspace.sources, program, offset);
  const before = located?.file.text.slice(0, located.at.start).split("\n");
  return located && `${located.file.path.slice(2)}:${before.length}:${before.at(-1).length + 1}`;
}

describe("definition and declaration", () => {
  test.each([
    ["let n = Shape.¦area", "shape.ml:3:5", "shape.mli:7:5"],
    ["let n = ¦Shape.area", "shape.ml:1:1", "shape.mli:1:1"],
    ["open ¦Shape", "shape.ml:1:1", "shape.mli:1:1"],
    ["let n = Shape.¦Grid.cells", "shape.ml:7:8", "shape.mli:10:8"],
    ["let n = Shape.Grid.¦cells", "shape.ml:7:26", "shape.mli:10:23"],
    ["let n = Shape.¦Box 1", "shape.ml:1:16", "shape.mli:5:5"],
    ["let f (s : ¦Shape.t) = s", "shape.ml:1:1", "shape.mli:1:1"],
    ["let n = Shape.¦hidden", "base.ml:1:5", "shape.mli:9:5"],
    ["let f x = ¦x", "a.ml:1:7", "a.ml:1:7"],
    ["module M : sig val x : int end = struct let x = 1 end let y = M.¦x", "a.ml:1:45", "a.ml:1:20"],
    [
      "module type S = sig val x : int end\nmodule M : S = struct let x = 1 end\nlet y = M.¦x",
      "a.ml:2:27",
      "a.ml:1:25",
    ],
    ["module O = struct module I = struct type t end type u = ¦I.t end", "a.ml:1:26", "a.ml:1:26"],
    ["let n = List.¦length", "lib/list.ml:2:5", "lib/list.mli:3:5"],
    ["let n = ¦List.length", "lib/list.ml:1:1", "lib/list.mli:1:1"],
    ["let n = ¦succ", "lib/stdlib.ml:1:5", "lib/stdlib.mli:1:5"],
    ["module M = Map.Make (Int) let f = M.¦add", "lib/map.ml:3:7", "lib/map.mli:2:7"],
    ["let n = String.¦length", undefined, undefined],
  ])("of %s", (marked, definition, declaration) => {
    expect([found(definitionAt, marked), found(declarationAt, marked)]).toEqual([definition, declaration]);
  });

  test("lead from each file of a module to the other", () => {
    expect(found(definitionAt, FILES["shape.mli"].replace("area", "¦area"), "shape.mli")).toBe("shape.ml:3:5");
    expect(found(declarationAt, FILES["shape.ml"].replace("unit", "¦unit"), "shape.ml")).toBe("shape.mli:8:5");
    expect(found(declarationAt, FILES["shape.ml"].replace("area", "¦area"), "shape.ml")).toBe("shape.ml:2:5");
  });
});

test.each([
  ["let ¦s = [Shape.unit]", "shape.ml:1:6"],
  ["type p = { x : int } let ¦make x = { x }", "a.ml:1:6"],
  ["type a = A type p = { x : a } let f p = p.¦x", "a.ml:1:6"],
  ["type id = int let f (¦n : id) = n", "a.ml:1:6"],
  ["let ¦r = ref 1", "lib/stdlib.mli:7:9"],
  ["module M = Map.Make (Int) let ¦m = M.singleton 1 2", "lib/map.mli:4:11"],
  ["let ¦n = 1", undefined],
])("the type of %s is defined at %s", (marked, place) => {
  expect(found(typeDefinitionAt, marked)).toBe(place);
});

describe("doc comments", () => {
  function comment(marked, name = "a.ml") {
    const { workspace, program, offset } = at(marked, FILES, name);
    return workspace.sources.commentOn(mentionAt(program, offset).entity)?.trim();
  }

  test.each([
    ["let n = Shape.¦area", "The size in cells."],
    ["let n = Shape.¦unit", "One cell."],
    ["let n = Shape.¦Dot", "No size."],
    ["let n = Shape.¦hidden", undefined],
    ["let n = ¦Shape.unit", "Flat shapes."],
    ["let n = List.¦length", "Counts."],
    ["let n = raise ¦Exit", "Stops a loop."],
    ["module M = Map.Make (Int) let f = M.¦add", "Binds a key."],
    ['let a = 1\n(** B (* "*)" *). *)\nlet rec b x = x\nlet c = ¦b', 'B (* "*)" *).'],
    ["let ¦a = 1\n(** B. *)\nlet b = 2", undefined],
    ["let rec a x = b x\n(** B. *)\nand ¦b x = a x", "B."],
    ["let ¦a = 1\n(** A. *)\n\nlet b = 2", "A."],
    ["(** Apart. *)\n\nlet ¦a = 1", undefined],
    ["(* Plain. *)\nlet ¦a = 1", undefined],
    ["type t = { x : int; (** X. *) y : int (** Y. *) } let f r = r.¦x", "X."],
    ["type ¦t = A | B (** B. *)", undefined],
    ["module M = struct\r\n  (** X. *)\r\n  let x = 1\r\nend let y = M.¦x", "X."],
  ])("of %j", (marked, words) => {
    expect(comment(marked)).toBe(words);
  });

  test.each([
    "val a : int\n(** A. *)\nval b : int\n(** B. *)\nval c : int [@@deprecated]\n(** C. *)",
    "(** A. *)\nval a : int\n(** B. *)\nval b : int\n(** C. *)\nval c : int",
  ])("between two declarations follow the file's habit: %j", (text) => {
    expect([..."abc"].map((name) => comment(text.replace(`val ${name}`, `val ¦${name}`), "a.mli"))).toEqual([
      "A.",
      "B.",
      "C.",
    ]);
  });
});

test("a project's symbols are found by their letters, closest first", () => {
  const { workspace } = at("¦let care = 1", FILES);
  const symbols = (query) =>
    projectSymbols(workspace.sources, workspace.filesNear("./a.ml"), query).map(
      ({ container, name, kind }) => `${kind} ${container}.${name}`,
    );
  expect(symbols("are")).toEqual(["value A.care", "function Shape.area", "function Shape.area", "function Shape.area"]);
  expect(symbols("grid.cls")).toEqual(["value Shape.Grid.cells", "value Shape.Grid.cells"]);
});
