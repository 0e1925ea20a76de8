// A checked file of any language.
import type { Place, SourceFile, Span } from "../../inference/index.js";
import { SEVERITIES } from "./codes.js";
import type { Diagnostic } from "./diagnostic.js";
import type { HoledLine } from "./holes.js";
import { type Lines, linesOf } from "./lines.js";
import type { Reasons } from "./reasons.js";

export interface TypedName {
  readonly name: string;
  readonly type: string;
}

export abstract class Document {
  abstract readonly file: SourceFile;

  abstract diagnostics(): readonly Diagnostic[];
  /** The top-level values, with their types in the language's own notation. */
  abstract values(): TypedName[];
  abstract signature(): string;
  abstract why(offset: number): Reasons | undefined;
  /** The stretches of a node of a slice that belong to none of its parts. */
  abstract tokensOf(place: Place): Span[];

  /** The slice as a program: the lines that take part, with a hole for each part of them that does not. */
  abstract holed(slice: readonly Place[]): HoledLine[];

  get lines(): Lines {
    return linesOf(this.file);
  }

  errors(): Diagnostic[] {
    return this.diagnostics().filter(({ code }) => SEVERITIES[code] === "error");
  }
}
