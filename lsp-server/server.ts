// Puts the language server together on a connection.
import { CodeActionKind, type Connection, type ServerCapabilities, TextDocumentSyncKind } from "vscode-languageserver";
import manifest from "../package.json" with { type: "json" };
import { serveActions } from "./actions.js";
import { serveDependents } from "./dependents.js";
import { serveExplanations } from "./explanations.js";
import { serveInformation } from "./information.js";
import { serveNavigation } from "./navigation.js";
import { serveOutside } from "./outside.js";
import { serveDiagnostics, wantsPull } from "./publishing.js";
import { Session } from "./session.js";
import { serveSymbols } from "./symbols.js";

const SERVICES = [
  serveDiagnostics,
  serveDependents,
  serveOutside,
  serveActions,
  serveInformation,
  serveNavigation,
  serveSymbols,
  serveExplanations,
];

function capabilitiesFor(session: Session): ServerCapabilities {
  const { codeAction, rename } = session.client.textDocument ?? {};
  return {
    textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: { includeText: false } },
    hoverProvider: true,
    completionProvider: { triggerCharacters: [".", "~", "?"] },
    signatureHelpProvider: { triggerCharacters: [" ", "~", "?"] },
    inlayHintProvider: true,
    definitionProvider: true,
    declarationProvider: true,
    typeDefinitionProvider: true,
    referencesProvider: true,
    documentHighlightProvider: true,
    workspaceSymbolProvider: true,
    documentSymbolProvider: true,
    renameProvider: rename?.prepareSupport ? { prepareProvider: true } : true,
    // Our actions carry edits, which a client that knows only commands cannot apply.
    ...(codeAction?.codeActionLiteralSupport && {
      codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix, CodeActionKind.RefactorRewrite] },
    }),
    ...(wantsPull(session) && { diagnosticProvider: { interFileDependencies: true, workspaceDiagnostics: false } }),
  };
}

export function listen(connection: Connection): Session {
  const session = new Session(connection);
  connection.onInitialize((params) => {
    session.initialize(params);
    return { capabilities: capabilitiesFor(session), serverInfo: { name: "whytype", version: manifest.version } };
  });
  for (const serve of SERVICES) serve(session);
  session.texts.listen(connection);
  connection.listen();
  return session;
}
