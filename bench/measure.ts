// What the benchmarks share: timing whole processes, scratch files and the shared data.
import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";

/** A program and its arguments. */
export type Command = readonly string[];

export const CLI = resolve("dist/cli.js");
export const scratch = mkdtempSync(join(tmpdir(), "whytype-bench-"));
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));
// Node would read these certificates at every start, and the product has no use for them.
delete process.env.NODE_EXTRA_CA_CERTS;

export function shared(path: string): string {
  const full = resolve("../shared", path);
  if (!existsSync(full)) throw new Error(`this benchmark needs ../shared/${path}`);
  return full;
}

export function scratchFile(name: string, content: string): string {
  writeFileSync(join(scratch, name), content);
  return name;
}

export function bigProgram(lines: number, ...flags: string[]): string {
  return execFileSync(shared("bin/big-program"), [String(lines), ...flags], { encoding: "utf8", maxBuffer: 2 ** 28 });
}

export function quantile(numbers: readonly number[], share: number): number {
  return numbers.toSorted((a, b) => a - b)[Math.min(numbers.length - 1, Math.floor(numbers.length * share))];
}

/** One run, in seconds. */
function timeProcess([command, ...args]: Command, statuses: readonly number[]): number {
  const start = performance.now();
  const run = spawnSync(command, args, { cwd: scratch, stdio: ["ignore", "pipe", "pipe"], maxBuffer: 2 ** 30 });
  if (!statuses.includes(run.status ?? -1))
    throw new Error(`${command} ended with status ${run.status}: ${run.error?.message ?? run.stderr}`);
  return (performance.now() - start) / 1000;
}

/** The most memory that one run of whytype holds, in megabytes. */
export function peakMemory([node, ...args]: Command): number {
  const hook = 'data:text/javascript,process.on("exit",()=>console.error(process.resourceUsage().maxRSS))';
  const run = spawnSync(node, ["--import", hook, ...args], { cwd: scratch, encoding: "utf8", maxBuffer: 2 ** 30 });
  return Math.round(Number(run.stderr.trim().split("\n").at(-1)) / 1024);
}

/** The median time of each command. They take turns, so that a slow spell of the machine hits them all. */
export function race(commands: readonly Command[], rounds: number, statuses: readonly number[] = [0]): number[] {
  const times = Array.from({ length: rounds }, () => commands.map((command) => timeProcess(command, statuses)));
  return commands.map((_, i) =>
    quantile(
      times.map((round) => round[i]),
      0.5,
    ),
  );
}

export const whytype = (...args: string[]): Command => [process.execPath, CLI, ...args];

export const ocamlc = (file: string): Command => ["ocamlc", "-w", "-a", "-stop-after", "typing", "-c", file];

export function compare(title: string, ours: number, peer: string, theirs: number): void {
  console.log(
    `${title}: whytype ${ours.toFixed(2)} s, ${peer} ${theirs.toFixed(2)} s, ${(theirs / ours).toFixed(2)} times as fast`,
  );
}
