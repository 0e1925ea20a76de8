// Files as people save them.
import { readFileSync, truncateSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { folderWith, whytype } from "./testing/run.js";

const utf16 = (text) => Buffer.from(`\ufeff${text}`, "utf16le");

describe.each([
  ["ml", 'let name = "café"\nlet n =\n  String.length name + "é"\n'],
  ["js", 'const name = "café";\nconst n =\n  name.length * "é";\n'],
])("a .%s file gives the clean file's result", (ending, clean) => {
  const saved = {
    [`clean.${ending}`]: clean,
    [`mark.${ending}`]: `\ufeff${clean}`,
    [`little.${ending}`]: utf16(clean),
    [`big.${ending}`]: utf16(clean).swap16(),
    [`latin.${ending}`]: Buffer.from(clean, "latin1"),
    [`crlf.${ending}`]: clean.replaceAll("\n", "\r\n"),
    [`cr.${ending}`]: clean.replaceAll("\n", "\r"),
    [`unended.${ending}`]: clean.trimEnd(),
    [`UPPER.${ending.toUpperCase()}`]: clean,
    [`mes devoirs/exercice é.${ending}`]: clean,
  };

  test("as JSON", () => {
    const { files } = JSON.parse(whytype(folderWith(saved), "check --javascript --format json .").stdout);
    expect(files.map(({ path }) => path).sort()).toEqual(Object.keys(saved).sort());
    expect(files[0].diagnostics).toHaveLength(1);
    for (const file of files) expect({ ...file, path: "" }, file.path).toEqual({ ...files[0], path: "" });
  });

  test("as text", () => {
    const { stdout } = whytype(folderWith(saved), "check --javascript .");
    const errors = stdout
      .replace(/--> .*\.\w+:/g, "")
      .replace(/\d+ errors.*\n/, "")
      .split(/^(?=error)/m);
    expect([errors.length, new Set(errors).size]).toEqual([10, 1]);
  });
});

/** The column of the carets, and the line of code above them. */
function caretsFor(program) {
  const rows = whytype(".", "check -", program).stdout.split("\n");
  return [rows.find((row) => /^ +\| +\^/.test(row)).indexOf("^"), rows.find((row) => row.startsWith("1 |"))];
}

test.each([
  ["tabs", '\t\t"a"', 0],
  ["wide characters", '"日本"', 2],
  ["an astral character", '"😀"', 0],
  ["a combining accent", '"e\u0301"', -1],
  ["a very long line", `${'"a" ^ '.repeat(5000)}"a"`, 0],
])("carets line up after %s", (_, before, extraWidth) => {
  const [column, code] = caretsFor(`let s = ${before} ^ 12345`);
  expect(column).toBe(code.indexOf("12345") + extraWidth);
  expect(code.length).toBeLessThan(130);
});

test("an empty file has no errors, and a binary file gets one line", () => {
  expect(
    whytype(folderWith({ "a.ml": "", "b.js": "", "c.ml": Buffer.from([0x7f, 0, 1]) }), "check a.ml b.js c.ml"),
  ).toEqual({
    status: 2,
    stdout: "no errors in 2 files\n",
    stderr: "whytype: cannot read c.ml: it is not a text file\n",
  });
});

test.each([
  ["a.ml", "let s = “it’s” ^ “a”", 'let s = "it’s" ^ "a"', "a curly quote (U+201C)"],
  ["a.ml", "let c = ‘a’ (* “kept” *)", "let c = 'a' (* “kept” *)", "a curly quote (U+2018)"],
  [
    "a.ml",
    'let f x =\n\u00a0\u00a0x ^ "\u00a0"\nlet\u00a0g = 1',
    'let f x =\n  x ^ "\u00a0"\nlet g = 1',
    "a no-break space (U+00A0)",
  ],
  ["a.ml", "let f = fun x → x – 1", "let f = fun x -> x - 1", "an arrow"],
  ["a.js", "const s = “a” + ‘b’;", `const s = "a" + 'b';`, "a curly quote (U+201C)"],
])("pasted characters are named and fixed in %s: %s", (name, pasted, fixed, named) => {
  const folder = folderWith({ [name]: pasted });
  expect(whytype(folder, `check ${name}`).stdout).toContain(`error[syntax-error]: this is ${named}`);
  expect(whytype(folder, `check --fix ${name}`).status).toBe(0);
  expect(readFileSync(join(folder, name), "utf8")).toBe(fixed);
});

test("a file past the limit of size gets one error, and the others are still checked", () => {
  const folder = folderWith({ "a.ml": "", "b.js": " ".repeat(16_000_001), "c.ml": "let x = not 1" });
  truncateSync(join(folder, "a.ml"), 2 ** 32);
  const { files } = JSON.parse(whytype(folder, "check --javascript --format json .").stdout);
  expect(files.map(({ diagnostics }) => diagnostics.map(({ code }) => code))).toEqual([
    ["limit"],
    ["limit"],
    ["type-clash"],
  ]);
});
