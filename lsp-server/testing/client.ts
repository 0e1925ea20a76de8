// A bare client that drives the built server over standard input and output.
import { spawn } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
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

/** It is not yet initialized. */
export function connect() {
  const server = spawn(process.execPath, [CLI, "lsp", "--stdio"]);
  onTestFinished(() => server.kill());
  const connection = createMessageConnection(
    new StreamMessageReader(server.stdout),
    new StreamMessageWriter(server.stdin),
  );
  const published = [];
  connection.onNotification("textDocument/publishDiagnostics", (params) => published.push(params));
  connection.listen();
  return { server, connection, published };
}

/** `prepare` may set handlers on the connection before anything is sent. */
export async function startServer(
  capabilities = CAPABLE,
  initializationOptions = undefined,
  root = undefined,
  prepare = undefined,
) {
  const { server, connection, published } = connect();
  prepare?.(connection);
  const initialized = await connection.sendRequest("initialize", {
    processId: null,
    rootUri: root ? pathToFileURL(root).href : null,
    capabilities,
    initializationOptions,
  });
  await connection.sendNotification("initialized", {});

  /** `¦` in the text marks the position that requests are about. */
  async function open(marked, uri = "file:///project/a.ml", languageId = "ocaml") {
    const text = TextDocument.create(uri, "ocaml", 1, marked.replace("¦", ""));
    let cursor = Math.max(0, marked.indexOf("¦"));
    const position = text.positionAt(cursor);
    await connection.sendNotification("textDocument/didOpen", {
      textDocument: { uri, languageId, version: 1, text: text.getText() },
    });
    const latest = () => published.findLast((params) => params.uri === uri);
    const edit = (at, length, inserted) => {
      const contentChanges = [
        { range: { start: text.positionAt(at), end: text.positionAt(at + length) }, text: inserted },
      ];
      TextDocument.update(text, contentChanges, text.version + 1);
      return connection.sendNotification("textDocument/didChange", {
        textDocument: { uri, version: text.version },
        contentChanges,
      });
    };
    return {
      uri,
      text,
      request: (method, more = {}, ...token) =>
        connection.sendRequest(
          method.includes("/") ? method : `textDocument/${method}`,
          { textDocument: { uri }, position, range: { start: position, end: position }, ...more },
          ...token,
        ),
      replace: (old, replacement) => edit(text.getText().indexOf(old), old.length, replacement),
      /** Key by key at the mark, with time for the server to answer each. Gives the diagnostics on show after each. */
      async type(keys) {
        const seen = [];
        for (const key of keys) {
          await edit(cursor++, 0, key);
          await connection.sendRequest("textDocument/documentSymbol", { textDocument: { uri } });
          seen.push(latest()?.diagnostics ?? []);
        }
        return seen;
      },
      save() {
        writeFileSync(new URL(uri), text.getText());
        return connection.sendNotification("textDocument/didSave", { textDocument: { uri } });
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
  const uriOf = (name) => pathToFileURL(join(root, name)).href;
  return {
    /** A file under the root, with the position at the first `word`. */
    openFile: (name, word = "") => open(readFileSync(join(root, name), "utf8").replace(word, `¦${word}`), uriOf(name)),
    /** The codes on show for a file under the root. */
    codesIn: (name) => published.findLast(({ uri }) => uri === uriOf(name))?.diagnostics.map(({ code }) => code),
    server,
    connection,
    published,
    capabilities: initialized.capabilities,
    open,
  };
}
