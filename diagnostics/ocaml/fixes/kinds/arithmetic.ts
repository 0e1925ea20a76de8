// Arithmetic on the wrong kind of number: `+` for `+.`, or the reverse.
import type { Expression, Node, Program, SourceFile, Syntax, TextEdit } from "../../../../inference/index.js";
import { insertion, replacement } from "../../../core/edits.js";
import { quoted } from "../../../core/english.js";
import { contains } from "../../../core/spans.js";
import { ancestorsOf, parentOf } from "../../queries/ancestors.js";
import { operatorOf } from "../../queries/forms.js";
import { type Kind, LIKELIHOOD, type Proposal, type TypedSuspect } from "../proposal.js";

const MOST_OPERATIONS = 50;
const ARITHMETIC = /^~?[-+*/]\.?$/;
const isArithmetic = (node: Node | undefined): node is Syntax.Apply =>
  node?.kind === "apply" && ARITHMETIC.test(operatorOf(node)?.name ?? "");

/** `2.0`, unless the author writes `2.` nearby. */
function pointOf({ text }: SourceFile, { at }: Node): string {
  const nearby = text.slice(Math.max(0, at.start - 1000), at.end + 1000);
  return /\b\d+\.(?![\d(\w])/.test(nearby) ? "." : ".0";
}

/** Makes a literal a float or an int, if its value allows. */
export function literalAs(file: SourceFile, node: Expression, float: boolean): TextEdit[] {
  if (node.kind !== "constant") return [];
  if (float)
    return node.literal === "int" && /^-?[\d_]+$/.test(node.text) ? [insertion(node.at.end, pointOf(file, node))] : [];
  const fraction = node.literal === "float" ? /^-?(?:[\d_]+|0x[\da-f_]+)(\.0*)$/i.exec(node.text)?.[1] : undefined;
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

function wholeSum(file: SourceFile, operation: Syntax.Apply): Syntax.Apply {
  let root = operation;
  for (let up = parentOf(file, root); isArithmetic(up); up = parentOf(file, root)) root = up;
  return root;
}

function operationsIn(root: Syntax.Apply): Syntax.Apply[] {
  const all = [root];
  for (const operation of all) if (all.length < MOST_OPERATIONS) all.push(...operation.args.filter(isArithmetic));
  return all;
}

/** The sums and products of an operation's definition that have an error in them, and its own. */
function failingArithmetic(program: Program, node: Syntax.Apply): Syntax.Apply[] {
  const { file } = program;
  const definition = [...ancestorsOf(file, node)].findLast(({ kind }) => kind === "binding");
  const problems = program.units[program.indexAt(node.at.start)].problems.slice(0, MOST_OPERATIONS);
  const roots = problems.flatMap(({ node: failed }) => {
    const operation = [failed, parentOf(file, failed)].find(isArithmetic);
    return operation && definition && contains(definition.at, operation.at) ? [wholeSum(file, operation)] : [];
  });
  return [...new Set([wholeSum(file, node), ...roots])].flatMap(operationsIn);
}

/** One operation with its literals, or the whole sum or product that it is part of. */
function otherNumbers({ program, file, node }: TypedSuspect): Proposal[] {
  if (!isArithmetic(node)) return [];
  const name = operatorOf(node)?.name ?? "";
  const float = !name.endsWith(".");
  const all = operationsIn(wholeSum(file, node));
  const other = (float ? `${name}.` : name.slice(0, -1)).replace("~", "");
  const [one, whole] = [[node], all].map((operations) => arithmeticAs(file, operations, float));
  const numbers = float ? "floats" : "ints";
  // A float literal or a division shows that floats were meant, so turning those to ints is only a guess.
  const isPlain = float || all.every((one) => operatorOf(one)?.name !== "/.");
  const losesLiteral = !float && all.some(({ args }) => args.some((arg) => literalAs(file, arg, false).length > 0));
  const likelihood = losesLiteral ? LIKELIHOOD.fair : LIKELIHOOD.high + Number(isPlain);
  const everywhere = float ? arithmeticAs(file, failingArithmetic(program, node), true) : [];
  return [
    { node: node.callee, title: `use ${quoted(other)}, which works on ${numbers}`, edits: one, likelihood },
    {
      node: node.callee,
      title: `calculate with ${numbers} throughout`,
      edits: whole,
      likelihood,
    },
    { node: node.callee, title: "calculate with floats in all of this definition", edits: everywhere, likelihood },
  ];
}

export const arithmetic: Kind = { at: otherNumbers };
