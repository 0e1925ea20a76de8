// No known text makes the checker fail, so this test makes it fail, with the server in the same process.
import { PassThrough } from "node:stream";
import { expect, test, vi } from "vitest";
import {
  createConnection,
  createMessageConnection,
  StreamMessageReader,
  StreamMessageWriter,
} from "vscode-languageserver/node";
import { listen } from "./server.js";

test("a fault in one file is shown there, and the next check of it starts afresh", async () => {
  const [up, down] = [new PassThrough(), new PassThrough()];
  const session = listen(createConnection(new StreamMessageReader(up), new StreamMessageWriter(down)));
  const client = createMessageConnection(new StreamMessageReader(down), new StreamMessageWriter(up));
  client.listen();
  await client.sendRequest("initialize", {
    processId: null,
    rootUri: null,
    capabilities: { textDocument: { diagnostic: {} } },
  });
  const textDocument = { uri: "untitled:a", languageId: "ocaml", version: 1, text: "let x = not 1" };
  await client.sendNotification("textDocument/didOpen", { textDocument });
  vi.spyOn(session.workspace, "document").mockImplementationOnce(() => expect.fail("a fault"));
  const pull = async () => (await client.sendRequest("textDocument/diagnostic", { textDocument })).items;
  expect(await pull()).toMatchObject([{ message: expect.stringContaining("whytype failed") }]);
  expect(await pull()).toMatchObject([{ code: "type-clash" }]);
});
