// Puts the language server together on a connection.
import { CodeActionKind, type Connection, type ServerCapabilities, TextDocumentSyncKind } from "vscode-languageserver";
import manifest from "../package.json" with { type: "json" };
import { serveDiagnostics, wantsPull } from "./diagnostics.js";
import { serveExplanations } from "./explanations.js";
import { serveInformation, serveNavigation } from "./features.js";
import { Session } from "./session.js";

function capabilitiesFor(session: Session): ServerCapabilities {
  const { codeAction, rename } = session.client.textDocument ?? {};
  return {
    textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental },
    hoverProvider: true,
    completionProvider: { triggerCharacters: ["."] },
    inlayHintProvider: true,
    definitionProvider: true,
    referencesProvider: true,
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
  connection.onInitialize(({ capabilities, initializationOptions }) => {
    session.configure(initializationOptions ?? {});
    session.client = capabilities ?? {};
    return { capabilities: capabilitiesFor(session), serverInfo: { name: "whytype", version: manifest.version } };
  });
  for (const serve of [serveDiagnostics, serveInformation, serveNavigation, serveExplanations]) serve(session);
  session.texts.listen(connection);
  connection.listen();
  return session;
}
