// Builds whytype.vsix, which holds the client and the server and needs nothing else. Usage: npm run package
import { cpSync, rmSync } from "node:fs";
import { resolve } from "node:path";
import { createVSIX } from "@vscode/vsce";
import { build } from "esbuild";

const STAGE = ".cache/extension";

rmSync(STAGE, { recursive: true, force: true });
for (const name of ["package.json", "README.md", "language-configuration.json", "media", "syntaxes"]) {
  cpSync(`vscode-extension/${name}`, `${STAGE}/${name}`, { recursive: true });
}
cpSync("LICENSE", `${STAGE}/LICENSE`);
await build({
  entryPoints: { extension: "vscode-extension/src/extension.ts", server: "lsp-server/main.ts" },
  outdir: `${STAGE}/dist`,
  outExtension: { ".js": ".cjs" },
  external: ["vscode"],
  bundle: true,
  platform: "node",
  target: "node20",
  logLevel: "warning",
});
await createVSIX({
  cwd: STAGE,
  packagePath: resolve("whytype.vsix"),
  dependencies: false,
  allowMissingRepository: true,
});
