// Turns a checked program's problems into diagnostics: one for each mistake, and none that only follows from another.

import { isError, type Node, type Problem, type ProblemOf, type Program, type Unit } from "../../inference/index.js";
import { SEVERITIES } from "../core/codes.js";
import { completed, type Diagnostic, type Fix, type PartialDiagnostic, tooMany } from "../core/diagnostic.js";
import type { Confirmed } from "./causes/cause.js";
import { contradictionOf } from "./contradiction/contradiction.js";
import { fixesForProblem } from "./fixes/kinds/problems.js";
import { LIKELIHOOD } from "./fixes/proposal.js";
import { causeOfProblem, investigate } from "./investigate.js";
import { fixesOfCause } from "./ranking/fixes.js";
import { withoutDistractions } from "./ranking/held-back.js";
import { offersOf, type Weighed, withoutEchoes } from "./ranking/together.js";
import { TrialRunner } from "./trials/runner.js";
import { diagnoseUnparsed } from "./unparsed.js";
import { inTermsOf } from "./words/causes.js";
import { explainContradiction } from "./words/contradictions/explain.js";
import { describeProblem } from "./words/problems/index.js";
import { dependencyCycle, excuseFor, NO_PROJECT, type ProjectFacts, UNREADABLE } from "./words/problems/project.js";
import { fileWideSetting, setsWarnings, weakTypes } from "./words/problems/warnings.js";

/** Of errors, and also of warnings. They are counted apart, so that warnings never hide an error or become one. */
const MOST_SHOWN = 10_000;

export function diagnose(program: Program, project: ProjectFacts = NO_PROJECT): Diagnostic[] {
  const diagnosis = new Diagnosis(program, project);
  if (project.rewritesText) return [diagnosis.plain(UNREADABLE)];
  const { cycle } = project;
  const diagnostics = cycle ? [diagnosis.plain(dependencyCycle(program, cycle))] : [];
  const counts = { error: diagnostics.length, warning: 0 };
  for (const unit of program.units) {
    if (!unit.phrase.problem && !unit.open && program.problemsOf(unit).length === 0) continue;
    for (const diagnostic of diagnosis.diagnosticsIn(unit, MOST_SHOWN - counts.error)) {
      const severity = SEVERITIES[diagnostic.code];
      const count = ++counts[severity];
      if (count <= MOST_SHOWN) diagnostics.push(diagnostic);
      else if (severity === "error")
        return [
          ...diagnostics,
          diagnosis.plain({ code: "limit", message: tooMany(MOST_SHOWN, "errors"), at: diagnostic.at }),
        ];
      else if (count === MOST_SHOWN + 1)
        diagnostics.push({ ...diagnostic, notes: [...diagnostic.notes, tooMany(MOST_SHOWN, "warnings")] });
    }
  }
  return diagnostics;
}

/** A feature that is not checked, or a name that is missing, is mentioned once in a phrase. */
function topicOf(problem: Problem): string {
  if (problem.kind === "unbound") return `${problem.namespace} ${problem.within?.path.join(".")} ${problem.name}`;
  return problem.kind === "unsupported" ? problem.feature : "";
}

interface Diagnosed extends Weighed {
  readonly diagnostic: Diagnostic;
}

function weighedTogether(all: readonly Diagnosed[], runner: TrialRunner): Diagnostic[] {
  const errors = withoutEchoes(all);
  const offers = offersOf(errors, runner);
  return errors.map(({ diagnostic }, i) => {
    const fixes = offers[i];
    return fixes ? { ...diagnostic, fixes: () => fixes } : diagnostic;
  });
}

class Diagnosis {
  private readonly runner: TrialRunner;
  /** Problems that the culprit of an earlier diagnostic accounts for. */
  private readonly explained = new Set<Problem>();
  private readonly culprits = new Set<Node>();

  private readonly fileWide: number;
  /** A weak type may also be decided by an interface, or by code that is not checked. */
  private readonly seesAllUses: boolean;
  private isExcused = false;

  constructor(
    private readonly program: Program,
    private readonly project: ProjectFacts,
  ) {
    this.fileWide = fileWideSetting(program);
    this.seesAllUses = program.units.every(
      ({ phrase, problems }) =>
        !phrase.problem && phrase.item.kind !== "conformance" && !problems.some(({ kind }) => kind === "unsupported"),
    );
    this.runner = new TrialRunner(program);
  }

