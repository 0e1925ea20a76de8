// The program's first file. It runs the rest from V8's compiled code, where the build left some that this Node can use.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Script } from "node:vm";

const filename = join(__dirname, "main.js");

function compiled(): Buffer | undefined {
  try {
    return readFileSync(join(__dirname, "main.cache"));
  } catch {
    return undefined;
  }
}

new Script(readFileSync(filename, "latin1"), { filename, cachedData: compiled() }).runInThisContext()(
  require,
  __filename,
);
