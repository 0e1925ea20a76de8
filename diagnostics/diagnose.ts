// Turns a checked program's problems into findings: one for each mistake, and none that only follows from another.
import type { Node, Problem, ProblemOf, Program, Unit } from "../inference/index.js";
import { examine, ranked } from "./blame/suspects.js";
import { conflictOf } from "./conflicts/conflict.js";
import { explainConflict } from "./conflicts/explain.js";
import { Laboratory } from "./conflicts/laboratory.js";
import type { Finding, Wording } from "./finding.js";
import { rankedCures } from "./fixes/conflicts.js";
import { fixesForProblem } from "./fixes/problems.js";
import { LIKELIHOOD } from "./fixes/proposal.js";
import { syntaxError, wordingOf } from "./problems/wording.js";

export const ERROR_LIMIT = 10_000;

export function diagnose(program: Program): Finding[] {
  const diagnosis = new Diagnosis(program);
  const findings: Finding[] = [];
  for (const unit of program.units) {
    if (!unit.phrase.problem && program.problemsOf(unit).length === 0) continue;
    for (const finding of diagnosis.findingsIn(unit)) {
      const message = `this file has more than ${ERROR_LIMIT.toLocaleString("en")} problems; the rest are not shown`;
      if (findings.length === ERROR_LIMIT)
        return [...findings, diagnosis.plain({ code: "limit", message, at: finding.at })];
      findings.push(finding);
    }
  }
  return findings;
}

/** A feature that is not checked, or a name that is missing, is mentioned once in a phrase. */
function topicOf(problem: Problem): string {
  if (problem.kind === "unbound") return `${problem.namespace} ${problem.within?.path.join(".")} ${problem.name}`;
  return problem.kind === "unsupported" ? problem.feature : "";
}

class Diagnosis {
  private readonly laboratory: Laboratory;
  /** Problems that the culprit of an earlier finding accounts for. */
  private readonly explained = new Set<Problem>();
  private readonly culprits = new Set<Node>();

  constructor(private readonly program: Program) {
    this.laboratory = new Laboratory(program);
  }

  *findingsIn(unit: Unit): Generator<Finding> {
    const { program } = this;
    if (unit.phrase.problem) yield this.plain(syntaxError(program.file, unit.phrase.problem));
    const mentioned = new Set<string>();
    for (const problem of program.problemsOf(unit)) {
      const topic = topicOf(problem);
      if (this.explained.has(problem) || mentioned.has(topic)) continue;
      if (topic) mentioned.add(topic);
      const finding =
        problem.kind === "conflict"
          ? this.ofConflict(unit, problem)
          : {
              ...this.plain(wordingOf(program, problem), problem.node),
              fixes: () => fixesForProblem(program, this.laboratory, problem),
            };
      if (finding) yield finding;
    }
  }

  plain({ code, message, at: place, steps = [], notes = [] }: Wording, node?: Node): Finding {
    const at = place ?? node?.at ?? { start: 0, end: 0 };
    const [blame, slice] = node && !place ? [[{ at, score: 1 }], [{ file: this.program.file, node }]] : [[], []];
    return { code, message, at, blame, slice, steps, notes, fixes: () => [] };
  }

  private ofConflict(unit: Unit, problem: ProblemOf<"conflict">): Finding | undefined {
    const conflict = conflictOf(this.program, unit, problem);
    const { examined, cures } = examine(conflict, this.laboratory);
    const suspects = ranked(examined);
    const fixes = rankedCures(cures, suspects);
    const [{ node, effect }] = suspects;
    // A fix that throws code away also cures the mistakes in that code, which are not the same mistake.
    const sameMistake = [
      ...(effect?.caused === 0 ? effect.cured : []),
      ...(fixes[0]?.likelihood >= LIKELIHOOD.fair ? fixes[0].cured : []),
    ];
    for (const cured of sameMistake) this.explained.add(cured);
    if (this.culprits.has(node)) return undefined;
    this.culprits.add(node);
    return {
      ...explainConflict(conflict, suspects, fixes),
      fixes: () => fixes.map(({ title, edits, sure }) => ({ title, edits, sure })),
    };
  }
}
