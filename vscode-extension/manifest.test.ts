import { expect, test } from "vitest";
import { SEVERITIES } from "../diagnostics/index.js";
import language from "./language-configuration.json" with { type: "json" };
import manifest from "./package.json" with { type: "json" };

// VS Code 1.100 splits such a key at the dot, and then throws while it takes in the defaults.
test("no default is given for a language with a dot in its name", () => {
  const languages = Object.keys(manifest.contributes.configurationDefaults).filter((key) => key.startsWith("["));
  expect(languages).toContain("[ocaml]");
  expect(languages.filter((key) => key.includes("."))).toEqual([]);
});

test("every warning can be switched off", () => {
  const warnings = Object.keys(SEVERITIES).filter((code) => SEVERITIES[code] === "warning");
  expect(manifest.contributes.configuration.properties["whytype.allow"].items.enum).toEqual(warnings);
});

// Otherwise `(* hi *)`, typed in full, would end in a second `*)`. The pair that makes it so opens with a key that nobody has.
test("VS Code types over a comment's star, which it does only for the closer of a pair of single characters", () => {
  expect(language.autoClosingPairs).toContainEqual({ open: "\u0001", close: "*" });
});
