// The commands that open a file: a module's other one, and the walkthrough's example.
import { Position, Uri, ViewColumn, window, workspace } from "vscode";
import type { LanguageClient } from "vscode-languageclient/node";
import { OTHER_FILE, type OtherFile } from "../../lsp-server/protocol.js";

/** A file that does not exist is opened unsaved, so that nothing is written until the user says so. */
export async function switchFile(client: LanguageClient): Promise<void> {
  const from = window.activeTextEditor?.document;
  const textDocument = from && client.code2ProtocolConverter.asTextDocumentIdentifier(from);
  const other =
    textDocument && (await client.sendRequest<OtherFile | null>(OTHER_FILE, { textDocument }).catch(() => null));
  if (!other) return void window.showInformationMessage("Only a saved .ml or .mli file has another to switch to.");
  const uri = client.protocol2CodeConverter.asUri(other.uri);
  const editor = await window.showTextDocument(other.exists ? uri : uri.with({ scheme: "untitled" }), {
    preview: false,
  });
  const { inferred } = other;
  if (inferred && editor.document.getText() === "")
    await editor.edit((edit) => edit.insert(new Position(0, 0), inferred));
}

export async function openExample(extension: Uri): Promise<void> {
  const content = new TextDecoder().decode(await workspace.fs.readFile(Uri.joinPath(extension, "media/example.ml")));
  await window.showTextDocument(await workspace.openTextDocument({ language: "ocaml", content }), ViewColumn.Beside);
}
