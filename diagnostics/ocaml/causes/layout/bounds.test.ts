import { expect, test } from "vitest";
import { OcamlDocument } from "../../../index.js";
import { check, repeat } from "../../testing/scale.js";
import { errorsOf } from "../../testing/slips.js";

test("each of 2,000 definitions gets its own fix", () => {
  const { diagnostics } = check(repeat(2000, (i) => `let f${i} x =\n  let y = x\n  y\n`));
  expect(diagnostics.filter(({ fixes }) => fixes[0]?.sure)).toHaveLength(2000);
});

test("a definition that is too large to search keeps its plain error", () => {
  const text = `let f x =\n${repeat(20_000, (i) => `  let y${i} = x in\n`)}  let z = x\n  z`;
  expect(check(text).diagnostics.map(({ message, fixes }) => [message, fixes])).toEqual([
    ["expected `in` after `z`", []],
  ]);
});

test("a change of indentation alone is seen by the next check", () => {
  const rest = "  let f x = print_int x\n  let y = 1 in y";
  const [before, after] = [`let a = 1\n${rest}`, `let a = 1${rest}`];
  const document = new OcamlDocument("a.ml", before);
  document.update(after);
  const phrasesOf = ({ program }) => program.units.map(({ phrase }) => [phrase.start, phrase.end]);
  expect(phrasesOf(document)).toEqual(phrasesOf(new OcamlDocument("a.ml", after)));
  expect(errorsOf(after)).toHaveLength(1);
});
