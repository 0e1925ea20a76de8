import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { CLI } from "../cli/testing/run.js";
import { connect, startServer } from "./testing/client.js";

const INITIALIZE = { processId: null, rootUri: null, capabilities: {} };
const HOVER = { textDocument: { uri: "untitled:a" }, position: { line: 0, character: 4 } };

test("before initialize, a request is refused and a notification dropped", async () => {
  const { connection } = connect();
  const textDocument = { uri: "untitled:a", languageId: "ocaml", version: 1, text: "let x = 1" };
  await connection.sendNotification("textDocument/didOpen", { textDocument });
  await expect(connection.sendRequest("textDocument/hover", HOVER)).rejects.toMatchObject({ code: -32002 });
  await expect(connection.sendRequest("shutdown")).rejects.toMatchObject({ code: -32002 });
  await connection.sendRequest("initialize", INITIALIZE);
  expect(await connection.sendRequest("textDocument/hover", HOVER)).toBeNull();
});

test("a second initialize, and any request after shutdown, is invalid", async () => {
  const { connection } = await startServer();
  await expect(connection.sendRequest("initialize", INITIALIZE)).rejects.toMatchObject({ code: -32600 });
  await connection.sendRequest("shutdown");
  await expect(connection.sendRequest("textDocument/hover", HOVER)).rejects.toMatchObject({ code: -32600 });
});

test.each([
  ["initialize shutdown exit", 0],
  ["initialize exit", 1],
  ["exit", 1],
  ["initialize", 0],
])("after %s and the end of the input, the status is %i", (methods, status) => {
  const messages = methods.split(" ").map((method, i) => {
    const id = method === "exit" ? undefined : i;
    return JSON.stringify({ jsonrpc: "2.0", id, method, params: method === "initialize" ? INITIALIZE : undefined });
  });
  const input = messages.map((body) => `Content-Length: ${body.length}\r\n\r\n${body}`).join("");
  expect(spawnSync(process.execPath, [CLI, "lsp", "--stdio"], { input, timeout: 30_000 }).status).toBe(status);
});
