import { expect, test } from "vitest";
import { OcamlDocument } from "../../diagnostics/index.js";
import { embeddedLibrary } from "../../inference/index.js";
import { catalogueOf, libraryValues } from "./catalogue.js";
import { mayFit, Scorer, searchByType } from "./search.js";

const names = (type, text = "") => searchByType(type, new OcamlDocument("a.ml", text).program).map(({ name }) => name);

test("the stored catalogue is that of the embedded library", async () => {
  await expect(`${JSON.stringify({ values: catalogueOf(embeddedLibrary()) }, null, 1)}\n`).toMatchFileSnapshot(
    "catalogue.generated.json",
  );
});

test.each([
  ["'a list -> ('a -> 'b) -> 'b list", "List.map"],
  ["(int * string) -> char", "String.get"],
  ["string -> char -> string list", "String.split_on_char"],
  ["int list -> int", "List.length"],
  ["('k * 'v) list -> 'k -> 'v option", "List.assoc_opt"],
  ["'a list -> 'b -> ('a -> 'b -> 'b) -> 'b", "List.fold_left"],
  ["int -> ('a, 'b) Hashtbl.t", "Hashtbl.create"],
  ["float", "infinity"],
])("%s finds %s among the first three", (type, name) => {
  expect(names(type).slice(0, 3)).toContain(name);
});

test("catch-alls come last", () => {
  const found = names("string -> int");
  expect(found.indexOf("failwith")).toBeGreaterThan(found.indexOf("Hashtbl.hash"));
  expect(found.slice(-4)).toContain("Obj.magic");
});

test("a file's own values and types count, and come first", () => {
  const text = "type shape = Dot let scale (k : float) Dot = Dot let size s = String.length s";
  expect(names("shape * float -> shape", text)[0]).toBe("scale");
  expect(names("string -> int", text)[0]).toBe("size");
});

test("a query that cannot be read says why", () => {
  expect(() => names("int ->")).toThrow("expected a type after `->`");
  expect(() => names("strng")).toThrow("did you mean `string`?");
});

test("the quick test loses no fit", () => {
  const shapes = libraryValues().map(([, , shape]) => shape);
  let fits = 0;
  for (const query of shapes.filter((_, i) => i % 97 === 0)) {
    const scorer = new Scorer(query);
    for (const shape of shapes.filter((other) => scorer.distanceTo(other) !== undefined)) {
      expect(mayFit(query, shape), JSON.stringify([query, shape])).toBe(true);
      fits++;
    }
  }
  expect(fits).toBeGreaterThan(100);
});
