// What editors rely on: the server's features, settings and own requests, and the names in the extension's manifest.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { describe, expect, test } from "vitest";
import { folderWith } from "../cli/testing/run.js";
import { CAPABLE, startServer } from "../lsp-server/testing/client.js";
import manifest from "../vscode-extension/package.json" with { type: "json" };
import { EXPLANATION, expectShape, VALUES } from "./testing/shapes.js";

const PROGRAM = 'let double n = 2 * n\nlet x = double ¦"a"\n';

test("the server has its features", async () => {
  const { capabilities } = await startServer({ textDocument: { ...CAPABLE.textDocument, diagnostic: {} } });
  const features = "hover completion inlayHint definition references documentSymbol rename codeAction diagnostic";
  expect(features.split(" ").filter((name) => !capabilities[`${name}Provider`])).toEqual([]);
  expect(capabilities.textDocumentSync).toMatchObject({ openClose: true, change: 2 });
});

test("completion is a plain list", async () => {
  const file = await (await startServer()).open("let n = List.leng¦");
  expect(await file.request("completion")).toContainEqual(expect.objectContaining({ label: "length" }));
});

describe("the initialization option", () => {
  test.each([
    ["include", (folder) => [join(folder, "other")], "a.ml", "let x = Other.x", [["unbound-name"], []]],
    ["stdlib", (folder) => join(folder, "library"), "a.ml", "let x = only_here", [["unbound-name"], []]],
    ["allow", () => ["missing-case"], "a.ml", "let f = function 0 -> 1", [["missing-case"], []]],
    ["javascript", () => true, "a.js", "(1)();", [[], ["type-clash"]]],
  ])("%s has its effect", async (name, valueIn, path, text, withoutAndWith) => {
    const folder = folderWith({ "other/other.ml": "let x = 1", "library/stdlib.mli": "val only_here : int" });
    const codesWith = async (settings) => {
      const file = await (await startServer(CAPABLE, settings)).open(text, pathToFileURL(join(folder, path)).href);
      return (await file.diagnostics()).map(({ code }) => code);
    };
    expect([await codesWith(undefined), await codesWith({ [name]: valueIn(folder) })]).toEqual(withoutAndWith);
  });
});

test("a script asks to be checked with // @whytype", async () => {
  const file = await (await startServer()).open("// @whytype\n(1)();", "file:///project/a.js");
  expect(await file.diagnostics()).toMatchObject([{ source: "whytype", code: "type-clash", severity: 1 }]);
});

test("whytype/explainError gives one path, or null", async () => {
  const file = await (await startServer()).open(PROGRAM);
  const explanation = await file.request("whytype/explainError");
  expectShape(explanation, EXPLANATION);
  expect([explanation.kind, file.text.getText(explanation.range)]).toEqual(["error", '"a"']);
  expect(explanation.slice.map(({ range }) => file.text.getText(range))).toContain("*");
  const [{ steps }, ...others] = explanation.paths;
  expect([steps[0].role, steps.at(-1).role, steps[0].uri, others]).toEqual(["start", "end", file.uri, []]);
  expect(await file.request("whytype/explainError", { position: { line: 2, character: 0 } })).toBeNull();
});

test("whytype/explainType gives the paths of a type, or null", async () => {
  const file = await (await startServer()).open("let ¦double n = 2 * n\n\n");
  const explanation = await file.request("whytype/explainType");
  expectShape(explanation, EXPLANATION);
  expect([explanation.kind, file.text.getText(explanation.range)]).toEqual(["type", "double"]);
  expect(explanation.paths[0].steps.length).toBeGreaterThan(0);
  expect(await file.request("whytype/explainType", { position: { line: 2, character: 0 } })).toBeNull();
});

test("whytype/search gives values, closest first, and fails on a bad type", async () => {
  const file = await (await startServer()).open(PROGRAM);
  const found = await file.request("whytype/search", { type: "int -> int" });
  expectShape(found, VALUES);
  expect(found[0]).toMatchObject({ name: "double", type: "int -> int" });
  await expect(file.request("whytype/search", { type: "int ->" })).rejects.toMatchObject({ code: -32803 });
});

describe("the extension", () => {
  const { configuration, commands, colors, languages, keybindings } = manifest.contributes;
  const own = (names) => expect.arrayContaining(names.split(" ").map((name) => `whytype.${name}`));

  test("has its settings, with their types and defaults", () => {
    const warnings = ["unsupported", "unknown-library", "missing-case", "unused-case", "unused-value", "weak-type"];
    expect(configuration.properties).toMatchObject({
      "whytype.inlayHints": { type: "boolean", default: false },
      "whytype.highlightSlices": { type: "boolean", default: true },
      "whytype.trace.server": { enum: expect.arrayContaining(["off", "messages", "verbose"]), default: "off" },
      "whytype.allow": { type: "array", items: { enum: expect.arrayContaining(warnings) }, default: [] },
      "whytype.include": { type: "array", items: { type: "string" }, default: [] },
      "whytype.stdlib": { type: "string", default: "" },
      "whytype.javascript": { type: "boolean", default: false },
    });
  });

  test("has the names that users' key bindings, themes and settings refer to", () => {
    expect([manifest.publisher, manifest.name]).toEqual(["whytype", "whytype"]);
    expect(commands.map(({ command }) => command)).toEqual(
      own("explainError explainType search nextStep previousStep restart"),
    );
    expect(keybindings.map(({ key, command }) => `${key} ${command}`)).toEqual(
      expect.arrayContaining(["alt+n whytype.nextStep", "alt+p whytype.previousStep"]),
    );
    expect(colors.map(({ id }) => id)).toEqual(own("slice start end way"));
    expect(languages.map(({ id }) => id)).toEqual(expect.arrayContaining(["ocaml", "ocaml.interface"]));
  });
});
