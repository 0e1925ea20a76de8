// One `check` of all the students' programs, fixes included, against ocamlc run on each.
import { mkdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { compare, race, scratch, scratchFile, shared, whytype } from "./measure.js";

export function run(): void {
  mkdirSync(join(scratch, "corpus"));
  const lines = readFileSync(shared("corpus/blame.jsonl"), "utf8").trim().split("\n");
  const programs = lines.map((line): { program: string } => JSON.parse(line));
  for (const [i, { program }] of programs.entries()) scratchFile(`corpus/p${i}.ml`, program);
  const each = ["sh", "-c", "for file in corpus/*.ml; do ocamlc -w -a -stop-after typing -c $file; done"];
  const [ours, theirs] = race([whytype("check", "--format", "json", "corpus"), each], 3, [1, 2]);
  compare(`${lines.length} programs`, ours, "ocamlc on each", theirs);
}
