// The examples of "Source-tracking unification".
import { describe, expect, test } from "vitest";
import * as u from "./index.js";

/** Figure 1, with the edge names of Example 3. */
function figure1() {
  const graph = new u.Graph();
  const [ARROW, INT, BOOL] = [0, 1, 2];
  const t = Array.from({ length: 8 }, () => graph.variable());
  const [int, bool] = [graph.term(INT), graph.term(BOOL)];
  const [w1, w2, w3] = [
    [t[1], t[2]],
    [t[7], t[4]],
    [int, int],
  ].map((children) => graph.term(ARROW, children));
  const equations = {
    a: [t[0], w1],
    b: [t[2], t[4]],
    c: [t[3], bool],
    d: [t[4], t[5]],
    e: [t[3], t[1]],
    f: [t[6], w2],
    g: [t[5], t[1]],
    h: [t[6], w3],
    i: [t[7], t[1]],
  };
  const branches = { m: [w1, 0], n: [w1, 1], p: [w2, 0], q: [w2, 1], r: [w3, 0], s: [w3, 1] };
  const letters = new Map([
    ...Object.entries(equations).map(([name, [l, r]]) => [name, u.alongEquation(graph.equation(l, r))]),
    ...Object.entries(branches).map(([name, [v, i]]) => [name, u.alongBranch(graph.branch(v, i))]),
  ]);
  // A capital is the inverse of its edge.
  for (const [name, letter] of [...letters]) letters.set(name.toUpperCase(), u.inverse(letter));
  const read = (text) => [...text].map((name) => letters.get(name));
  const write = (word) => word.map((letter) => [...letters].find(([, known]) => known === letter)[0]).join("");
  const fromInt = ({ from, word }) => write(from === int ? word : word.map(u.inverse).reverse());
  const showSlice = (word) => {
    const slice = u.sliceOf(graph, word);
    const show = (v) => {
      if (slice.vertices[v] === undefined) return "_";
      if (slice.graph.isVariable(v)) return `t${slice.vertices[v]}`;
      return [slice.graph.children(v).map(show).join(" -> "), "int", "bool"][slice.graph.symbol(v)];
    };
    return slice.graph.allEquations().map((e) => `${show(slice.graph.left(e))} = ${show(slice.graph.right(e))}`);
  };
  return { graph, t, int, bool, read, write, fromInt, showSlice, w1, w2 };
}

describe("Figure 1", () => {
  test("fails by one of the two stated paths", () => {
    const { graph, fromInt } = figure1();
    const failure = new u.Unifier(graph).solveAll();
    expect(failure.kind).toBe("clash");
    const word = u.normalise(graph.paths, failure.path);
    expect(["RHfpiEc", "SHfqdgEc"]).toContain(fromInt({ ...failure, word }));
    expect(["RHfpiEc", "SHfqdgEc"]).toContain(fromInt(u.minimise(graph, word)));
  });

  test("the two paths give the two stated slices", () => {
    const { read, showSlice } = figure1();
    expect(showSlice(read("RHfpiEc"))).toEqual(["t6 = int -> _", "t6 = t7 -> _", "t7 = t1", "t3 = t1", "t3 = bool"]);
    expect(showSlice(read("SHfqdgEc")).join(", ")).toBe(
      "t6 = _ -> int, t6 = _ -> t4, t4 = t5, t5 = t1, t3 = t1, t3 = bool",
    );
  });

  test("the shortest-path search gives the shorter one", () => {
    const { graph, int, bool, write, fromInt } = figure1();
    expect(write(u.normalise(graph.paths, u.shortestPath(graph, int, bool)))).toBe("RHfpiEc");
    const failure = u.shortestFailure(graph, "clash");
    expect(fromInt({ ...failure, word: u.normalise(graph.paths, failure.path) })).toBe("RHfpiEc");
  });

  test("the search gives up when its budget is spent", () => {
    expect(u.shortestFailure(figure1().graph, "clash", { budget: 3 })).toBeUndefined();
  });
});

describe("Figure 5", () => {
  // The figure prints its fourth path with f where the graph needs the inverse of f.
  const rows = [
    ["a", "t0", []],
    ["A", "w1", []],
    ["qB", "w2", [1]],
    ["PFhr", "t7", []],
    ["amGDQFhs", "t0", [0]],
    ["Mm", "t1", []],
    ["M", "t1", undefined],
    ["mM", "w1", undefined],
    ["Pq", "t7", undefined],
    ["nbQ", "w1", undefined],
  ];
  test.each(rows)("%s", (text, start, signature) => {
    const figure = figure1();
    const from = figure[start] ?? figure.t[start[1]];
    const judgement = u.judge(figure.graph, figure.graph.paths.join(figure.read(text)), from);
    expect(judgement?.signature.map(({ index }) => index)).toEqual(signature);
  });
});

test("Example 19: y is an int by a3 alone", () => {
  const graph = new u.Graph();
  const [x, y, z, int] = [graph.variable(), graph.variable(), graph.variable(), graph.term(0)];
  const [, a2, a3] = [
    [x, int],
    [y, z],
    [y, int],
  ].map(([l, r]) => u.alongEquation(graph.equation(l, r)));
  const unifier = new u.Unifier(graph);
  expect(unifier.solveAll()).toBeUndefined();
  expect(u.normalise(graph.paths, unifier.witness(y, int))).toEqual([a3]);
  expect(u.normalise(graph.paths, graph.paths.join([a2, u.inverse(a2), a3]))).toEqual([a3]);
});

test("Example 22: a type is lost by one rewrite and recovered by the normal form", () => {
  const graph = new u.Graph();
  const { paths } = graph;
  const [x, y] = [graph.variable(), graph.variable()];
  const [w1, w2] = [graph.term(0, [x]), graph.term(0, [y])];
  const a = u.alongEquation(graph.equation(w1, w2));
  const [b1, b2] = [w1, w2].map((w) => u.alongBranch(graph.branch(w, 0)));
  const p = u.inverse(paths.concat(u.inverse(b1), paths.concat(a, b2)));
  const q = paths.concat(u.inverse(paths.concat(a, b2)), b1);
  const type = { from: y, to: x, signature: [] };
  expect(u.judge(graph, p, y)).toEqual(type);
  expect(u.judge(graph, q, y)).toBeUndefined();
  for (const path of [p, q]) expect(u.normalise(paths, path)).toEqual([u.inverse(b2), u.inverse(a), b1]);
  expect(u.judge(graph, paths.join(u.normalise(paths, q)), y)).toEqual(type);
});

describe("shared paths", () => {
  const doubled = (paths, start, join) => Array.from({ length: 200 }).reduce((p) => paths.join(join(p)), start);

  test("cancel without being flattened", () => {
    const { paths } = new u.Graph();
    const a = u.alongEquation(0);
    expect(
      u.normalise(
        paths,
        doubled(paths, a, (p) => [p, u.inverse(p), p]),
      ),
    ).toEqual([a]);
  });

  test("stop at the limit if they do not cancel", () => {
    const { paths } = new u.Graph();
    expect(
      u.normalise(
        paths,
        doubled(paths, u.alongEquation(0), (p) => [p, p]),
        10_000,
      ),
    ).toBeUndefined();
  });
});
