import { test } from "vitest";
import { expectCause, expectOtherCause } from "../../testing/named-causes.js";

const TYPES =
  "type table = { data : int array }\ntype cell = Nil | Cell of { key : int; data : string; next : cell }\n";
const HEADLINE = "these fields belong to the constructor `Cell`, which is missing";

test("a constructor's record without its constructor is one error", () => {
  expectCause(`${TYPES}let add key data next = «¦Cell »{ key; data; next }`, "{ key; data; next }", HEADLINE);
  expectCause(`${TYPES}let f c = match c with Nil -> 0 | «¦Cell »{ key; _ } -> key`, "{ key; _ }", HEADLINE);
});

test("fields that no constructor has are unknown", () => {
  expectOtherCause(`${TYPES}let r = { key = 1; colour = 2 }`, /constructor/);
});
