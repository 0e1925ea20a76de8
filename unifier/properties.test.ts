import fc from "fast-check";
import { expect, test } from "vitest";
import * as u from "./index.js";
import { buildProblem, naiveSolution, problems } from "./testing/problems.js";

/** Runs a property on seeded problems, and checks that enough of each outcome came up. */
function forProblems(property) {
  const seen = { solved: 0, clash: 0, cycle: 0 };
  const run = (description) => {
    const graph = buildProblem(description);
    const failure = new u.Unifier(graph).solveAll();
    seen[failure?.kind ?? "solved"]++;
    property(graph, failure);
  };
  fc.assert(fc.property(problems, run), { seed: 2005, numRuns: 3000 });
  for (const count of Object.values(seen)) expect(count).toBeGreaterThan(200);
}

function expectProof(graph, { kind, from, to }, path) {
  const judgement = u.judge(graph, path, from);
  expect(judgement.to).toBe(to);
  expect(judgement.signature.length > 0).toBe(kind === "cycle");
  if (kind === "cycle") expect(from).toBe(to);
  if (kind === "clash") expect(graph.isVariable(from) || graph.isVariable(to) || graph.sameHead(from, to)).toBe(false);
}

function expectProofInBothForms(graph, failure) {
  expectProof(graph, failure, failure.path);
  expectProof(graph, failure, graph.paths.join(u.normalise(graph.paths, failure.path)));
}

const lengthOf = (graph, path) => u.normalise(graph.paths, path).length;

test("the verdict is that of a naive unifier, and a failure has a proof", () => {
  forProblems((graph, failure) => {
    expect(failure === undefined).toBe(naiveSolution(graph) !== undefined);
    if (failure) expectProofInBothForms(graph, failure);
  });
});

test("one at a time, a failing equation is proved and leaves no trace", () => {
  forProblems((graph) => {
    const unifier = new u.Unifier(graph);
    const kept = [];
    for (const equation of graph.allEquations()) {
      const failure = unifier.solve(equation);
      expect(failure === undefined).toBe(naiveSolution(graph, [...kept, equation]) !== undefined);
      if (failure) expectProofInBothForms(graph, failure);
      else kept.push(equation);
    }
  });
});

test("vertices that unified have a witness, and the shortest is no longer", () => {
  forProblems((graph, failure) => {
    const unifier = new u.Unifier(graph);
    if (failure || unifier.solveAll()) return;
    for (let from = 0; from < graph.vertexCount; from++) {
      const to = unifier.resolve(from);
      const [witness, shortest] = [unifier.witness(from, to), u.shortestPath(graph, from, to)];
      for (const path of [witness, shortest]) expectProofInBothForms(graph, { kind: "equal", from, to, path });
      expect(lengthOf(graph, shortest)).toBeLessThanOrEqual(lengthOf(graph, witness));
    }
  });
});

test("the shortest failure is a proof, and no longer than the one found", () => {
  forProblems((graph, failure) => {
    if (!failure) return;
    const shortest = u.shortestFailure(graph, failure.kind);
    expectProofInBothForms(graph, shortest);
    expect(lengthOf(graph, shortest.path)).toBeLessThanOrEqual(lengthOf(graph, failure.path));
  });
});

test("every slice is unsolvable, and a minimal one is solvable without any one equation", () => {
  forProblems((graph, failure) => {
    if (!failure) return;
    const word = u.normalise(graph.paths, failure.path);
    expect(naiveSolution(u.sliceOf(graph, word).graph)).toBeUndefined();
    const minimal = u.minimise(graph, word);
    expectProof(graph, minimal, graph.paths.join(minimal.word));
    const slice = u.sliceOf(graph, minimal.word).graph;
    expect(naiveSolution(slice)).toBeUndefined();
    for (const dropped of slice.allEquations()) {
      expect(
        naiveSolution(
          slice,
          slice.allEquations().filter((e) => e !== dropped),
        ),
      ).toBeDefined();
    }
  });
});

test("a variable's level names the oldest variable that contains it", () => {
  forProblems((graph) => {
    const unifier = new u.Unifier(graph);
    for (const equation of graph.allEquations()) unifier.attempt(equation);
    const variables = Array.from({ length: graph.vertexCount }, (_, v) => v).filter((v) => graph.isVariable(v));
    for (const inner of variables.filter((v) => graph.isVariable(unifier.resolve(v)))) {
      const oldest = variables.find((outer) => unifier.containment(outer, inner) !== undefined);
      expect(unifier.level(inner)).toBe(oldest + 1);
      expect(u.judge(graph, unifier.containment(oldest, inner), oldest).to).toBe(inner);
    }
  });
});

test("rollback restores the classes, the levels and the graph", () => {
  forProblems((graph) => {
    const unifier = new u.Unifier(graph);
    const state = () => Array.from({ length: graph.vertexCount }, (_, v) => [unifier.resolve(v), unifier.level(v)]);
    const [first, ...rest] = graph.allEquations();
    unifier.attempt(first);
    const before = state();
    const checkpoint = unifier.checkpoint();
    for (const equation of rest) unifier.attempt(equation);
    unifier.attempt(graph.equation(0, graph.term(1, [graph.variable()])));
    unifier.rollback(checkpoint);
    expect(state()).toEqual(before);
  });
});

test("a failure 100,000 equations long, or as deep, needs no call stack", () => {
  const size = 100_000;
  const graph = new u.Graph();
  const tower = (base) => Array.from({ length: size }).reduce((inner) => graph.term(0, [inner]), graph.term(base));
  let end = tower(1);
  for (let i = 0; i < size; i++) end = graph.right(graph.equation(end, graph.variable()));
  graph.equation(end, tower(2));
  const word = u.normalise(graph.paths, new u.Unifier(graph).solveAll().path);
  expect(u.minimise(graph, word).word).toHaveLength(3 * size + 1);
});

test("the nearest cause of a vertex's head is as near as the shortest path to any", () => {
  forProblems((graph, failure) => {
    if (failure) return;
    const around = new u.Neighbourhood(graph, graph.allEquations());
    const from = graph.left(0);
    const causes = around.causes(from, [], 100_000);
    for (const { vertex, word } of causes) {
      expectProof(graph, { kind: "equal", from, to: vertex }, graph.paths.join(word));
      expect(word).toHaveLength(lengthOf(graph, u.shortestPath(graph, from, vertex)));
    }
    const unifier = new u.Unifier(graph);
    unifier.solveAll();
    expect(causes.length > 0).toBe(!graph.isVariable(unifier.resolve(from)));
  });
});
