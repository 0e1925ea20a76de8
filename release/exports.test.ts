// The two entry points, imported by their names from the built package.
import { readdirSync } from "node:fs";
import { resolve } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { check } from "whytype";
import * as unifier from "whytype/unifier";
import manifest from "../package.json" with { type: "json" };
import { expectShape, FILE_REPORT } from "./testing/shapes.js";

test("the package has its command and its two entry points, for Node 20", () => {
  expect(manifest).toMatchObject({ name: "whytype", bin: { whytype: "dist/cli.js" }, engines: { node: ">=20" } });
  expect(Object.keys(manifest.exports)).toEqual(expect.arrayContaining([".", "./unifier"]));
});

// The test of installing compiles the same files against the declarations that are shipped.
test("programs that use every released type compile", () => {
  const files = readdirSync("release/typed").map((name) => resolve("release/typed", name));
  const { options } = ts.parseJsonConfigFileContent(
    ts.readConfigFile("tsconfig.json", ts.sys.readFile).config,
    ts.sys,
    ".",
  );
  const paths = { whytype: [resolve("index.ts")], "whytype/unifier": [resolve("unifier/index.ts")] };
  const program = ts.createProgram(files, { ...options, paths });
  const errors = files.flatMap((file) => program.getSemanticDiagnostics(program.getSourceFile(file)));
  expect(errors.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n"))).toEqual([]);
});

test.each([
  ["let n = 1 let x = not n", undefined, "input.ml"],
  ["let n = 1 let x = not n", {}, "input.ml"],
  ["let n = 1 let x = not n", { path: "a/b.ml" }, "a/b.ml"],
  ["const n = 1; n();", { path: "a.js" }, "a.js"],
  ["const n = 1; n();", { path: "a.ts" }, "a.ts"],
])("check(%j, %j) gives a file's report at once", (text, options, path) => {
  const report = check(text, options);
  expectShape(report, FILE_REPORT);
  expect(report).toMatchObject({ path, diagnostics: [{ code: "type-clash" }] });
  expect(report.values[0].name).toBe("n");
});

test("the unifier has all its exports", () => {
  const names = `ALGORITHMS Budget EMPTY GENERATORS Graph Neighbourhood OutOfBudget Solver Store Theory Unifier VARIABLE
    alongBranch alongEquation edgeOf inverse isEquation judge lastAtMost match minimise mostGeneral normalise
    shortestFailure shortestPath shrink sliceOf unifiers`;
  expect(Object.keys(unifier)).toEqual(expect.arrayContaining(names.split(/\s+/)));
  const generators = [1, 2, 3, 4].flatMap((n) => [`gen${n}`, `gen${n}f`]);
  expect(Object.keys(unifier.GENERATORS)).toEqual(expect.arrayContaining(generators));
});

test("the unifier explains a failure", () => {
  const graph = new unifier.Graph();
  const [x, y] = [graph.variable(), graph.variable()];
  const [first, , last] = [graph.equation(x, graph.term(0)), graph.equation(y, x), graph.equation(x, graph.term(1))];
  const failure = new unifier.Unifier(graph).solveAll();
  expect(failure.kind).toBe("clash");
  expect(unifier.judge(graph, failure.path, failure.from)).toEqual({
    from: failure.from,
    to: failure.to,
    signature: [],
  });
  const { word } = unifier.minimise(graph, unifier.normalise(graph.paths, failure.path));
  expect(word.filter(unifier.isEquation).map(unifier.edgeOf).sort()).toEqual([first, last]);
  expect(unifier.sliceOf(graph, word).equations).toHaveLength(2);
});

test("the unifier solves under an AC symbol", () => {
  const store = new unifier.Store();
  const { graph } = store;
  store.ac.add(0);
  const [x, y, a, b] = [graph.variable(), graph.variable(), graph.term(1), graph.term(2)];
  const solutions = unifier.unifiers(store, [[graph.term(0, [x, y]), graph.term(0, [a, b])]]);
  expect(Array.from(solutions, () => graph.symbol(store.resolve(x))).sort()).toEqual([1, 2]);
});
