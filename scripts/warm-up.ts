// Runs the built program, and saves V8's compiled code of each script that it loaded and that has none yet.
// Usage: node scripts/run.js scripts/warm-up.ts ARGUMENTS…
import { existsSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { resolve } from "node:path";
import v8 from "node:v8";
import vm from "node:vm";
import { cacheNameOf, type PackageName } from "../disk/packages.js";

const load = createRequire(resolve("package.json"));
const PACKAGES: readonly PackageName[] = ["typescript", "@babel/parser"];

/** As cli/launch.ts and disk/packages.ts look for them. */
const CACHES = new Map([
  [load.resolve("./dist/main.js"), "main.cache"],
  ...PACKAGES.map((name): [string, string] => [load.resolve(name), cacheNameOf(name)]),
]);

class SavedScript extends vm.Script {
  constructor(source: string, options: vm.ScriptOptions & { filename: string }) {
    super(source, options);
    const path = `dist/${CACHES.get(options.filename)}`;
    process.on("exit", () => {
      if (!existsSync(path)) writeFileSync(path, this.createCachedData());
      if (process.exitCode === 1) process.exitCode = 0;
    });
  }
}

// V8 takes a cache only under the flags that it was made with, and the next start has the default ones.
Object.assign(v8, { setFlagsFromString: (): void => undefined });
Object.assign(vm, { Script: SavedScript });
load("./dist/cli.js");
