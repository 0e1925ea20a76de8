// A signature that hides what a type is, from code that needs to know.
import {
  type Applied,
  applied,
  genericType,
  type Head,
  isDeclaration,
  type Node,
  type Program,
  type Seal,
  type Type,
  tupleHead,
} from "../../../../inference/index.js";
import { quoted } from "../../../core/english.js";
import { fitting } from "../../../core/story.js";
import type { Contradiction } from "../../contradiction/contradiction.js";
import { LIKELIHOOD, mayBe } from "../../fixes/proposal.js";
import { ancestorsOf } from "../../queries/ancestors.js";
import { Describer } from "../../queries/describer.js";
import { errorsFrom, sidesAt } from "../../queries/solved.js";
import { differenceOf, headOf } from "../../queries/types.js";
import type { Cause, Recogniser } from "../cause.js";
import { HIDDEN_TYPE, hasMaker, throughInterface } from "./abstraction.js";
import { failureMark, isSwapped } from "./clash.js";
import { hiddenName, revealing, signatureName, unsealing } from "./revealing.js";

const MOST_SEALS = 3;

const sealOf = (head: Head | undefined): Seal | undefined => (isDeclaration(head) ? head.seal : undefined);

interface Hiding {
  /** Outermost first. */
  readonly seals: readonly Seal[];
  /** The abstract type and what is behind it, with their variables in common. */
  readonly both: readonly Type[];
}

/** The signatures that stand between a type and another. Undefined if it would not fit without them either. */
function hidingBetween({ typing }: Program, abstract: Type, other: Type): Hiding | undefined {
  const seals: Seal[] = [];
  for (let both = [abstract, abstract]; seals.length < MOST_SEALS; ) {
    const [shown, type] = both;
    const seal = sealOf(headOf(type));
    // With `type 'a t = 'a` anything would fit, which is no sign that it was meant to.
    if (!seal || type.kind !== "applied" || seal.actual.manifest?.kind === "variable") break;
    seals.push(seal);
    const pair = typing.settle(applied(tupleHead(2), [shown, applied(seal.actual, type.args)]));
    both = pair.kind === "applied" ? [...pair.args] : both;
    if (headOf(both[1]) === headOf(other)) return mayBe(both[1], other) ? { seals, both } : undefined;
  }
  return undefined;
}

/** Whether it is just the type of a functor's parameter, which the functor's user has chosen and so knows already. */
function isParameterType(program: Program, { file, node, written }: Seal): boolean {
  const head = headOf(program.typing.settle(genericType(written)));
  const [owner] = isDeclaration(head) ? head.modules : [];
  const functors = [...ancestorsOf(file, node), node.type];
  return functors.some((outer) => "parameterType" in outer && owner && outer.parameter?.name === owner);
}

/** The other types of the same signature that the file's errors trip over. */
function fellowsOf(program: Program, seal: Seal, use: Node): Seal[] {
  const errors = errorsFrom(program, use);
  const seals = errors.flatMap((problem) => {
    const sides = problem.kind === "contradiction" ? sidesAt(program, problem) : undefined;
    const { left, right } = (sides && differenceOf(sides.has, sides.needs)) ?? {};
    const found = left && right && (hidingBetween(program, left, right) ?? hidingBetween(program, right, left));
    return found && found.seals[0].node === seal.node ? [found.seals[0]] : [];
  });
  return [...new Map([seal, ...seals].map((one) => [hiddenName(one), one])).values()];
}

function headlineOf(program: Program, { seals: [seal], both: [abstract, hidden] }: Hiding, article: string): string {
  const words = new Describer(program.file);
  // A functor's result is known by the name of the module that it was given to. Any other type has its own.
  const isResult = abstract.kind !== "applied" || (isDeclaration(abstract.head) && abstract.head.application);
  const name = words.code(isResult ? abstract : { ...abstract, alias: undefined });
  const truth = words.code(hidden.kind === "applied" ? { ...hidden, alias: undefined } : hidden);
  return fitting(
    `${signatureName(seal, article)} hides that ${name} is ${truth}`,
    `${signatureName(seal, article)} hides what ${name} is`,
    `${article} signature hides what ${quoted(hiddenName(seal))} is`,
  );
}

function atSignature(contradiction: Contradiction, hiding: Hiding, isAccident: boolean, isSure: boolean): Cause[] {
  const { program } = contradiction;
  const [seal, ...deeper] = hiding.seals;
  const inner = deeper.flatMap((one) => revealing([one])?.edits ?? []);
  const fellows = isAccident ? fellowsOf(program, seal, contradiction.problem.node) : [];
  const alone = revealing([seal]);
  const revelations = [fellows.length > 1 ? revealing(fellows) : undefined, alone ?? unsealing(seal)];
  return revelations.flatMap((revelation) => {
    if (!revelation) return [];
    const likelihood = isSure && revelation === alone && deeper.length === 0 ? LIKELIHOOD.telling : LIKELIHOOD.fair;
    return {
      node: revelation.node,
      mistake: HIDDEN_TYPE,
      headline: headlineOf(program, hiding, "this"),
      label: `outside, ${quoted(hiddenName(seal))} could be any type`,
      mark: failureMark(contradiction, new Describer(program.file)),
      notes: isAccident ? [] : ["if it is hidden on purpose, use the module's own functions instead"],
      proposals: [{ ...revelation, edits: [...revelation.edits, ...inner], likelihood }],
    };
  });
}

function causesAt(contradiction: Contradiction, abstract: Applied, other: Type): Cause[] {
  const { program } = contradiction;
  const hiding = hidingBetween(program, abstract, other);
  if (!hiding || isSwapped(contradiction)) return [];
  const atUse = throughInterface(contradiction, abstract, headlineOf(program, hiding, "the module's"));
  if (hiding.seals.some(({ file }) => file !== program.file)) return [{ ...atUse, isCertain: true }];
  const isChosen = isParameterType(program, hiding.seals[0]);
  const isAccident = isChosen || !hasMaker(contradiction, abstract);
  const revealed = atSignature(contradiction, hiding, isAccident, isChosen && atUse.proposals.length === 0);
  return isAccident ? [...revealed, atUse] : [atUse, ...revealed];
}

export const hiddenType: Recogniser = {
  inContradiction(contradiction) {
    const { kind, ends } = contradiction.trace;
    return ends.flatMap((end, side) =>
      kind === "clash" && end.kind === "applied" && sealOf(end.head)
        ? causesAt(contradiction, end, ends[1 - side])
        : [],
    );
  },
};
