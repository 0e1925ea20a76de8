// Ordinary code that a careless checker would reject. Each program is run, to show that it works.
import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { DISK } from "../../disk/index.js";
import { Workspace } from "../../workspace/index.js";

const WORKING = [
  'const size = (x) => (typeof x === "string" ? x.length : x * 2); size("a"); size(1);',
  "const all = (x) => (Array.isArray(x) ? x.map(String) : [x.toFixed()]); all([1]); all(1);",
  "const isText = (x) => x === String(x); const f = (x) => (isText(x) ? x.trim() : x + 1); f(1); f('a');",
  "const f = (x, asText) => (asText ? x.trim() : x.toFixed()); f(1, false); f('a', true);",
  "function f(x, n) { if (n === undefined) n = 1; n += 1; return x * n; } f(2);",
  "function f(x, done) { if (x > 0) done(); } f(0);",
  "const f = (o) => o.a?.b.c ?? o.d; f({ d: 1 });",
  'const f = (o) => ("a" in o ? o.a.b : 0); f({ c: 1 });',
  'const area = (s) => (s.kind === "circle" ? s.r * s.r : s.w * s.h); area({ kind: "circle", r: 1 });',
  "const f = (r) => { if (r.ok) return r.value.trim(); return r.error.message; }; f({ ok: true, value: '' });",
  "const f = ({ a = 1, b: { c } = { c: 2 } } = {}) => a * c; f(); f({ z: 1 });",
  "const both = (f) => [f(1), f('a')]; const [n, s] = both((x) => x); n.toFixed(); s.trim();",
  "const o = { a: 1 }; o.b = { c: 1 }; o.b.c * 2;",
  "const o = { a: 1 }; Object.assign(o, { b: 'x' }); o.b.trim();",
  "const set = (o, k, v) => { o[k] = v; }; const o = { a: 1 }; set(o, 'a', 'x'); set(o, 'b', 'y'); o.a.trim(); o.b.trim();",
  "const o = { a: 1 }; const p = o; for (const k of ['b']) p[k] = 'x'; o.b.trim();",
  "function fill(o) { if (!o) return; Object.assign(o, { b: 'x' }); } const o = { a: 1 }; fill(o); o.b.trim();",
  "const o = { ...{ b: 'x' }, a: 1 }; o.b.trim();",
  "const o = { a: 1, ...{ a: 'x' } }; o.a.trim();",
  "const node = { next: null }; node.next = { next: null }; node.next.next;",
  "const xs = [1]; xs.push('a'); xs[1].trim();",
  "const xs = [0]; xs[0] = 'a'; xs[0].trim();",
  "const xs = [1].concat(['a']); xs[1].trim();",
  "const xs = Array(2).fill(0).fill('a'); xs[0].trim();",
  "[1, 2].reduce((text, n) => text.concat(n), '').trim();",
  "let x = '5'; x = Number(x); x.toFixed();",
  "let x = 1; if (Date.now()) x = 'a'; x.trim();",
  "let x = 1; for (let i = 0; i < 2; i++) { if (i > 0) x.trim(); x = 'a'; }",
  "let x = 1; const change = () => { x = 'a'; }; change(); x.trim();",
  "let x = 1; switch (1) { case 1: x = 'a'; case 2: x.trim(); }",
  "let x = 1; try { x = 'a'; JSON.parse('{'); x = 2; } catch { x.trim(); }",
  "'5' * 2; parseInt(5); Math.floor('2.5'); new Date() - new Date(); true + 1; null * 2;",
  "({ valueOf: () => 1 }) * 2;",
  "['1'].map(parseInt); ['1'].map(Number).filter(Boolean); [1].forEach(() => {}); Promise.resolve().then(undefined, () => {});",
  "const f = () => 1; f.cache = new Map(); f.cache.clear(); f.call(null); '(' + f + ')()';",
  "String.prototype.shout = function () { return this; }; 'a'.shout();",
  "const values = Object.valuez; if (values) values({});",
  "function sum() { return [...arguments].reduce((a, b) => a + b, 0); } sum(1, 2) * 2;",
  "const add = (a, b) => a + b; add(...[1, 2]) * 2;",
  "class A { run() { return this.step(); } } class B extends A { step() { return 'a'; } } new B().run().trim();",
  "class A { constructor() { return () => 1; } } new A()();",
  "function P() { this.n = 1; } P.prototype.get = function () { return this.n; }; new P().get() * 2;",
  "const o = { *[Symbol.iterator]() { yield 1; } }; for (const n of o) n.toFixed();",
  "const o = { get n() { return 1; } }; o.n * 2;",
  "const thenable = { then: (done) => done('a') }; (await thenable).trim();",
  "const f = async () => Promise.resolve('a'); (await f()).trim();",
  "try { null.x; } catch {}",
  "const twice = (n) => n * n; twice(2n) + 1n;",
  "function A() {} function B() {} globalThis.Reflect['set'.trim()](B, 'super_', A); B.super_.call({});",
  "const logger = (on) => { if (on) return () => {}; }; const log = logger(false); if (log) console.log(1);",
  "const module = {}; function f() { return f.help(); } module.exports = f; module.exports.help = () => 1; f();",
  "const omega = (f) => (n) => (n ? f(f)(n - 1) : 0); omega(omega)(3);",
  "const o = { self: () => o }; o.self().self();",
  "/** @param {string} x */ const keep = (x) => [x]; keep({});",
  "/** @param {string} [name] @param {Function} f */ function on(name, f) { if (!f) { f = name; name = ''; } return f(name.length); } on(() => 1);",
];

const workspace = new Workspace({ host: DISK });

test("they all run", () => {
  const script = WORKING.map((program) => `{\n${program}\n}`).join("\n");
  expect(
    execFileSync(process.execPath, ["--input-type=module", "-e", `${script}\nconsole.log("ran")`], {
      encoding: "utf8",
    }),
  ).toBe("ran\n");
});

test.each(WORKING)("%s", (program) => {
  expect(
    workspace
      .document("a.mjs", program)
      .diagnostics()
      .map(({ message }) => message),
  ).toEqual([]);
});
