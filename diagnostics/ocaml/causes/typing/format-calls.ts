// Calls of `printf` and its like, with each conversion of the format beside its argument.
import {
  conversionsOf,
  type Expression,
  type Head,
  isFormat,
  PREDEFINED,
  type Program,
  type Span,
  type Syntax,
  type TextEdit,
  typeTakenBy,
} from "../../../../inference/index.js";
import { replacement } from "../../../core/edits.js";
import type { Contradiction } from "../../contradiction/contradiction.js";
import { argumentsOf, type WholeCall, wholeCallAround } from "../../queries/calls.js";
import { valueAt } from "../../queries/forms.js";
import { typeOfValue } from "../../queries/solved.js";
import { headOf, spineOf } from "../../queries/types.js";
import { callsInvolved, remembered } from "./clash.js";

/** The place for one argument. `%a` has two: its printer and its value. */
export interface Slot extends Span {
  readonly text: string;
  readonly takes: Head | undefined;
  readonly isPrinter: boolean;
}

export interface FormatCall {
  readonly call: WholeCall;
  readonly format: Syntax.Constant;
  readonly slots: readonly Slot[];
  /** The arguments after the format. */
  readonly given: readonly Expression[];
}

const { int, float, string, char, bool, int32, int64, nativeint } = PREDEFINED;
const LETTERS = new Map<Head | undefined, string>([
  [int, "d"],
  [float, "f"],
  [string, "s"],
  [char, "c"],
  [bool, "b"],
  [int32, "ld"],
  [int64, "Ld"],
  [nativeint, "nd"],
]);
const MOST_SLOTS = 40;

/** The conversion that prints a type, if there is one. */
export const conversionFor = (head: Head | undefined): string | undefined =>
  LETTERS.has(head) ? `%${LETTERS.get(head)}` : undefined;

/** Keeps the width and the alignment, which mean the same for every type. */
export function converted(slot: Slot, conversion: string): TextEdit {
  const kept = /^%(?:[fd]|[lLn]d)$/.test(conversion) ? /^%[-+ 0]*[\d*]*/ : /^%-?(?:[1-9]\d*|\*)?/;
  return replacement(slot, `${conversion === "%a" ? "%" : kept.exec(slot.text)?.[0]}${conversion.slice(1)}`);
}

/** Undefined if an escape hides where a conversion is. */
function slotsOf({ text, at }: Syntax.Constant): Slot[] | undefined {
  const source = text.replaceAll("%%", "  ");
  const slots: Slot[] = [];
  let from = 0;
  for (const conversion of conversionsOf(text)) {
    const last = slots.at(-1);
    const index = source.indexOf(conversion, from);
    if (last?.isPrinter) slots.push({ ...last, isPrinter: false });
    else if (index < 0 || slots.length > MOST_SLOTS) return undefined;
    else {
      const span = { start: at.start + index, end: at.start + index + conversion.length };
      slots.push({ ...span, text: conversion, takes: typeTakenBy(conversion), isPrinter: conversion.endsWith("a") });
      if (conversion !== "*") from = index + conversion.length;
    }
  }
  return slots;
}

function formatCall(program: Program, call: WholeCall): FormatCall[] {
  const value = valueAt(call.callee);
  if (!value || !call.args.some((arg) => arg.kind === "constant" && arg.literal === "string")) return [];
  const { parameters, labels, result } = spineOf(typeOfValue(program, value));
  const last = parameters.at(-1);
  // The arguments of a format follow it only if the function's result is the format's own. With `scanf` it is not.
  if (last?.kind !== "applied" || !isFormat(headOf(last)) || last.args[0] !== result) return [];
  const unlabelled = argumentsOf(call).filter((_, i) => !call.labels[i]);
  const [format, ...given] = unlabelled.slice(labels.filter((label) => !label).length - 1);
  const slots = format?.kind === "constant" && format.literal === "string" ? slotsOf(format) : undefined;
  return slots && format.kind === "constant" ? [{ call, format, slots, given }] : [];
}

/** Those around the failure, and those whose formats are at an end of the path. */
export const formatCalls = remembered((contradiction): readonly FormatCall[] => {
  const { program, trace } = contradiction;

  const ends = [trace.links[0], trace.links.at(-1)].flatMap((link) =>
    link?.reason === "format" && link.file === program.file ? (wholeCallAround(link.file, link.node) ?? []) : [],
  );
  const calls = new Map([...callsInvolved(contradiction), ...ends].map((call) => [call.node, call]));
  return [...calls.values()].flatMap((call) => formatCall(program, call));
});

/** If the format is an end of the path: how many of its arguments come before the part in question, and what that is. */
export function partAtEnd({ trace }: Contradiction, { format }: FormatCall) {
  const side = [trace.links[0], trace.links.at(-1)].findIndex(
    (link) => link?.node === format && link.reason === "format",
  );
  const link = side === 0 ? trace.links[0] : trace.links.at(-1);
  if (side < 0 || trace.kind !== "clash" || !link || link.within[0]?.index !== 0) return undefined;
  const way = link.within.slice(1);
  const passed = way.filter(({ index }) => index === 1).length;
  return { passed, isArgument: way.length > passed, own: trace.ends[side], other: trace.ends[1 - side] };
}
