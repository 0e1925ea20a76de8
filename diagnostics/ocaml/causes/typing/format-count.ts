// A format that is given too few arguments, or too many.

import { PREDEFINED, type Program } from "../../../../inference/index.js";
import { insertion } from "../../../core/edits.js";
import { counted, listed, quoted } from "../../../core/english.js";
import { remarkAt } from "../../../core/story.js";
import type { Contradiction } from "../../contradiction/contradiction.js";
import { grouped } from "../../fixes/editing.js";
import { LIKELIHOOD, type Proposal } from "../../fixes/proposal.js";
import { parentOf } from "../../queries/ancestors.js";
import { Describer } from "../../queries/describer.js";
import { operatorOf } from "../../queries/forms.js";
import { nearbyValues } from "../../queries/scope.js";
import { errorsIn, typeAt } from "../../queries/solved.js";
import { headOf, spineOf } from "../../queries/types.js";
import type { Cause, Recogniser } from "../cause.js";
import { failureMark } from "./clash.js";
import { conversionFor, type FormatCall, formatCalls, partAtEnd } from "./format-calls.js";

const MISTAKE = "the wrong number of arguments for a format";
const MOST_TRIED = 3;

const headline = (wanted: number, given: number): string =>
  `this format takes ${counted(wanted, "argument")}, but is given ${given || "none"}`;

/** The first slot whose argument does not fit it, which is where one was left out. */
function gapOf(program: Program, { slots, given }: FormatCall): number {
  const gap = given.findIndex((arg, i) => errorsIn(program, arg).length > 0 && slots[i]);
  return gap < 0 ? given.length : gap;
}

/** Only a name in scope is put in: one that is not used yet, or a printer. */
function suppliers(program: Program, { call, format, slots, given }: FormatCall, gap: number): Proposal[] {
  const { takes, isPrinter } = slots[gap];
  const after = [format, ...given][gap];
  if (!call.args.includes(after)) return [];
  const fit = nearbyValues({ program, node: format }).filter(({ type, isUnused }) =>
    isPrinter ? spineOf(type).parameters.length === 2 : isUnused && (headOf(type) ?? takes) === (takes ?? headOf(type)),
  );
  return fit.slice(0, MOST_TRIED).map(({ name }) => ({
    node: format,
    title: `give it ${quoted(name)}`,
    edits: [insertion(after.at.outerEnd, ` ${name}`)],
    likelihood: LIKELIHOOD.fair,
  }));
}

/** In "100% done", the `% d` is a conversion. */
function percentSign({ format: node, slots }: FormatCall): Cause[] {
  const slot = slots.find(({ text }) => /^% +[a-z]$/i.test(text));
  if (!slot) return [];
  const edits = [insertion(slot.start, "%")];
  return [
    {
      node,
      mistake: MISTAKE,
      headline: `in a format, ${quoted(slot.text)} is a conversion; a percent sign is written \`%%\``,
      label: `${quoted(slot.text)} takes an argument`,
      proposals: [{ node, title: "write `%%`", edits, likelihood: LIKELIHOOD.high + 1 }],
    },
  ];
}

function tooFew(contradiction: Contradiction, call: FormatCall): Cause[] {
  const { program } = contradiction;
  const { format, slots, given } = call;
  const { whole } = call.call;
  const part = partAtEnd(contradiction, call);
  const parent = parentOf(program.file, whole);
  // A tuple may be all the arguments, and in `printf "%d" -1` the last has become a subtraction.
  if (!part || given.some(({ kind }) => kind === "tuple") || (parent && operatorOf(parent)?.name.startsWith("-")))
    return [];
  const isLeftOver = !part.isArgument && part.passed < slots.length && headOf(part.other)?.kind !== "arrow";
  const isEnd = parent?.kind === "sequence" || errorsIn(program, whole).some(({ node }) => node === whole);
  if (!isLeftOver && !(part.isArgument && isEnd)) return [];
  const count = isLeftOver ? part.passed : given.length;
  const gap = Math.min(count > given.length ? count : gapOf(program, call), slots.length - 1);
  const { text, isPrinter } = slots[gap];
  const cause: Cause = {
    node: format,
    mistake: MISTAKE,
    headline: headline(slots.length, count),
    label: text.endsWith("a")
      ? `${quoted(text)} takes a printer and then a value${isPrinter ? "" : ", which is missing"}`
      : `nothing is given for ${slots.filter((slot) => slot.text === text).length > 1 ? "one " : ""}${quoted(text)}`,
    mark:
      isLeftOver && contradiction.problem.node !== whole
        ? failureMark(contradiction, new Describer(program.file))
        : undefined,
    proposals: slots.length === given.length + 1 ? suppliers(program, call, gap) : [],
    isCertain: true,
  };
  return [...percentSign(call), cause];
}

/** Before the line break or flush that a format ends with. */
function addition({ text, at }: FormatCall["format"], conversions: string): Proposal["edits"] {
  const end = text.search(/(?:\\n|@\.|%!|@\]|@\?)*"$/);
  return end < 0 ? [] : [insertion(at.start + end, `${/[ "=$#(]/.test(text[end - 1]) ? "" : " "}${conversions}`)];
}

/** A function among the arguments starts a call that lacks its parentheses or its `;`, and so may a constructor. */
function startsCall(program: Program, { slots, given }: FormatCall): boolean {
  return given.some(
    (arg, i) =>
      !slots[i]?.isPrinter &&
      (headOf(typeAt(program, arg))?.kind === "arrow" || (arg.kind === "construct" && i < given.length - 1)),
  );
}

function tooMany({ program, problem }: Contradiction, call: FormatCall): Cause[] {
  const { format: node, slots, given } = call;
  const heads = given.map((arg) => headOf(typeAt(program, arg)));
  const extra = given.slice(slots.length);
  if (problem.node !== node || startsCall(program, call) || heads.slice(slots.length).includes(PREDEFINED.unit))
    return [];
  const fits = slots.every(({ takes }, i) => (heads[i] ?? takes) === (takes ?? heads[i]));
  const conversions = heads.slice(slots.length).map(conversionFor);
  const edits = fits && !conversions.includes(undefined) ? addition(node, conversions.join(" ")) : [];
  const title = `add a conversion for ${extra.length > 1 ? "each" : "it"}`;
  const proposals: Proposal[] = [{ node, title, edits, likelihood: LIKELIHOOD.fair }];
  const [last, end] = [given[slots.length - 1], given[given.length - 1]];
  // A parameter whose type is still open may be a function.
  if (last?.kind === "variable" && !heads[slots.length - 1])
    proposals.push({
      node,
      title: `pass the rest to ${quoted(last.name)}`,
      edits: grouped(last, end),
      likelihood: LIKELIHOOD.low,
    });
  const written = slots.filter(({ isPrinter }) => !isPrinter).map(({ text }) => quoted(text));
  const spare = { start: extra[0].at.outerStart, end: end.at.outerEnd };
  return [
    {
      node,
      mistake: MISTAKE,
      headline: headline(slots.length, given.length),
      label: slots.length > 0 ? `it has only ${listed(written)}` : "it has no conversion",
      mark: fits ? remarkAt(program.file, spare, "no conversion is left for this") : undefined,
      proposals,
      isCertain: true,
    },
  ];
}

export const formatCount: Recogniser = {
  inContradiction: (contradiction) =>
    formatCalls(contradiction).flatMap((call) => {
      const spare = call.given.length - call.slots.length;
      return spare < 0 ? tooFew(contradiction, call) : spare > 0 ? tooMany(contradiction, call) : [];
    }),
};
