import { expect, test } from "vitest";
import { isError } from "../problems.js";
import { parsePhrases } from "../syntax/phrases.js";
import interfaces from "./interfaces.generated.json" with { type: "json" };
import { Library } from "./library.js";

test("every module of the embedded library decodes without an error", () => {
  const library = new Library(interfaces);
  for (const [name, text] of Object.entries(interfaces)) {
    expect(
      [...parsePhrases(text, true)].filter(({ problem }) => problem),
      name,
    ).toEqual([]);
    expect(library.find("module", name).module.contents.components.length, name).toBeGreaterThan(0);
  }
  expect(library.problems.filter(isError)).toEqual([]);
});

test("a module is decoded only when it is looked into", () => {
  const library = new Library({ Stdlib: "module Broken = Broken val x : int", Broken: "val y : nothing" });
  expect(library.find("value", "x").name).toBe("x");
  expect(library.problems).toEqual([]);
  library.find("module", "Broken").module.find("value", "y");
  expect(library.problems).toHaveLength(1);
});
