// Reads a type on its own, as if it were written at the end of a program.
import type { SourceFile } from "../../core/site.js";
import type { Type } from "../../core/types.js";
import type { Problem } from "../problems.js";
import { Cursor } from "../syntax/cursor.js";
import type { SyntaxProblem } from "../syntax/problem.js";
import { parseType } from "../syntax/types.js";
import { Checker } from "../typing/checker.js";
import { TypeVariables, translate } from "../typing/type-expressions.js";
import type { Program } from "./program.js";

export interface ReadType {
  readonly type: Type;
  readonly file: SourceFile;
  readonly syntax: SyntaxProblem | undefined;
  readonly problem: Exclude<Problem, { kind: "contradiction" }> | undefined;
}

export function readType(program: Program, text: string): ReadType {
  const cursor = new Cursor(text);
  const node = parseType(cursor);
  if (!cursor.is("END")) cursor.fail("the end of the type");
  program.scope.startAt(program.units.length);
  const c = new Checker(program.typing, program.scope);
  const type = translate(c, node, new TypeVariables());
  return {
    type,
    file: { path: "", text },
    syntax: cursor.problem,
    problem: c.problems.find((problem) => problem.kind !== "contradiction"),
  };
}
