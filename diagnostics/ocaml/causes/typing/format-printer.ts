// Mistakes with `%a`, which takes two arguments: a printer, and then the value for it.
import {
  type Expression,
  PRECEDENCE,
  PREDEFINED,
  type Program,
  type TextEdit,
  type Type,
} from "../../../../inference/index.js";
import { replacement } from "../../../core/edits.js";
import { quoted } from "../../../core/english.js";
import { textOf } from "../../../core/spans.js";
import { fitting, remarkAt } from "../../../core/story.js";
import { grouped, operand } from "../../fixes/editing.js";
import { LIKELIHOOD } from "../../fixes/proposal.js";
import { Describer } from "../../queries/describer.js";
import { valueAt } from "../../queries/forms.js";
import { nameOf } from "../../queries/naming.js";
import { typeAt, typeOfValue } from "../../queries/solved.js";
import { outerSpan } from "../../queries/tokens.js";
import { headOf, spineOf } from "../../queries/types.js";
import type { Cause, Recogniser } from "../cause.js";
import { conversionFor, converted, type FormatCall, formatCalls, type Slot } from "./format-calls.js";

/** What is wrong at one conversion. */
interface Misuse {
  readonly slot: Slot;
  readonly arg: Expression;
  /** How many arguments were written for the conversion. */
  readonly width: number;
  readonly headline: string;
  readonly remark: string;
  readonly title: string;
  readonly edits: readonly TextEdit[];
}

const CHANNELS = new Set(["formatter", "out_channel"]);

/** The arguments that something still takes by position, and its result. For a call, that is what its callee has left. */
function restOf(program: Program, node: Expression): { parameters: Type[]; result: Type } {
  const call = node.kind === "apply" && node.form === "call" ? node : undefined;
  const value = valueAt(call?.callee ?? node);
  const isKnown = value && value.binding !== "parameter";
  const { parameters, labels, result } = spineOf(isKnown ? typeOfValue(program, value) : typeAt(program, node));
  const given = isKnown && call ? call.args.filter((_, i) => !call.labels?.[i]).length : 0;
  const left = parameters.filter((_, i) => !labels[i]).slice(given);
  return { parameters: left, result: left.length > 0 ? result : typeAt(program, node) };
}

/** How many arguments a printer takes before its channel; -1 if it is no printer. */
function channelPosition(program: Program, node: Expression): number {
  const { parameters } = restOf(program, node);
  return CHANNELS.has(headOf(parameters.at(-2))?.name ?? "") ? parameters.length - 2 : -1;
}

const forPrinter = (name: string, slot: Slot): string =>
  fitting(`${name} is a printer, so it goes with \`%a\`, not ${quoted(slot.text)}`, "a printer goes with `%a`");

/** `(pp x)` or `(pp ppf x)`, where `pp x` is meant. */
function appliedPrinter(program: Program, slot: Slot, arg: Expression): Misuse | undefined {
  const { file } = program;
  if (arg.kind !== "apply" || arg.form !== "call") return undefined;
  const { parameters, result } = restOf(program, arg.callee);
  // At a `%a`, it is a printer even if the type of its channel is left open.
  const isPrinter = slot.isPrinter && headOf(result) !== PREDEFINED.string && parameters.at(-2)?.kind === "variable";
  const before = isPrinter ? parameters.length - 2 : channelPosition(program, arg.callee);
  const spare = arg.args.filter((_, i) => !arg.labels?.[i]).slice(before);
  if (before < 0 || spare.length === 0) return undefined;
  const printer = file.text.slice(arg.at.start, spare[0].at.outerStart).trimEnd();
  const value = operand(file, spare[spare.length - 1], PRECEDENCE.atom);
  const apart = replacement(outerSpan(arg), `${spare[0] === arg.args[0] ? printer : `(${printer})`} ${value}`);
  const common = { slot, arg, width: 1, remark: "the parentheses make this one argument" };
  if (slot.isPrinter) {
    const headline = "`%a` takes a printer and its value as two arguments, not as one call";
    return { ...common, headline, title: "pass the printer and the value apart", edits: [apart] };
  }
  const headline = forPrinter(nameOf({ file, node: arg.callee }), slot);
  return {
    ...common,
    headline,
    title: "use `%a`, with the printer and the value apart",
    edits: [converted(slot, "%a"), apart],
  };
}

