import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { generator, mutated } from "../inference/testing/random.js";
import { MalformedFile } from "./syntax.js";
import { AC_PROBLEMS, randomSums, shown, solved, sum } from "./testing/run.js";

const fixture = (name) => readFileSync(`fixtures/solve/${name}.pl`, "utf8");
const ac = (query, options) => solved(`:- ac(f). :- ac(g). ?- ${query}.`, options);
/** With every variable replaced by a constant, so that the sides must be equal as they stand. */
const instance = (query, answer) => query.replace(/\b[A-Z]\w*/g, (name) => answer[name].replace(/_(\d+)/g, "k$1"));

describe("plain equations", () => {
  const figure = fixture("source-tracking").split("% Example")[0];

  test("fail with a path and a slice with holes", () => {
    expect(solved(figure, { shortest: true }).failure).toMatchObject({
      kind: "clash",
      labels: ["c", "e", "i", "f", "h"],
      path: "c^-1 e i^-1 ->.1^-1 f^-1 h ->.1",
      slice: ["T3 = bool", "T3 = T1", "T7 = T1", "T6 = (T7 -> _)", "T6 = (int -> _)"],
    });
    expect(solved("?- X = f(Y, a), Y = g(X), Z = b.").failure).toMatchObject({
      kind: "cycle",
      slice: ["X = f(Y, _)", "Y = g(X)"],
    });
  });

  test("use no call stack", () => {
    const tower = (base) => `${"s(".repeat(50_000)}${base}${")".repeat(50_000)}`;
    expect(solved(`?- ${tower("X")} = ${tower("z")}, Y = ${tower("X")}.`).answers).toEqual([{ X: "z", Y: tower("z") }]);
  });
});

describe("AC unification", () => {
  test.each(AC_PROBLEMS)("%s = %s has %d unifiers", (left, right, count) => {
    for (const method of ["matrix", "stickel"]) {
      const { answers, exhausted } = ac(`${sum(left)} = ${sum(right)}`, { algorithm: [method] });
      expect([new Set(answers.map(JSON.stringify)).size, answers.length, exhausted]).toEqual([count, count, true]);
    }
  });

  test("each unifier makes the sides equal, also with nested symbols", () => {
    const random = generator(1);
    const term = (depth) =>
      depth === 0 || random.below(4) === 0
        ? random.pick([..."XYZUVab"])
        : `${random.pick([..."ffgh"])}(${term(depth - 1)}, ${term(depth - 1)})`;
    let checked = 0;
    for (let i = 0; i < 500; i++) {
      const query =
        i % 2 ? randomSums(random).map(sum).join(" = ") : `f(${term(2)}, ${term(1)}) = f(${term(1)}, ${term(2)})`;
      for (const answer of ac(query, { limit: 12 }).answers) {
        expect(ac(instance(query, answer)).answers, `${query} by ${JSON.stringify(answer)}`).toEqual([{}]);
        checked++;
      }
    }
    expect(checked).toBeGreaterThan(1000);
  });

  test("unifiers come lazily", () => {
    const { answers, exhausted } = ac("f(A, B, C, D, E, F, G, H) = f(S, T, U, V, W, X, Y, Z)", { limit: 3 });
    expect([answers.length, exhausted]).toEqual([3, false]);
  });

  test("instances of other unifiers are removed on request", () => {
    const query = "f(h(X, Y), h(Y, X)) = f(h(U, V), h(V, W))";
    expect(shown(solved(":- ac(f). p(f(a, b, c)). p(f(X, b)). p(c). ?- p(U).", { minimal: true }))).toEqual([
      "c",
      "f(_1, b)",
    ]);
    expect(ac(query, { minimal: true }).answers).toHaveLength(2);
  });

  test("a failure names a minimal unsolvable subset", () => {
    expect(ac("p: f(X, Y) = f(a, b), q: Z = a, r: X = c, s: Y = Y").failure).toMatchObject({
      kind: "no-solution",
      labels: ["p", "r"],
    });
  });
});

