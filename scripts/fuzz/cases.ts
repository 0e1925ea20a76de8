// Damages real programs of each language, and puts them through all that reads them.
import { readdirSync, readFileSync } from "node:fs";
import { DISK } from "../../disk/index.js";
import { casesIn } from "../../inference/testing/cases.js";
import { generator, mutated } from "../../inference/testing/random.js";
import { FORMATS, PLAIN } from "../../reports/index.js";
import { MalformedFile, parseProblemFile } from "../../solver/index.js";
import { Workspace } from "../../workspace/index.js";

export interface Case {
  readonly path: string;
  readonly text: string;
}

/** The programs to damage, by the path that each gets. */
export type Seeds = Readonly<Record<string, readonly string[]>>;

function filesIn(folder: string, ending: string): string[] {
  const names = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((name) => name.endsWith(ending));
  return names.sort().map((name) => readFileSync(`${folder}/${name}`, "utf8"));
}

export const SEEDS: Seeds = {
  "a.ml": [
    ...[...casesIn("accepted"), ...casesIn("rejected")].map(([program]) => program),
    ...filesIn("fixtures", ".ml"),
  ],
  "a.mli": filesIn("fixtures", ".mli"),
  "a.js": filesIn("fixtures/javascript", ".js"),
  "a.pl": filesIn("fixtures/solve", ".pl"),
};

/** Each number gives one case, always the same. */
export function caseOf(number: number, seeds = SEEDS): Case {
  const random = generator(number * 7919 + 1);
  const path = random.pick(["a.ml", "a.ml", "a.ml", "a.ml", "a.ml", "a.mli", "a.js", "a.js", "a.pl"]);
  let text = path === "a.ml" ? `${random.pick(seeds[path])}\n${random.pick(seeds[path])}` : random.pick(seeds[path]);
  for (let count = 1 + random.below(3); count > 0; count--) text = mutated(random, text);
  return { path, text };
}

const workspace = new Workspace({ host: { ...DISK, parent: () => undefined } });

/** Gives the codes of what is found. It throws only for a fault of ours. */
export function exercise({ path, text }: Case): string[] {
  if (path === "a.pl") return readProblems(text);
  const document = workspace.document(path, text, true);
  for (const format of Object.values(FORMATS)) {
    const output = format.file(document, PLAIN);
    if (path === "a.js" ? /\[object/.test(output) : /undefined|\[object/.test(output))
      throw new Error(`a hole in a message: ${output}`);
  }
  return document.diagnostics().map(({ code }) => code);
}

function readProblems(text: string): string[] {
  try {
    parseProblemFile(text);
    return [];
  } catch (error) {
    if (error instanceof MalformedFile) return ["malformed"];
    throw error;
  }
}
