// Runs a script that is written in TypeScript, which Node 20 cannot do. It is JavaScript because the build needs it.
// Usage: node scripts/run.js SCRIPT [ARGUMENTS…]
//
// The script is bundled as the product is, so the product's modules run in it at their real speed.
import { rmSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "esbuild";

const [script] = process.argv.splice(2, 1);
// Inside the checkout, where its packages are found.
const outfile = resolve(`.cache/scripts/${process.pid}.mjs`);
process.on("exit", () => rmSync(outfile, { force: true }));
await build({
  entryPoints: [script],
  outfile,
  bundle: true,
  packages: "external",
  platform: "node",
  format: "esm",
  sourcemap: "inline",
  logLevel: "warning",
});
process.setSourceMapsEnabled(true);
await import(pathToFileURL(outfile).href);
