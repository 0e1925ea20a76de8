// A file that is too large to be checked.

import { completed, type Diagnostic, Document } from "../diagnostics/index.js";
import { javascript, type SourceFile } from "../inference/index.js";

/** In characters. Babel's trees take many times the memory of ours. */
export const sizeLimitOf = (path: string): number => (javascript.isScript(path) ? 16 : 64) * 1_000_000;

export class OversizedDocument extends Document {
  readonly file: SourceFile;
  private readonly all: readonly Diagnostic[];

  constructor(path: string) {
    super();
    this.file = { path, text: "" };
    this.all = [
      completed({
        code: "limit",
        message: `this file has more than ${sizeLimitOf(path) / 1_000_000} million characters, and is not checked`,
      }),
    ];
  }

  diagnostics = (): readonly Diagnostic[] => this.all;
  values = (): [] => [];
  signature = (): string => "";
  why = (): undefined => undefined;
  holed = (): [] => [];
  tokensOf = (): [] => [];
}
