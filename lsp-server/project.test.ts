import { readFileSync, writeFileSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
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

test("a change on disk is taken in, and settings are honoured", async () => {
  const folder = folderWith({ "lib/a.ml": "let x = 1" });
  const server = await startServer(CAPABLE, { include: [join(folder, "lib")], allow: ["missing-case"] });
  const user = await server.open("let f = function 0 -> A.x + 1", pathToFileURL(join(folder, "b.ml")).href);
  expect(await user.diagnostics()).toEqual([]);
  writeFileSync(join(folder, "lib/a.ml"), "let x = true");
  const changes = [{ uri: pathToFileURL(join(folder, "lib/a.ml")).href, type: 2 }];
  await server.connection.sendNotification("workspace/didChangeWatchedFiles", { changes });
  await expect.poll(() => user.latest().diagnostics).toHaveLength(1);
});
