import { spawn, spawnSync } from "node:child_process";
import { mkdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterEach, expect, onTestFinished, test, vi } from "vitest";
import { FORMATS } from "../../reports/index.js";
import { CLI, folderWith, whytype } from "../testing/run.js";
import { Output } from "./output.js";

const program = (i) => (i % 3 ? `let x = M${i - 1}.x + ${i % 7 ? "1" : '"s"'}` : "let x = 1");
const MANY = { ...Object.fromEntries(Array.from({ length: 240 }, (_, i) => [`m${i}.ml`, program(i)])), "m7b.ml": "\0" };

afterEach(() => vi.restoreAllMocks());

test.each(["text", "html"])("threads give the same %s as one", (format) => {
  const folder = folderWith(MANY);
  const alone = whytype(folder, `check . --format ${format} --threads 1`);
  expect(alone.stdout).toContain("23 errors in 240 files");
  expect(whytype(folder, `check . --format ${format} --threads 3`)).toEqual(alone);
});

test("the files of a worker that dies are still checked", () => {
  const killer =
    'const threads = require("worker_threads"); if (!threads.isMainThread) threads.parentPort.postMessage = () => process.exit(1);';
  const cwd = folderWith({ ...MANY, "killer.cjs": killer });
  const { stdout } = spawnSync(process.execPath, ["-r", "./killer.cjs", CLI, "check", ".", "--threads", "2"], {
    cwd,
    encoding: "utf8",
  });
  expect(stdout).toContain("23 errors in 240 files");
});

test("a slow batch shows its progress on a terminal, and clears it", () => {
  const now = vi.spyOn(Date, "now").mockReturnValue(0);
  const write = vi.fn();
  const output = new Output(FORMATS.github, 3, { isOpen: () => true, write });
  const piece = { path: "a.ml", text: "", errors: 0, warnings: 0, mistakes: [] };
  output.add(piece);
  now.mockReturnValue(1000);
  output.add(piece);
  output.end();
  expect(write.mock.calls.flat()).toEqual(["\rchecked 2 of 3 files\u001b[K", "\r\u001b[K"]);
});

test("--watch checks again what a change touches", async () => {
  const cwd = folderWith({ "a.ml": "let x = 1", "b.ml": "let y = A.x + 1", "c.ml": "let z = 1" });
  const watcher = spawn(process.execPath, [CLI, "check", "--watch", "."], { cwd });
  onTestFinished(() => watcher.kill());
  const seen = { stdout: "", stderr: "" };
  for (const name of Object.keys(seen))
    watcher[name].on("data", (data) => {
      seen[name] += data;
    });
  const shows = async (summary, work) => {
    await expect
      .poll(() => seen, { timeout: 20_000 })
      .toEqual({ stdout: expect.stringContaining(summary), stderr: expect.stringContaining(work) });
    Object.assign(seen, { stdout: "", stderr: "" });
  };
  await shows("no errors in 3 files", "checked 3 of 3");
  writeFileSync(join(cwd, "a.ml"), "let x = true");
  await shows("1 error in 3 files", "checked 2 of 3");
  writeFileSync(join(cwd, "c.tmp"), "let z = not 1");
  renameSync(join(cwd, "c.tmp"), join(cwd, "c.ml"));
  await shows("2 errors in 3 files", "checked 1 of 3");
  mkdirSync(join(cwd, "new"));
  writeFileSync(join(cwd, "new/d.ml"), "");
  await shows("2 errors in 4 files", "of 4");
  rmSync(join(cwd, "a.ml"));
  await shows("there is no module `A`", "of 3");
});
