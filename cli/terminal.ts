// Standard output, standard error and exit codes.
//
// Node's streams take a good part of a short run to load, so they are used only for a terminal.
import { fstatSync, writeSync } from "node:fs";
import { createColors } from "picocolors";
import { PLAIN, printable, type Style } from "../reports/index.js";

export const EXIT = { clean: 0, errors: 1, couldNotRun: 2 } as const;

/** A reason that the program cannot run, to be told in one line. */
export class UsageError extends Error {}

const DESCRIPTORS = { stdout: 1, stderr: 2 } as const;
const terminals: Partial<Record<keyof typeof DESCRIPTORS, boolean>> = {};

function isDevice(descriptor: number): boolean {
  const { mode, rdev } = fstatSync(descriptor);
  // On Linux, /dev/null is the character device 1:3.
  return (mode & 0o170000) === 0o020000 && (process.platform !== "linux" || rdev !== 0x103);
}

export function isTerminal(stream: keyof typeof DESCRIPTORS): boolean {
  terminals[stream] ??= isDevice(DESCRIPTORS[stream]) && process[stream].isTTY === true;
  return terminals[stream];
}

export function write(stream: keyof typeof DESCRIPTORS, text: string): void {
  if (isTerminal(stream)) return void process[stream].write(text);
  const bytes = Buffer.from(text);
  for (let done = 0; done < bytes.length; ) {
    try {
      done += writeSync(DESCRIPTORS[stream], bytes, done);
    } catch (error) {
      const { code, message } = error as NodeJS.ErrnoException;
      // A reader that has seen enough, such as `head`, is no fault of ours. A slow one is waited for.
      if (code === "EPIPE" || code === "EOF") process.exit();
      if (code === "EAGAIN") Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);
      else if (stream === "stderr") return;
      else throw new UsageError(`cannot write the results: ${message}`);
    }
  }
}

/** Spares the time that Node takes to free its memory. Only what went to a terminal may still be on its way. */
export function exitSoon(code: number): void {
  process.exitCode = code;
  if (!terminals.stdout && !terminals.stderr) process.exit();
}

export const print = (text: string): void => write("stdout", text);
export const complain = (message: string): void => write("stderr", `whytype: ${printable(message)}\n`);

export function messageOf(error: unknown): string {
  if (error instanceof UsageError) return error.message;
  return `internal error: ${error instanceof Error ? error.message : String(error)}`;
}

/** Colour is for a terminal only, and https://no-color.org turns it off. */
export const hasColour = (): boolean => isTerminal("stdout") && !process.env.NO_COLOR && process.env.TERM !== "dumb";

export function style(colour = hasColour()): Style {
  if (!colour) return PLAIN;
  const { bold, red, yellow, cyan, blue, green } = createColors(true);
  return {
    error: (text) => bold(red(text)),
    warning: (text) => bold(yellow(text)),
    opposite: cyan,
    changed: green,
    frame: blue,
    strong: bold,
  };
}
