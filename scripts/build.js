// Bundles the program and the two library entry points into dist/. A few files start faster than many modules,
// and what only one command needs is a chunk of its own.
import { rmSync } from "node:fs";
import { build } from "esbuild";

const common = { bundle: true, platform: "node", target: "node20", format: "esm", logLevel: "warning", outdir: "dist" };
/** Bundled CommonJS packages load Node's own modules through `require`. */
const REQUIRE =
  'import { createRequire as requireFrom } from "node:module"; const require = requireFrom(import.meta.url);';

rmSync("dist/chunks", { recursive: true, force: true });
await Promise.all([
  build({ ...common, entryPoints: { index: "index.ts", unifier: "unifier/index.ts" } }),
  build({
    ...common,
    entryPoints: { cli: "cli/main.ts" },
    splitting: true,
    chunkNames: "chunks/[name]-[hash]",
    banner: { js: `#!/usr/bin/env node\n${REQUIRE}` },
  }),
]);
