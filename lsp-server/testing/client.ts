// A bare client that drives the built server over standard input and output.
import { spawn } from "node:child_process";
import { expect, onTestFinished } from "vitest";
import { createMessageConnection, StreamMessageReader, StreamMessageWriter } from "vscode-languageserver/node";
import { TextDocument } from "vscode-languageserver-textdocument";
import { CLI } from "../../cli/testing/run.js";

export const CAPABLE = {
  textDocument: {
    publishDiagnostics: { relatedInformation: true, versionSupport: true },
    hover: { contentFormat: ["markdown"] },
    codeAction: { codeActionLiteralSupport: { codeActionKind: { valueSet: ["quickfix"] } } },
    documentSymbol: { hierarchicalDocumentSymbolSupport: true },
    rename: { prepareSupport: true },
  },
};

export async function startServer(capabilities = CAPABLE, initializationOptions = undefined) {
  const server = spawn(process.execPath, [CLI, "lsp", "--stdio"]);
  onTestFinished(() => server.kill());
  const connection = createMessageConnection(
    new StreamMessageReader(server.stdout),
    new StreamMessageWriter(server.stdin),
  );
  const published = [];
  connection.onNotification("textDocument/publishDiagnostics", (params) => published.push(params));
  connection.listen();
  const initialized = await connection.sendRequest("initialize", {
    processId: null,
    rootUri: null,
    capabilities,
    initializationOptions,
  });
  await connection.sendNotification("initialized", {});

  /** `¦` in the text marks the position that requests are about. */
  async function open(marked, uri = "file:///project/a.ml") {
    const text = TextDocument.create(uri, "ocaml", 1, marked.replace("¦", ""));
    const position = text.positionAt(Math.max(0, marked.indexOf("¦")));
    await connection.sendNotification("textDocument/didOpen", {
      textDocument: { uri, languageId: "ocaml", version: 1, text: text.getText() },
    });
    const latest = () => published.findLast((params) => params.uri === uri);
    return {
      uri,
      text,
      request: (method, more = {}, ...token) =>
        connection.sendRequest(
          method.includes("/") ? method : `textDocument/${method}`,
          { textDocument: { uri }, position, range: { start: position, end: position }, ...more },
          ...token,
        ),
      replace(old, replacement) {
        const at = text.getText().indexOf(old);
        const contentChanges = [
          { range: { start: text.positionAt(at), end: text.positionAt(at + old.length) }, text: replacement },
        ];
        TextDocument.update(text, contentChanges, text.version + 1);
        return connection.sendNotification("textDocument/didChange", {
          textDocument: { uri, version: text.version },
          contentChanges,
        });
      },
      async diagnostics() {
        await expect
          .poll(() => latest() && (latest().version ?? text.version), { timeout: 30_000, interval: 5 })
          .toBe(text.version);
        return latest().diagnostics;
      },
      latest,
      after: (edit) => TextDocument.applyEdits(text, edit.changes[uri]),
      close: () => connection.sendNotification("textDocument/didClose", { textDocument: { uri } }),
    };
  }
  return { server, connection, published, capabilities: initialized.capabilities, open };
}
