// A large file that is only reported on forgets its faultless definitions. That must not show.
import { expect, test } from "vitest";
import { randomProgram } from "../../inference/testing/programs.js";
import { generator } from "../../inference/testing/random.js";
import { fileReport } from "../../reports/index.js";
import { OcamlDocument } from "../index.js";
import { repeat } from "./testing/scale.js";

test("a large file gives the same report when its faultless definitions are forgotten", () => {
  const random = generator(5);
  const programs = Array.from({ length: 400 }, (_, i) => randomProgram(random, i % 50 ? 0 : 0.1));
  const text = programs
    .map((program, i) => (i ? program.replace(/^(type|let (id|twice|swap)).*\n/gm, "") : program))
    .join("");
  const once = new OcamlDocument("a.ml", text, { once: true });
  expect(once.program.units.filter(({ dormant }) => dormant).length).toBeGreaterThan(100);
  expect(once.errors().length).toBeGreaterThan(2);
  expect(fileReport(once)).toEqual(fileReport(new OcamlDocument("a.ml", text)));
});

test("forgotten types and matches still get their warnings and fixes", () => {
  const text =
    `type t = A | B\nlet f = function A -> 1\nlet g = function _ -> 1 | A -> 2\ntype u = { n : int }\ntype t = A | B\n`.concat(
      "let b = A\nlet a = f b\nlet set r = r.n <- 1\n",
      repeat(5000, (i) => `let x${i} = ${i}\n`),
    );
  const once = new OcamlDocument("a.ml", text, { once: true });
  expect(once.program.units.filter(({ dormant, bound }) => dormant && bound[0].kind === "type").length).toBeGreaterThan(
    1,
  );
  expect(fileReport(once)).toEqual(fileReport(new OcamlDocument("a.ml", text)));
  const titles = once.diagnostics().flatMap(({ fixes }) => fixes().map(({ title }) => title));
  expect(titles.join()).toMatch(/remove this definition of `t`.*mutable/);
});
