// Every released command, flag and exit code. Each flag is shown to have its effect.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { CLI, folderWith, whytype } from "../cli/testing/run.js";

const FILES = {
  "good.ml": "let double n = 2 * n\n",
  "bad.ml": "let total = 1\nlet x = totl\n",
  "warned.ml": "let f = function 0 -> 1\n",
  "user.ml": "let x = One.x + Two.x\n",
  "one/one.ml": "let x = 1\n",
  "two/two.ml": "let x = 2\n",
  "own.ml": "let x = only_here\n",
  "library/stdlib.mli": "val only_here : int\n",
  "mixed/a.ml": "",
  "mixed/b.js": "(1).trim();\n",
  "yes.pl": "?- f(X) = f(a).",
  "no.pl": "?- a: X = Y, b: Y = Z, c: Z = f, d: X = g, e: Z = g.",
  "malformed.pl": "?- f(",
  "sums.pl": ":- ac(f). ?- f(X, Y, Z) = f(U, V, W).",
  "endless.pl": "p(X) :- p(s(X)). ?- p(0).",
  "clauses.pl": "p(a). p(_). ?- p(X).",
};
const run = (args, input) => whytype(folderWith(FILES), args, input);
const json = (args) => JSON.parse(run(`${args} --format json`).stdout);

test.each([
  [0, "check good.ml"],
  [0, "check warned.ml"],
  [0, "check mixed"],
  [1, "check mixed --javascript"],
  [1, "check mixed/b.js"],
  [1, "check good.ml bad.ml"],
  [1, "check good.ml bad.ml --threads 2"],
  [1, "check user.ml -I one"],
  [1, "check own.ml"],
  [0, "infer good.ml"],
  [1, "infer bad.ml"],
  [0, "explain good.ml"],
  [0, "explain good.ml:1"],
  [0, "explain good.ml:1:5"],
  [1, "explain bad.ml"],
  [1, "explain bad.ml:2"],
  [1, "explain bad.ml:2:10"],
  [0, "search int->string"],
  [0, "search int->int good.ml --format text"],
  [0, "solve yes.pl --format text"],
  [1, "solve no.pl"],
  [1, "solve endless.pl --steps 1000"],
  [0, "--version"],
  [0, "-V"],
  [0, "--help"],
  [0, "-h"],
  [0, "help check"],
  [0, "solve --help"],
])("exit %i, with results on standard output: whytype %s", (status, args) => {
  expect(run(args)).toMatchObject({ status, stdout: expect.stringMatching(/\S/) });
});

test.each([
  [1, "solve malformed.pl"],
  [2, ""],
  [2, "nonsense"],
  [2, "check"],
  [2, "check good.ml --nonsense"],
  [2, "check good.ml --format nonsense"],
  [2, "check good.ml --threads many"],
  [2, "check good.ml --allow type-clash"],
  [2, "check good.ml -I absent"],
  [2, "check good.ml --stdlib one"],
  [2, "check good.ml --fix --watch"],
  [2, "check absent.ml"],
  [2, "infer absent.ml"],
  [2, "explain good.ml:9"],
  [2, "search int->"],
  [2, "search int mixed/b.js"],
  [2, "solve absent.pl"],
  [2, "solve sums.pl --format dot"],
  [2, "solve yes.pl --algorithm nonsense"],
  [2, "lsp"],
])("exit %i, with the reason on standard error: whytype %s", (status, args) => {
  expect(run(args)).toEqual({ status, stdout: "", stderr: expect.stringMatching(/\S/) });
});

describe.each(["check", "infer", "explain"])("%s", (command) => {
  test.each(["user.ml -I one --include two", "own.ml --stdlib library"])("accepts %s", (args) => {
    expect(run(`${command} ${args}`).status).toBe(0);
  });

  test("takes --allow for each warning", () => {
    const codes = ["unsupported", "unknown-library", "missing-case", "unused-case", "unused-value", "weak-type"];
    const result = run(`${command} warned.ml --allow ${codes.join(" --allow ")}`);
    expect(result).toMatchObject({ status: 0, stdout: expect.not.stringContaining("warning[") });
  });

  test("reads standard input", () => {
    expect(run(`${command} -`, "let x = nothing")).toMatchObject({
      status: 1,
      stdout: expect.stringMatching(/^error\[unbound-name\]: .*\n *--> <stdin>:1:9\n/),
    });
  });
});

