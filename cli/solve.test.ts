import { expect, test } from "vitest";
import { folderWith, whytype } from "./testing/run.js";

const solve = (text, flags = "") => whytype(folderWith({ "a.pl": text }), `solve a.pl ${flags}`);

test("solve prints JSON, and exits with 1 if a query has no solution", () => {
  const { status, stdout } = solve(":- ac(f). ?- f(X, a) = f(b, Y). ?- p: X = a, q: X = b.", "--format json --limit 1");
  expect(status).toBe(1);
  expect(JSON.parse(stdout)).toMatchObject({
    version: 1,
    queries: [
      { solutions: [{ X: "b", Y: "a" }], exhausted: false },
      {
        solutions: [],
        exhausted: true,
        failure: { kind: "clash", labels: ["p", "q"], path: "p^-1 q", slice: ["X = a", "X = b"] },
      },
    ],
  });
});

test("a search that is cut short says so, and never says no", () => {
  const { stdout } = solve("p(X) :- p(s(X)). ?- p(0).", "--steps 1000");
  expect(stdout).toBe(
    "?- p(0).\n0 found; the search was cut short at its limit of 1,000 steps, which --steps changes\n",
  );
});

test("each algorithm can be chosen", () => {
  expect(solve("?- f(X) = f(a).", "--algorithm paterson-wegman")).toMatchObject({
    status: 0,
    stdout: "?- f(X) = f(a).\nX = a\n1 solution\n",
  });
  expect(solve("?- a = a.", "--algorithm quick")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("robinson"),
  });
});

test("dot marks the edges of the path, and no others", () => {
  const { stdout } = solve("?- p: X = f(a, c), q: X = f(b, c), r: Y = c.", "--format dot");
  const marked = stdout.split("\n").filter((line) => line.includes(" -> ") && line.includes("penwidth"));
  expect(marked.map((line) => /label=" (\S+)/.exec(line)[1])).toEqual([".1", ".1", "p", "q"]);
});

test("a malformed file gets a message with line and column", () => {
  expect(solve("p(a).\n?- p(X,).")).toEqual({
    status: 1,
    stdout: "",
    stderr: "whytype: a.pl:2:8: expected a term, but found `)`\n",
  });
});

test("search lists the library's values and a file's", () => {
  const cwd = folderWith({ "a.ml": "let first (s : string) (n : int) = s.[n]" });
  const { results } = JSON.parse(whytype(cwd, "search int*string->char a.ml --format json").stdout);
  expect(results.slice(0, 2)).toEqual([
    { name: "first", type: "string -> int -> char" },
    { name: "String.get", type: "string -> int -> char" },
  ]);
  expect(whytype(cwd, "search int->")).toMatchObject({ status: 2, stdout: "" });
});
