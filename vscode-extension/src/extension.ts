// Starts the server, and connects the commands to it.
import { commands, type ExtensionContext, workspace } from "vscode";
import { LanguageClient, TransportKind } from "vscode-languageclient/node";
import type { Settings } from "../../lsp-server/protocol.js";
import { Explainer, LANGUAGES } from "./explainer.js";
import { searchByType } from "./search.js";

let client: LanguageClient | undefined;

function settings(): Settings {
  const configuration = workspace.getConfiguration("whytype");
  return {
    include: configuration.get("include"),
    stdlib: configuration.get("stdlib"),
    allow: configuration.get("allow"),
    javascript: configuration.get("javascript"),
  };
}

function createClient(context: ExtensionContext): LanguageClient {
  const server = { module: context.asAbsolutePath("dist/server.cjs"), transport: TransportKind.stdio };
  return new LanguageClient("whytype", "whytype", server, {
    documentSelector: LANGUAGES.map((language) => ({ language })),
    initializationOptions: settings,
    synchronize: {
      fileEvents: workspace.createFileSystemWatcher("**/{*.ml,*.mli,dune,*.js,*.mjs,*.cjs,*.jsx,*.ts,*.tsx}"),
    },
    middleware: {
      provideInlayHints: (document, range, token, next) =>
        workspace.getConfiguration("whytype", document).get("inlayHints") ? next(document, range, token) : [],
    },
  });
}

export async function activate(context: ExtensionContext): Promise<void> {
  const started = createClient(context);
  client = started;
  const explainer = new Explainer(started, context.extensionUri);
  const actions = {
    explainError: () => explainer.explain("error"),
    explainType: () => explainer.explain("type"),
    search: () => searchByType(started),
    nextStep: () => explainer.step(1),
    previousStep: () => explainer.step(-1),
    restart: () => (started.isRunning() ? started.restart() : started.start()),
  };
  context.subscriptions.push(
    explainer,
    ...Object.entries(actions).map(([name, run]) => commands.registerCommand(`whytype.${name}`, run)),
  );
  const restartIfNeeded = workspace.onDidChangeConfiguration((change) => {
    if (Object.keys(settings()).some((name) => change.affectsConfiguration(`whytype.${name}`))) actions.restart();
  });
  context.subscriptions.push(restartIfNeeded);
  await started.start();
}

export async function deactivate(): Promise<void> {
  await client?.stop();
}
