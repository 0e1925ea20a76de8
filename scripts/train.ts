// Trains the blame model. It needs ocamlc, for its library's sources.
// Usage: npm run train -- BLAME.jsonl [--validate]
//
// With --validate it stores nothing, and prints the figures of a cross-validation instead. No homework problem, and no
// library file, is then in both the training and the test part.
import { writeFileSync } from "node:fs";
import type { Model } from "../diagnostics/ocaml/ranking/model.js";
import { rankedSuspects } from "../diagnostics/ocaml/ranking/suspects.js";
import { generator } from "../inference/testing/random.js";
import { boost } from "./training/boosting.js";
import { type Case, slipCases, studentCases } from "./training/examples.js";

const FOLDS = 5;
const SLIP_WEIGHT = 0.5;

function trained(cases: readonly Case[]): Model {
  const rows = cases
    .filter(({ isContradiction }) => isContradiction)
    .flatMap(({ suspects, source }) =>
      suspects.map(({ features, hit }) => ({ features, hit, weight: source === "slips" ? SLIP_WEIGHT : 1 })),
    );
  return boost(rows, generator(2017).next);
}

/** Whole groups go to the fold that is smallest so far, the largest groups first. */
function foldsOf(cases: readonly Case[]): Case[][] {
  const groups = new Map<Case["group"], Case[]>();
  for (const one of cases) groups.set(one.group, [...(groups.get(one.group) ?? []), one]);
  const folds = Array.from({ length: FOLDS }, (): Case[] => []);
  for (const group of [...groups.values()].sort((a, b) => b.length - a.length))
    folds.sort((a, b) => a.length - b.length)[0].push(...group);
  return folds;
}

const ranksIn = (cases: readonly Case[], model: Model): number[] =>
  cases.map(({ suspects }) => rankedSuspects(suspects, model).findIndex(({ hit }) => hit));

function report(title: string, ranks: readonly number[]): void {
  const top = (k: number): string =>
    ((100 * ranks.filter((rank) => rank >= 0 && rank < k).length) / ranks.length).toFixed(1);
  console.log(`${title}: cases ${ranks.length}, top1 ${top(1)}, top3 ${top(3)}, among the suspects ${top(100)}`);
}

function validate(students: readonly Case[], slips: readonly Case[]): void {
  const folds = [foldsOf(students), foldsOf(slips)];
  const models = folds[0].map((_, i) => trained(folds.flatMap((source) => source.toSpliced(i, 1).flat())));
  console.log(`${new Set(students.map(({ group }) => group)).size} homework problems in ${FOLDS} folds`);
  report(
    "students, by problem",
    models.flatMap((model, i) => ranksIn(folds[0][i], model)),
  );
  report(
    "slips, by file",
    models.flatMap((model, i) => ranksIn(folds[1][i], model)),
  );
  report("slips, trained on students alone", ranksIn(slips, trained(students)));
}

const [corpus, flag] = process.argv.slice(2);
if (!corpus) throw new Error("usage: npm run train -- BLAME.jsonl [--validate]");
const [students, slips] = [studentCases(corpus), slipCases()];
if (flag === "--validate") validate(students, slips);
else
  writeFileSync(
    "diagnostics/ocaml/ranking/model.generated.json",
    `${JSON.stringify({ model: trained([...students, ...slips]) })}\n`,
  );
