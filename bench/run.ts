// Runs the benchmarks on the built program; `unification` runs the source in this process.
// Usage: npm run bench [-- NAME…]
import { run as batch } from "./batch.js";
import { run as corpus } from "./corpus.js";
import { run as editor } from "./editor.js";
import { run as javascript } from "./javascript.js";
import { run as solve } from "./solve.js";
import { run as unification } from "./unification.js";

const BENCHMARKS = new Map(
  Object.entries<() => void | Promise<void>>({ batch, corpus, editor, javascript, unification, solve }),
);
const ALL = [...BENCHMARKS.keys()];

try {
  for (const name of process.argv.length > 2 ? process.argv.slice(2) : ALL) {
    const run = BENCHMARKS.get(name);
    if (!run) throw new Error(`there is no benchmark ${name}; choose from ${ALL.join(", ")}`);
    console.log(`== ${name}`);
    await run();
  }
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 2;
}
