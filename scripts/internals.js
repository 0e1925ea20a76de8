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
  "diagnostics/ocaml/document.ts",
  "diagnostics/ocaml/queries/forms.ts",
  "diagnostics/testing/fuzz.ts",
  "workspace/workspace.ts",
  "disk/index.ts",
  "diagnostics/ocaml/investigate.ts",
  "diagnostics/core/spans.ts",
  "diagnostics/ocaml/queries/ancestors.ts",
  "diagnostics/ocaml/queries/tokens.ts",
  "diagnostics/ocaml/queries/scope.ts",
  "diagnostics/ocaml/ranking/suspects.ts",
  "diagnostics/ocaml/contradiction/contradiction.ts",
  "diagnostics/ocaml/trials/runner.ts",
  "diagnostics/ocaml/fixes/kinds/index.ts",
  "diagnostics/ocaml/fixes/editing.ts",
  "diagnostics/ocaml/fixes/proposal.ts",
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
