// Fixes for syntax errors.
import { applyEdits, Lexer, type Program, parsePhrases, type Unit } from "../../../../inference/index.js";
import type { Fix } from "../../../core/diagnostic.js";
import { UNPASTE, unpasted } from "../../../core/pasted.js";
import { textOf } from "../../../core/spans.js";

function nextStray(text: string, from: number): number | undefined {
  const lexer = new Lexer(text, from);
  do lexer.next();
  while (lexer.kind !== "END" && lexer.kind !== "ERROR");
  return lexer.kind === "ERROR" ? lexer.fault?.start : undefined;
}

/** The phrase must parse afterwards. Any type error that shows then was there before. */
export function fixesForSyntax(program: Program, { phrase }: Unit): Fix[] {
  if (phrase.problem?.kind !== "lexical") return [];
  const edits = unpasted(textOf(program.file, phrase), nextStray).map(({ start, end, text }) => ({
    start: start + phrase.start,
    end: end + phrase.start,
    text,
  }));
  const parses =
    edits.length > 0 &&
    [
      ...parsePhrases(
        applyEdits(program.file.text, edits, phrase.start, phrase.end),
        program.isInterface,
        0,
        phrase.fresh,
      ),
    ].every(({ problem }) => !problem);
  return parses ? [{ title: UNPASTE, edits, sure: true }] : [];
}
