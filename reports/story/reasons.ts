// Puts a story's chains and notes into sentences, the same for every format.
import { type Chain, type Diagnostic, HOLE, lineNumber, type Remark } from "../../diagnostics/index.js";
import type { SourceFile } from "../../inference/index.js";

export const SLICE_TITLE = `The slice, with a hole (${HOLE}) for all that plays no part`;

/** A line under the code, such as a note. */
export interface Footnote {
  readonly title: string;
  readonly text: string;
}

/** "line 3", or "other.ml:3" for a reader in another file. */
export function placeName(from: SourceFile, { file, start }: Pick<Remark, "file" | "start">): string {
  return `${file === from ? "line " : `${file.path}:`}${lineNumber(file, start)}`;
}

/** Clauses about one line name it once, and the line at `here` goes without saying. */
export function chainSentence(file: SourceFile, here: number, { clauses }: Chain): string {
  const places = clauses.map((clause) => placeName(file, clause));
  const own = placeName(file, { file, start: here });
  const isAllHere = places.every((place) => place === own);
  return clauses
    .map(({ message, skips }, i) => {
      const isLast = i === clauses.length - 1;
      const joint = i === 0 ? "" : skips ? "; behind that, " : isLast ? ", and " : ", ";
      const isNamed = places[i] !== places[i + 1] && !isAllHere && (places[i] !== own || i > 0);
      return `${joint}${message}${isNamed ? ` (${places[i]})` : ""}`;
    })
    .join("");
}

export function reasonsOf(file: SourceFile, { at, chains }: Diagnostic): Footnote[] {
  return chains.map((chain) => ({ title: chain.title, text: chainSentence(file, at.start, chain) }));
}

export function footnotesOf(file: SourceFile, diagnostic: Diagnostic): Footnote[] {
  return [...reasonsOf(file, diagnostic), ...diagnostic.notes.map((text) => ({ title: "note", text }))];
}
