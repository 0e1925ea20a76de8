// A conversion that is for another type than its argument has, such as `%d` for a float.
import { type Expression, type Head, PREDEFINED, type Program } from "../../../../inference/index.js";
import { listed, quoted, withArticle } from "../../../core/english.js";
import { textOf } from "../../../core/spans.js";
import { fitting, remarkAt } from "../../../core/story.js";
import type { Contradiction } from "../../contradiction/contradiction.js";
import { passedTo } from "../../fixes/editing.js";
import { LIKELIHOOD, type Proposal } from "../../fixes/proposal.js";
import { subjectOf } from "../../queries/naming.js";
import { errorsFrom, errorsIn, typeAt } from "../../queries/solved.js";
import { headOf } from "../../queries/types.js";
import type { Cause, Recogniser } from "../cause.js";
import { isSwapped } from "./clash.js";
import { conversionFor, converted, type FormatCall, formatCalls, partAtEnd, type Slot } from "./format-calls.js";

interface Misfit {
  readonly slot: Slot;
  readonly arg: Expression | undefined;
  readonly head: Head;
  readonly conversion: string;
}

const { int, float, string } = PREDEFINED;

function misfit(slot: Slot | undefined, arg: Expression | undefined, head: Head | undefined): Misfit[] {
  const conversion = conversionFor(head);
  return slot?.takes && slot.text !== "*" && head && head !== slot.takes && conversion
    ? [{ slot, arg, head, conversion }]
    : [];
}

/** An argument with an error inside may have its type only by that mistake. */
function misfitsOf(program: Program, { slots, given }: FormatCall): Misfit[] {
  const isSound = (arg: Expression): boolean => errorsIn(program, arg).every(({ node }) => node === arg);
  return given.flatMap((arg, i) => (isSound(arg) ? misfit(slots[i], arg, headOf(typeAt(program, arg))) : []));
}

/** Nothing but the letter changes, all of the value is still printed, and nothing speaks against the value itself. */
function isHarmless(program: Program, { given }: FormatCall, { slot, arg, head }: Misfit): boolean {
  const { file } = program;
  if (!arg || arg.kind === "constant") return false;
  const others = [...given, ...errorsFrom(program, arg).map(({ node }) => node)];
  const isRepeated = others.some((other) => other !== arg && textOf(file, other.at) === textOf(file, arg.at));
  const isWidening = slot.takes === string || (slot.takes === int && head === float);
  return isWidening && /^%[sdi]$/.test(slot.text) && !isRepeated;
}

function causeOf({ program, problem }: Contradiction, call: FormatCall, misfits: readonly Misfit[]): Cause {
  const { file } = program;
  const [{ slot, arg, head, conversion }] = misfits;
  const { format: node } = call;
  const isDirect = arg === problem.node;
  const edits = misfits.map((one) => converted(one.slot, one.conversion));
  const isSure = isDirect && misfits.every((one) => isHarmless(program, call, one));
  const title = `write ${listed(edits.map(({ text }) => quoted(text)))}`;
  const proposals: Proposal[] = [{ node, title, edits, likelihood: isSure ? LIKELIHOOD.telling : LIKELIHOOD.high }];
  if (arg && isDirect && misfits.length === 1 && head === int && slot.takes === float) {
    const converting = passedTo({ file, node: arg }, "float_of_int");
    proposals.push({
      node: arg,
      title: "convert it with `float_of_int`",
      edits: converting,
      likelihood: LIKELIHOOD.fair,
    });
  }
  const prints = `${quoted(slot.text)} prints ${withArticle(slot.takes?.name ?? "")}`;
  const [subject, has] = [arg ? subjectOf({ file, node: arg }) : "its argument", withArticle(head.name)];
  return {
    node,
    mistake: "the wrong conversion in a format",
    headline: fitting(`${prints}, but ${subject} is ${has}`, `${prints}, but is given ${has}`),
    label: `${quoted(slot.text)} takes ${quoted(slot.takes?.name ?? "")}; ${quoted(conversion)} takes ${quoted(head.name)}`,
    mark: remarkAt(
      file,
      (arg ?? problem.node).at,
      arg ? `this is ${quoted(head.name)}` : `this makes it ${quoted(head.name)}`,
    ),
    proposals,
  };
}

/** A constant that is passed to the function around the format is as likely to be the mistake, unless it must be a float. */
function isDoubtful({ problem: { node } }: Contradiction): boolean {
  return node.kind === "constant" && !/^-?\d*\.\d*[1-9]/.test(node.text);
}

function causesOf(contradiction: Contradiction, call: FormatCall): Cause[] {
  const { program, problem } = contradiction;
  const part = partAtEnd(contradiction, call);
  if (!part?.isArgument || call.given.length > call.slots.length) return [];
  const arg = call.given.at(part.passed);
  const [own] = misfit(call.slots[part.passed], arg, headOf(part.other));
  const all = misfitsOf(program, call);
  if (!own || isSwapped(contradiction)) return [];
  if (arg === problem.node ? !all.some(({ slot }) => slot === own.slot) : isDoubtful(contradiction)) return [];
  const [takes, has] = [all.map(({ slot }) => slot.takes?.name), all.map(({ head }) => head.name)];
  if (all.length > 1 && takes.sort().join() === has.sort().join()) return [];
  return [causeOf(contradiction, call, [own, ...all.filter(({ slot }) => slot !== own.slot)])];
}

export const formatConversion: Recogniser = {
  inContradiction: (contradiction) => formatCalls(contradiction).flatMap((call) => causesOf(contradiction, call)),
};
