// For the tests of long and deep programs. None is timed: a fault there is a stack overflow, or a test that never ends.
//
// They run on the built package, which is what users' stacks have to hold, and is faster than vitest's modules.
import { check } from "whytype";

export { check };
export const repeat = (count, text) => Array.from({ length: count }, (_, i) => text(i)).join("");
export const codes = (text) =>
  check(text)
    .diagnostics.filter(({ severity }) => severity === "error")
    .map(({ code }) => code);
