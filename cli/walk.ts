// Finds the source files under a folder.
import { type Dirent, existsSync, readdirSync, realpathSync, statSync } from "node:fs";
import { dirname, join, relative, resolve, sep } from "node:path";
import ignore, { type Ignore } from "ignore";
import { DISK } from "../disk/index.js";
import { isOcaml, javascript } from "../inference/index.js";
import { SKIPPED_FOLDERS } from "../workspace/index.js";
import { refusal, STANDARD_INPUT } from "./files.js";
import type { UsageError } from "./terminal.js";

interface Rules {
  readonly folder: string;
  readonly patterns: Ignore;
}

function rulesIn(folder: string): Rules[] {
  const text = [".git/info/exclude", ".gitignore"].flatMap((name) => DISK.read(join(folder, name)) ?? []).join("\n");
  return text ? [{ folder: resolve(folder), patterns: ignore({ ignorecase: false }).add(text) }] : [];
}

/** The rules of the folders above, up to the root of the repository. Outside a repository there are none. */
function rulesAbove(folder: string): Rules[] {
  const above: string[] = [];
  for (let inner = resolve(folder); !existsSync(join(inner, ".git")); inner = dirname(inner)) {
    if (dirname(inner) === inner) return [];
    above.unshift(dirname(inner));
  }
  const rules = above.flatMap(rulesIn);
  // A folder that the user names is checked even if git ignores all of it.
  return isIgnored(rules, folder, true) ? [] : rules;
}

/** As in git, the deepest file that has a matching rule decides. */
function isIgnored(rules: readonly Rules[], path: string, isFolder: boolean): boolean {
  const results = rules.map(({ folder, patterns }) =>
    patterns.test(relative(folder, path).split(sep).join("/") + (isFolder ? "/" : "")),
  );
  return results.findLast(({ ignored, unignored }) => ignored || unignored)?.ignored ?? false;
}

function leadsToFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
}

/** Links come last, so that a folder that is reached both ways goes by its own name. */
function entriesOf(folder: string): Dirent[] {
  return readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => !name.startsWith("."))
    .sort((a, b) => Number(a.isSymbolicLink()) - Number(b.isSymbolicLink()) || (a.name < b.name ? -1 : 1));
}

class Walk {
  readonly files: (string | UsageError)[] = [];
  /** Each folder that was entered, by its real path. */
  readonly folders = new Map<string, string>();

  constructor(
    root: string,
    private readonly isSource: (name: string) => boolean,
  ) {
    this.enter(root, rulesAbove(root));
  }

  private enter(folder: string, outer: readonly Rules[]): void {
    try {
      const real = realpathSync(folder);
      if (this.folders.has(real)) return;
      this.folders.set(real, folder);
      const rules = [...outer, ...rulesIn(folder)];
      for (const entry of entriesOf(folder)) this.take(entry, join(folder, entry.name), rules);
    } catch (error) {
      this.files.push(refusal("read", folder, error));
    }
  }

  private take(entry: Dirent, path: string, rules: readonly Rules[]): void {
    const isFolder = entry.isDirectory() || (entry.isSymbolicLink() && leadsToFolder(path));
    const isWanted = isFolder ? !SKIPPED_FOLDERS.has(entry.name) : this.isSource(entry.name);
    if (!isWanted || isIgnored(rules, path, isFolder)) return;
    if (isFolder) this.enter(path, rules);
    else this.files.push(path);
  }
}

/** The path itself, or if it is a folder the source files under it, in order. */
export function sourceFiles(path: string, withScripts = false): (string | UsageError)[] {
  const isSource = (name: string): boolean =>
    isOcaml(name) || (withScripts && javascript.isScript(name) && !/\.(d\.[cm]?ts|min\.js)$/i.test(name));
  return path !== STANDARD_INPUT && leadsToFolder(path) ? new Walk(path, isSource).files : [path];
}

/** The folders that a walk from a path enters. */
export function foldersUnder(path: string): string[] {
  return leadsToFolder(path) ? [...new Walk(path, () => false).folders.values()] : [];
}
