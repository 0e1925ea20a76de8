// Trains the blame model. It needs ocamlc, for its library's sources.
// Usage: npm run train -- BLAME.jsonl [--validate]
//
// With --validate it stores nothing, and prints the figures of a cross-validation instead. No homework problem, and no
// library file, is then in both the training and the test part.
import { writeFileSync } from "node:fs";
import { internals } from "./internals.js";
import { boost } from "./training/boosting.js";
import { slipCases, studentCases } from "./training/examples.js";

const FOLDS = 5;
const SLIP_WEIGHT = 0.5;

function trained(cases) {
  const rows = cases
    .filter(({ isContradiction }) => isContradiction)
    .flatMap(({ rows: own, source }) =>
      own.map((row) => ({
        ...row,
        features: Object.fromEntries(row.features),
        weight: source === "slips" ? SLIP_WEIGHT : 1,
      })),
    );
  return boost(rows, internals.generator(2017).next);
}

/** Whole groups go to the fold that is smallest so far, the largest groups first. */
function foldsOf(cases) {
  const groups = new Map();
  for (const one of cases) groups.set(one.group, [...(groups.get(one.group) ?? []), one]);
  const folds = Array.from({ length: FOLDS }, () => []);
  for (const group of [...groups.values()].sort((a, b) => b.length - a.length))
    folds.sort((a, b) => a.length - b.length)[0].push(...group);
  return folds;
}

const ranksIn = (cases, model) =>
  cases.map(({ rows }) => internals.rankedSuspects(rows, model).findIndex(({ hit }) => hit));

function report(title, ranks) {
  const top = (k) => ((100 * ranks.filter((rank) => rank >= 0 && rank < k).length) / ranks.length).toFixed(1);
  console.log(`${title}: cases ${ranks.length}, top1 ${top(1)}, top3 ${top(3)}, among the candidates ${top(100)}`);
}

function validate(students, slips) {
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
