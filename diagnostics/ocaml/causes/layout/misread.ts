// Slips that leave the code grammatical, so that they show only as errors of types or names.
import {
  isError,
  type Node,
  nodesAt,
  type Problem,
  type Program,
  placeholderAt,
  type TextEdit,
  type Unit,
} from "../../../../inference/index.js";
import { joined } from "../../fixes/checking.js";
import { LIKELIHOOD } from "../../fixes/proposal.js";
import { valueAt } from "../../queries/forms.js";
import { spineOf } from "../../queries/types.js";
import { Allowance } from "../../trials/runner.js";
import type { Cause, Recogniser } from "../cause.js";
import { Layout } from "./layout.js";
import { type LayoutRunner, runnerFor } from "./runner.js";
import { isConclusive, type Slip, strictEdits, together } from "./slip.js";
import { slipsIn } from "./slips.js";

const MOST = { slips: 12, phrases: 6 };

/** A slip that cures errors and causes none. */
interface Proven {
  readonly slip: Slip;
  readonly node: Node;
  readonly isConclusive: boolean;
  readonly cured: ReadonlySet<Problem>;
}

/** Whether the line at a slip gives a function an argument that it needs. Then it is only badly indented. */
function isNeededArgument({ phrase }: Unit, { place }: Slip): boolean {
  return nodesAt(phrase.item, place).some((node) => {
    if (node.kind !== "apply" || node.form !== "call") return false;
    const position = node.args.findIndex(({ at }) => at.outerStart === place);
    const callee = valueAt(node.callee);
    if (position < 0 || (callee?.binding !== "let" && callee?.binding !== "declared")) return false;
    return spineOf(callee.type).labels.filter((label) => !label.startsWith("?")).length > position;
  });
}

function provenIn(runner: LayoutRunner, unit: Unit): Proven[] {
  const { phrase } = unit;
  if (phrase.problem || unit.dormant || !runner.mayRead(phrase.end - phrase.start)) return [];
  const slips = slipsIn(new Layout(runner.program.file, { ...phrase, end: phrase.end - 1 }, phrase.fresh)).filter(
    (slip, i) => slip.evidence !== "faint" && (i >= MOST.slips || !isNeededArgument(unit, slip)),
  );
  const allowance = new Allowance();
  const curedBy = (edits: readonly TextEdit[] | undefined): ReadonlySet<Problem> | undefined => {
    const effect = edits?.length ? runner.edit(edits, allowance) : undefined;
    return effect?.complete && effect.caused === 0 && effect.cured.size > 0 ? effect.cured : undefined;
  };
  const prove = (slip: Slip): Proven[] => {
    const strictly = curedBy(strictEdits(slip));
    // A branch that is cut short is a mistake whatever the types of its statements.
    const cured = strictly ?? (slip.mayGoUnseen ? curedBy(joined(slip.edits)) : undefined);
    const isSure = strictly !== undefined && isConclusive(slip, slips);
    return cured ? [{ slip, node: placeholderAt(slip.at), isConclusive: isSure, cured }] : [];
  };
  const [joint] = together(slips).flatMap(prove);
  const single = slips.slice(0, MOST.slips).flatMap(prove);
  // Slips that can be mended one at a time are as many errors.
  const isNeeded = joint && [...joint.cured].some((problem) => !single.some(({ cured }) => cured.has(problem)));
  return isNeeded ? [joint, ...single.filter(({ slip }) => !joint.slip.parts?.includes(slip))] : single;
}

/** Each phrase is searched once, however many errors lead to it. */
const searched = new WeakMap<LayoutRunner, Map<Unit, Proven[]>>();

function provenAt(program: Program, index: number): Proven[] {
  const [runner, unit] = [runnerFor(program), program.units[index]];
  const known = searched.get(runner) ?? new Map<Unit, Proven[]>();
  const proven = known.get(unit) ?? provenIn(runner, unit);
  searched.set(runner, known.set(unit, proven));
  return proven;
}

function causesOf(program: Program, problem: Problem, involved: readonly Node[]): Cause[] {
  const indices = [...new Set(involved.map(({ at }) => program.indexAt(at.start)))].slice(0, MOST.phrases);
  const cures = indices.flatMap((index) => provenAt(program, index)).filter(({ cured }) => cured.has(problem));
  const [best] = cures;
  if (!best) return [];
  const proposals = cures.map(({ slip: { title, edits } }, rank) => ({
    node: best.node,
    title,
    edits,
    likelihood: rank === 0 && best.isConclusive ? LIKELIHOOD.telling : LIKELIHOOD.high - rank / 10,
  }));
  const { mistake, headline, label, mark, notes } = best.slip;
  return [{ node: best.node, mistake, headline, label, mark, notes, proposals }];
}

export const misread: Recogniser = {
  inContradiction: ({ program, problem, slice }) =>
    causesOf(program, problem, [
      problem.node,
      ...slice.filter(({ file }) => file === program.file).map(({ node }) => node),
    ]),
  inProblem: (program, problem) => (isError(problem) ? causesOf(program, problem, [problem.node]) : []),
};
