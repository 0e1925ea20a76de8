// Sets up V8's compilers for the job at hand. Their defaults suit programs that run much longer.
import { existsSync, statSync } from "node:fs";
import { DISK } from "../disk/index.js";
import { javascript } from "../inference/index.js";

/** Up to this much OCaml, the run is over before compiled code could pay for its compilation. */
const SMALL = { files: 4, bytes: 16_000 };

const FOR_SMALL = ["--no-opt", "--no-sparkplug"];
/**
 * Inlining less gives code that is nearly as fast, much sooner. The limit for one function must stay as it is: a
 * compilation that is under way reads it twice, and V8 aborts the process if it has changed in between.
 */
const FOR_LARGE = ["--max-inlined-bytecode-size-cumulative=150"];
/** Babel and TypeScript have thousands of functions that are warm for a moment. */
const FOR_SCRIPTS = [
  ...FOR_LARGE,
  process.versions.v8.startsWith("11.3.") ? "--interrupt-budget=400000" : "--invocation-count-for-turbofan=15000",
];

/** V8 complains of a flag that it does not know, so only the versions that were tried get any. */
const NEWEST_TRIED = 14;

function isSmall(paths: readonly string[]): boolean {
  const sizeOf = (path: string): number => (existsSync(path) ? statSync(path).size : Number.POSITIVE_INFINITY);
  return paths.length <= SMALL.files && paths.reduce((sum, path) => sum + sizeOf(path), 0) <= SMALL.bytes;
}

export async function prepareEngine(paths: readonly string[]): Promise<void> {
  if (Number.parseInt(process.versions.v8, 10) > NEWEST_TRIED) return;
  const hasScripts = paths.some(javascript.isScript);
  if (hasScripts) {
    // Their code caches are valid only under the default flags.
    DISK.babel();
    DISK.typescript();
  }
  const { setFlagsFromString } = await import("node:v8");
  for (const flag of hasScripts ? FOR_SCRIPTS : isSmall(paths) ? FOR_SMALL : FOR_LARGE) setFlagsFromString(flag);
}
