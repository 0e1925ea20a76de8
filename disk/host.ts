// The real file system, as the language service sees it.
import { existsSync, readdirSync, readFileSync, realpathSync } from "node:fs";
import { basename, dirname, join, resolve, sep } from "node:path";
import { Library } from "../inference/index.js";
import type { Host } from "../workspace/index.js";
import { decode } from "./encodings.js";
import { loadPackage } from "./packages.js";

export function attempt<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

export const DISK: Host = {
  // Most paths that are tried do not exist, and an exception costs far more than a look.
  read: (path) => (existsSync(path) ? attempt(() => decode(readFileSync(path))?.text) : undefined),
  list: (folder) =>
    attempt(() =>
      readdirSync(folder, { withFileTypes: true }).map((entry) => ({
        name: entry.name,
        isFolder: entry.isDirectory(),
      })),
    ) ?? [],
  join,
  absolute: (path) => (attempt(() => realpathSync.native(path)) ?? resolve(path)).replaceAll(sep, "/"),
  babel: () => loadPackage("@babel/parser"),
  typescript: () => loadPackage("typescript"),
  parent(path) {
    if (/^[a-z][\w+.-]+:|^</i.test(path) || dirname(resolve(path)) === resolve(path)) return undefined;
    // A relative path stays relative, so that messages name other files as the user would.
    return [".", ".."].includes(basename(path)) ? join(path, "..") : dirname(path);
  },
};

/** Some of its units lie in folders of their own. A later folder's unit hides an earlier one's. */
export const foldersOfLibrary = (root: string): string[] =>
  ["threads", "str", "unix", "."].map((name) => join(root, name));

/** The library of an installed compiler, from the folder that `ocamlc -where` prints. Undefined if it is not there. */
export function installedLibrary(root: string): Library | undefined {
  const interfaces: Record<string, string> = {};
  for (const folder of foldersOfLibrary(root)) {
    for (const { name } of DISK.list(folder).filter((entry) => /^\w+\.mli$/.test(entry.name))) {
      const unit = name[0].toUpperCase() + name.slice(1, -".mli".length);
      Object.defineProperty(interfaces, unit, {
        enumerable: true,
        configurable: true,
        get: () => DISK.read(join(folder, name)) ?? "",
      });
    }
  }
  return "Stdlib" in interfaces ? new Library(interfaces) : undefined;
}
