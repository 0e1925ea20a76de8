import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { ALGORITHMS, Budget, GENERATORS, OutOfBudget } from "../index.js";
import { buildProblem, problems } from "../testing/problems.js";

/** For each vertex a number, the same for two exactly if their solutions are, and the same for any renaming. */
function canonical(graph, resolve) {
  if (!resolve) return undefined;
  const [numbers, known] = [new Map(), new Map()];
  const number = (vertex) => {
    const term = resolve(vertex);
    if (!known.has(term)) {
      const key = graph.isVariable(term)
        ? `variable ${term}`
        : `${graph.symbol(term)}(${graph.children(term).map(number)})`;
      known.set(term, numbers.get(key) ?? numbers.set(key, numbers.size).size - 1);
    }
    return `${known.get(term)}:${graph.symbol(term)}`;
  };
  return Array.from({ length: graph.vertexCount }, (_, vertex) => number(vertex));
}

function expectAgreement(graph) {
  const [first, ...others] = Object.values(ALGORITHMS).map((solve) => canonical(graph, solve(graph)));
  expect(others).toEqual(others.map(() => first));
  if (first) for (const e of graph.allEquations()) expect(first[graph.left(e)]).toBe(first[graph.right(e)]);
  return first !== undefined;
}

test("the five algorithms agree on random problems", () => {
  let solved = 0;
  fc.assert(
    fc.property(problems, (problem) => {
      solved += expectAgreement(buildProblem(problem));
    }),
    { seed: 2021, numRuns: 4000 },
  );
  expect(solved).toBeGreaterThan(500);
  expect(solved).toBeLessThan(3500);
});

describe.each(Object.keys(GENERATORS))("%s", (name) => {
  const isSolvable = !name.endsWith("f");

  test("gets the same result from all five", () => {
    for (const size of [1, 2, 3, 9]) expect(expectAgreement(GENERATORS[name](size))).toBe(isSolvable);
  });

  test("needs no call stack in the linear four", () => {
    const graph = GENERATORS[name](name.startsWith("gen2") ? 200 : 20_000);
    const { robinson: _, ...linear } = ALGORITHMS;
    for (const solve of Object.values(linear)) expect(solve(graph) !== undefined).toBe(isSolvable);
  });
});

test("Robinson's algorithm stops when its budget is spent", () => {
  expect(() => ALGORITHMS.robinson(GENERATORS.gen1(60), new Budget(100_000))).toThrow(OutOfBudget);
});
