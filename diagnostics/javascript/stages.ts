// Parses a script and types it. Each stage gives its result, or the one error that stops it.

import { javascript as js } from "../../inference/index.js";
import type { PartialDiagnostic } from "../core/diagnostic.js";
import { pastedMessage } from "../core/pasted.js";

interface Stopped {
  readonly survey?: undefined;
  readonly script?: undefined;
  readonly error: PartialDiagnostic;
}

export type ParsedScript = { readonly survey: js.Survey; readonly error?: undefined } | Stopped;
export type TypedScript = { readonly script: js.Script; readonly error?: undefined } | Stopped;

export const TOO_LARGE: Stopped = {
  error: { code: "limit", message: "the code is too large, or nested too deeply, to be checked" },
};

/** Babel and our own walks go by recursion, and say so with a RangeError when the stack is full. */
function withinStack<T>(work: () => T): T | Stopped {
  try {
    return work();
  } catch (error) {
    if (error instanceof RangeError) return TOO_LARGE;
    throw error;
  }
}

export function parseScript(babel: js.Parser, path: string, text: string): ParsedScript {
  return withinStack((): ParsedScript => {
    const { program, problem } = js.parse(babel, path, text);
    if (program) return { survey: new js.Survey(program) };
    const start = Math.min(problem.offset, Math.max(0, text.trimEnd().length - 1));
    const message = pastedMessage(text[problem.offset]) ?? problem.message[0].toLowerCase() + problem.message.slice(1);
    return { error: { code: "syntax-error", message, at: { start, end: Math.min(text.length, start + 1) } } };
  });
}

export function inferScript({ survey, error }: ParsedScript, infer: (survey: js.Survey) => js.Script): TypedScript {
  return survey ? withinStack(() => ({ script: infer(survey) })) : { error };
}
