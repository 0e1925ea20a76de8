// Finds the sources that an installed compiler brings with its library.
import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { homedir } from "node:os";
import { delimiter, dirname, isAbsolute, join } from "node:path";
import { attempt, foldersOfLibrary } from "./host.js";

const hasLibrary = (folder: string | undefined): boolean =>
  folder !== undefined && existsSync(join(folder, "stdlib.mli"));

/** Only absolute entries of the PATH count, so that a project cannot bring a program of its own to be run. */
function askCompiler(): string | undefined {
  const compiler = (process.env.PATH ?? "")
    .split(delimiter)
    .filter((folder) => isAbsolute(folder))
    .map((folder) => join(folder, process.platform === "win32" ? "ocamlc.exe" : "ocamlc"))
    .find(existsSync);
  return (
    compiler &&
    attempt(() => execFileSync(compiler, ["-where"], { encoding: "utf8", timeout: 5000, stdio: "pipe" }).trim())
  );
}

/** A project's own opam switch, or else the compiler on the PATH, or else opam's default switch. */
export function libraryFolder(roots: readonly string[]): string | undefined {
  const local = roots.map((root) => join(root, "_opam/lib/ocaml")).find(hasLibrary);
  return local ?? [askCompiler(), join(homedir(), ".opam/default/lib/ocaml")].find(hasLibrary);
}

export function libraryFileIn(root: string, name: string): string | undefined {
  return foldersOfLibrary(root)
    .map((folder) => join(folder, name))
    .findLast(existsSync);
}

/** Whether a file is in the folder of an installed compiler's library, or in that of a library under it or beside it. */
export function isInstalled(path: string): boolean {
  const isRoot = (folder: string): boolean => hasLibrary(folder) && existsSync(join(folder, "Makefile.config"));
  const above = dirname(dirname(path));
  return [dirname(path), above, join(above, "ocaml")].some(isRoot);
}
