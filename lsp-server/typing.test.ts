import { expect, test } from "vitest";
import { CAPABLE, startServer } from "./testing/client.js";

/** So long that a slow machine never reaches it between two keys. */
const NEVER = { typingPause: 60_000 };
const SOON = { typingPause: 50 };
const covered = (file, diagnostics) => diagnostics.map(({ range }) => file.text.getText(range));

async function opened(marked, settings, capabilities = CAPABLE, prepare = undefined) {
  const file = await (await startServer(capabilities, settings, undefined, prepare)).open(marked);
  await (capabilities === CAPABLE ? file.diagnostics() : file.request("diagnostic"));
  return file;
}

test("no error comes while a correct program is typed, and an old one stays", async () => {
  const file = await opened("let bad = not 1\nlet a = 1\n¦", NEVER);
  const seen = await file.type(
    'let rec len = function\n  | [] -> 0\n  | _ :: t -> 1 + len t\nlet s = "n" ^ string_of_int a',
  );
  expect(new Set(seen.map((diagnostics) => covered(file, diagnostics).join()))).toEqual(new Set(["1"]));
});

test("after a pause the unfinished word has the error, and not the line above", async () => {
  const file = await opened("let a = 1\n¦", SOON);
  await file.type("le");
  await expect.poll(() => covered(file, file.latest().diagnostics)).toEqual(["le"]);
});

test("a whole edit shows its error without a pause, and a key that mends it takes it away", async () => {
  const file = await opened("let a = 1 + 2", NEVER);
  await file.replace("1 + 2", "1.5 +. 2");
  expect(await file.diagnostics()).toHaveLength(1);
  await file.replace("+. 2", "+. 2.");
  expect(await file.diagnostics()).toEqual([]);
});

test("a pause of 0 holds nothing back", async () => {
  const file = await opened("let a = 1 ¦", { typingPause: 0 });
  expect((await file.type("+")).flat()).toHaveLength(1);
});

test("typing counts as such when the client sends whole texts", async () => {
  const server = await startServer(CAPABLE, NEVER);
  const file = await server.open("let a = 1\n");
  await file.diagnostics();
  const change = { textDocument: { uri: file.uri, version: 2 }, contentChanges: [{ text: "let a = 1\nl" }] };
  await server.connection.sendNotification("textDocument/didChange", change);
  expect(await file.request("codeAction", { context: { diagnostics: [] } })).toBeDefined();
  expect(file.latest().diagnostics).toEqual([]);
});

test("a client that pulls is told to ask again after the pause", async () => {
  let refreshes = 0;
  const capabilities = { textDocument: { diagnostic: {} }, workspace: { diagnostics: { refreshSupport: true } } };
  const file = await opened("let a = 1 ", { typingPause: 1500 }, capabilities, (connection) =>
    connection.onRequest("workspace/diagnostic/refresh", () => void refreshes++),
  );
  await file.replace("1 ", "1+");
  expect((await file.request("diagnostic")).items).toEqual([]);
  await expect.poll(() => refreshes, { timeout: 20_000 }).toBe(1);
  expect((await file.request("diagnostic")).items).toHaveLength(1);
});

test("one that cannot be told gets its answer after the pause", async () => {
  const file = await opened("let a = 1 ¦", SOON, { textDocument: { diagnostic: {} } });
  await file.replace("1 ", "1+");
  expect((await file.request("diagnostic")).items).toMatchObject([{ code: "syntax-error" }]);
});
