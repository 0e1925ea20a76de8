// Confirms that each type which an explanation gives to a piece of code is one that the error's path gives it.
// Usage: npm run claims -- BLAME.jsonl
import { readFileSync } from "node:fs";
import { checkClaims } from "../diagnostics/ocaml/testing/claims.js";

const [corpus] = process.argv.slice(2);
if (!corpus) throw new Error("usage: npm run claims -- BLAME.jsonl");
const cases = readFileSync(corpus, "utf8").trim().split("\n");
const totals = { programs: cases.length, claims: 0, unfounded: 0 };
for (const line of cases) {
  const { id, program }: { id: string; program: string } = JSON.parse(line);
  const { claims, unfounded } = checkClaims(program);
  totals.claims += claims;
  totals.unfounded += unfounded.length;
  for (const claim of unfounded) console.error(`${id}: ${claim}`);
}
console.log(
  Object.entries(totals)
    .map((pair) => pair.join(" "))
    .join(", "),
);
process.exitCode = totals.unfounded > 0 || totals.claims === 0 ? 1 : 0;
