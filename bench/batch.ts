// `check` on one file, from small to very large.
import { bigProgram, compare, ocamlc, peakMemory, race, scratchFile, whytype } from "./measure.js";

const VERDICTS = [0, 1, 2];

function againstOcamlc(lines: number, rounds: number, ...flags: string[]): void {
  const file = scratchFile("big.ml", bigProgram(lines, ...flags));
  const [ours, theirs] = race([whytype("check", file), ocamlc(file)], rounds, flags.length > 0 ? [1, 2] : [0]);
  const title = `${lines} lines${flags.length > 0 ? " with one error" : ""}, ${peakMemory(whytype("check", file))} MB`;
  compare(title, ours, "ocamlc", theirs);
}

function growth(): void {
  const commands = [100_000, 1_000_000].map((lines) =>
    whytype("check", scratchFile(`big${lines}.ml`, bigProgram(lines))),
  );
  const [small, large] = race(commands, 3);
  console.log(`1000000 lines: ${large.toFixed(2)} s, ${(large / small).toFixed(1)} times the time of 100000`);
}

function startUp(): void {
  const file = scratchFile("small.ml", bigProgram(100, "--broken"));
  const [ours, node] = race([whytype("check", file), [process.execPath, "-e", "0"]], 31, VERDICTS);
  const [a, b] = [ours, node].map((seconds) => Math.round(seconds * 1000));
  console.log(`100 lines with one error: ${a} ms, node -e 0 ${b} ms, ${(ours / node).toFixed(2)} times its time`);
}

export function run(): void {
  startUp();
  againstOcamlc(10_000, 9);
  againstOcamlc(100_000, 5);
  againstOcamlc(100_000, 5, "--broken");
  growth();
}
