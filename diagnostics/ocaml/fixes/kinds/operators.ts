// An operator that looks like the right one: `+` for `+.` or `^`, `::` for `@`, `=` for `:=`.
import {
  type Expression,
  type Node,
  PRECEDENCE,
  PREDEFINED,
  type SourceFile,
  type Syntax,
  type TextEdit,
} from "../../../../inference/index.js";
import { insertion, replacement } from "../../../core/edits.js";
import { quoted } from "../../../core/english.js";
import { parentOf } from "../../queries/ancestors.js";
import { operatorOf } from "../../queries/forms.js";
import { headOf } from "../../queries/types.js";
import { operand, replaced, spaced, wrapped } from "../editing.js";
import { type Kind, LIKELIHOOD, type Proposal, type TypedSuspect } from "../proposal.js";

const ALTERNATIVES: Readonly<Record<string, readonly string[]>> = {
  "+": ["^", "@"],
  "+.": ["^"],
  "^": ["@", "+", "::"],
  "@": ["^", "::"],
  "::": ["@", "^"],
  "&": ["^"],
  "&&": ["^"],
  "=": [":=", "<-"],
  "==": [":="],
  ":=": ["<-", "="],
  "<>": ["-"],
};
const PURPOSES: Readonly<Record<string, string>> = {
  "^": "join strings",
  "@": "join two lists",
  "::": "put one element in front of a list",
  "+": "add ints",
  "-": "subtract",
  ":=": "change a reference",
  "<-": "change a field or an element",
  "=": "compare",
};

/** The operators of one unbroken chain that are all the same, as in `a + b + c`. */
function chainOf(file: SourceFile, node: Node, name: string): Node[] {
  let root = node;
  for (let up = parentOf(file, root); up && operatorOf(up)?.name === name; up = parentOf(file, root)) root = up;
  const chain = [root];
  for (const link of chain)
    if (link.kind === "apply" && chain.length < 50)
      chain.push(...link.args.filter((arg) => operatorOf(arg)?.name === name));
  return chain.flatMap((link) => operatorOf(link) ?? []);
}

function swaps({ file, node }: TypedSuspect): Proposal[] {
  const operator = operatorOf(node);
  if (!operator) return [];
  const chain = node.kind === "apply" ? chainOf(file, node, operator.name) : [operator];
  return (Object.hasOwn(ALTERNATIVES, operator.name) ? ALTERNATIVES[operator.name] : []).flatMap((other) =>
    (chain.length > 1 ? [chain, [operator]] : [chain]).map((targets) => ({
      node: node.kind === "apply" ? operator : node,
      title: `use ${quoted(other)} to ${PURPOSES[other]}`,
      edits: targets.map(({ at }) => spaced(file, at, other)),
      likelihood: LIKELIHOOD.high,
    })),
  );
}

/** `l :: x`, meant to add at the end. */
function consAtEnd(suspect: TypedSuspect): Proposal[] {
  const { file, node } = suspect;
  if (node.kind !== "cons") return [];
  const append = [
    spaced(file, node.operator.at, "@"),
    ...wrapped({ file, node: node.tail }, "[", "]", PRECEDENCE.assign, PRECEDENCE.atom),
  ];
  const turned = `${operand(file, node.tail, PRECEDENCE.cons + 1)} :: ${operand(file, node.head, PRECEDENCE.cons)}`;
  return [
    {
      node,
      title: "add the element at the end with `list @ [element]`",
      edits: append,
      likelihood: LIKELIHOOD.high - 0.5,
    },
    {
      node,
      title: "put the element before `::`, and the list after it",
      edits: replaced(suspect, turned, PRECEDENCE.cons),
      likelihood: LIKELIHOOD.high - 0.6,
    },
  ];
}

const ARITHMETIC = /^~?[-+*/]\.?$/;
const isArithmetic = (node: Node | undefined): node is Syntax.Apply =>
  node?.kind === "apply" && ARITHMETIC.test(operatorOf(node)?.name ?? "");

