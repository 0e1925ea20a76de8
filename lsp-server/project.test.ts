import { readFileSync, rmSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { describe, expect, test } from "vitest";
import { folderWith } from "../cli/testing/run.js";
import { CAPABLE, startServer } from "./testing/client.js";

/** Opens a file of the fixture, with the position at the first `word`. */
function opening(server, name, word = "") {
  const path = resolve("fixtures/project", name);
  return server.open(readFileSync(path, "utf8").replace(word, `¦${word}`), pathToFileURL(path).href);
}
const namesOf = (locations) => [...new Set(locations.map(({ uri }) => basename(uri)))].sort();

test("an error's steps and slice span two files", async () => {
  const main = await opening(await startServer(), "main.ml", "winner)");
  const [error, ...others] = await main.diagnostics();
  expect(others).toEqual([]);
  expect(namesOf(error.relatedInformation.map(({ location }) => location))).toEqual(["main.ml", "player.ml"]);
  expect(namesOf((await main.request("whytype/explainError")).slice)).toEqual(["main.ml", "player.ml"]);
});

test("unsaved text counts for the open files that depend on it, until it is closed", async () => {
  const server = await startServer();
  const [main, player] = [await opening(server, "main.ml"), await opening(server, "player.ml")];
  expect(await main.diagnostics()).toHaveLength(1);
  await player.replace("greeting name", "greeting { name; _ }");
  await expect.poll(() => main.latest().diagnostics).toEqual([]);
  await player.close();
  await expect.poll(() => main.latest().diagnostics).toHaveLength(1);
});

test("definition and references reach files that are not open", async () => {
  const server = await startServer();
  const main = await opening(server, "main.ml", "greeting");
  expect(namesOf([await main.request("definition")])).toEqual(["player.ml"]);
  await main.close();
  const player = await opening(server, "player.ml", "greeting");
  const references = await player.request("references", { context: { includeDeclaration: true } });
  expect(namesOf(references)).toEqual(["main.ml", "player.ml"]);
});

test("a rename changes the definition, its declaration and its uses", async () => {
  const folder = folderWith({ "a.mli": "val one : int", "a.ml": "let one = 1", "b.ml": "let two = A.one + A.one" });
  const user = await (await startServer()).open("let two = A.¦one + A.one", pathToFileURL(join(folder, "b.ml")).href);
  const { changes } = await user.request("rename", { newName: "unit" });
  expect(
    Object.entries(changes)
      .map(([uri, edits]) => `${basename(uri)} ${edits.length}`)
      .sort(),
  ).toEqual(["a.ml 1", "a.mli 1", "b.ml 2"]);
});

test("a refused rename names the file and the line", async () => {
  const root = folderWith({ "a.ml": "let one = 1", "b.ml": "open A\nlet f two = one + two" });
  const file = await (await startServer(CAPABLE, {}, root)).openFile("a.ml", "one");
  await expect(file.request("rename", { newName: "two" })).rejects.toThrow("line 2 of b.ml");
});

describe.each([
  ["pushed", CAPABLE],
  ["pulled", { textDocument: { diagnostic: {} } }],
])("with diagnostics %s, on saving", (_, capabilities) => {
  const FILES = {
    "dune-project": "(lang dune 2.0)",
    "lib/dune": "(library (name geo))",
    "lib/shape.mli": "val area : int -> int",
    "lib/shape.ml": "let area n = n * n",
    "lib/twice.ml": "let area = Shape.area",
    "lib/other.ml": "type t = Shape let wrong = not 1",
    "bin/dune": "(executable (name main) (libraries geo))",
    "bin/main.ml": "let () = print_int (Geo.Twice.area 2)",
  };
  const codes = (server, name) => expect.poll(() => server.codesIn(name), { timeout: 20_000 });

  test("the closed files that an interface breaks are reported, until it is mended", async () => {
    const server = await startServer(capabilities, {}, folderWith(FILES));
    const shape = await server.openFile("lib/shape.mli");
    await shape.replace("int -> int", "float -> int");
    await shape.save();
    await codes(server, "bin/main.ml").toEqual(["type-clash"]);
    await codes(server, "lib/shape.ml").toHaveLength(1);
    await shape.replace("float -> int", "int -> int");
    await shape.save();
    await codes(server, "bin/main.ml").toEqual([]);
    await codes(server, "lib/shape.ml").toEqual([]);
    expect([server.codesIn("lib/other.ml"), server.codesIn("lib/twice.ml")]).toEqual([undefined, undefined]);
  });

  test("an error comes back when the edit that mended it is discarded", async () => {
    const server = await startServer(capabilities, {}, folderWith(FILES));
    const twice = await server.openFile("lib/twice.ml");
    await twice.replace("let area", "let size");
    await twice.save();
    await codes(server, "bin/main.ml").toEqual(["unbound-name"]);
    await twice.replace("let size", "let area");
    await (await server.openFile("bin/main.ml")).close();
    await codes(server, "bin/main.ml").toEqual([]);
    await twice.request("hover");
    await twice.close();
    await codes(server, "bin/main.ml").toEqual(["unbound-name"]);
  });

  test("a report gives way while its file is open, and goes with the file", async () => {
    const root = folderWith(FILES);
    const server = await startServer(capabilities, {}, root);
    const twice = await server.openFile("lib/twice.ml");
    await twice.replace("let area", "let size");
    await twice.save();
    await codes(server, "bin/main.ml").toEqual(["unbound-name"]);
    const main = await server.openFile("bin/main.ml");
    await main.replace("Twice.area", "Twice.size");
    await codes(server, "bin/main.ml").toEqual([]);
    await main.close();
    await codes(server, "bin/main.ml").toEqual(["unbound-name"]);
    rmSync(join(root, "bin/main.ml"));
    await twice.save();
    await codes(server, "bin/main.ml").toEqual([]);
  });
});
