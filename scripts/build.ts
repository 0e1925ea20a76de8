// Bundles the program and the two library entry points into dist/.
//
// The program is one CommonJS file with a cache of its compiled code, since both start faster than modules do.
import { execFileSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename } from "node:path";
import { type BuildOptions, build, type Plugin } from "esbuild";

const common: BuildOptions = { bundle: true, platform: "node", target: "node20", logLevel: "warning", outdir: "dist" };
const program: BuildOptions = {
  ...common,
  format: "cjs",
  define: { "import.meta.url": "__filename" },
  supported: { "dynamic-import": false },
};

const separateServer: Plugin = {
  name: "the language server is a file of its own",
  setup: (bundler) =>
    bundler.onResolve({ filter: /lsp-server\/index\.js$/ }, () => ({ path: "./server.js", external: true })),
};

const lazyTables: Plugin = {
  name: "each entry of a generated table is a file that is read when it is used",
  setup(bundler) {
    bundler.onLoad({ filter: /\.generated\.json$/ }, ({ path }) => {
      const getters = Object.entries<unknown>(JSON.parse(readFileSync(path, "utf8"))).map(([key, value]) => {
        const file = `tables/${basename(path, ".generated.json")}-${key}.json`;
        writeFileSync(`dist/${file}`, JSON.stringify(value));
        return `get ${key}() { return read("${file}"); }`;
      });
      const read =
        'const read = (file) => JSON.parse(require("node:fs").readFileSync(require("node:path").join(__filename, "..", file), "utf8"));';
      return { contents: `${read} export default { ${getters} };`, loader: "js" };
    });
  },
};

const lazyChildProcess: Plugin = {
  name: "child_process is loaded only when a program is run",
  setup(bundler) {
    bundler.onResolve({ filter: /^node:child_process$/ }, ({ path }) => ({ path, namespace: "lazy" }));
    bundler.onLoad({ filter: /./, namespace: "lazy" }, () => ({
      contents: ["spawn", "execFileSync"]
        .map((name) => `exports.${name} = (...args) => require("child_process").${name}(...args);`)
        .join(""),
    }));
  },
};

for (const folder of ["types", "tables"]) mkdirSync(`dist/${folder}`, { recursive: true });
for (const name of readdirSync("dist")) if (name.endsWith(".cache")) rmSync(`dist/${name}`);
writeFileSync("dist/package.json", '{ "type": "commonjs" }\n');
writeFileSync("dist/types/package.json", '{ "type": "module" }\n');
await Promise.all([
  build({
    ...common,
    format: "esm",
    entryPoints: { index: "index.ts", unifier: "unifier/index.ts" },
    outExtension: { ".js": ".mjs" },
  }),
  build({ ...program, entryPoints: { cli: "cli/launch.ts" }, banner: { js: "#!/usr/bin/env node" } }),
  build({ ...program, entryPoints: { server: "lsp-server/index.ts" } }),
  build({
    ...program,
    entryPoints: { main: "cli/main.ts" },
    minify: true,
    banner: { js: '(function (require, __filename) { "use strict";' },
    footer: { js: "})" },
    plugins: [separateServer, lazyTables, lazyChildProcess],
  }),
]);

// It is read as Latin-1, which is the fastest to decode.
if (readFileSync("dist/main.js").some((byte) => byte > 127))
  throw new Error("dist/main.js must be ASCII: escape the character in the source");

// OCaml comes first, so that the program's own cache holds no more than that needs.
for (const folder of ["fixtures/mistakes", "fixtures/javascript"]) {
  const args = ["scripts/run.js", "scripts/warm-up.ts", "check", "--javascript", "--threads", "1", folder];
  execFileSync(process.execPath, args, { stdio: ["ignore", "ignore", "inherit"] });
}
