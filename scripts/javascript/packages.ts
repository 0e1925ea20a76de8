// Published code that is known to work, in four styles.
import { cpSync, mkdtempSync, readdirSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** The folder of each, and the files in it that count. */
export const PACKAGES: Readonly<Record<string, readonly [folder: string, counted: RegExp]>> = {
  ramda: ["ramda/es", /\.js$/],
  "lodash-es": ["lodash-es", /\.js$/],
  "markdown-it": ["markdown-it/dist", /^markdown-it\.mjs$/],
  semver: ["semver", /\.js$/],
};

/** TypeScript treats what is under `node_modules` as a library, so `work` gets the paths of a copy. */
export function withCopyOf<T>(name: string, work: (paths: string[]) => T): T {
  const [source, pattern] = [join("node_modules", PACKAGES[name][0]), PACKAGES[name][1]];
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "whytype-")));
  const names = readdirSync(source, { recursive: true, encoding: "utf8" })
    .filter((path) => pattern.test(path))
    .sort();
  try {
    for (const path of names) cpSync(join(source, path), join(folder, path));
    return work(names.map((path) => join(folder, path)));
  } finally {
    rmSync(folder, { recursive: true });
  }
}
