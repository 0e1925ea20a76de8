import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { LAYERS, violations } from "./rules.js";

const check = (...pairs) => violations(pairs.map(([from, to]) => ({ from, to, isPackage: !/\.(ts|json)$/.test(to) })));
const OCAML = "diagnostics/ocaml";

test.each([
  ["reports/text/a.ts", "diagnostics/index.ts"],
  ["reports/formats/a.ts", "package.json"],
  ["reports/text/a.ts", "get-east-asian-width"],
  ["disk/a.ts", "node:fs"],
  ["diagnostics/javascript/a.ts", "diagnostics/core/b.ts"],
  [`${OCAML}/words/problems/a.ts`, `${OCAML}/fixes/kinds/b.ts`],
  [`${OCAML}/diagnose.ts`, `${OCAML}/words/b.ts`],
  ["vscode-extension/src/a.ts", "lsp-server/protocol.ts"],
  ["vscode-extension/src/a.ts", "reports/index.ts"],
])("%s may import %s", (from, to) => {
  expect(check([from, to])).toEqual([]);
});

test.each([
  [`${OCAML}/diagnose.ts`, "workspace/index.ts", "workspace/ does not come before diagnostics/"],
  ["solver/a.ts", "inference/index.ts", "inference/ does not come before solver/"],
  ["cli/a.ts", "reports/text/b.ts", "only reports/index.ts"],
  ["inference/core/a.ts", "inference/index.ts", "its own folder"],
  ["cli/a.ts", "index.ts", "entry point"],
  ["cli/a.ts", "scripts/b.ts", "scripts/ has no place"],
  ["workspace/a.ts", "node:path", "use Node"],
  ["reports/a.ts", "fs", "use Node"],
  ["diagnostics/core/a.ts", `${OCAML}/b.ts`, "ocaml/ does not come before core/"],
  ["diagnostics/javascript/a.ts", `${OCAML}/queries/b.ts`, "ocaml/ does not come before javascript/"],
  ["inference/ocaml/typing/a.ts", "inference/javascript/b.ts", "javascript/ does not come before ocaml/"],
  [`${OCAML}/fixes/kinds/a.ts`, `${OCAML}/ranking/b.ts`, "ranking/ does not come before fixes/"],
  [`${OCAML}/new/a.ts`, `${OCAML}/queries/b.ts`, "new/ has no place"],
  ["vscode-extension/src/a.ts", "workspace/index.ts", "only reports/index.ts and lsp-server/protocol.ts"],
])("%s may not import %s", (from, to, reason) => {
  expect(check([from, to])).toEqual([expect.stringContaining(reason)]);
});

test("a circle is found, also through a parent and a third folder", () => {
  const imports = [
    ["workspace/a.ts", "workspace/service/b.ts"],
    ["workspace/service/b.ts", "workspace/search/c.ts"],
    ["workspace/search/d.ts", "workspace/e.ts"],
  ];
  expect(check(...imports.slice(0, 2))).toEqual([]);
  expect(check(...imports)[0]).toContain("workspace → workspace/service → workspace/search → workspace");
});

test("the architecture page lists the folders in the same order", () => {
  const [table] = /^\| Folder.*\n(\|.*\n)+/m.exec(readFileSync("docs/architecture.md", "utf8"));
  expect([...table.matchAll(/^\| `([\w-]+)\/`/gm)].map(([, name]) => name)).toEqual(LAYERS);
});