describe("rewrite rules", () => {
  const rules = fixture("conditional").replace(/^\?-.*/gm, "");

  test.each([
    ["mul(X, Y) = s(s(0))", ["s(0) s(s(0))", "s(s(0)) s(0)"]],
    ["U = add(s(s(0)), mul(s(s(0)), s(0)))", ["s(s(s(s(0))))"]],
    ["max(X, s(0)) = s(0)", ["0", "s(0)"]],
    ["leq(X, s(0))", ["0", "s(0)"]],
    ["plus(X, Y, s(0)) = s(s(0))", ["0 s(0)", "s(0) 0"]],
    ["plus(s(0), s(0), s(0)) = N", ["s(s(s(0)))"]],
    ["add(X, X) = s(0)", []],
  ])("%s", (query, answers) => {
    const result = solved(`${rules} ?- ${query}.`);
    expect([shown(result), result.exhausted]).toEqual([answers, true]);
  });

  test("without the inductive rules both solutions are found, and the search is said to be cut short", () => {
    const result = solved(`${rules.replace(/^\w+\(X, 0\).*/gm, "")} ?- mul(X, Y) = s(s(0)).`, { steps: 50_000 });
    expect([shown(result), result.exhausted, result.failure]).toEqual([
      ["s(0) s(s(0))", "s(s(0)) s(0)"],
      false,
      undefined,
    ]);
  });

  test("rules that never end are cut short", () => {
    for (const rule of ["a ~> f(a).", "a ~> b :- a."])
      expect(solved(`${rule} ?- a = c.`, { steps: 20_000 })).toMatchObject({ exhausted: false, answers: [] });
  });

  test("an AC symbol that is not completely defined never gives a false no", () => {
    const { failure, exhausted } = solved(":- ac(set). set(X, X) ~> X. ?- set(a, b, Y) = set(a, b).");
    expect([failure, exhausted]).toEqual([undefined, false]);
  });
});

describe("resolution", () => {
  const run = (text) => ["standard", "lazy", "totally-lazy"].map((strategy) => solved(text, { algorithm: [strategy] }));

  test("the three strategies give the same answers on random programs", () => {
    const random = generator(2);
    const ground = () => random.pick(["a", "b", "bag(a, b)", "bag(a, a, b)", "bag(b, c)", "bag(a, b, c)"]);
    const pattern = () => random.pick(["X", "Y", "bag(X, Y)", "bag(a, X)", "bag(X, X, Y)"]);
    let answered = 0;
    for (let i = 0; i < 200; i++) {
      const facts = Array.from({ length: 5 }, () => `p(${ground()}, ${ground()}).`).join(" ");
      const [standard, ...others] = run(
        `:- ac(bag). ${facts} q(X, Y) :- p(bag(X, Y), _), p(${pattern()}, ${pattern()}). ?- q(U, V).`,
      ).map(shown);
      expect(others).toEqual([standard, standard]);
      answered += Number(standard.length > 0);
    }
    expect(answered).toBeGreaterThan(50);
  });

  test("the lazy one saves most steps where a later goal decides", () => {
    const [standard, lazy] = run(fixture("lazy").split("member")[0]);
    expect(lazy.answers).toEqual(standard.answers);
    expect(lazy.steps * 20).toBeLessThan(standard.steps);
  });

  test("an endless branch hides no answer, and a long proof is found", () => {
    expect(shown(solved("p(X) :- p(X). p(a). ?- p(Y).", { steps: 5000 }))).toEqual(["a"]);
    expect(solved(`n(0). n(s(X)) :- n(X). ?- n(${"s(".repeat(500)}0${")".repeat(500)}).`).answers).toEqual([{}]);
  });
});

test("a damaged file gets an answer or a message, and never a fault", () => {
  const random = generator(3);
  const texts = ["source-tracking", "linear", "ac", "lazy", "conditional"].map((name) =>
    fixture(name).replace(/%.*/g, ""),
  );
  let malformed = 0;
  for (let i = 0; i < 600; i++) {
    try {
      solved(`?- a = a.\n${mutated(random, random.pick(texts))}`, { steps: 3000, limit: 5 });
    } catch (error) {
      expect(error).toBeInstanceOf(MalformedFile);
      malformed++;
    }
  }
  expect(malformed).toBeGreaterThan(100);
});

test("two sums of compound terms have a unifier for each pairing of them that has one", () => {
  const random = generator(12);
  const term = (depth) => {
    const kind = depth === 0 ? 0 : random.below(3);
    return kind === 0
      ? random.pick([..."ABCDEF"])
      : kind === 1
        ? `g(${term(depth - 1)})`
        : `h(${term(depth - 1)}, ${term(depth - 1)})`;
  };
  const pairings = ["012", "021", "102", "120", "201", "210"];
  let mixed = 0;
  for (let round = 0; round < 150; round++) {
    const [left, right] = [0, 1].map(() => [term(2), term(2), term(1)]);
    const pairs = (order) => left.map((own, i) => `${own} = ${right[order[i]]}`).join(", ");
    const count = pairings.filter((order) => solved(`?- ${pairs(order)}.`).answers.length > 0).length;
    // The tags make the pairings differ.
    const query = `f(${left.map((own, i) => `t(${own}, S${i})`)}) = f(${right.map((own, i) => `t(${own}, n${i})`)})`;
    expect(solved(`:- ac(f). ?- ${query}.`).answers, query).toHaveLength(count);
    mixed += Number(count > 0 && count < pairings.length);
  }
  expect(mixed).toBeGreaterThan(30);
});
