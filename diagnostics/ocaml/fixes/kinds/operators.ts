// An operator that looks like the right one: `+` for `^`, `::` for `@`, `=` for `:=`.
import { type Node, PRECEDENCE, PREDEFINED, type SourceFile } from "../../../../inference/index.js";
import { replacement } from "../../../core/edits.js";
import { quoted } from "../../../core/english.js";
import { textOf } from "../../../core/spans.js";
import { ancestorsOf, parentOf } from "../../queries/ancestors.js";
import { isTakenPair, listPartAt, operatorOf, valueAt } from "../../queries/forms.js";
import { typeAt } from "../../queries/solved.js";
import { headOf } from "../../queries/types.js";
import { isCall, operand, replaced, spaced, wrapped } from "../editing.js";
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
  "::": "put one element in front",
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

function swaps({ program, file, node, parent }: TypedSuspect): Proposal[] {
  const operator = operatorOf(node);
  if (!operator || (node.kind === "cons" && valueAt(node.head) && valueAt(node.head) === valueAt(node.tail))) return [];
  // The result of a comparison that stands before a `;` would be thrown away.
  const isStatement = parent?.kind === "sequence" && parent.elements.at(-1) !== node;
  const assigning = isStatement ? LIKELIHOOD.telling : LIKELIHOOD.high + (parent?.kind === "sequence" ? 1.5 : 0.5);
  const chain = node.kind === "apply" ? chainOf(file, node, operator.name) : [operator];
  const [left, right] = (node.kind === "cons" ? [node.head, node.tail] : node.kind === "apply" ? node.args : []).map(
    (one) => listPartAt(file, one)?.isHead === true,
  );
  const others = Object.hasOwn(ALTERNATIVES, operator.name) ? ALTERNATIVES[operator.name] : [];
  // To take the `h` of a pattern `h :: t` for a list would make a list of lists.
  const takesHeadAsList = (other: string): boolean => (other === "@" ? left || right : other === "::" && right);
  // Lists that are added may well stand for numbers, if both are computed.
  const isSum = (other: string): boolean =>
    other === "@" && operator.name === "+" && node.kind === "apply" && node.args.every(({ kind }) => kind === "apply");
  // Nobody means to make a list of what `print_string` and its kin give.
  const isStatementFirst = node.kind === "apply" && headOf(typeAt(program, node.args[0])) === PREDEFINED.unit;
  const isOddCons = (other: string): boolean => other === "::" && (isTakenPair(file, node) || isStatementFirst);
  return others
    .filter((other) => !takesHeadAsList(other) && !isSum(other) && !isOddCons(other))
    .flatMap((other) =>
      (chain.length > 1 ? [chain, [operator]] : [chain]).map((targets) => ({
        node: node.kind === "apply" ? operator : node,
        title: `use ${quoted(other)} to ${PURPOSES[other]}`,
        edits: targets.map(({ at }) => spaced(file, at, other)),
        likelihood: /^==?$/.test(operator.name) ? assigning : LIKELIHOOD.high,
      })),
    );
}

/** Whether a `match` around a name shows that it is a list. */
function isTakenApart(file: SourceFile, node: Node): boolean {
  const value = valueAt(node);
  const matches = (one: Node): boolean =>
    one.kind === "match" && valueAt(one.subject) === value && one.cases.some(({ pattern }) => pattern.kind === "cons");
  return (
    value !== undefined && (listPartAt(file, node)?.isHead === false || [...ancestorsOf(file, node)].some(matches))
  );
}

/** `l :: x`, meant to add at the end. */
function consAtEnd(suspect: TypedSuspect): Proposal[] {
  const { file, node } = suspect;
  if (node.kind !== "cons" || node.tail.kind === "list" || isTakenApart(file, node.tail)) return [];
  const append = [
    spaced(file, node.operator.at, "@"),
    ...wrapped({ file, node: node.tail }, "[", "]", PRECEDENCE.assign, PRECEDENCE.atom),
  ];
  const turned = `${operand(file, node.tail, PRECEDENCE.cons + 1)} :: ${operand(file, node.head, PRECEDENCE.cons)}`;
  return [
    {
      node,
      title: "add the element at the end with `@`",
      edits: append,
      likelihood: LIKELIHOOD.high - 0.5,
    },
    {
      node,
      title: "put the element first, and the list after `::`",
      edits: replaced(suspect, turned, PRECEDENCE.cons),
      likelihood: LIKELIHOOD.high - 0.6,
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

/** `!` reads a reference, and `not` negates. In `!f x` it even binds more tightly than the call. */
function negation(suspect: TypedSuspect): Proposal[] {
  const { file, node, parent, needs } = suspect;
  if (node.kind !== "apply" || operatorOf(node)?.name !== "!") return [];
  const inner = operand(file, node.args[0], PRECEDENCE.atom);
  if (parent && isCall(parent) && parent.callee === node) {
    const call = inner + textOf(file, { start: node.at.outerEnd, end: parent.at.end });
    const edits = replaced({ file, node: parent }, `not (${call})`, PRECEDENCE.apply);
    const told = { headline: "`!` reads a reference; it does not negate", label: "`!` needs a reference after it" };
    return [{ ...told, node, title: "negate with `not`", edits, likelihood: LIKELIHOOD.telling }];
  }
  if ((headOf(needs) ?? PREDEFINED.bool) !== PREDEFINED.bool) return [];
  const edits = replaced(suspect, `not ${inner}`, PRECEDENCE.apply);
  return [{ node, title: "negate with `not`; `!` reads a reference", edits, likelihood: LIKELIHOOD.high }];
}

export const operators: Kind = {
  at: (suspect) => [swaps, consAtEnd, otherIndex, negation].flatMap((propose) => propose(suspect)),
};
