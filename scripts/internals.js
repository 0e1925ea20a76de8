// Gives scripts the product's inner modules, which the package does not export.
import { rmSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "esbuild";

const MODULES = [
  "index.ts",
  "inference/index.ts",
  "inference/testing/cases.ts",
  "inference/testing/ocamlc.ts",
  "inference/testing/random.ts",
  "diagnostics/document.ts",
  "diagnostics/tree.ts",
  "diagnostics/testing/fuzz.ts",
  "workspace/workspace.ts",
  "disk/index.ts",
  "diagnostics/blame/suspects.ts",
  "diagnostics/conflicts/conflict.ts",
  "diagnostics/conflicts/laboratory.ts",
  "diagnostics/fixes/conflicts.ts",
  "diagnostics/fixes/editing.ts",
  "diagnostics/fixes/proposal.ts",
];
const outfile = resolve(`.cache/internals-${process.pid}.js`);
const contents = MODULES.map((path) => `export * from "./${path}";`).join("\n");
await build({
  stdin: { contents, resolveDir: "." },
  outfile,
  bundle: true,
  platform: "node",
  format: "esm",
  logLevel: "warning",
});

export const internals = await import(pathToFileURL(outfile));
rmSync(outfile);
