// `check` on one very large file, against ocamlc's type checker.
import { bigProgram, compare, race, scratchFile, whytype } from "./measure.js";

export function run() {
  for (const [title, flags, statuses] of [
    ["well-typed", [], [0]],
    ["with one error", ["--broken"], [1, 2]],
  ]) {
    const file = scratchFile("big.ml", bigProgram(100_000, ...flags));
    const ocamlc = ["ocamlc", "-w", "-a", "-stop-after", "typing", "-c", file];
    const [ours, theirs] = race([whytype("check", file), ocamlc], 3, statuses);
    compare(`100,000 lines, ${title}`, ours, "ocamlc", theirs);
  }
}
