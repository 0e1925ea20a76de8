import { expect, test } from "vitest";
import manifest from "./package.json" with { type: "json" };

// VS Code 1.100 splits such a key at the dot, and then throws while it takes in the defaults.
test("no default is given for a language with a dot in its name", () => {
  const languages = Object.keys(manifest.contributes.configurationDefaults).filter((key) => key.startsWith("["));
  expect(languages).toContain("[ocaml]");
  expect(languages.filter((key) => key.includes("."))).toEqual([]);
});