describe("check", () => {
  test("goes on after a file that it cannot read, and exits with 2", () => {
    expect(run("check absent.ml bad.ml")).toMatchObject({
      status: 2,
      stdout: expect.stringContaining("--> bad.ml:2:9"),
    });
  });

  test.each([
    ["text", /^error\[unbound-name\]: /],
    ["json", /"version":1/],
    ["sarif", /"version":"2\.1\.0"[\s\S]*"ruleId":"unbound-name"/],
    ["github", /^::error file=bad\.ml,line=2,/m],
    ["html", /^<!DOCTYPE html>/],
  ])("--format %s", (format, output) => {
    expect(run(`check bad.ml --format ${format}`)).toMatchObject({ status: 1, stdout: expect.stringMatching(output) });
  });

  test("--format sarif has steps as a code flow, marks a sure fix, and tells of a file that it cannot read", () => {
    const [{ results, invocations }] = JSON.parse(
      run("check bad.ml - absent.ml --format sarif", "let x = not 1").stdout,
    ).runs;
    expect(results[0].fixes[0].properties.sure).toBe(true);
    expect(results[1].codeFlows[0].threadFlows[0].locations.length).toBeGreaterThan(0);
    expect(invocations).toMatchObject([
      { executionSuccessful: false, toolExecutionNotifications: [{ level: "error" }] },
    ]);
  });

  test("--fix applies a sure fix, and exits by what is left", () => {
    const folder = folderWith(FILES);
    expect(whytype(folder, "check bad.ml --fix").status).toBe(0);
    expect(readFileSync(join(folder, "bad.ml"), "utf8")).toBe("let total = 1\nlet x = total\n");
  });

  test("--watch stays, and reports a change", async () => {
    const cwd = folderWith(FILES);
    const watcher = spawn(process.execPath, [CLI, "check", "--watch", "good.ml"], { cwd });
    onTestFinished(() => watcher.kill());
    let output = "";
    watcher.stdout.on("data", (data) => (output += data));
    await expect.poll(() => output, { timeout: 30_000 }).not.toBe("");
    writeFileSync(join(cwd, "good.ml"), "let x = nothing");
    await expect.poll(() => output, { timeout: 30_000 }).toContain("error[unbound-name]");
  });
});

test("infer prints the signature and nothing else", () => {
  expect(run("infer good.ml").stdout).toBe("val double : int -> int\n");
});

describe("search", () => {
  test("--limit is 20 by default, and 0 means all", () => {
    const [usual, few, all] = ["", "--limit 3", "--limit 0"].map(
      (flag) => json(`search 'a->'a ${flag}`).results.length,
    );
    expect([usual, few, all > 20]).toEqual([20, 3, true]);
  });

  test("exits with 1 if nothing fits", () => {
    const cwd = folderWith({ "a.ml": "type t and u" });
    const { status, stdout } = whytype(cwd, "search t*t*t*t*t*t*u a.ml --format json");
    expect([status, JSON.parse(stdout).results]).toEqual([1, []]);
  });
});

describe("solve", () => {
  const query = (args) => json(`solve ${args}`).queries[0];

  test("--limit is 100 by default, and 0 means all", () => {
    const results = ["", "--limit 3", "--limit 0 --steps 0"].map((flags) => query(`sums.pl ${flags}`));
    expect(results.map(({ solutions, exhausted }) => [solutions.length, exhausted])).toEqual([
      [100, false],
      [3, false],
      [265, true],
    ]);
  });

  test.each([
    ...["source-tracking", "robinson", "paterson-wegman", "baader-snyder", "de-champeaux"].map((name) => [
      name,
      "yes.pl",
      1,
    ]),
    ...["matrix", "stickel", "stickel --algorithm standard"].map((name) => [name, "sums.pl", 265]),
    ...["lazy", "standard", "totally-lazy"].map((name) => [name, "clauses.pl", 2]),
  ])("--algorithm %s", (name, file, count) => {
    expect(query(`${file} --limit 0 --algorithm ${name}`).solutions).toHaveLength(count);
  });

  test("--steps is a million by default", () => {
    expect(run("solve --help").stdout).toMatch(/--steps[^-]*default:\s+1000000\)/);
  });

  test("--shortest finds the shortest path", () => {
    expect(query("no.pl --shortest").failure.labels.toSorted()).toEqual(["c", "e"]);
  });

  test("--minimal leaves out instances", () => {
    expect(query("clauses.pl --minimal").solutions).toHaveLength(1);
  });

  test("--format dot draws a graph", () => {
    expect(run("solve no.pl --format dot")).toMatchObject({ status: 1, stdout: expect.stringMatching(/^digraph /) });
  });
});

test("lsp --clientProcessId ends the server when that process is gone", async () => {
  const client = spawn(process.execPath, ["-e", "0"]);
  await once(client, "exit");
  const server = spawn(process.execPath, [CLI, "lsp", "--stdio", "--clientProcessId", String(client.pid)]);
  onTestFinished(() => server.kill());
  expect(await once(server, "exit")).toEqual([1, null]);
});
