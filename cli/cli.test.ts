import { execSync } from "node:child_process";
import { describe, expect, test } from "vitest";
import { CLI, folderWith, whytype } from "./testing/run.js";

const FILES = {
  "good.ml": "let double n = 2 * n\nlet four = double 2\n",
  "sub/bad.ml": 'let x = 1 + "a"\n',
  "_build/x.ml": "(",
  "notes.txt": "(",
};
const run = (args, input) => whytype(folderWith(FILES), args, input);

describe("check", () => {
  test("exits with 0 for a clean file and 1 for errors", () => {
    expect(run("check good.ml")).toEqual({ status: 0, stdout: "no errors in 1 file\n", stderr: "" });
    expect(run("check sub/bad.ml")).toMatchObject({
      status: 1,
      stdout: expect.stringContaining("--> sub/bad.ml:1:13"),
      stderr: "",
    });
  });

  test("walks folders in order, and prints JSON", () => {
    const report = JSON.parse(run("check --format json .").stdout);
    expect(report.version).toBe(1);
    expect(report.files.map(({ path }) => path)).toEqual(["good.ml", "sub/bad.ml"]);
    expect(report.files[0].values).toEqual([
      { name: "double", type: "int -> int" },
      { name: "four", type: "int" },
    ]);
    const [error] = report.files[1].diagnostics;
    expect(error.range).toEqual({ start: { line: 0, character: 12 }, end: { line: 0, character: 15 } });
    expect(error.blame[0].range).toEqual(error.range);
  });

  test("reads standard input", () => {
    expect(run("check -", "let x = not 1")).toMatchObject({ status: 1, stdout: expect.stringContaining("<stdin>:1:") });
  });

  test("names a missing file in one line, and still checks the others", () => {
    const { status, stdout, stderr } = run("check nothing.ml sub/bad.ml");
    expect([status, stderr]).toEqual([2, "whytype: cannot read nothing.ml: there is no such file or folder\n"]);
    expect(stdout).toContain("1 error in 1 file");
  });

  test("ends quietly when its reader does", () => {
    const cwd = folderWith({ "many.ml": "let x = not 1\n".repeat(800) });
    expect(execSync(`"${process.execPath}" "${CLI}" check many.ml 2>&1 | head -1`, { cwd, encoding: "utf8" })).toMatch(
      /^error.*\n$/,
    );
  });
});

test("infer prints the signature, or else the errors", () => {
  expect(run("infer good.ml")).toMatchObject({ status: 0, stdout: "val double : int -> int\nval four : int\n" });
  expect(run("infer sub/bad.ml")).toMatchObject({ status: 1, stdout: expect.stringContaining("error[type-clash]") });
});

describe("explain", () => {
  test("shows the error at a line", () => {
    expect(run("explain sub/bad.ml:1")).toMatchObject({
      status: 1,
      stdout: expect.stringMatching(/The whole path:\n {2}\(1\) [\s\S]*to be an int.*\n\nThe slice.*\n1 \| .*□ \+ /),
    });
  });

  test("says why correct code has its type", () => {
    const { status, stdout } = run("explain good.ml:2:5");
    expect(status).toBe(0);
    for (const text of ["`four` has the type `int`", "why an int: `four` is `double 2`", "`*` gives an int"])
      expect(stdout).toContain(text);
  });

  test("refuses a place that is not there", () => {
    expect(run("explain good.ml:9")).toMatchObject({ status: 2, stderr: "whytype: good.ml has no line 9\n" });
  });
});

test("usage errors go to standard error with exit code 2", () => {
  for (const args of ["", "chekc", "check", "check --format xml good.ml"]) {
    expect(run(args)).toMatchObject({ status: 2, stdout: "", stderr: expect.stringMatching(/\S/) });
  }
  expect(run("--help")).toMatchObject({ status: 0, stdout: expect.stringContaining("Usage: whytype") });
  expect(run("--version").stdout).toMatch(/^\d+\.\d+\.\d+\n$/);
});
