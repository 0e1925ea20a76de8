// `whytype check --watch`
import { statSync } from "node:fs";
import { dirname, join, normalize } from "node:path";
import { DISK, FolderWatcher, MATTERS } from "../disk/index.js";
import { FORMATS } from "../reports/index.js";
import type { Workspace } from "../workspace/index.js";
import { checkFile, type Result } from "./batch/job.js";
import { Output } from "./batch/output.js";
import { type CheckOptions, gather } from "./check.js";
import { STANDARD_INPUT, workspaceFor } from "./files.js";
import { complain, hasColour, isTerminal, messageOf, print, UsageError } from "./terminal.js";
import { foldersUnder } from "./walk.js";

class Watcher {
  private readonly workspace: Workspace;
  private readonly results = new Map<string, Result>();
  private readonly folders = new FolderWatcher({
    changed: (paths) => this.again(paths),
    isFolder: (path) => foldersUnder(path).length > 0,
    failed: (folder, error) => complain(`cannot watch ${folder}: ${messageOf(error)}`),
  });
  /** The source files of each watched folder. A change to this can alter what any name means. */
  private layout = "";

  constructor(
    private readonly paths: readonly string[],
    private readonly options: CheckOptions,
  ) {
    this.workspace = workspaceFor(options);
  }

  round(changed: readonly string[] = []): void {
    const { workspace, options, results } = this;
    workspace.refresh();
    const { files, complaints } = gather(workspace, this.paths, options.javascript);
    const isRearranged = this.layout !== this.currentLayout() || changed.some((path) => /dune(-project)?$/.test(path));
    const touched = workspace.dependents(changed);
    const stale = files.filter((path) => isRearranged || !results.has(path) || touched.has(normalize(path)));
    const isSame = stale.length === 0 && results.size === files.length && changed.length > 0;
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
    return this.folders
      .watched()
      .flatMap((folder) => DISK.list(folder).flatMap(({ name }) => (MATTERS.test(name) ? [join(folder, name)] : [])))
      .join("\n");
  }

  private follow(files: readonly string[]): void {
    const used = [...files, ...this.workspace.used()].map(dirname);
    this.folders.follow([...this.paths.flatMap(foldersUnder), ...(this.options.include ?? []), ...used].map(normalize));
  }

  private again(changed: readonly string[]): void {
    try {
      this.round(changed);
    } catch (error) {
      complain(messageOf(error));
    }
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
