// Bundles the program and the two library entry points into dist/. One file each starts faster than many modules.
import { build } from "esbuild";

const common = { bundle: true, platform: "node", target: "node20", format: "esm", logLevel: "warning" };

await build({ ...common, entryPoints: { unifier: "unifier/index.ts" }, outdir: "dist" });