/** `2.` or `2.0`, as the author writes it nearby. */
function pointOf({ text }: SourceFile, { at }: Node): string {
  const nearby = text.slice(Math.max(0, at.start - 1000), at.end + 1000);
  return /\b\d+\.(?![\d(])/.test(nearby) && !/\b\d+\.0\b/.test(nearby) ? "." : ".0";
}

/** Makes a literal a float or an int, if its value allows. */
export function literalAs(file: SourceFile, node: Expression, float: boolean): TextEdit[] {
  if (node.kind !== "constant") return [];
  if (float)
    return node.literal === "int" && /^-?[\d_]+$/.test(node.text) ? [insertion(node.at.end, pointOf(file, node))] : [];
  const fraction = node.literal === "float" ? /^-?[\d_]+(\.0*)$/.exec(node.text)?.[1] : undefined;
  return fraction ? [replacement({ start: node.at.end - fraction.length, end: node.at.end }, "")] : [];
}

function arithmeticAs(file: SourceFile, operations: readonly Syntax.Apply[], float: boolean): TextEdit[] {
  return operations.flatMap(({ callee: { at }, args }, i) => {
    const isFloat = operatorOf(operations[i])?.name.endsWith(".");
    const own =
      isFloat === float ? [] : [float ? insertion(at.end, ".") : replacement({ start: at.end - 1, end: at.end }, "")];
    return [...own, ...args.flatMap((arg) => literalAs(file, arg, float))];
  });
}

/** One operation with its literals, or the whole sum or product that it is part of. */
function otherNumbers({ file, node }: TypedSuspect): Proposal[] {
  if (!isArithmetic(node)) return [];
  const name = operatorOf(node)?.name ?? "";
  const float = !name.endsWith(".");
  let root = node;
  for (let up = parentOf(file, root); isArithmetic(up); up = parentOf(file, root)) root = up;
  const all = [root];
  for (const operation of all) if (all.length < 50) all.push(...operation.args.filter(isArithmetic));
  const other = (float ? `${name}.` : name.slice(0, -1)).replace("~", "");
  const [one, whole] = [[node], all].map((operations) => arithmeticAs(file, operations, float));
  const numbers = float ? "floats" : "ints";
  const likelihood = LIKELIHOOD.high + Number(float);
  return [
    { node: node.callee, title: `use ${quoted(other)}, which works on ${numbers}`, edits: one, likelihood },
    {
      node: node.callee,
      title: `calculate with ${numbers} throughout, as in ${quoted(other)}`,
      edits: whole,
      likelihood,
    },
  ];
}

/** `a.(i)` is for arrays, and `s.[i]` for strings. */
function otherIndex({ file, node }: TypedSuspect): Proposal[] {
  if (node.kind !== "apply" || node.form !== "index" || node.args.length > 2) return [];
  const opener = node.callee.at.start + 1;
  const [brackets, what] = file.text[opener] === "(" ? ["[]", "a string"] : ["()", "an array"];
  const edits = [opener, node.at.end - 1].map((start, i) => replacement({ start, end: start + 1 }, brackets[i]));
  return [
    {
      node,
      title: `index ${what} with ${quoted(`.${brackets[0]}i${brackets[1]}`)}`,
      edits,
      likelihood: LIKELIHOOD.high,
    },
  ];
}

/** `!` reads a reference, and `not` negates. */
function negation(suspect: TypedSuspect): Proposal[] {
  const { file, node, needs } = suspect;
  if (node.kind !== "apply" || operatorOf(node)?.name !== "!" || (headOf(needs) ?? PREDEFINED.bool) !== PREDEFINED.bool)
    return [];
  const edits = replaced(suspect, `not ${operand(file, node.args[0], PRECEDENCE.atom)}`, PRECEDENCE.apply);
  return [{ node, title: "negate with `not`; `!` reads a reference", edits, likelihood: LIKELIHOOD.high }];
}

export const operators: Kind = {
  at: (suspect) => [swaps, consAtEnd, otherNumbers, otherIndex, negation].flatMap((propose) => propose(suspect)),
};
