import { expect, test } from "vitest";
import { casesIn } from "../../inference/testing/cases.js";
import { generator, mutated } from "../../inference/testing/random.js";
import { fileReport } from "../../reports/json/report.js";
import { OcamlDocument } from "../index.js";

const LINES = [
  "let f x = x",
  "let f x = x + 1",
  "let f x = [x]",
  "let g y = f (f y)",
  "let h = g 1",
  'let k = g "s"',
  "let h = f",
  "let r = ref []",
  "let () = r := [h]",
  'let () = r := ["s"]',
  "let q = r",
  "type t = A | B of int",
  "type u = A of t",
  "let a = A",
  "let b = match a with B n -> n | _ -> h",
  "type p = { x : int }",
  "let v = { x = h }",
  "open List",
  "let length = 1",
  "let n = length [h]",
  "module M = struct let f = g end",
  "let m = M.f 1 + 1",
  "include M",
  ";; h + 1;;",
];

test("after any edits, the result is that of a fresh check", () => {
  const random = generator(3);
  const lines = [...LINES, ...LINES, ...LINES, ...casesIn("accepted").map(([program]) => program)];
  let reused = 0;
  for (let round = 0; round < 40; round++) {
    const history = [Array.from({ length: 14 }, () => `${random.pick(lines)}\n`).join("")];
    const document = new OcamlDocument("a.ml", history[0]);
    for (let edit = 0; edit < 25; edit++) {
      const current = document.file.text;
      const spliced = () =>
        current.split("\n").toSpliced(random.below(15), random.below(2), random.pick(LINES)).join("\n");
      history.push(random.pick([() => mutated(random, current), spliced, () => random.pick(history)])());
      document.update(history.at(-1));
      expect(fileReport(document), JSON.stringify([current, history.at(-1)])).toEqual(
        fileReport(new OcamlDocument("a.ml", history.at(-1))),
      );
      reused += document.program.units.length - document.program.rechecked;
    }
  }
  expect(reused).toBeGreaterThan(5300);
});

const PROGRAM = "type t = A\nlet f x = x + 1\nlet g = f 1\nlet h = g\nlet other = A\n";

test.each([
  ["a change that keeps a type", "x + 1", "x + 20", 1],
  ["a change of type, and what that changes in turn", "x + 1", "[x + 1]", 3],
  ["a change that stops at a user whose own type stays", "x + 1", "0", 2],
  ["a comment", "let other", "(* note *) let other", 1],
  ["a new definition that hides another", "let h", "let g = 'c'\nlet h", 2],
])("%s re-checks only what it reaches", (_, old, replacement, count) => {
  const document = new OcamlDocument("a.ml", PROGRAM);
  document.update(PROGRAM.replace(old, replacement));
  expect(document.program.rechecked).toBeLessThanOrEqual(count);
});

test("the graph does not grow with the number of edits", () => {
  const text = (n) => `let x = [${"1; ".repeat(500)}${n}]`;
  const document = new OcamlDocument("a.ml", text(0));
  for (let n = 1; n < 1000; n++) document.update(text(n));
  expect(document.program.typing.graph.vertexCount).toBeLessThan(110_000);
});