  /** At most `most` of them, and one more if there are more. */
  diagnosticsIn(unit: Unit, most: number): Diagnostic[] {
    const { program, runner } = this;
    if (unit.phrase.problem) return [diagnoseUnparsed(program, unit, unit.phrase.problem)];
    const mentioned = new Set<string>();
    const all: Diagnosed[] = [];
    const isQuiet = setsWarnings(program, unit, this.fileWide);
    for (const problem of program
      .problemsOf(unit)
      .filter((one) => !isQuiet || isError(one) || one.kind === "unsupported")) {
      const topic = topicOf(problem);
      if (this.explained.has(problem) || mentioned.has(topic) || all.length > most) continue;
      if (topic) mentioned.add(topic);
      all.push(...(problem.kind === "contradiction" ? this.ofContradiction(unit, problem) : this.ofProblem(problem)));
    }
    const diagnostics = withoutDistractions(unit, weighedTogether(all, runner));
    const weak = !this.seesAllUses || program.problemsOf(unit).some(isError) ? [] : weakTypes(unit);
    return [...diagnostics, ...weak.map((partial) => this.plain(partial))];
  }

  private ofProblem(problem: Exclude<Problem, { kind: "contradiction" }>): Diagnosed[] {
    const { program, runner } = this;
    const excuse = excuseFor(this.project, problem);
    if (excuse) {
      const isFirst = !this.isExcused;
      this.isExcused = true;
      return isFirst ? [{ problem, diagnostic: this.plain(excuse, problem.node) }] : [];
    }
    const described = this.plain(describeProblem(program, problem), problem.node);
    const confirmed = causeOfProblem(program, problem, runner);
    if (confirmed) return this.ofCause(problem, described, confirmed);
    let fixes: readonly Fix[] | undefined;
    const checked = (): readonly Fix[] => {
      fixes ??= fixesForProblem(program, runner, problem);
      return fixes;
    };
    return [{ problem, diagnostic: { ...described, fixes: checked } }];
  }

  private ofCause(problem: Problem, described: Diagnostic, confirmed: Confirmed): Diagnosed[] {
    const { cause } = confirmed;
    const fixes = fixesOfCause(this.program, confirmed);
    if (!this.isNewMistake(cause.node, fixes[0]?.cured ?? [])) return [];
    const { at } = cause.node;
    const steps = cause.mark ? [{ ...cause.mark, role: "way" as const, folded: false }] : [];
    const diagnostic = { ...described, ...inTermsOf(cause), at, blame: [{ at, score: 1 }], steps, fixes: () => fixes };
    return [{ problem, diagnostic, fixes }];
  }

  /** Notes a culprit and the errors that go with it. False if it has been reported before. */
  private isNewMistake(culprit: Node, cured: Iterable<Problem>): boolean {
    for (const problem of cured) this.explained.add(problem);
    return !this.culprits.has(culprit) && Boolean(this.culprits.add(culprit));
  }

  plain(partial: PartialDiagnostic, node?: Node): Diagnostic {
    if (!node || partial.at) return completed(partial);
    const { at } = node;
    return { ...completed(partial), at, blame: [{ at, score: 1 }], slice: [{ file: this.program.file, node }] };
  }

  private ofContradiction(unit: Unit, problem: ProblemOf<"contradiction">): Diagnosed[] {
    const contradiction = contradictionOf(this.program, unit, problem);
    const { confirmed, suspects, fixes } = investigate(contradiction, this.runner);
    const [{ node, effect }] = suspects;
    // A fix that throws code away also cures the mistakes in that code, which are not the same mistake.
    const sameMistake = [
      ...(effect?.caused === 0 ? effect.cured : []),
      ...(fixes[0]?.likelihood >= LIKELIHOOD.fair ? fixes[0].cured : []),
      ...(confirmed?.fixes[0]?.cured ?? []),
    ];
    if (!this.isNewMistake(node, sameMistake)) return [];
    return [
      {
        problem,
        diagnostic: {
          ...explainContradiction(contradiction, suspects, fixes),
          mistake: fixes[0]?.likelihood >= LIKELIHOOD.fair ? fixes[0].mistake : undefined,
          ...(confirmed && inTermsOf(confirmed.cause)),
          fixes: () => fixes,
        },
        fixes,
        explains: effect?.caused === 0 && /^(variable|constant)$/.test(node.kind) ? effect.cured : undefined,
      },
    ];
  }
}
