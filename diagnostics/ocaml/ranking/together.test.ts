import { expect, test } from "vitest";
import { LIKELIHOOD } from "../fixes/proposal.js";
import { withoutEchoes } from "./together.js";

const [first, second] = [{ kind: "contradiction" }, { kind: "contradiction" }];
const later = { problem: second, fixes: [], explains: new Set([first, second]) };

test("an error goes if the culprit of a later one accounts for both", () => {
  expect(withoutEchoes([{ problem: first, fixes: [] }, later])).toEqual([later]);
});

test("but not if it has a good fix of its own", () => {
  const own = { problem: first, fixes: [{ likelihood: LIKELIHOOD.high, cured: new Set([first]) }] };
  expect(withoutEchoes([own, later])).toEqual([own, later]);
});

test("of two that account for each other, one stays", () => {
  expect(withoutEchoes([{ ...later, problem: first }, later])).toEqual([later]);
});
