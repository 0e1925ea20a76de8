import { expect, test } from "vitest";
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
