// What programs read: version 1 of the JSON of `check`, `search` and `solve`, and the two fixed lines of text.
import { describe, expect, test } from "vitest";
import { folderWith, whytype } from "../cli/testing/run.js";
import { expectShape, FOUND, REPORT, SOLVED } from "./testing/shapes.js";

function json(files, args, schema) {
  const result = JSON.parse(whytype(folderWith(files), `${args} --format json`).stdout);
  expectShape(result, schema);
  return result;
}

const range = (line, start, end) => ({ start: { line, character: start }, end: { line, character: end } });

/** A program for each code. */
const ERRORS = {
  "type-clash": "let x = 1 + true",
  "infinite-type": "let f x = x x",
  "syntax-error": "let x = (",
  "unbound-name": "let x = nothing",
  "constructor-arity": "type t = A of int * int let x = A 1",
  "type-arity": "let x : list = []",
  "missing-field": "type t = { a : int; b : int } let x = { a = 1 }",
  "unknown-field": "let f r = r.nothing",
  "not-mutable": "type t = { a : int } let f r = r.a <- 1",
  "duplicate-name": "let f (x, x) = 1",
  "invalid-pattern": "let f = function (x, 0) | (0, _) -> 1 | _ -> 0",
  "invalid-literal": "let x = 99999999999999999999999",
  "invalid-definition": "let rec x = x + 1",
  "not-polymorphic": "let f : 'a. 'a -> 'a = (fun x -> x) (fun x -> x)",
  "wrong-label": "let f ~a = a + 1 let x = f ~b:1",
  "module-mismatch": "module M : sig val x : int end = struct end",
  limit: `let x = ${"(".repeat(20_000)}1${")".repeat(20_000)}`,
};
const WARNINGS = {
  unsupported: "#trace List.map;;",
  "missing-case": "let f = function 0 -> 1",
  "unused-case": "let f = function _ -> 1 | 0 -> 2",
  "unused-value": "let () = 1; ()",
  "weak-type": "let r = ref []",
};

describe("check", () => {
  test("gives each code with its severity, in JSON and in text", () => {
    const programs = Object.entries({ ...ERRORS, ...WARNINGS }).map(([code, text]) => [`${code}/a.ml`, text]);
    const files = {
      ...Object.fromEntries(programs),
      "dependency-cycle/a.ml": "let x = B.y",
      "dependency-cycle/b.ml": "let y = A.x",
      "unknown-library/a.ml": "let x = Nowhere.y",
      "unknown-library/dune": "(executable (name a) (libraries nowhere))",
    };
    const reports = json(files, "check .", REPORT).files;
    const text = whytype(folderWith(files), "check .").stdout;
    expect(reports).toHaveLength(25);
    for (const { path, diagnostics } of reports) {
      const [code] = path.split("/");
      const severity = code in WARNINGS || code === "unknown-library" ? "warning" : "error";
      expect(diagnostics[0], path).toMatchObject({ code, severity });
      const { line, character } = diagnostics[0].range.start;
      expect(text).toMatch(
        new RegExp(`^${severity}\\[${code}\\]: .+\\n *--> ${path}:${line + 1}:${character + 1}$`, "m"),
      );
    }
  });

  test("lists every file, with its values in order", () => {
    expect(json({ "a.ml": "let n = 1 let id x = x", "b.ml": "" }, "check a.ml b.ml", REPORT).files).toMatchObject([
      {
        path: "a.ml",
        values: [
          { name: "n", type: "int" },
          { name: "id", type: "'a -> 'a" },
        ],
        diagnostics: [],
      },
      { path: "b.ml", values: [], diagnostics: [] },
    ]);
  });

  test("counts from zero in UTF-16, puts the range at the first suspect, and gives edits", () => {
    const text = 'let total = 1\r\nlet s = "😀", totl, 1.5 + 2.5\r\n';
    const [name, clash] = json({ "a.ml": text }, "check a.ml", REPORT).files[0].diagnostics;
    expect(name.range).toEqual(range(1, 14, 18));
    expect(name.fixes[0].edits).toEqual([{ range: range(1, 14, 18), newText: "total" }]);
    expect(clash.range).toEqual(clash.blame[0].range);
    expect(clash.slice).toContainEqual(range(1, 20, 23));
    expect(clash.steps.length).toBeGreaterThan(0);
  });

  test("names a step's file only if it is another", () => {
    const files = { "a.ml": "let double n = 2 * n", "b.ml": 'let x = A.double "s"' };
    const [{ steps }] = json(files, "check b.ml", REPORT).files[0].diagnostics;
    expect(new Set(steps.map(({ path }) => path))).toEqual(new Set([undefined, "a.ml"]));
  });
});

test("search gives names with their types", () => {
  const { results } = json({ "a.ml": "let nth (s : string) n = s.[n]" }, "search int*string->char a.ml", FOUND);
  expect(results).toContainEqual(expect.objectContaining({ name: "nth", type: "string -> int -> char" }));
  expect(results).toContainEqual(expect.objectContaining({ name: "String.get", type: "string -> int -> char" }));
});

/** A stored file, with every form of the language. It must open, as it is, in every later release. */
const STORED = `% A comment.
:- ac(bag).
add(0, Y) ~> Y.
add(s(X), Y) ~> s(add(X, Y)).
leq(0, _) ~> true.
max(X, Y) ~> Y :- leq(X, Y).
member(X, bag(X, _)).
both(X, Y, B) :- member(X, B), member(Y, B).
?- add(s(0), s(0)) = N.
?- max(0, s(0)) = M.
?- both(a, b, bag(b, a)), Name = 'Quoted name'.
?- bag(X, a) = bag(a, b).
?- f: T6 = (T7 -> T4), h: T6 = (int -> int).
?- p: X = f(a), q: X = f(b).
?- loop: X = f(X).
?- member(c, bag(a, b)).
`;

describe("solve", () => {
  test("answers the queries of a stored file", () => {
    const solved = (solution) => ({ solutions: [solution], exhausted: true });
    const failed = (failure) => ({ solutions: [], exhausted: true, failure });
    expect(json({ "a.pl": STORED }, "solve a.pl", SOLVED).queries).toMatchObject([
      solved({ N: "s(s(0))" }),
      solved({ M: "s(0)" }),
      solved({ Name: "'Quoted name'" }),
      solved({ X: "b" }),
      solved({ T6: "int -> int", T7: "int", T4: "int" }),
      failed({ kind: "clash", labels: ["p", "q"], path: "f.1^-1 p^-1 q f.1", slice: ["X = f(a)", "X = f(b)"] }),
      failed({ kind: "cycle", labels: ["loop"], slice: ["X = f(X)"] }),
      failed({ kind: "no-solution", path: "" }),
    ]);
  });

  test("says when a search was cut short", () => {
    const [query] = json({ "a.pl": "p(X) :- p(s(X)). ?- p(0)." }, "solve a.pl --steps 1000", SOLVED).queries;
    expect(query).toMatchObject({ solutions: [], exhausted: false, remark: expect.any(String) });
    expect(query.failure).toBeUndefined();
  });
});
