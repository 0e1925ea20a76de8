// The language client, and what it tells the server about VS Code.
import { type ExtensionContext, workspace } from "vscode";
import { LanguageClient, type StaticFeature, TransportKind } from "vscode-languageclient/node";
import { DIAGNOSTICS_IN_HOVER, type Settings } from "../../lsp-server/protocol.js";
import { LANGUAGES } from "./asking.js";
import { withExplainAction, withLinks } from "./offers.js";

function settings(): Settings {
  const configuration = workspace.getConfiguration("whytype");
  return {
    include: configuration.get("include"),
    stdlib: configuration.get("stdlib"),
    allow: configuration.get("allow"),
    javascript: configuration.get("javascript"),
    typingPause: configuration.get("typingPause"),
  };
}

const ABILITIES: StaticFeature = {
  fillClientCapabilities(capabilities) {
    // VS Code pulls only for files with a tab, so a file that it has opened for a peek would lose its errors.
    delete capabilities.textDocument?.diagnostic;
    capabilities.experimental = { ...capabilities.experimental, [DIAGNOSTICS_IN_HOVER]: true };
  },
  initialize: () => undefined,
  getState: () => ({ kind: "static" }),
  clear: () => undefined,
};

export function createClient(context: ExtensionContext): LanguageClient {
  const server = { module: context.asAbsolutePath("dist/server.cjs"), transport: TransportKind.stdio };
  const client: LanguageClient = new LanguageClient("whytype", "whytype", server, {
    documentSelector: LANGUAGES.map((language) => ({ language })),
    initializationOptions: settings,
    middleware: {
      provideInlayHints: (document, range, token, next) =>
        workspace.getConfiguration("whytype", document).get("inlayHints") ? next(document, range, token) : [],
      provideHover: async (document, position, token, next) =>
        withLinks(client, document, position, await next(document, position, token)),
      provideCodeActions: async (document, range, asked, token, next) =>
        withExplainAction(document, range, (await next(document, range, asked, token)) ?? []),
    },
  });
  client.registerFeature(ABILITIES);
  return client;
}
