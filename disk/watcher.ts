// Reports changes to the files that a check depends on.
import { type FSWatcher, watch } from "node:fs";
import { join } from "node:path";

export const MATTERS = /(\.(ml[ily]?|[cm]?[jt]sx?)|(^|[\\/])(dune|dune-project|\.gitignore))$/i;

/** Editors save in several steps, and tools change many files at once. In milliseconds. */
const QUIET_TIME = 60;

export interface WatchEvents {
  changed(paths: string[]): void;
  /** Whether a new entry is a folder that matters too. */
  isFolder?(path: string): boolean;
  failed?(folder: string, error: unknown): void;
}

/** Folders are watched and not files, since many editors save by replacing the file. */
export class FolderWatcher {
  private readonly folders = new Map<string, FSWatcher>();
  private readonly changed = new Set<string>();
  private timer: NodeJS.Timeout | undefined;

  /** Unless it is `persistent`, it does not keep the process alive. */
  constructor(
    private readonly events: WatchEvents,
    private readonly persistent = true,
  ) {}

  watched(): string[] {
    return [...this.folders.keys()];
  }

  /** From now on, these and no others. */
  follow(folders: Iterable<string>): void {
    const wanted = new Set(folders);
    for (const folder of wanted) {
      try {
        if (!this.folders.has(folder)) this.folders.set(folder, this.watcherOf(folder));
      } catch (error) {
        this.events.failed?.(folder, error);
      }
    }
    for (const folder of this.folders.keys()) if (!wanted.has(folder)) this.forget(folder);
  }

  private watcherOf(folder: string): FSWatcher {
    const watcher = watch(folder, { persistent: this.persistent }, (_, name) => this.notice(join(folder, name ?? "")));
    return watcher.on("error", () => this.forget(folder));
  }

  private forget(folder: string): void {
    this.folders.get(folder)?.close();
    this.folders.delete(folder);
  }

  private notice(path: string): void {
    // A folder that is made again under the same name needs a new watcher.
    const isFolder = this.folders.has(path) || (!MATTERS.test(path) && this.events.isFolder?.(path));
    if (isFolder) this.forget(path);
    else if (!MATTERS.test(path)) return;
    this.changed.add(path);
    clearTimeout(this.timer);
    this.timer = setTimeout(() => {
      const paths = [...this.changed];
      this.changed.clear();
      this.events.changed(paths);
    }, QUIET_TIME);
  }
}
