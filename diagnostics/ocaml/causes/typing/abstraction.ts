// A type that is abstract on purpose. The way in and out of it is through its module's own functions.
import {
  type Applied,
  isDeclaration,
  isInterface,
  moduleName,
  PRECEDENCE,
  PREDEFINED,
  partsOf,
  type Type,
  type Value,
} from "../../../../inference/index.js";
import { quoted } from "../../../core/english.js";
import { textOf } from "../../../core/spans.js";
import { fitting, remarkAt } from "../../../core/story.js";
import type { Contradiction } from "../../contradiction/contradiction.js";
import { passedTo, replaced } from "../../fixes/editing.js";
import { LIKELIHOOD, mayBe, type Proposal } from "../../fixes/proposal.js";
import { argumentsOf, wholeCallAround } from "../../queries/calls.js";
import { Describer } from "../../queries/describer.js";
import { isExpression, valueAt } from "../../queries/forms.js";
import { spelt, structureAt } from "../../queries/meanings.js";
import { sidesAt, typeOfValue } from "../../queries/solved.js";
import { headOf, spineOf } from "../../queries/types.js";
import type { Cause, Recogniser } from "../cause.js";
import { endsFrom, failureMark, isSwapped } from "./clash.js";

export const HIDDEN_TYPE = "a signature that hides a type";

const MOST = { members: 200, offered: 3 };

interface Member {
  readonly value: Value;
  readonly code: string;
  readonly type: Type;
}

/** The values of the module that a type belongs to. */
function membersOf({ program, problem }: Contradiction, type: Applied): Member[] {
  const head = isDeclaration(type.head) && type.head.application ? type.alias?.head : type.head;
  if (!isDeclaration(head)) return [];
  const path = [...(head.home && head.home !== program.file ? [moduleName(head.home.path)] : []), ...head.modules];
  // Inside an enclosing module, the start of the path is left out.
  const modules = path.map((_, i) => path.slice(i)).find((rest) => structureAt(program, problem.node, rest)) ?? [];
  const values = (structureAt(program, problem.node, modules)?.visible() ?? []).filter((one) => one.kind === "value");
  return values
    .slice(0, MOST.members)
    .map((value) => ({ value, code: spelt({ modules, name: value.name }), type: typeOfValue(program, value) }));
}

/** Whether the module can make a value of the type without being given one. If not, hiding it makes it useless. */
export function hasMaker(contradiction: Contradiction, abstract: Applied): boolean {
  const mentions = (type: Type): boolean => [...partsOf(type)].some((part) => headOf(part) === abstract.head);
  const members = membersOf(contradiction, abstract);
  const makes = ({ type }: Member): boolean => {
    const { parameters, result } = spineOf(type);
    return mentions(result) && !parameters.some((parameter) => headOf(parameter) === abstract.head);
  };
  return members.length === 0 || members.some(makes);
}

function ownFunctions(contradiction: Contradiction, abstract: Applied): Proposal[] {
  const { program, problem } = contradiction;
  const { file } = program;
  const { node } = problem;
  if (!isExpression({ file, node })) return [];
  const { has, needs } = sidesAt(program, problem);
  const members = membersOf(contradiction, abstract);
  const call = wholeCallAround(file, node);
  const callee = call && argumentsOf(call).some((arg) => arg === node) ? call.callee : undefined;
  const isEmpty = headOf(has) === PREDEFINED.list && textOf(file, node.at) === "[]";
  const converts = ({ type }: Member): boolean => {
    const { parameters, labels, result } = spineOf(type);
    const isSame = (a: Type, b: Type): boolean => headOf(a) === headOf(b) && mayBe(a, b);
    return parameters.length === 1 && !labels[0] && isSame(parameters[0], has) && isSame(result, needs);
  };
  const proposals = members.flatMap((member): Proposal[] => {
    const { value, code } = member;
    const { name } = value;
    const instead =
      isEmpty && name === "empty"
        ? node
        : callee?.kind === "variable" && callee.name === name && valueAt(callee) !== value && callee;
    if (instead) {
      const edits = replaced({ file, node: instead }, code, PRECEDENCE.atom);
      return [{ node, title: `use ${quoted(code)}`, edits, likelihood: LIKELIHOOD.high + 1 }];
    }
    const likelihood = /^(of|to|from)_|^(make|create)$/.test(name) ? LIKELIHOOD.high : LIKELIHOOD.fair;
    const title = `convert it with ${quoted(code)}`;
    return converts(member) ? [{ node, title, edits: passedTo({ file, node }, code), likelihood }] : [];
  });
  return proposals.sort((a, b) => b.likelihood - a.likelihood).slice(0, MOST.offered);
}

/** The cause as it is told at the use. */
export function throughInterface(contradiction: Contradiction, abstract: Applied, headline: string): Cause {
  const { place } = isDeclaration(abstract.head) ? abstract.head : { place: undefined };
  return {
    node: contradiction.problem.node,
    mistake: HIDDEN_TYPE,
    headline,
    label: failureMark(contradiction, new Describer(contradiction.program.file)).message,
    mark: place && remarkAt(place.file, place.node.at, "outside its module, this could be any type"),
    proposals: ownFunctions(contradiction, abstract),
  };
}

/** A type that another file's `.mli` keeps abstract. What is behind it is not known here, so nothing is said of that. */
export const abstractInInterface: Recogniser = {
  inContradiction(contradiction) {
    const [abstract, other] =
      endsFrom(contradiction, (head) => {
        const isAbstract = isDeclaration(head) && !head.constructors && !head.fields && !head.extensible;
        return isAbstract && head.home !== undefined && isInterface(head.place?.file.path ?? "");
      }) ?? [];
    const [head, otherHead] = [headOf(abstract), headOf(other)];
    if (abstract?.kind !== "applied" || !other || !isDeclaration(head) || !head.place) return [];
    if (otherHead?.kind === "arrow" || otherHead === PREDEFINED.unit || isSwapped(contradiction)) return [];
    const words = new Describer(contradiction.program.file);
    const source = quoted(head.place.file.path.replace(/^.*[/\\]/, ""));
    const hides = `${source} hides what ${words.code(abstract)} is`;
    const headline = fitting(`${hides}, so it does not mix with ${words.code(other)}`, hides);
    // Without a fix to show it, the other must be a type that could be behind it: a built-in one, with room for its parameters.
    const hasRoom = abstract.args.length === 0 || (other.kind === "applied" && other.args.length > 0);
    const isCertain = hasRoom && !(isDeclaration(otherHead) && otherHead.home);
    return [{ ...throughInterface(contradiction, abstract, headline), isCertain }];
  },
};
