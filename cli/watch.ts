// `whytype check --watch`
import { type FSWatcher, statSync, watch as watchFolder } from "node:fs";
import { dirname, join, normalize } from "node:path";
import { DISK } from "../disk/index.js";
import { FORMATS } from "../reports/index.js";
import type { Workspace } from "../workspace/index.js";
import { checkFile, type Result } from "./batch/job.js";
import { Output } from "./batch/output.js";
import { type CheckOptions, gather } from "./check.js";
import { STANDARD_INPUT, workspaceFor } from "./files.js";
import { complain, hasColour, isTerminal, messageOf, print, UsageError } from "./terminal.js";
import { foldersUnder } from "./walk.js";

/** Editors save in several steps, and tools change many files at once. In milliseconds. */
const QUIET_TIME = 60;
const RELEVANT = /(\.(ml[ily]?|[cm]?[jt]sx?)|(^|[\\/])(dune|dune-project|\.gitignore))$/i;

/** Folders are watched and not files, since many editors save by replacing the file. */
class Watcher {
  private readonly workspace: Workspace;
  private readonly results = new Map<string, Result>();
  private readonly folders = new Map<string, FSWatcher>();
  private readonly changed = new Set<string>();
  /** The source files of each watched folder. A change to this can alter what any name means. */
  private layout = "";
  private timer: NodeJS.Timeout | undefined;

  constructor(
    private readonly paths: readonly string[],
    private readonly options: CheckOptions,
  ) {
    this.workspace = workspaceFor(options);
  }

  round(): void {
    const { workspace, options, results } = this;
    workspace.refresh();
    const { files, complaints } = gather(workspace, this.paths, options.javascript);
    const isRearranged =
      this.layout !== this.currentLayout() || [...this.changed].some((path) => /dune(-project)?$/.test(path));
    const touched = workspace.dependents(this.changed);
    const stale = files.filter((path) => isRearranged || !results.has(path) || touched.has(normalize(path)));
    const isSame = stale.length === 0 && results.size === files.length && this.changed.size > 0;
    this.changed.clear();
    this.follow(files);
    const present = new Set(files);
    for (const path of results.keys()) if (!present.has(path)) results.delete(path);
    for (const path of stale) results.set(path, checkFile(workspace, path, { ...options, colour: hasColour() }));
    this.follow(files);
    this.layout = this.currentLayout();
    if (isSame) return;
    if (isTerminal("stdout")) print("\u001b[2J\u001b[3J\u001b[H");
    const output = new Output(FORMATS[options.format], 0);
    for (const result of [...complaints, ...files.flatMap((path) => results.get(path) ?? [])]) output.add(result);
    output.end();
    complain(`checked ${stale.length} of ${files.length}; watching for changes`);
  }

  private currentLayout(): string {
    return [...this.folders.keys()]
      .flatMap((folder) => DISK.list(folder).flatMap(({ name }) => (RELEVANT.test(name) ? [join(folder, name)] : [])))
      .join("\n");
  }

  private follow(files: readonly string[]): void {
    const used = [...files, ...this.workspace.used()].map(dirname);
    const wanted = new Set(
      [...this.paths.flatMap(foldersUnder), ...(this.options.include ?? []), ...used].map(normalize),
    );
    for (const folder of wanted) {
      try {
        if (!this.folders.has(folder))
          this.folders.set(
            folder,
            watchFolder(folder, (_, name) => this.notice(join(folder, name ?? ""))).on("error", () =>
              this.forget(folder),
            ),
          );
      } catch (error) {
        complain(`cannot watch ${folder}: ${(error as Error).message}`);
      }
    }
    for (const folder of this.folders.keys()) if (!wanted.has(folder)) this.forget(folder);
  }

  private forget(folder: string): void {
    this.folders.get(folder)?.close();
    this.folders.delete(folder);
  }

  private notice(path: string): void {
    // A folder that is made again under the same name needs a new watcher.
    const isFolder = this.folders.has(path) || (!RELEVANT.test(path) && foldersUnder(path).length > 0);
    if (isFolder) this.forget(path);
    else if (!RELEVANT.test(path)) return;
    this.changed.add(path);
    clearTimeout(this.timer);
    this.timer = setTimeout(() => {
      try {
        this.round();
      } catch (error) {
        complain(messageOf(error));
      }
    }, QUIET_TIME);
  }
}

/** It runs until it is stopped. */
export function watch(paths: readonly string[], options: CheckOptions): void {
  if (paths.includes(STANDARD_INPUT)) throw new UsageError("--watch needs files, not standard input");
  if (options.fix)
    throw new UsageError("--fix would change files while they are being edited, so it cannot be used with --watch");
  const missing = paths.find((path) => !statSync(path, { throwIfNoEntry: false }));
  if (missing !== undefined) throw new UsageError(`cannot read ${missing}: there is no such file or folder`);
  new Watcher(paths, options).round();
}
