// The language client, and what it tells the server about VS Code.
import { type ExtensionContext, workspace } from "vscode";
import {
  LanguageClient,
  type SignatureHelpOptions,
  SignatureHelpRequest,
  type StaticFeature,
  TransportKind,
} from "vscode-languageclient/node";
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

const PASSIVE: StaticFeature = {
  fillClientCapabilities: () => undefined,
  initialize: () => undefined,
  getState: () => ({ kind: "static" }),
  clear: () => undefined,
};

const ABILITIES: StaticFeature = {
  ...PASSIVE,
  fillClientCapabilities(capabilities) {
    // VS Code pulls only for files with a tab, so a file that it has opened for a peek would lose its errors.
    delete capabilities.textDocument?.diagnostic;
    capabilities.experimental = { ...capabilities.experimental, [DIAGNOSTICS_IN_HOVER]: true };
  },
};

/** A blank asks for signature help. In JavaScript, that would set off the editor's own at every word. */
function signaturesForOcaml(client: LanguageClient): StaticFeature {
  let options: SignatureHelpOptions | undefined;
  return {
    ...PASSIVE,
    preInitialize(capabilities) {
      options = capabilities.signatureHelpProvider;
      delete capabilities.signatureHelpProvider;
    },
    initialize() {
      const documentSelector = LANGUAGES.filter((language) => language.startsWith("ocaml")).map((language) => ({
        language,
      }));
      client
        .getFeature(SignatureHelpRequest.method)
        .register({ id: "ocaml", registerOptions: { ...options, documentSelector } });
    },
  };
}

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
  client.registerFeatures([ABILITIES, signaturesForOcaml(client)]);
  return client;
}
