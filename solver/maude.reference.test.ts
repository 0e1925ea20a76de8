import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { generator } from "../inference/testing/random.js";
import { AC_PROBLEMS, randomSums, solved, sum } from "./testing/run.js";

function maudeCounts(problems) {
  const module =
    "fmod M is sort E . op f : E E -> E [assoc comm] . ops a b c d e : -> E . vars T U V W X Y Z : E . endfm";
  const input = [module, ...problems.map(([left, right]) => `unify ${sum(left)} =? ${sum(right)} .`), "q\n"].join("\n");
  const run = spawnSync("maude", ["-no-banner", "-no-advise"], {
    input,
    encoding: "utf8",
    maxBuffer: 2 ** 29,
    timeout: 60_000,
  });
  if (run.error) throw new Error(`these tests need maude: ${run.error.message}`);
  return run.stdout
    .split("unify in M")
    .slice(1)
    .map((output) => output.split(/^Unifier \d+/m).length - 1);
}

test("Maude gives the paper's counts", () => {
  expect(maudeCounts(AC_PROBLEMS)).toEqual(AC_PROBLEMS.map(([, , count]) => count));
});

test("random sums have as many unifiers as in Maude", () => {
  const random = generator(1989);
  const problems = Array.from({ length: 300 }, () => randomSums(random));
  const theirs = maudeCounts(problems);
  const ours = problems.map(([left, right]) => solved(`:- ac(f). ?- ${sum(left)} = ${sum(right)}.`).answers.length);
  expect(problems.map((problem, i) => `${problem} ${ours[i]}`)).toEqual(
    problems.map((problem, i) => `${problem} ${theirs[i]}`),
  );
  expect(ours.filter((count) => count > 1).length).toBeGreaterThan(100);
});
