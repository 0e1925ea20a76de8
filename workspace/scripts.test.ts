import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { folderWith } from "../cli/testing/run.js";
import { DISK } from "../disk/index.js";
import { applyEdits } from "../inference/index.js";
import { Workspace } from "./workspace.js";

const workspace = new Workspace({ host: DISK });

/** The first file is the one that is checked. */
function checked(files) {
  const [[name, text]] = Object.entries(files);
  return workspace.document(join(folderWith(files), name), text);
}

function onlyError(files) {
  const errors = checked(files).errors();
  expect(errors.map(({ message }) => message)).toHaveLength(1);
  return {
    ...errors[0],
    story: errors[0].steps.map(({ file, message }) => `${file.path.replace(/.*\//, "")}: ${message}`).join("\n"),
  };
}

describe("a path runs into another file through", () => {
  const shout = "(text) => text.toUpperCase()";
  test.each([
    ['import { shout } from "./b.js"; shout(1);', "b.js", `export const shout = ${shout};`],
    ['import shout from "./b"; shout(1);', "b.mjs", `export default ${shout};`],
    ['import * as b from "./b.js"; b.shout(1);', "b.ts", `const f = ${shout}; export { f as shout };`],
    ['import { shout } from "./all"; shout(1);', "b.js", `export const shout = ${shout};`],
    ['const shout = require("./b.cjs"); shout(1);', "b.cjs", `module.exports = ${shout};`],
    ['const { shout } = require("./b"); shout(1);', "b.js", `exports.shout = ${shout};`],
    ['import { shout } from "./b.cjs"; shout(1);', "b.cjs", `module.exports = { shout: ${shout} };`],
  ])("%s", (main, name, text) => {
    expect(onlyError({ "a.js": main, [name]: text, "all/index.js": 'export * from "../b.js";' }).story).toContain(
      `${name}: it has no method`,
    );
  });
});

test("files that import each other are checked without what they import", () => {
  const files = {
    "a.js": 'import { b } from "./b.js"; export const a = () => b().trim(1)();',
    "b.js": 'import { a } from "./a.js"; export const b = () => a.name + "";',
  };
  expect(onlyError(files).message).toContain("called as a function");
});

describe("declarations", () => {
  const kit = {
    "node_modules/kit/package.json": '{ "name": "kit", "types": "index.d.ts" }',
    "node_modules/kit/index.d.ts": `export function pad(text: string, width: number): string;
      export function first<T>(items: T[]): T;
      export function either(x: string | number): string | number;
      export function over(x: string): string; export function over(x: number): number;
      export function pick<T>(x: T): T extends string ? number : string;
      export const self: () => typeof self;
      export function user(): { name: string };
      export function draw(options: { width: number }): void;`,
  };
  const using = (code) => ({
    "a.js": `import { pad, first, either, over, pick, user, draw, self } from "kit";\n${code}`,
    ...kit,
  });

  test.each([
    'pad(3, "a")',
    'pad("a", 3).toFixed()',
    "first([1]).trim()",
    "user().email.trim()",
    "draw({ height: 1 })",
    'draw({ width: "wide" })',
  ])("of a package are named in the steps of %s", (code) => {
    expect(onlyError(using(code)).story).toContain("declared in index.d.ts");
  });

  test.each(["either(true).anything()", "over(1).toFixed(); over('a').trim()", "pick(1).anything()", "self()()"])(
    "are unknown in %s",
    (code) => {
      expect(checked(using(code)).diagnostics()).toEqual([]);
    },
  );

  test.each([
    ["a.ts", "function twice(n: number) { return n; } twice('a');"],
    ["a.ts", "interface User { name: string } export const f = (user: User) => user.name.toFixed();"],
    ["a.tsx", "declare function load(): Promise<string>; export const view = () => <p>{load().trim()}</p>;"],
    ["a.js", "/** @param {number[]} xs */ export function f(xs) { return xs[0].trim(); }"],
    ["a.js", "/** @returns {string} */ function name() { return globalThis.n; } name().toFixed();"],
  ])("in %s are named in the steps of %s", (name, text) => {
    expect(onlyError({ [name]: text }).story).toContain(`declared in ${name}`);
  });

  test("leave a generic function to inference", () => {
    expect(
      onlyError({ "a.ts": "function first<T>(xs: T[]): T { return xs[0]; } first([1]).trim();" }).message,
    ).toContain("is a number");
  });
});

test.each([
  "const each = (items, f) => items.map(f); each(«String, [1]¦[1], String»);",
  "const o = { total: 1 }; o.«totla¦total» * 2;",
  "const f = ({ «widht¦width: widht» }) => widht * 2; f({ width: 1 });",
  "const now = () => 1; now«¦()» - 1;",
  "const ready = () => true; if (ready«¦()») console.log(1);",
  "async function f() { return «fetch('u')¦(await fetch('u'))».json(); }",
  "const text = ' ff'.trim(); parseInt(«16, text¦text, 16»);",
  "const xs = [1]; if (xs.«lenght¦length») console.log(1);",
  "class A { constructor() { this.total = 0; } get() { return this.«tota¦total»; } }",
  "class A {} «¦new »A();",
])("the first fix of %s", (marked) => {
  const [before, after] = [1, 2].map((side) => marked.replace(/«(.*)¦(.*)»/, (...groups) => groups[side]));
  expect(applyEdits(before, onlyError({ "a.js": before }).fixes()[0].edits)).toBe(after);
});

test("`await` is not offered where it cannot be written", () => {
  expect(onlyError({ "a.js": "function f() { return fetch('u').json(); }" }).fixes()).toEqual([]);
});

test("types are in TypeScript's notation", () => {
  const values = checked({
    "a.js": "const id = (x) => x, xs = [{ n: 1 }], half = async ({ n }) => n / 2, m = new Set(['a']);",
  }).values();
  expect(values.map(({ type }) => type)).toEqual([
    "(x: T) => T",
    "{ n: number }[]",
    "(arg0: { n: number }) => Promise<number>",
    "Set<string>",
  ]);
});

test("a syntax error, and nesting too deep for the stack, are one error each", () => {
  expect(onlyError({ "a.js": "const x = (1 +;" }).code).toBe("syntax-error");
  expect(onlyError({ "a.js": `${"[".repeat(50_000)}${"]".repeat(50_000)}` }).code).toBe("limit");
});
