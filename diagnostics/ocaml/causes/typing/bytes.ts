// `bytes` for a string, or the reverse, where the text is only read.
import { type Node, PREDEFINED, type Program } from "../../../../inference/index.js";
import { quoted } from "../../../core/english.js";
import { fitting } from "../../../core/story.js";
import type { Contradiction } from "../../contradiction/contradiction.js";
import { passedTo, replacedByNode } from "../../fixes/editing.js";
import { LIKELIHOOD, type Proposal } from "../../fixes/proposal.js";
import { positionIn, type WholeCall, wholeCall, wholeCallAround } from "../../queries/calls.js";
import { Describer } from "../../queries/describer.js";
import { isExpression, valueAt } from "../../queries/forms.js";
import { spelt } from "../../queries/meanings.js";
import { nameOf, subjectOf } from "../../queries/naming.js";
import { errorsIn, sidesAt, typeOfValue } from "../../queries/solved.js";
import { headOf, spineOf } from "../../queries/types.js";
import type { Recogniser } from "../cause.js";
import { asBytes, MIXED_TEXT, type Text, twinsOf, usesOf, withCallee } from "./byte-edits.js";
import { endsFrom, failureMark, isSwapped } from "./clash.js";

const NOUNS = { string: "a string", bytes: "`bytes`" };
const OTHER = { string: "bytes", bytes: "string" } as const;
const CONVERSIONS = { string: "Bytes.of_string", bytes: "Bytes.to_string" };

export function isTextClash(contradiction: Contradiction): boolean {
  const { program, problem } = contradiction;
  const [, other] = endsFrom(contradiction, (head) => head === PREDEFINED.bytes) ?? [];
  return (
    headOf(other) === PREDEFINED.string &&
    isExpression({ file: program.file, node: problem.node }) &&
    !isSwapped(contradiction)
  );
}

/** A conversion that would undo the one that is there takes that one away instead. */
function conversion({ file }: Program, node: Node, has: Text): Proposal {
  const call = node.kind === "apply" && node.form === "call" && node.args.length === 1 ? node : undefined;
  const undone = CONVERSIONS[OTHER[has]];
  if (call?.callee.kind === "variable" && spelt(call.callee) === undone) {
    const edits = replacedByNode({ file, node }, call.args[0]);
    return { node, title: `leave out ${quoted(undone)}`, edits, likelihood: LIKELIHOOD.high + 1 };
  }
  const edits = passedTo({ file, node }, CONVERSIONS[has]);
  return { node, title: `convert it with ${quoted(CONVERSIONS[has])}`, edits, likelihood: LIKELIHOOD.fair };
}

function twins(program: Program, call: WholeCall | undefined, position: number, text: Text): Proposal[] {
  if (!call) return [];
  const likelihood = position < 0 ? LIKELIHOOD.fair + 0.5 : LIKELIHOOD.high;
  return twinsOf(program, call, position, text).map((code) => ({
    node: call.node,
    title: `use ${quoted(code)}`,
    edits: withCallee(program, call, code),
    likelihood,
  }));
}

/** For a name that holds `bytes` and is taken for a string more than once. */
function everywhere(program: Program, node: Node): Proposal[] {
  const value = valueAt(node);
  const faulty = value ? usesOf(program, value).filter((use) => errorsIn(program, use).length > 0) : [];
  if (!value || faulty.length < 2) return [];
  const title = `treat ${quoted(value.name)} as \`bytes\` in all ${faulty.length} places`;
  return [{ node, title, edits: asBytes(program, value), likelihood: LIKELIHOOD.high }];
}

/** One of the author's functions that returns nothing may write to what it is given, and a copy would lose that. */
function isRunForEffect(program: Program, call: WholeCall | undefined): boolean {
  const callee = call && valueAt(call.callee);
  return callee?.place !== undefined && headOf(spineOf(typeOfValue(program, callee)).result) === PREDEFINED.unit;
}

function headlineOf({ file }: Program, node: Node, has: Text, consumer: WholeCall | undefined): string {
  const isIndex = consumer?.node.kind === "apply" && consumer.node.form === "index";
  const taker = consumer?.callee.kind === "variable" && (isIndex ? "`.[ ]`" : nameOf({ file, node: consumer.callee }));
  const is = `${subjectOf({ file, node })} is ${NOUNS[has]}`;
  const needed = NOUNS[OTHER[has]];
  return fitting(
    ...(taker ? [`${is}, but ${taker} needs ${needed}`] : []),
    `${is}, but ${needed} is needed`,
    `this is ${NOUNS[has]}, but ${needed} is needed`,
  );
}

export const bytes: Recogniser = {
  inContradiction(contradiction) {
    const { program, problem } = contradiction;
    const { file } = program;
    const { node } = problem;
    const head = isTextClash(contradiction) ? headOf(sidesAt(program, problem).has) : undefined;
    if (head !== PREDEFINED.bytes && head !== PREDEFINED.string) return [];
    const has = head === PREDEFINED.bytes ? "bytes" : "string";
    const around = wholeCallAround(file, node);
    const position = around ? positionIn(around, node) : -1;
    const consumer = position >= 0 ? around : undefined;
    const mayWrite = has === "string" && node.kind !== "constant" && isRunForEffect(program, consumer);
    const alone = [
      ...twins(program, consumer, position, has),
      ...twins(program, node.kind === "apply" ? wholeCall(file, node) : undefined, -1, OTHER[has]),
      ...(mayWrite ? [] : [conversion(program, node, has)]),
    ];
    const label = failureMark(contradiction, new Describer(file)).message;
    const cause = { node, mistake: MIXED_TEXT, headline: headlineOf(program, node, has, consumer), label };
    const notes = mayWrite ? ["`Bytes.of_string` makes a copy, so changes to it would not show in the string"] : [];
    return [
      { ...cause, proposals: has === "bytes" ? everywhere(program, node) : [] },
      { ...cause, notes, proposals: alone, isCertain: mayWrite },
    ];
  },
};
