import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folderWith, whytype } from "./testing/run.js";

const [BAD, GOOD] = ["2", "2.0"].map((two) => `(* é *)\r\nlet a = 1.5 *. ${two}\r\nlet b = a +. ${two}\r\n`);
const ENCODINGS = {
  "UTF-8": (text) => Buffer.from(text),
  "UTF-8 with a mark": (text) => Buffer.from(`\ufeff${text}`),
  "UTF-16": (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
  "big-endian UTF-16": (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
  "Latin-1": (text) => Buffer.from(text, "latin1"),
  "lone carriage returns": (text) => Buffer.from(text.replaceAll("\n", "")),
};

test.each(Object.keys(ENCODINGS))("--fix keeps %s", (name) => {
  const cwd = folderWith({ "a.ml": ENCODINGS[name](BAD) });
  const { status, stderr } = whytype(cwd, "check --fix a.ml");
  expect([status, stderr.match(/fixed/g).length]).toEqual([0, 2]);
  expect(readFileSync(join(cwd, "a.ml"))).toEqual(ENCODINGS[name](GOOD));
});

test("--fix keeps links and modes, and leaves no other file", () => {
  const cwd = folderWith({ "real.ml": BAD });
  chmodSync(join(cwd, "real.ml"), 0o640);
  symlinkSync("real.ml", join(cwd, "link.ml"));
  whytype(cwd, "check --fix link.ml");
  expect(readFileSync(join(cwd, "real.ml"), "utf8")).toBe(GOOD);
  expect([lstatSync(join(cwd, "link.ml")).isSymbolicLink(), statSync(join(cwd, "real.ml")).mode & 0o777]).toEqual([
    true,
    0o640,
  ]);
  expect(readdirSync(cwd)).toEqual(["link.ml", "real.ml"]);
});

test("--fix applies no guess, and refuses standard input", () => {
  const text = "let next x = x +. 1";
  const cwd = folderWith({ "a.ml": text });
  expect(whytype(cwd, "check --fix a.ml")).toMatchObject({ status: 1, stdout: expect.stringContaining("guess:") });
  expect(readFileSync(join(cwd, "a.ml"), "utf8")).toBe(text);
  expect(whytype(cwd, "check --fix -", BAD).status).toBe(2);
});

test("--fix leaves out a fix that would break another file, and says so", () => {
  const [bad, user] = ["let area r = 3.14 * r * r\nlet half = 1.0 /. 2\n", "let n = A.area 2 + 1\n"];
  const alone = folderWith({ "a.ml": bad });
  expect(whytype(alone, "check --fix a.ml").status).toBe(0);
  const cwd = folderWith({ "a.ml": bad, "b.ml": user });
  const { status, stderr } = whytype(cwd, "check --fix a.ml");
  expect([status, stderr]).toEqual([1, expect.stringMatching(/a\.ml:1: not fixed: .* b\.ml/)]);
  expect(readFileSync(join(cwd, "a.ml"), "utf8")).toBe(bad.replace("/. 2", "/. 2.0"));
});
