// The outline of a document, and the symbols of the whole workspace.
import { type DocumentSymbol, type SymbolInformation, SymbolKind } from "vscode-languageserver";
import type { OcamlDocument } from "../diagnostics/index.js";
import { isOcaml } from "../inference/index.js";
import { type OutlineEntry, outlineOf, projectSymbols } from "../workspace/index.js";
import type { Session } from "./session.js";

/** Only kinds that the first version of the protocol had, which every client knows. */
const SYMBOL_KINDS = {
  value: SymbolKind.Variable,
  function: SymbolKind.Function,
  type: SymbolKind.Class,
  constructor: SymbolKind.Constructor,
  field: SymbolKind.Field,
  module: SymbolKind.Module,
  moduleType: SymbolKind.Interface,
};

function symbolsOf(session: Session, { program, lines, file }: OcamlDocument): DocumentSymbol[] | SymbolInformation[] {
  const nested = ({ name, kind, detail, whole, at, children }: OutlineEntry): DocumentSymbol => {
    return {
      name,
      kind: SYMBOL_KINDS[kind],
      detail,
      range: lines.range(whole),
      selectionRange: lines.range(at),
      children: children.map(nested),
    };
  };
  const flat = (entry: OutlineEntry, containerName?: string): SymbolInformation[] => [
    { name: entry.name, kind: SYMBOL_KINDS[entry.kind], location: session.location(file, entry.whole), containerName },
    ...entry.children.flatMap((child) => flat(child, entry.name)),
  ];
  const outline = outlineOf(program);
  return session.client.textDocument?.documentSymbol?.hierarchicalDocumentSymbolSupport
    ? outline.map(nested)
    : outline.flatMap((entry) => flat(entry));
}

/** Without a root, the projects of the open documents stand for the workspace. */
function filesOf(session: Session): string[] {
  const { workspace, roots } = session;
  const open = session.openFiles();
  const paths =
    roots.length > 0
      ? roots.flatMap((root) => workspace.filesUnder(root))
      : open.flatMap((path) => workspace.filesNear(path));
  return [...new Set([...open.filter(isOcaml), ...paths])];
}

export function serveSymbols(session: Session): void {
  const { connection } = session;
  connection.onDocumentSymbol(({ textDocument }, token) =>
    session.answer(textDocument.uri, token, (document) => symbolsOf(session, document)),
  );
  connection.onWorkspaceSymbol(({ query }) =>
    projectSymbols(session.workspace.sources, filesOf(session), query).map(({ name, kind, container, file, at }) => ({
      name,
      kind: SYMBOL_KINDS[kind],
      containerName: container,
      location: session.location(file, at),
    })),
  );
}
