// Keeps the search for causes cheap in a file with very many errors, where trials could no longer confirm one anyway.
import { isError, type Problem, type Program, type Unit } from "../../../inference/index.js";
import type { Recogniser } from "./cause.js";

const MOST_EXAMINED = 100;

/** By a program's list of units, which is a new one after each check. */
const examined = new WeakMap<readonly Unit[], Set<Problem>>();

function isAmongFirst({ units }: Program, problem: Problem): boolean {
  const problems = examined.get(units) ?? new Set<Problem>();
  examined.set(units, problems);
  if (problems.size < MOST_EXAMINED && isError(problem)) problems.add(problem);
  return problems.has(problem);
}

export function bounded({ inContradiction, inProblem }: Recogniser): Recogniser {
  return {
    inContradiction:
      inContradiction && ((found) => (isAmongFirst(found.program, found.problem) ? inContradiction(found) : [])),
    inProblem: inProblem && ((program, problem) => (isAmongFirst(program, problem) ? inProblem(program, problem) : [])),
  };
}
