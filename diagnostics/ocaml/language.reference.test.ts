import { expect, test } from "vitest";
import { check } from "../../index.js";
import { canonical, casesIn } from "../../inference/testing/cases.js";
import { ocamlc, valuesIn } from "../../inference/testing/ocamlc.js";
import { randomProgram } from "../../inference/testing/programs.js";
import { generator } from "../../inference/testing/random.js";

test.each(casesIn("accepted"))("ocamlc accepts %s", (program, type) => {
  const { output, messages } = ocamlc(program);
  expect(messages).toBe("");
  expect(canonical(valuesIn(output).at(-1).type)).toBe(canonical(type));
});

test.each(casesIn("rejected"))("ocamlc rejects %s", (program) => {
  expect(ocamlc(program).accepted).toBe(false);
});

test("random programs get ocamlc's verdict and types", () => {
  const random = generator(413);
  const counts = { accepted: 0, rejected: 0 };
  const comparable = (values) => values.map(({ name, type }) => `${name} : ${canonical(type)}`);
  for (let i = 0; i < 800; i++) {
    const program = randomProgram(random, i % 2 ? 0.12 : 0);
    const [ours, theirs] = [check(program), ocamlc(program)];
    expect(
      ours.diagnostics.every(({ severity }) => severity !== "error"),
      program,
    ).toBe(theirs.accepted);
    if (theirs.accepted) expect(comparable(ours.values), program).toEqual(comparable(valuesIn(theirs.output)));
    counts[theirs.accepted ? "accepted" : "rejected"]++;
  }
  expect(counts.accepted).toBeGreaterThan(400);
  expect(counts.rejected).toBeGreaterThan(200);
});
