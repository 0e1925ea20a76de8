// What the language service needs from a file system. It does no I/O itself.
import type { javascript } from "../../inference/index.js";

export interface FolderEntry {
  readonly name: string;
  readonly isFolder: boolean;
}

/** Nothing here throws: what cannot be read is undefined, or empty. */
export interface Host {
  read(path: string): string | undefined;
  list(folder: string): readonly FolderEntry[];
  join(folder: string, name: string): string;
  /** Undefined at the root, and for a document that is not a file. */
  parent(path: string): string | undefined;
  /** With all links followed. */
  absolute(path: string): string;
  /** These two are loaded when the first JavaScript file needs them. */
  babel(): javascript.Parser;
  typescript(): javascript.Compiler;
}

function unavailable(): never {
  throw new Error("checking JavaScript needs a host");
}

export const NO_FILES: Host = {
  read: () => undefined,
  list: () => [],
  join: (folder, name) => `${folder}/${name}`,
  parent: () => undefined,
  absolute: (path) => path,
  babel: unavailable,
  typescript: unavailable,
};

export const SKIPPED_FOLDERS: ReadonlySet<string> = new Set(["_build", "_opam", "node_modules"]);
