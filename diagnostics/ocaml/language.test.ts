import { expect, test } from "vitest";
import { check } from "../../index.js";
import { casesIn } from "../../inference/testing/cases.js";
import { OcamlDocument } from "../index.js";

const errorsOf = (report) => report.diagnostics.filter(({ severity }) => severity === "error");

test.each(casesIn("accepted"))("accepts %s", (program, type) => {
  const report = check(program);
  expect(report.diagnostics.filter(({ code, severity }) => severity === "error" || code === "unsupported")).toEqual([]);
  expect(report.values.at(-1).type).toBe(type);
});

test.each(casesIn("rejected"))("rejects %s", (program, codes) => {
  expect(
    errorsOf(check(program))
      .map(({ code }) => code)
      .join(" "),
  ).toBe(codes);
});

test("a signature has the types, exceptions and values that nothing hides", () => {
  const program = `type 'k tree = Leaf | Node of 'k tree * ('k * int) and name = string
    type r = { mutable n : int } exception Stop of r
    let x = 1 let x = "s" let ( +! ) = ( + ) external same : 'a -> 'a = "%identity"`;
  expect(new OcamlDocument("a.ml", program).signature()).toBe(`type 'k tree = Leaf | Node of 'k tree * ('k * int)
and name = string
type r = { mutable n : int; }
exception Stop of r
val x : string
val ( +! ) : int -> int -> int
external same : 'a -> 'a = "%identity"
`);
});
