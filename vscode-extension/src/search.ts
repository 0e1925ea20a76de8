// The command that searches by type, and inserts the chosen name.
import { window } from "vscode";
import type { LanguageClient } from "vscode-languageclient/node";
import { type Found, SEARCH } from "../../lsp-server/protocol.js";

export async function searchByType(client: LanguageClient): Promise<void> {
  const editor = window.activeTextEditor;
  const type = await window.showInputBox({
    prompt: "Search by type, in any order of arguments",
    placeHolder: "'a list -> int",
  });
  if (!type || !editor) return;
  const textDocument = client.code2ProtocolConverter.asTextDocumentIdentifier(editor.document);
  try {
    const found = (await client.sendRequest<Found[] | null>(SEARCH, { textDocument, type })) ?? [];
    const items = found.map(({ name, type: own }) => ({ label: name, description: own }));
    const chosen = await window.showQuickPick(items, {
      placeHolder: items.length > 0 ? "Choose a value to insert" : "No value has this type",
    });
    if (chosen) await editor.edit((edit) => edit.replace(editor.selection, chosen.label));
  } catch (error) {
    window.showErrorMessage(error instanceof Error ? error.message : String(error));
  }
}
