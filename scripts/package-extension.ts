// Builds whytype.vsix, which holds the client and the server and needs nothing else. Usage: npm run package
import { cpSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { createVSIX } from "@vscode/vsce";
import { build } from "esbuild";

const STAGE = ".cache/extension";

rmSync(STAGE, { recursive: true, force: true });
for (const name of ["package.json", "language-configuration.json", "media", "syntaxes"]) {
  cpSync(`vscode-extension/${name}`, `${STAGE}/${name}`, { recursive: true });
}
// The extension's page in VS Code loads no files from the package, so its pictures are put into the text.
const inlined = (_: string, path: string): string =>
  `](data:image/png;base64,${readFileSync(`${STAGE}/${path}`, "base64")})`;
writeFileSync(
  `${STAGE}/README.md`,
  readFileSync("vscode-extension/README.md", "utf8").replace(/\]\((media\/[\w-]+\.png)\)/g, inlined),
);
cpSync("LICENSE", `${STAGE}/LICENSE`);
await build({
  entryPoints: { extension: "vscode-extension/src/extension.ts", server: "lsp-server/main.ts" },
  outdir: `${STAGE}/dist`,
  outExtension: { ".js": ".cjs" },
  external: ["vscode"],
  define: { "import.meta.url": "__filename" },
  bundle: true,
  platform: "node",
  target: "node20",
  logLevel: "warning",
});
// The server loads these two only for JavaScript. Of TypeScript it needs the compiler and the declarations of the language.
const NEEDED =
  /(\/(lib|parser|typescript)|package\.json|LICENSE(\.txt)?|ThirdPartyNoticeText\.txt|\/(index|typescript)\.js|lib\.(es|decorators).*\.d\.ts)$/;
for (const name of ["@babel/parser", "typescript"]) {
  const filter = (path: string): boolean => NEEDED.test(path.replaceAll("\\", "/"));
  cpSync(`node_modules/${name}`, `${STAGE}/dist/node_modules/${name}`, { recursive: true, filter });
}
await createVSIX({
  cwd: STAGE,
  packagePath: resolve("whytype.vsix"),
  dependencies: false,
  allowMissingRepository: true,
  rewriteRelativeLinks: false,
});
