// Starts the server, and connects the commands to it.
import { commands, type ExtensionContext, type Uri } from "vscode";
import type { LanguageClient } from "vscode-languageclient/node";
import { createClient } from "./client.js";
import { Explainer } from "./explainer.js";
import { openExample, switchFile } from "./files.js";
import { applyFix, type Target } from "./offers.js";
import { searchByType } from "./search.js";

let client: LanguageClient | undefined;

export async function activate(context: ExtensionContext): Promise<void> {
  const started = createClient(context);
  client = started;
  const explainer = new Explainer(started, context.extensionUri);
  const actions = {
    // A menu passes the file's address, which says nothing new.
    explainError: (from?: Target | Uri) => explainer.explain("error", from && "line" in from ? from : undefined),
    explainType: () => explainer.explain("type"),
    applyFix,
    search: () => searchByType(started),
    nextStep: () => explainer.step(1),
    previousStep: () => explainer.step(-1),
    switchFile: () => switchFile(started),
    openExample: () => openExample(context.extensionUri),
    restart: () => (started.isRunning() ? started.restart() : started.start()),
  };
  context.subscriptions.push(
    explainer,
    ...Object.entries(actions).map(([name, run]) => commands.registerCommand(`whytype.${name}`, run)),
  );
  await started.start();
}

export async function deactivate(): Promise<void> {
  await client?.stop();
}
