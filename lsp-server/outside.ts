// Learns of changes outside the open documents: to files on disk, and to the settings.
import { dirname, relative, sep } from "node:path";
import { DidChangeConfigurationNotification, DidChangeWatchedFilesNotification } from "vscode-languageserver";
import { FolderWatcher } from "../disk/index.js";
import { pathOf } from "./addresses.js";
import { catchUp, type Session, TURNS } from "./session.js";
import { settingsIn } from "./settings.js";

const WATCHED = ["**/*.{ml,mli,mll,mly}", "**/dune", "**/dune-project", "**/*.{js,mjs,cjs,jsx,ts,mts,cts,tsx}"];

const isUnder = (root: string, path: string): boolean =>
  `${path}${sep}`.startsWith(root.endsWith(sep) ? root : root + sep);

/** A build writes copies of all the sources. */
function isBuilt({ roots }: Session, path: string): boolean {
  const root = roots.find((one) => isUnder(one, path));
  return root !== undefined && relative(root, path).split(sep).includes("_build");
}

function serveFiles(session: Session): () => void {
  const { connection, texts } = session;
  const changed = (paths: readonly string[]): void => {
    const sources = paths.filter((path) => !isBuilt(session, path));
    if (sources.length > 0) session.changedOnDisk(sources);
  };
  connection.onDidChangeWatchedFiles(({ changes }) => changed(changes.map(({ uri }) => pathOf(uri))));
  // A client watches only under its roots, and some cannot watch at all. The server watches the rest of what is in use.
  const watcher = new FolderWatcher({ changed }, false);
  let covered: readonly string[] = [];
  const follow = async (): Promise<void> => {
    await catchUp(TURNS.request);
    const folders = [
      ...[...session.openFiles(), ...session.workspace.used()].map(dirname),
      ...session.settings.include,
    ];
    watcher.follow(folders.filter((folder) => !covered.some((root) => isUnder(root, folder))));
  };
  for (const on of [texts.onDidChangeContent, texts.onDidClose, session.onOutsideChange]) on(follow);
  return () => {
    if (!session.client.workspace?.didChangeWatchedFiles?.dynamicRegistration) return;
    const watchers = WATCHED.map((globPattern) => ({ globPattern }));
    connection.client.register(DidChangeWatchedFilesNotification.type, { watchers }).then(
      () => {
        covered = session.roots;
      },
      () => undefined,
    );
  };
}

function serveSettings(session: Session): () => void {
  const { connection } = session;
  connection.onDidChangeConfiguration(async (params) => {
    // A client may say only that something has changed, and wait to be asked.
    const asked = (): Promise<unknown> | undefined =>
      session.client.workspace?.configuration
        ? connection.workspace.getConfiguration("whytype").catch(() => undefined)
        : undefined;
    const settings = settingsIn(params?.settings) ?? settingsIn(await asked());
    if (settings) session.configure(settings);
  });
  return () => {
    if (session.client.workspace?.didChangeConfiguration?.dynamicRegistration)
      connection.client
        .register(DidChangeConfigurationNotification.type, { section: "whytype" })
        .catch(() => undefined);
  };
}

export function serveOutside(session: Session): void {
  const registrations = [serveFiles(session), serveSettings(session)];
  session.connection.onInitialized(() => {
    for (const register of registrations) register();
  });
}
