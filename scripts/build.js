// Bundles the program and the two library entry points into dist/. One file starts faster than many modules.
import { build } from "esbuild";

const common = { bundle: true, platform: "node", target: "node20", format: "esm", logLevel: "warning", outdir: "dist" };
/** Bundled CommonJS packages load Node's own modules through `require`. */
const REQUIRE = 'import { createRequire } from "node:module"; const require = createRequire(import.meta.url);';

await Promise.all([
  build({ ...common, entryPoints: { index: "index.ts", unifier: "unifier/index.ts" } }),
  build({ ...common, entryPoints: { cli: "cli/main.ts" }, banner: { js: `#!/usr/bin/env node\n${REQUIRE}` } }),
]);
