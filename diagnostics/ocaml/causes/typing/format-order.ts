// A format's arguments in another order than its conversions, or all in one tuple.

import { isFormat, type Node, PRECEDENCE, type Program } from "../../../../inference/index.js";
import { replacement } from "../../../core/edits.js";
import { listed, quoted } from "../../../core/english.js";
import { textOf } from "../../../core/spans.js";
import { remarkAt } from "../../../core/story.js";
import type { Contradiction } from "../../contradiction/contradiction.js";
import { operand } from "../../fixes/editing.js";
import { LIKELIHOOD, type Proposal } from "../../fixes/proposal.js";
import { sidesAt, typeAt } from "../../queries/solved.js";
import { outerSpan } from "../../queries/tokens.js";
import { headOf } from "../../queries/types.js";
import type { Cause, Recogniser } from "../cause.js";
import { conversionFor, converted, type FormatCall, formatCalls } from "./format-calls.js";

const TUPLE = "a tuple for a format's arguments";

function swapped(program: Program, { format, slots, given }: FormatCall): Cause[] {
  const { file } = program;
  const heads = given.map((arg) => headOf(typeAt(program, arg)));
  const [a, b, ...more] = [...given.keys()].filter((i) => slots[i]?.takes && heads[i] !== slots[i].takes);
  if (b === undefined || more.length > 0 || heads[a] !== slots[b].takes || heads[b] !== slots[a].takes) return [];
  const node = given[a];
  const pairs = [
    [a, b],
    [b, a],
  ];
  const moved = pairs.map(([to, from]) => replacement(outerSpan(given[to]), textOf(file, outerSpan(given[from]))));
  const relettered = [a, b].map((i) => converted(slots[i], conversionFor(heads[i]) ?? slots[i].text));
  return [
    {
      node,
      mistake: "a format's arguments in the wrong order",
      headline: "the arguments of this format are not in the order of its conversions",
      label: `this is ${quoted(heads[a]?.name ?? "")}, but must be ${quoted(heads[b]?.name ?? "")}`,
      mark: remarkAt(
        file,
        format.at,
        `this has ${listed(
          [a, b].map((i) => quoted(slots[i].text)),
          "before",
        )}`,
      ),
      proposals: [
        { node, title: "swap the arguments", edits: moved, likelihood: LIKELIHOOD.high },
        { node: format, title: "swap the conversions", edits: relettered, likelihood: LIKELIHOOD.fair },
      ],
    },
  ];
}

function separated({ file }: Program, node: Extract<Node, { kind: "tuple" }>): Proposal {
  const text = node.elements.map((part) => operand(file, part, PRECEDENCE.atom)).join(" ");
  const gap = /\s/.test(file.text[node.at.outerStart - 1]) ? "" : " ";
  const edits = [replacement(outerSpan(node), gap + text)];
  return { node, title: "separate them with spaces", edits, likelihood: LIKELIHOOD.telling };
}

function tupled(program: Program, { format, slots, given }: FormatCall): Cause[] {
  const [node] = given;
  if (given.length !== 1 || node.kind !== "tuple" || node.elements.length !== slots.length) return [];
  return [
    {
      node,
      mistake: TUPLE,
      headline: "a format takes its arguments one after another, not as a tuple",
      label: "this is one argument",
      mark: remarkAt(program.file, format.at, `this takes ${slots.length}`),
      proposals: [separated(program, node)],
    },
  ];
}

/** `printf("%d", n)`, as in C. */
function tupledWithFormat({ program, problem }: Contradiction): Cause[] {
  const { node } = problem;
  if (node.kind !== "tuple" || !isFormat(headOf(sidesAt(program, problem).needs))) return [];
  return [
    {
      node,
      mistake: TUPLE,
      headline: "a format and its arguments are given one after another, not as a tuple",
      label: "this is one argument",
      proposals: [separated(program, node)],
    },
  ];
}

export const formatOrder: Recogniser = {
  inContradiction: (contradiction) => [
    ...formatCalls(contradiction).flatMap((call) =>
      [swapped, tupled].flatMap((find) => find(contradiction.program, call)),
    ),
    ...tupledWithFormat(contradiction),
  ],
};
