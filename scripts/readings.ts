// Writes sixty errors for someone to read: each program with what ocamlc says of it, and what whytype says.
// Usage: npm run readings -- BLAME.jsonl SEED FOLDER
import { spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { OcamlDocument } from "../diagnostics/index.js";
import { embeddedLibrary, Program } from "../inference/index.js";
import { generator, type Random } from "../inference/testing/random.js";
import { renderDiagnostic } from "../reports/index.js";
import { librarySources, withSlip } from "./slips.js";

const EACH = 30;

interface Case {
  readonly program: string;
  /** What its author wrote next, or had written before the slip. */
  readonly meant: string;
}

function studentCases(corpus: string, random: Random): Case[] {
  const lines = readFileSync(corpus, "utf8").trim().split("\n");
  return Array.from({ length: EACH }, () => {
    const { program, fix }: { program: string; fix: string } = JSON.parse(
      lines.splice(random.below(lines.length), 1)[0],
    );
    return { program, meant: fix };
  });
}

/** Only in files that ocamlc accepts under any name. */
function slipCases(random: Random): Case[] {
  const sources = librarySources().filter(({ text }) => compilerSays(text) === "");
  const cases: Case[] = [];
  while (cases.length < EACH) {
    const { text } = random.pick(sources);
    const clean = new Program("case.ml", text, embeddedLibrary());
    const units = clean.units.filter(
      ({ phrase, problems }) => /^(let|module)Item$/.test(phrase.item.kind) && problems.length === 0,
    );
    const slip = withSlip(clean, units, random);
    if (slip && /Error: (?!Syntax)/.test(compilerSays(slip.text))) cases.push({ program: slip.text, meant: text });
  }
  return cases;
}

function compilerSays(program: string): string {
  writeFileSync(join(folder, "case.ml"), program);
  const run = spawnSync("ocamlc", ["-w", "-a", "-i", "case.ml"], { cwd: folder, encoding: "utf8" });
  if (run.error) throw new Error(`this needs ocamlc: ${run.error.message}`);
  return run.status === 0 ? "" : run.stderr;
}

function page({ program, meant }: Case, name: string): string {
  writeFileSync(join(folder, `${name}.ml`), program);
  writeFileSync(join(folder, `${name}.meant.ml`), meant);
  const document = new OcamlDocument(`${name}.ml`, program);
  const ours = (document.errors().length > 0 ? document.errors() : document.diagnostics()).map((error) =>
    renderDiagnostic(document.file, error),
  );
  const theirs = compilerSays(program).replaceAll("case.ml", `${name}.ml`);
  return `======== ${name}.ml\n---- ocamlc\n${theirs}---- whytype\n${ours.join("\n")}`;
}

const [corpus, seed, folder] = process.argv.slice(2);
if (!folder || !/^\d+$/.test(seed)) throw new Error("usage: npm run readings -- BLAME.jsonl SEED FOLDER");
mkdirSync(folder, { recursive: true });
const random = generator(Number(seed));
const cases = [...studentCases(corpus, random), ...slipCases(random)];
writeFileSync(join(folder, "outputs.txt"), cases.map((one, i) => page(one, `case${i + 1}`)).join("\n"));
