// Compares whytype with ocamlc on code that others wrote. It exits with 1 on a false error, or a figure below its bound.
// Usage: npm run outside -- library | slips [COUNT] | testsuite [PATTERN] | compiler
import { compiler } from "./outside/compiler.js";
import { library } from "./outside/library.js";
import type { Measured } from "./outside/measure.js";
import { slips } from "./outside/slips.js";
import { testsuite } from "./outside/testsuite.js";

const [name, ...args] = process.argv.slice(2);
const measure = new Map(Object.entries<(...args: string[]) => Measured>({ compiler, library, slips, testsuite })).get(
  name,
);
if (!measure) throw new Error("usage: npm run outside -- library | slips [COUNT] | testsuite [PATTERN] | compiler");
const { figures, holds } = measure(...args);
console.log(
  Object.entries(figures)
    .map(([figure, value]) => `${figure} ${Number.isInteger(value) ? value : value.toFixed(2)}`)
    .join(", "),
);
process.exitCode = holds ? 0 : 1;
