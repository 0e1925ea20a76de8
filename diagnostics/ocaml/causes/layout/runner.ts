// The trials that tell which slips are real, with one budget for a whole file.
import type { Program } from "../../../../inference/index.js";
import { TrialRunner } from "../../trials/runner.js";

/** In characters that are read or parsed. */
const READING = { file: 3_000_000, phrase: 300_000 };

export class LayoutRunner extends TrialRunner {
  private unread = READING.file;

  /** Whether so much text may be read. If so, it is counted. */
  mayRead(length: number): boolean {
    if (length > Math.min(READING.phrase, this.unread)) return false;
    this.unread -= length;
    return true;
  }
}

/** By a program's list of units, which each update replaces. */
const runners = new WeakMap<object, LayoutRunner>();

export function runnerFor(program: Program): LayoutRunner {
  const runner = runners.get(program.units) ?? new LayoutRunner(program);
  runners.set(program.units, runner);
  return runner;
}
