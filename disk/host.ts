// The real file system, as the language service sees it.
import { readdirSync, readFileSync, realpathSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, dirname, join, resolve, sep } from "node:path";
import { type Host, Library } from "../diagnostics/index.js";
import { decode } from "./encodings.js";

function attempt<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

const load = (name: string) => createRequire(import.meta.url)(name);

export const DISK: Host = {
  read: (path) => attempt(() => decode(readFileSync(path))?.text),
  list: (folder) =>
    attempt(() =>
      readdirSync(folder, { withFileTypes: true }).map((entry) => ({
        name: entry.name,
        isFolder: entry.isDirectory(),
      })),
    ) ?? [],
  join,
  absolute: (path) => (attempt(() => realpathSync(path)) ?? resolve(path)).replaceAll(sep, "/"),
  babel: () => load("@babel/parser"),
  typescript: () => load("typescript"),
  parent(path) {
    if (/^[a-z][\w+.-]+:|^</i.test(path) || dirname(resolve(path)) === resolve(path)) return undefined;
    // A relative path stays relative, so that messages name other files as the user would.
    return [".", ".."].includes(basename(path)) ? join(path, "..") : dirname(path);
  },
};

/** The library of an installed compiler, from the folder that `ocamlc -where` prints. Undefined if it is not there. */
export function installedLibrary(root: string): Library | undefined {
  const interfaces: Record<string, string> = {};
  for (const folder of ["threads", "str", "unix", "."].map((name) => join(root, name))) {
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
