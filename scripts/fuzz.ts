// Fuzzes at length. It prints each case that crashes or hangs, and exits with 1 if there is any.
// Usage: npm run fuzz [-- COUNT [FIRST [FOLDER]]]. The .ml files of FOLDER are further programs to damage.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { runInNewContext } from "node:vm";
import { caseOf, exercise, SEEDS } from "./fuzz/cases.js";

const HANG = 20_000;
const [count = 100_000, first = 0] = process.argv.slice(2, 4).map(Number);
const folder = process.argv[4];
const more = folder
  ? readdirSync(folder).flatMap((name) => (name.endsWith(".ml") ? [readFileSync(join(folder, name), "utf8")] : []))
  : [];
const seeds = { ...SEEDS, "a.ml": [...SEEDS["a.ml"], ...more] };

let faults = 0;
// The time limit of a script stops whatever it calls, so a hang is caught in this process.
for (let number = first, end = first + count; number < end; ) {
  const stop = Math.min(end, number + 50);
  const some = (): void => {
    for (; number < stop; number++) exercise(caseOf(number, seeds));
  };
  try {
    runInNewContext("some()", { some }, { timeout: HANG });
  } catch (error) {
    const { path, text } = caseOf(number, seeds);
    const { stack = String(error) } = error as Error;
    console.error(`case ${number++}, ${path}: ${JSON.stringify(text.slice(0, 2000))}\n${stack.slice(0, 1000)}\n`);
    faults++;
  }
}
console.log(`cases ${count}, faults ${faults}`);
process.exitCode = faults > 0 ? 1 : 0;
