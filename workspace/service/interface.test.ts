import { expect, test } from "vitest";
import { at } from "../testing/cursor.js";
import { inferredInterface } from "./interface.js";

function inferred(text) {
  const { workspace, document, program } = at(text);
  return inferredInterface(document, (other) => workspace.recheck([program], [other])[0]);
}

test("an interface is inferred for the file's own types, values and modules", () => {
  expect(inferred("type t = A module M = struct let a = A end let f = List.rev [M.a];; print_int 1")).toBe(
    "type t = A\nmodule M : sig val a : t end\nval f : t list\n",
  );
});

test.each([
  "let x = not 1",
  "module S = Set.Make (Int)",
  "module L = List",
  "include List",
  "let f = function `A -> 1",
  "let r = ref []",
  "type nonrec int = int list",
  "type t = A module M = struct type t = B let f A = B end",
])("but not for %s, which might not fit it", (text) => {
  expect(inferred(text)).toBeUndefined();
});
