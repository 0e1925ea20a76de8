// The diagnostic of a phrase that does not parse.
import type { Program, SyntaxProblem, Unit } from "../../inference/index.js";
import { completed, type Diagnostic } from "../core/diagnostic.js";
import { mendingOf } from "./causes/layout/mending.js";
import { fixesForSyntax } from "./fixes/kinds/syntax.js";
import { syntaxError } from "./words/problems/syntax.js";

export function diagnoseUnparsed(program: Program, unit: Unit, problem: SyntaxProblem): Diagnostic {
  const mending = problem.kind === "expected" && mendingOf(program, program.indexAt(unit.phrase.start), problem);
  if (!mending) return { ...completed(syntaxError(program.file, problem)), fixes: () => fixesForSyntax(program, unit) };
  const { at, headline, mistake, label, mark, notes = [] } = mending.slip;
  const steps = mark ? [{ ...mark, role: "way" as const, folded: false }] : [];
  const told = completed({
    code: "syntax-error",
    message: headline,
    at: { start: at.start, end: at.end },
    label,
    steps,
    notes,
  });
  return { ...told, mistake, fixes: () => mending.fixes };
}
