// The diagnostic of a phrase that does not parse.
import type { Program, SyntaxProblem, Unit } from "../../inference/index.js";
import { completed, type Diagnostic } from "../core/diagnostic.js";
import { fixesForSyntax } from "./fixes/kinds/syntax.js";
import { syntaxError } from "./words/problems/syntax.js";

export function diagnoseUnparsed(program: Program, unit: Unit, problem: SyntaxProblem): Diagnostic {
  return { ...completed(syntaxError(program.file, problem)), fixes: () => fixesForSyntax(program, unit) };
}
