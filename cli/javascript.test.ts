import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { CLI, folderWith, whytype } from "./testing/run.js";

const FILES = { "a.ml": "let x = 1 + true", "b.js": "const n = 1;\nn.trim();", "c.d.ts": "", "d.min.js": "" };

test("a folder's JavaScript needs a flag, and a named file does not", () => {
  const folder = folderWith(FILES);
  const paths = (args) =>
    JSON.parse(whytype(folder, `check --format json ${args}`).stdout).files.map(({ path }) => path);
  expect([paths("."), paths(". --javascript"), paths("b.js")]).toEqual([["a.ml"], ["a.ml", "b.js"], ["b.js"]]);
});

const SPY = `const vm = require("node:vm");
  vm.Script = class extends vm.Script {
    constructor(source, options) {
      super(source, options);
      console.error(require("node:path").basename(options.filename), this.cachedDataRejected === false ? "cached" : "compiled");
    }
  };
  process.on("exit", () => console.error(Object.keys(require.cache).filter((path) => path.includes("node_modules")).length));`;

test("all code starts from the build's caches, and checking OCaml loads neither Babel nor TypeScript", () => {
  const cwd = folderWith({ ...FILES, "spy.cjs": SPY });
  const loaded = (file) =>
    spawnSync(process.execPath, ["-r", "./spy.cjs", CLI, "check", file], { cwd, encoding: "utf8" }).stderr;
  expect(loaded("b.js")).toMatch(/^main.js cached\nindex.js cached\ntypescript.js cached\n/);
  expect(loaded("a.ml")).toBe("main.js cached\n0\n");
});

test("infer and explain work on it too", () => {
  const folder = folderWith({ "a.js": "const size = (xs) => xs.length;\nconst n = size([1]);" });
  expect(whytype(folder, "infer a.js").stdout).toContain("declare const n: number;");
  expect(whytype(folder, "explain a.js:2:7").stdout).toMatch(
    /`n` has the type `number`[\s\S]*`Array.length` \(built in\)/,
  );
});
