// Other errors that a hidden type causes: its constructors and fields are unbound, and it fails a `with type`.
import {
  type Entity,
  isDeclaration,
  type Node,
  original,
  type ProblemOf,
  type Program,
  type Seal,
} from "../../../../inference/index.js";
import { quoted } from "../../../core/english.js";
import { fitting, remarkAt } from "../../../core/story.js";
import { LIKELIHOOD } from "../../fixes/proposal.js";
import { parentOf } from "../../queries/ancestors.js";
import { typeAt } from "../../queries/solved.js";
import { headOf } from "../../queries/types.js";
import type { Cause, Recogniser } from "../cause.js";
import { HIDDEN_TYPE } from "./abstraction.js";
import { hiddenName, revealing, signatureName, unsealing } from "./revealing.js";

const sealBehind = (entity: Entity | undefined): Seal[] => {
  const seal = entity?.kind === "type" ? original(entity)?.seal : undefined;
  return seal ? [seal] : [];
};

function causeAt({ file }: Program, seal: Seal, use: Node, what: string, remark: string): Cause[] {
  const revelation = seal.file === file && (revealing([seal]) ?? unsealing(seal));
  if (!revelation) return [];
  return [
    {
      node: revelation.node,
      mistake: HIDDEN_TYPE,
      headline: fitting(`${signatureName(seal)} hides ${what}`, `this signature hides ${what}`),
      label: `outside, ${quoted(hiddenName(seal))} could be any type`,
      mark: remarkAt(file, use.at, remark),
      proposals: [{ ...revelation, likelihood: LIKELIHOOD.fair }],
    },
  ];
}

/** The types that a member may belong to: those of the module that it names, or the one that its place asks for. */
function ownersOf(program: Program, { node, within }: ProblemOf<"unbound">): Entity[] {
  if (within) return within.signature.visible();
  const parent = parentOf(program.file, node);
  const holder = parent?.kind === "fieldValue" ? parentOf(program.file, parent) : parent;
  const head = holder && headOf(typeAt(program, holder.kind === "getField" ? holder.record : holder));
  return isDeclaration(head) ? [head] : [];
}

function hiddenMember(program: Program, problem: ProblemOf<"unbound">): Cause[] {
  const { namespace, name, node } = problem;
  if (namespace !== "constructor" && namespace !== "field") return [];
  const seal = ownersOf(program, problem)
    .flatMap(sealBehind)
    .find(({ actual }) => (actual.constructors ?? actual.fields)?.some((member) => member.name === name));
  if (!seal) return [];
  const what = `the ${namespace}s of ${quoted(hiddenName(seal))}`;
  return causeAt(program, seal, node, what, `so ${quoted(name)} is not known here`).map((cause) => ({
    ...cause,
    notes: ["if they are hidden on purpose, use the module's own functions instead"],
  }));
}

export const hiddenMembers: Recogniser = {
  inProblem(program, problem) {
    if (problem.kind === "unbound") return hiddenMember(program, problem);
    if (problem.kind !== "signature" || problem.mismatch !== "definition") return [];
    const remark = `this must have a particular type as its ${quoted(problem.required.name)}`;
    return sealBehind(problem.actual).flatMap((seal) =>
      causeAt(program, seal, problem.node, `what ${quoted(hiddenName(seal))} is`, remark),
    );
  },
};
