import { expect, test } from "vitest";
import { caseOf, exercise } from "./cases.js";

test("damaged programs get a report, and never a fault", () => {
  const seen = new Set(Array.from({ length: 1000 }, (_, number) => exercise(caseOf(number))).flat());
  expect(seen.size).toBeGreaterThan(18);
});
