import { expect, test } from "vitest";
import { SignaturePrinter } from "../print/signatures.js";
import { isError } from "../problems.js";
import { parsePhrases } from "../syntax/phrases.js";
import interfaces from "./interfaces.generated.json" with { type: "json" };
import { Library } from "./library.js";
import { withRecentAdditions } from "./recent.js";

test("every module of the embedded library decodes without an error", () => {
  const all = withRecentAdditions(interfaces);
  const library = new Library(all);
  for (const [name, text] of Object.entries(all)) {
    expect(
      [...parsePhrases(text, true)].filter(({ problem }) => problem),
      name,
    ).toEqual([]);
    const { components, incomplete } = library.find("module", name).module.contents;
    expect(components.length > 0 || incomplete, name).toBe(true);
  }
  expect(library.problems.filter(isError).map(({ kind, name, rule }) => `${kind} ${name ?? rule}`)).toEqual([]);
});

test("a module is decoded only when it is looked into", () => {
  const library = new Library({ Stdlib: "module Broken = Broken val x : int", Broken: "val y : nothing" });
  expect(library.find("value", "x").name).toBe("x");
  expect(library.problems).toEqual([]);
  library.find("module", "Broken").module.find("value", "y");
  expect(library.problems).toHaveLength(1);
});

test("items that are read on demand are what they would have been in place", () => {
  const all = withRecentAdditions(interfaces);
  const [eager, lazy] = [new Library(all), new Library(all, true)];
  const described = (library, name) =>
    library
      .find("module", name)
      .module.visible()
      .flatMap((entity) =>
        new SignaturePrinter().entity(entity, []).map((line) => `${entity.recent === true} ${line}`),
      );
  for (const name of Object.keys(all)) expect(described(lazy, name), name).toEqual(described(eager, name));
  expect(lazy.problems.filter(isError)).toEqual([]);
});

test("an item is decoded only when it is looked for", () => {
  const library = new Library({ Stdlib: "type t = A | B type broken = nothing val x : t val y : broken" }, true);
  expect(library.find("constructor", "B").owner).toBe(library.find("value", "x").type.head);
  expect(library.problems).toEqual([]);
  library.find("type", "broken");
  expect(library.problems).toHaveLength(1);
});
