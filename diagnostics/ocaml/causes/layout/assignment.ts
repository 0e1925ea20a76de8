// `r <- x`, where `r` is a record whose field was left out, or a reference.
import {
  type Entry,
  type Field,
  isDeclaration,
  type Node,
  type Problem,
  type Program,
  type Syntax,
  type TextEdit,
  type Type,
} from "../../../../inference/index.js";
import { insertion, replacement } from "../../../core/edits.js";
import { listed, quoted } from "../../../core/english.js";
import { textOf } from "../../../core/spans.js";
import { fitting } from "../../../core/story.js";
import { separatorBetween } from "../../fixes/editing.js";
import { LIKELIHOOD, mayBe, type Proposal } from "../../fixes/proposal.js";
import { visibleAt } from "../../queries/scope.js";
import { headOf, isReference } from "../../queries/types.js";
import { Allowance } from "../../trials/runner.js";
import type { Cause, Recogniser } from "../cause.js";
import { runnerFor } from "./runner.js";

const MOST = { tried: 20, offered: 5 };

function asReference({ file }: Program, { target, value }: Syntax.Assign): Proposal {
  const edits = [replacement(separatorBetween(file, target, value), ":=")];
  return { node: target, title: "use `:=` to change a reference", edits, likelihood: LIKELIHOOD.telling };
}

/** The mutable fields of a record type or, if the type is not known, all of the author's that are in scope. */
function fieldsOf(type: Type, visible: readonly Field[]): readonly Field[] {
  const head = headOf(type);
  const fields = isDeclaration(head) ? (head.fields ?? []) : head ? [] : visible.filter(({ place }) => place);
  return fields.filter(({ mutable }) => mutable);
}

/** A field that is not in scope is best written with its module. */
function spellings(field: Field, visible: readonly Field[]): string[] {
  const { name, owner } = field;
  return visible.some((other) => other.name === name) ? [name] : [[...owner.modules, name].join("."), name];
}

/** The fields that cure the error, and whether all others were shown not to. */
function fittingFields(
  program: Program,
  problem: Problem,
  target: Node,
  fields: readonly Field[],
  visible: readonly Field[],
): { passing: { field: Field; edits: TextEdit[] }[]; isComplete: boolean } {
  const [runner, allowance] = [runnerFor(program), new Allowance()];
  let isComplete = fields.length <= MOST.tried;
  const cures = (edits: readonly TextEdit[]): boolean => {
    const effect = runner.edit(edits, allowance);
    isComplete &&= effect?.complete === true;
    return effect?.complete === true && effect.caused === 0 && effect.cured.has(problem);
  };
  const passing = fields.slice(0, MOST.tried).flatMap((field) => {
    const edits = spellings(field, visible)
      .map((written) => [insertion(target.at.end, `.${written}`)])
      .find(cures);
    return edits ? [{ field, edits }] : [];
  });
  return { passing, isComplete };
}

function forRecord(program: Program, problem: Problem, node: Syntax.Assign, type: Type, given: Type): Cause[] {
  const { target, value } = node;
  const visible = visibleAt(program, target.at.start, target.at.scope as Entry | undefined, "field").filter(
    (entity) => entity.kind === "field",
  );
  // `r <- r.count + 1` names the field that it means. Only a trial sees through abbreviations, so none is ruled out here.
  const read = new Set(textOf(program.file, value.at).match(/(?<=\.)[a-z_][\w']*/g));
  const merit = (field: Field): number => 2 * Number(mayBe(field.type, given)) + Number(read.has(field.name));
  const fields = fieldsOf(type, visible).toSorted((a, b) => merit(b) - merit(a));
  const { passing, isComplete } = fittingFields(program, problem, target, fields, visible);
  if (passing.length === 0) return [];
  const proposals = passing.slice(0, MOST.offered).map(({ field, edits }) => ({
    node: target,
    title: `set the field ${quoted(field.name)}`,
    edits,
    likelihood: isComplete ? LIKELIHOOD.telling : LIKELIHOOD.high,
  }));
  const name = quoted(textOf(program.file, target.at));
  const names = passing.map(({ field }) => quoted(field.name));
  const isKnown = headOf(type) !== undefined;
  return [
    {
      node: target,
      mistake: "`<-` without a field",
      headline: fitting(
        `\`<-\` changes one field of a record, but no field of ${name} is named`,
        "`<-` changes one field of a record, but no field is named here",
      ),
      label: isKnown ? "this is the whole record" : "no field follows this",
      notes: names.length > 1 ? [`the value fits the mutable fields ${listed(names)}`] : [],
      proposals: [...proposals, ...(isKnown ? [] : [asReference(program, node)])],
    },
  ];
}

function forReference(program: Program, node: Syntax.Assign): Cause {
  const name = quoted(textOf(program.file, node.target.at));
  return {
    node: node.target,
    mistake: "`<-` for `:=`",
    headline: fitting(
      `${name} is a reference, so it is changed with \`:=\`, not \`<-\``,
      "a reference is changed with `:=`, not `<-`",
    ),
    label: "this is a reference",
    proposals: [asReference(program, node)],
    isCertain: true,
  };
}

export const assignment: Recogniser = {
  inProblem(program, problem) {
    const { node } = problem;
    if (problem.kind !== "rule" || problem.rule !== "assign-to-name" || node.kind !== "assign") return [];
    if (node.target.at.type < 0 || node.value.at.type < 0) return [];
    const [type, given] = program.typing.read(node.target.at.type, node.value.at.type);
    return isReference(headOf(type)) ? [forReference(program, node)] : forRecord(program, problem, node, type, given);
  },
};
