// What the benchmarks share: timing whole processes, scratch files and the shared data.
import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";

export const CLI = resolve("dist/cli.js");
export const scratch = mkdtempSync(join(tmpdir(), "whytype-bench-"));
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));
// Node would read these certificates at every start, and the product has no use for them.
delete process.env.NODE_EXTRA_CA_CERTS;

export function shared(path) {
  const full = resolve("../shared", path);
  if (!existsSync(full)) throw new Error(`this benchmark needs ../shared/${path}`);
  return full;
}

export function scratchFile(name, content) {
  writeFileSync(join(scratch, name), content);
  return name;
}

export function bigProgram(lines, ...flags) {
  return execFileSync(shared("bin/big-program"), [String(lines), ...flags], { encoding: "utf8", maxBuffer: 2 ** 28 });
}

export function quantile(numbers, share) {
  return numbers.toSorted((a, b) => a - b)[Math.min(numbers.length - 1, Math.floor(numbers.length * share))];
}

/** One run, in seconds. */
function timeProcess([command, ...args], statuses = [0]) {
  const start = performance.now();
  const run = spawnSync(command, args, { cwd: scratch, stdio: ["ignore", "pipe", "pipe"], maxBuffer: 2 ** 30 });
  if (!statuses.includes(run.status))
    throw new Error(`${command} ended with status ${run.status}: ${run.error?.message ?? run.stderr}`);
  return (performance.now() - start) / 1000;
}

/** The most memory that one run of whytype holds, in megabytes. */
export function peakMemory([node, ...args]) {
  const hook = 'data:text/javascript,process.on("exit",()=>console.error(process.resourceUsage().maxRSS))';
  const run = spawnSync(node, ["--import", hook, ...args], { cwd: scratch, encoding: "utf8", maxBuffer: 2 ** 30 });
  return Math.round(Number(run.stderr.trim().split("\n").at(-1)) / 1024);
}

/** The median time of each command. They take turns, so that a slow spell of the machine hits them all. */
export function race(commands, rounds, statuses) {
  const times = Array.from({ length: rounds }, () => commands.map((command) => timeProcess(command, statuses)));
  return commands.map((_, i) =>
    quantile(
      times.map((round) => round[i]),
      0.5,
    ),
  );
}

export const whytype = (...args) => [process.execPath, CLI, ...args];

export function compare(title, ours, peer, theirs) {
  console.log(
    `${title}: whytype ${ours.toFixed(2)} s, ${peer} ${theirs.toFixed(2)} s, ${(theirs / ours).toFixed(2)} times as fast`,
  );
}
