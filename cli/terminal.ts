// Standard output, standard error and exit codes.
import { createColors } from "picocolors";
import { PLAIN, printable, type Style } from "../diagnostics/index.js";

export const EXIT = { clean: 0, errors: 1, couldNotRun: 2 } as const;

/** A reason that the program cannot run, to be told in one line. */
export class UsageError extends Error {}

export function print(text: string): void {
  process.stdout.write(text);
}

export function complain(message: string): void {
  process.stderr.write(`whytype: ${printable(message)}\n`);
}

export function messageOf(error: unknown): string {
  if (error instanceof UsageError) return error.message;
  return `internal error: ${error instanceof Error ? error.message : String(error)}`;
}

/** Colour is for a terminal only, and https://no-color.org turns it off. */
export const hasColour = (): boolean =>
  Boolean(process.stdout.isTTY) && !process.env.NO_COLOR && process.env.TERM !== "dumb";

export function style(colour = hasColour()): Style {
  if (!colour) return PLAIN;
  const { bold, red, yellow, cyan, blue } = createColors(true);
  return {
    error: (text) => bold(red(text)),
    warning: (text) => bold(yellow(text)),
    opposite: cyan,
    frame: blue,
    strong: bold,
  };
}
