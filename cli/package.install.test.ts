// Installs the package as a newcomer would, in an empty folder. It needs git and the npm registry.
import { execFileSync, spawnSync } from "node:child_process";
import { cpSync, readdirSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { folderWith } from "./testing/run.js";

const run = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, encoding: "utf8", stdio: "pipe", timeout: 500_000 });

function tarball() {
  const folder = folderWith({});
  return join(folder, run(".", "npm", "pack", "--pack-destination", folder).trim().split("\n").at(-1));
}

/** A repository of the files as they are now, committed or not. */
function repository() {
  const folder = folderWith({});
  const listed = (...flags) =>
    run(".", "git", "ls-files", "-z", "--exclude-standard", ...flags)
      .split("\0")
      .filter(Boolean);
  const deleted = listed("--deleted");
  for (const path of listed("--cached", "--others")) if (!deleted.includes(path)) cpSync(path, join(folder, path));
  for (const args of ["init", "add -A", "-c user.name=test -c user.email=test@example.com commit -m test"])
    run(folder, "git", ...args.split(" "));
  return `git+${pathToFileURL(folder).href}`;
}

const USER = {
  "package.json": '{ "type": "module", "private": true }',
  "a.ml": "let x = 1 + true",
  "b.js": "(1).trim();",
  "q.pl": "?- f(X) = f(a).",
  "use.ts": `import { check, type FileReport } from "whytype";
    import { Graph, Unifier } from "whytype/unifier";
    const reports: FileReport[] = [check("let x = not 1"), check("(1).trim()", { path: "a.js" })];
    const graph = new Graph();
    graph.equation(graph.term(0), graph.term(1));
    export const result = [...reports.map(({ diagnostics }) => diagnostics[0].code), new Unifier(graph).solveAll()?.kind];`,
};

const framed = (...messages) =>
  messages
    .map((message) => JSON.stringify({ jsonrpc: "2.0", ...message }))
    .map((body) => `Content-Length: ${body.length}\r\n\r\n${body}`)
    .join("");

test.each([tarball, repository].map((source) => [source.name, source]))(
  "from a %s, the commands run and the imports work",
  (_, source) => {
    const cwd = folderWith(USER);
    cpSync("release/typed", cwd, { recursive: true });
    run(cwd, "npm", "install", "--no-audit", "--no-fund", source());
    const whytype = (...args) => spawnSync(join(cwd, "node_modules/.bin/whytype"), args, { cwd, encoding: "utf8" });
    expect(whytype("check", "a.ml", "b.js")).toMatchObject({
      status: 1,
      stdout: expect.stringContaining("2 errors in 2 files"),
    });
    expect(whytype("solve", "q.pl")).toMatchObject({ status: 0, stdout: expect.stringContaining("X = a") });
    const start = framed({ id: 1, method: "initialize", params: { processId: null, rootUri: null, capabilities: {} } });
    const talk = `(printf %s "$0"; until grep -q serverInfo answer 2>/dev/null; do sleep 0.1; done) | node_modules/.bin/whytype lsp --stdio > answer; cat answer`;
    expect(spawnSync("sh", ["-c", talk, start], { cwd, encoding: "utf8", timeout: 30_000 }).stdout).toContain(
      '"serverInfo":{"name":"whytype"',
    );
    run(
      cwd,
      process.execPath,
      resolve("node_modules/typescript/bin/tsc"),
      "--strict",
      "--module",
      "nodenext",
      "use.ts",
      ...readdirSync("release/typed"),
    );
    expect(
      run(cwd, process.execPath, "-e", 'import("./use.js").then(({ result }) => console.log(result.join()))'),
    ).toBe("type-clash,type-clash,clash\n");
  },
);