/** `args` starts with the first argument for the conversion. */
function misuseAt(program: Program, slot: Slot, args: readonly Expression[]): Misuse | undefined {
  const { file } = program;
  const [arg, next] = args;
  const { parameters, result } = restOf(program, arg);
  const name = nameOf({ file, node: arg });
  const before = channelPosition(program, arg);
  const misuse = (width: number, headline: string, title: string, edits: TextEdit[]): Misuse => {
    const remark = `this is ${new Describer(file).code(typeAt(program, arg))}`;
    return { slot, arg, width, headline, remark, title, edits };
  };
  if (!slot.isPrinter)
    return next && before === 0 ? misuse(2, forPrinter(name, slot), "write `%a`", [converted(slot, "%a")]) : undefined;
  if (before > 0 && args.length > before + 1) {
    const headline = "`%a` takes its printer as one argument, so this call needs parentheses";
    return misuse(before + 2, headline, "put the printer in parentheses", grouped(arg, args[before]));
  }
  const makesString =
    arg.kind === "fun" ? arg.parameters.length === 1 : parameters.length === 1 && headOf(result) === PREDEFINED.string;
  if (next && makesString) {
    const headline = fitting(
      ...[name, "this"].map((subject) => `\`%a\` needs a printer, but ${subject} makes a string`),
    );
    return misuse(2, headline, "call it, and print the string with `%s`", [
      converted(slot, "%s"),
      ...grouped(arg, next),
    ]);
  }
  if (parameters.length > 0) return undefined;
  if (next && channelPosition(program, next) === 0) {
    const [first, second] = [arg, next].map(outerSpan);
    const edits = [replacement(first, textOf(file, second)), replacement(second, textOf(file, first))];
    return misuse(2, "`%a` takes the printer first, and then the value", "swap them", edits);
  }
  const conversion = conversionFor(headOf(result));
  if (!conversion) return undefined;
  const headline = `\`%a\` needs a printer, but is given ${new Describer(file).describe(result)}`;
  return misuse(1, headline, `write ${quoted(conversion)}`, [converted(slot, conversion)]);
}

/** None unless mending them leaves each conversion with its arguments. */
function misusesIn(program: Program, { slots, given }: FormatCall): Misuse[] {
  const misuses: Misuse[] = [];
  let position = 0;
  for (const [i, slot] of slots.entries()) {
    if (slots[i - 1]?.isPrinter || position >= given.length) continue;
    const misuse = appliedPrinter(program, slot, given[position]) ?? misuseAt(program, slot, given.slice(position));
    if (misuse) misuses.push(misuse);
    position += misuse?.width ?? (slot.isPrinter ? 2 : 1);
  }
  return position >= given.length ? misuses : [];
}

function causesOf(program: Program, call: FormatCall): Cause[] {
  const misuses = misusesIn(program, call);
  if (misuses.length === 0) return [];
  const [{ slot, arg, headline, remark, title }] = misuses;
  const edits = misuses.flatMap((one) => one.edits);
  const takes = slot.isPrinter ? "a printer and then a value" : quoted(slot.takes?.name ?? "a function");
  const conversion = `${quoted(slot.text)} takes ${takes}`;
  const isInFormat = misuses[0].edits.some(({ start }) => start === slot.start);
  const node = isInFormat ? call.format : arg;
  return [
    {
      node,
      mistake: "a misused `%a`",
      headline,
      label: isInFormat ? conversion : remark,
      mark: isInFormat ? remarkAt(program.file, arg.at, remark) : remarkAt(program.file, slot, conversion),
      proposals: [{ node, title, edits, likelihood: LIKELIHOOD.high + 1 }],
    },
  ];
}

export const formatPrinter: Recogniser = {
  inContradiction: (contradiction) =>
    formatCalls(contradiction).flatMap((call) => causesOf(contradiction.program, call)),
};
