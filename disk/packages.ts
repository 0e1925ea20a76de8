// Loads the two large packages that JavaScript needs, from V8's compiled code where the build left some for their version.
import { isAscii } from "node:buffer";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname } from "node:path";
import { Script } from "node:vm";

export type PackageName = "typescript" | "@babel/parser";

const loaded = new Map<PackageName, unknown>();

function cacheNamed(name: string): Buffer | undefined {
  try {
    return readFileSync(createRequire(import.meta.url).resolve(`./${name}`));
  } catch {
    return undefined;
  }
}

/** The build writes a package's cache under this name. */
export function cacheNameOf(name: PackageName): string {
  const { version }: { version: string } = createRequire(import.meta.url)(`${name}/package.json`);
  return `${name.replace(/\W/g, "")}-${version}.cache`;
}

/** Each package is one CommonJS file. V8 itself refuses a cache from another V8. */
function evaluate(name: PackageName): unknown {
  const require = createRequire(import.meta.url);
  const filename = require.resolve(name);
  const bytes = readFileSync(filename);
  const source = `(function (module, exports, require, __filename, __dirname) {${bytes.toString(isAscii(bytes) ? "latin1" : "utf8")}\n})`;
  const script = new Script(source, { filename, cachedData: cacheNamed(cacheNameOf(name)) });
  const module = { exports: {} };
  script.runInThisContext()(module, module.exports, createRequire(filename), filename, dirname(filename));
  return module.exports;
}

export function loadPackage<Exports>(name: PackageName): Exports {
  if (!loaded.has(name)) loaded.set(name, evaluate(name));
  return loaded.get(name) as Exports;
}
