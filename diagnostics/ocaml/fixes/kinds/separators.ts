// A missing operator, comma or semicolon, which turns two things into a call; and the wrong separator in brackets.
import {
  type Head,
  type Node,
  PRECEDENCE,
  PREDEFINED,
  type SourceFile,
  type TextEdit,
  tupleHead,
} from "../../../../inference/index.js";
import { insertion, replacement } from "../../../core/edits.js";
import { quoted } from "../../../core/english.js";
import { textOf } from "../../../core/spans.js";
import { parentOf } from "../../queries/ancestors.js";
import { callAround } from "../../queries/forms.js";
import { mention } from "../../queries/naming.js";
import { headOf, spineOf } from "../../queries/types.js";
import { isCall, isEnclosed, operand, precedenceAt, replaced, separatorBetween, unenclosed } from "../editing.js";
import { type Kind, LIKELIHOOD, type Proposal, type TypedSuspect } from "../proposal.js";

const { string, list, int, float, unit } = PREDEFINED;
type Join = [mark: string, precedence: number, likelihood: number];

/** By the type of what stands to the left. */
const JOINS = new Map<Head | undefined, Join>([
  [string, [" ^", PRECEDENCE.concatenate, LIKELIHOOD.high + 1]],
  [unit, [";", PRECEDENCE.sequence, LIKELIHOOD.high + 1]],
]);
/** After a numeral, as in mathematics. */
const PRODUCTS = new Map<Head | undefined, Join>([
  [int, [" *", PRECEDENCE.multiply, LIKELIHOOD.fair]],
  [float, [" *.", PRECEDENCE.multiply, LIKELIHOOD.fair]],
]);
const BETWEEN = new Map<string | undefined, Join>([
  ["list", [";", PRECEDENCE.atom, LIKELIHOOD.high]],
  ["array", [";", PRECEDENCE.atom, LIKELIHOOD.high]],
  ["tuple", [",", PRECEDENCE.atom, LIKELIHOOD.high]],
]);

/** The suspect is a callee that is given more than it takes. */
function missingOperator({ file, node, has }: TypedSuspect): Proposal[] {
  const call = callAround(file, node);
  const { parameters, result } = spineOf(has);
  if (call?.position !== -1 || call.node.form !== "call" || call.labels || parameters.length >= call.args.length)
    return [];
  const last = [node, ...call.args][parameters.length];
  const whole = { file, node: call.node };
  const holder = parentOf(file, call.node);
  const container = holder?.kind;
  const product =
    last.kind === "constant" && last === node && !/^[01]\.?0?$/.test(last.text)
      ? PRODUCTS.get(headOf(result))
      : undefined;
  // A lone value in the middle of a sequence would only be thrown away.
  const isLost =
    headOf(result) === unit &&
    call.args.length === parameters.length + 1 &&
    holder?.kind === "sequence" &&
    holder.elements.at(-1) !== call.node;
  const joins = [BETWEEN.get(container), isLost ? undefined : JOINS.get(headOf(result)), product].filter(
    (join) => join !== undefined,
  );
  return joins.map(([mark, precedence, likelihood]) => {
    // A sequence may end a case, or stand in another, as it is.
    const isFree = mark === ";" && (container === "case" || container === "sequence");
    const encloses = !isEnclosed(call.node) && !isFree && precedence < precedenceAt(whole);
    const closing = encloses ? [insertion(call.node.at.start, "("), insertion(call.node.at.end, ")")] : [];
    // In a chain of the same operator, the parentheses were there for the call, and now say nothing.
    const isChained =
      isEnclosed(call.node) &&
      holder?.kind === "apply" &&
      holder.form === "infix" &&
      textOf(file, holder.callee.at) === mark.trim();
    const title = `add ${quoted(mark.trim())} after ${mention({ file, node: last })}`;
    return {
      node: call.node,
      title,
      edits: [insertion(last.at.outerEnd, mark), ...(isChained ? unenclosed(call.node) : closing)],
      likelihood,
    };
  });
}

/** `f (a b c)` for `f (a, b, c)`. */
function missingCommas({ node, needs }: TypedSuspect): Proposal[] {
  if (!isCall(node) || !isEnclosed(node) || headOf(needs) !== tupleHead(node.args.length + 1)) return [];
  if (node.callee.kind === "variable" && node.callee.modules.length > 0) return [];
  const edits = [node.callee, ...node.args.slice(0, -1)].map(({ at }) => insertion(at.outerEnd, ","));
  return [{ node, title: "separate the parts of the tuple with commas", edits, likelihood: LIKELIHOOD.high + 0.5 }];
}

function separatedBy(file: SourceFile, elements: readonly Node[], mark: string): TextEdit[] {
  return elements.slice(1).map((element, i) => replacement(separatorBetween(file, elements[i], element), mark));
}

function wrongSeparator(suspect: TypedSuspect): Proposal[] {
  const { file, node, parent } = suspect;
  if (
    node.kind === "tuple" &&
    (parent?.kind === "list" || parent?.kind === "array") &&
    parent.elements.length === 1 &&
    !isEnclosed(node)
  ) {
    const headline = `the commas make this ${parent.kind} hold one tuple, and not ${node.elements.length} elements`;
    const edits = separatedBy(file, node.elements, ";");
    return [{ node, title: "separate the elements with semicolons", edits, likelihood: LIKELIHOOD.telling, headline }];
  }
  const sequence = parent?.kind === "sequence" && isEnclosed(parent) ? parent : undefined;
  if (sequence)
    return [
      {
        node,
        title: "separate the parts of a tuple with commas",
        edits: separatedBy(file, sequence.elements, ","),
        likelihood: LIKELIHOOD.high,
      },
    ];
  if (node.kind === "tuple" && node.elements.length < 10 && node.elements.every(({ kind }) => kind === "constant")) {
    const text = `[${node.elements.map((element) => operand(file, element, PRECEDENCE.tuple + 1)).join("; ")}]`;
    return headOf(suspect.needs) === list
      ? [
          {
            node,
            title: "make it a list, in brackets",
            edits: replaced(suspect, text, PRECEDENCE.atom),
            likelihood: LIKELIHOOD.high,
          },
        ]
      : [];
  }
  return node.kind === "list" && node.elements.length === 2 ? twoElements(suspect, node.elements) : [];
}

/** `[a; b]`, where one of the two is a list already, or a pair was meant. */
function twoElements(suspect: TypedSuspect, elements: readonly Node[]): Proposal[] {
  const { file, node } = suspect;
  const [[a, b], [bareA, bareB]] = [PRECEDENCE.cons + 1, PRECEDENCE.tuple + 1].map((least) =>
    elements.map((element) => operand(file, element, least)),
  );
  const forms: [string, string, number, number][] = [
    ["add the element at the end with `@`", `${a} @ [${bareB}]`, PRECEDENCE.concatenate, LIKELIHOOD.high - 0.5],
    ["put the element in front with `::`", `${a} :: ${b}`, PRECEDENCE.cons, LIKELIHOOD.high - 0.5],
    ["join the two lists with `@`", `${a} @ ${b}`, PRECEDENCE.concatenate, LIKELIHOOD.fair],
    ["make it a pair, in parentheses", `(${bareA}, ${bareB})`, PRECEDENCE.atom, LIKELIHOOD.fair],
  ];
  return forms.map(([title, text, precedence, likelihood]) => ({
    node,
    title,
    edits: replaced(suspect, text, precedence),
    likelihood,
  }));
}

export const separators: Kind = {
  at: (suspect) => [...missingOperator(suspect), ...missingCommas(suspect), ...wrongSeparator(suspect)],
};
