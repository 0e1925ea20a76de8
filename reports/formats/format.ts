// What the formats of `check` have in common.
import type { Document } from "../../diagnostics/index.js";
import type { Style } from "../text/terminal.js";

/** All that is kept of a checked file. It is plain data, so that it can cross threads. */
export interface Piece {
  readonly path: string;
  readonly text: string;
  readonly errors: number;
  readonly warnings: number;
  /** The kind of mistake of each diagnostic. */
  readonly mistakes: readonly string[];
}

export interface Batch {
  readonly pieces: readonly Piece[];
  /** Why some files could not be checked. */
  readonly complaints: readonly string[];
}

/** Output is the start, the pieces that are not empty with separators between them, and the end. */
export interface Format {
  /** A function if it depends on the results, which are then held back. */
  readonly start: string | ((batch: Batch) => string);
  readonly separator: string;
  file(document: Document, style: Style): string;
  end(batch: Batch): string;
}

export function pieceOf(format: Format, document: Document, style: Style): Piece {
  const diagnostics = document.diagnostics();
  const errors = document.errors().length;
  const mistakes = diagnostics.map(({ mistake, code }) => mistake ?? code);
  return {
    path: document.file.path,
    text: format.file(document, style),
    errors,
    warnings: diagnostics.length - errors,
    mistakes,
  };
}

export const total = ({ pieces }: Batch, field: "errors" | "warnings"): number =>
  pieces.reduce((sum, piece) => sum + piece[field], 0);

/** JSON lets some control characters through, which a terminal would act on. */
export function safeJson(value: unknown): string {
  return JSON.stringify(value).replace(
    /[\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}
