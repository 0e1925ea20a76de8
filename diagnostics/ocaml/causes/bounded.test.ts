import { expect, test } from "vitest";
import { OcamlDocument } from "../../index.js";

test("only a file's first errors are searched for a cause, afresh after each edit", () => {
  const text = 'let () = Printf.printf "%d" (float 1)\n'.repeat(110);
  const document = new OcamlDocument("a.ml", text);
  const named = () => document.errors().filter(({ message }) => message.startsWith("`%d` prints")).length;
  expect([document.errors().length, named()]).toEqual([110, 100]);
  document.update(text.slice(text.length / 2));
  expect(named()).toBe(55);
});
