// Printing all unifiers of one AC problem, against Maude; and search by type, against the program's bare start-up.
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { compare, race, scratch, scratchFile, whytype } from "./measure.js";

export function run(): void {
  const ours = scratchFile("ac.pl", ":- ac(f).\n?- f(X, Y, Z, W) = f(U, V, T, S).\n");
  const module = "fmod M is sort E . op f : E E -> E [assoc comm] . vars X Y Z W U V T S : E . endfm";
  const theirs = scratchFile("ac.maude", `${module}\nunify f(X, Y, Z, W) =? f(U, V, T, S) .\nq\n`);
  const commands = [whytype("solve", ours, "--limit", "0"), ["maude", "-no-banner", join(scratch, theirs)]];
  for (const [command, ...args] of commands) {
    const output = execFileSync(command, args, { cwd: scratch, encoding: "utf8", maxBuffer: 2 ** 28 });
    if (!/41503 solutions|Unifier 41503/.test(output)) throw new Error(`${command} did not print all the unifiers`);
  }
  const [solving, maude] = race(commands, 7);
  compare("41,503 unifiers", solving, "Maude", maude);

  const queries = ["'a list -> ('a -> 'b) -> 'b list", "(int * string) -> char"];
  const [start, ...searches] = race([whytype("--version"), ...queries.map((query) => whytype("search", query))], 15);
  for (const [i, query] of queries.entries()) {
    console.log(
      `search "${query}": ${((searches[i] - start) * 1000).toFixed(0)} ms beyond the start-up of ${(start * 1000).toFixed(0)} ms`,
    );
  }
}
