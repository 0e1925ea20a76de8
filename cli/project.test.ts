import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { folderWith, whytype } from "./testing/run.js";

const filesIn = (folder, args) => JSON.parse(whytype(folder, `check --format json ${args}`).stdout).files;
const said = (folder, args = ".") =>
  filesIn(folder, args).flatMap(({ path, diagnostics }) => diagnostics.map(({ code }) => `${path} ${code}`));
const saidOf = (files, args) => said(folderWith(files), args);

test("an error's steps cross from one file into another", () => {
  const files = filesIn("fixtures/project", ".");
  expect(files.map(({ path, diagnostics }) => `${path} ${diagnostics.length}`)).toEqual([
    "main.ml 1",
    "player.ml 0",
    "ranking.ml 0",
    "ranking.mli 0",
  ]);
  expect(new Set(files[0].diagnostics[0].steps.map(({ path }) => path))).toEqual(new Set([undefined, "player.ml"]));
  const { stdout, status } = whytype("fixtures/project", "check main.ml");
  expect(status).toBe(1);
  expect(stdout).toMatch(/main\.ml:5:[\s\S]*"Well done, " \^ name[^=]*\(player\.ml:4\)/);
});

describe("an interface", () => {
  const counter = { "counter.mli": "type t val zero : t", "counter.ml": "type t = int let zero = 0 let hidden = 1" };

  test("is all that other files see", () => {
    expect(saidOf({ ...counter, "a.ml": "let n = Counter.zero + 1", "b.ml": "let n = Counter.hidden" })).toEqual([
      "a.ml type-clash",
      "b.ml unbound-name",
    ]);
  });

  test.each([
    ["type t = int", "module-mismatch"],
    ['type t = int let zero = "0"', "type-clash"],
  ])("is not met by %s", (text, code) => {
    expect(saidOf({ ...counter, "counter.ml": text })).toEqual([`counter.ml ${code}`]);
  });

  test("decides a weak type", () => {
    expect(saidOf({ "a.mli": "val r : int list ref", "a.ml": "let r = ref []" })).toEqual([]);
  });
});

test("a weak type of another file is what that file made it", () => {
  const store = { "store.ml": "let items = ref [] let add n = items := (n + 1) :: !items let spare = ref None" };
  const uses = {
    "a.ml": "let n = List.hd !Store.items + 1 let () = Store.spare := Some 1",
    "b.ml": 'let () = Store.items := ["a"]',
  };
  expect(saidOf({ ...store, ...uses })).toEqual(["b.ml type-clash", "store.ml weak-type"]);
});

test("where the type is unknown, a constructor may be another file's", () => {
  const files = {
    "other.ml": 'type t = A of string let v : < get : t > = object method get = A "" end let w = A ""',
    "a.ml": 'type t = A of int let s = ignore Other.w; match Other.v#get with A s -> s ^ ""',
  };
  expect(saidOf(files, "a.ml")).toEqual(["a.ml unsupported"]);
});

test("a cycle is reported in each of its files, with its path", () => {
  const files = filesIn(folderWith({ "a.ml": "let x = B.x", "b.ml": "let x = C.x", "c.ml": "let x = A.x" }), ".");
  expect(files.map(({ diagnostics }) => diagnostics.map(({ message }) => message.replace(/.*: |`/g, "")))).toEqual([
    ["A → B → C → A"],
    ["B → C → A → B"],
    ["C → A → B → C"],
  ]);
});

test("a chain of 300 files does not exhaust the stack", () => {
  const chain = Array.from({ length: 300 }, (_, i) => [`m${i}.ml`, i < 299 ? `let x = M${i + 1}.x` : "let x = 1"]);
  expect(saidOf({ ...Object.fromEntries(chain), "a.ml": 'let s = M0.x ^ ""' }, "a.ml")).toEqual(["a.ml type-clash"]);
});

test("a module in another folder needs -I", () => {
  const folder = folderWith({ "app/a.ml": "let n = Util.one + 1", "lib/util.ml": "let one = 1" });
  expect(said(folder, "app")).toEqual(["app/a.ml unbound-name"]);
  expect(said(folder, "app -I lib")).toEqual([]);
  expect(whytype(folder, "check app -I nowhere")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("nowhere"),
  });
});

describe("with dune", () => {
  const project = {
    "dune-project": "(lang dune 3.0)",
    "lib/dune": "(library (name kit))",
    "lib/util.ml": "let one = 1",
  };
  const app = (stanza, text) => saidOf({ ...project, "bin/dune": `(executable (name a) ${stanza})`, "bin/a.ml": text });

  test.each([
    ["(libraries kit)", "let n = Kit.Util.one + 1", []],
    ["(libraries kit)", 'let n = Kit.Util.one ^ ""', ["type-clash"]],
    ["(libraries kit unix)", "let n = Lwt.return 1", ["unbound-name"]],
    ["(libraries kit) (flags (:standard -open Kit))", "let n = Util.one + 1", []],
    ["(libraries lwt)", "open Lwt.Infix let n = Lwt.return 1 >>= fun n -> Lwt_io.printl n", ["unknown-library"]],
    ["(libraries lwt)", "let n = Lwt.return (1 + true)", ["unknown-library", "type-clash"]],
    ["(preprocess (pps ppx_deriving.show))", "type t = A [@@deriving show] let s = show A", ["unknown-library"]],
    ["(preprocess (action (run cppo %{input-file})))", "#if X\nlet = \n#endif", ["unknown-library"]],
  ])("%s: %s", (stanza, text, codes) => {
    expect(app(stanza, text)).toEqual(codes.map((code) => `bin/a.ml ${code}`));
  });

  test("subfolders may belong to one library", () => {
    const files = {
      dune: "(include_subdirs unqualified) (library (name l))",
      "x/a.ml": "let n = B.n",
      "y/b.ml": "let n = 1",
    };
    expect(saidOf(files)).toEqual([]);
  });

  test("a module that is made from a grammar is unknown", () => {
    expect(saidOf({ "a.ml": "let t = Lexer.token Parser.EOF", "lexer.mll": "", "parser.mly": "" })).toEqual([]);
  });
});

test("a folder walk skips build output and what git ignores, and survives a link loop", () => {
  const names = [
    "a.ml",
    "_build/b.ml",
    "_opam/c.ml",
    "node_modules/d.ml",
    "gen/e.ml",
    "src/f_gen.ml",
    "src/keep_gen.ml",
  ];
  const folder = folderWith({
    ...Object.fromEntries(names.map((name) => [name, ""])),
    ".gitignore": "gen/\n*_gen.ml",
    "src/.gitignore": "!keep_gen.ml",
  });
  symlinkSync(folder, join(folder, "src/loop"));
  expect(filesIn(folder, ".").map(({ path }) => path)).toEqual(["a.ml", "src/keep_gen.ml"]);
});

test("--stdlib reads another library, and --allow switches a warning off", () => {
  const folder = folderWith({
    "lib/stdlib.mli": "val only_here : int",
    "a.ml": "let f = function 0 -> only_here",
  });
  expect(said(folder, "a.ml")).toEqual(["a.ml unbound-name"]);
  expect(said(folder, "a.ml --stdlib lib")).toEqual(["a.ml missing-case"]);
  expect(said(folder, "a.ml --stdlib lib --allow missing-case")).toEqual([]);
  expect(whytype(folder, "check a.ml --allow type-clash").status).toBe(2);
});
