// A value that only needs converting. The conditional equation solver finds the way, from a table of rules.
import { type Head, PREDEFINED, type Type } from "../../../../inference/index.js";
import { parseProblemFile } from "../../../../solver/index.js";
import { Budget, OutOfBudget, Solver, type Store, type Vertex } from "../../../../unifier/index.js";
import { insertion } from "../../../core/edits.js";
import { quoted } from "../../../core/english.js";
import { operatorOf, valueAt } from "../../queries/forms.js";
import { isCall, passedTo } from "../editing.js";
import { type Kind, LIKELIHOOD } from "../proposal.js";

/**
 * `convert(C, T)` is the type that the conversion `C` makes of `T`. A quoted name is OCaml.
 * There is no rule for `Bytes.of_string`: it copies, and types do not tell whether the copy would then be written to.
 */
const RULES = `
  step('float_of_int', int) ~> float.      step('int_of_float', float) ~> int.
  step('string_of_int', int) ~> string.    step('int_of_string', string) ~> int.
  step('string_of_float', float) ~> string. step('float_of_string', string) ~> float.
  step('string_of_bool', bool) ~> string.  step('Char.code', char) ~> int.
  step('Char.chr', int) ~> char.           step('String.make 1', char) ~> string.
  step('Bytes.to_string', bytes) ~> string.
  step('Array.of_list', list(A)) ~> array(A). step('Array.to_list', array(A)) ~> list(A).
  step(under('List.map', C), list(A)) ~> list(B) :- step(C, A) = B.
  step(under('Option.map', C), option(A)) ~> option(B) :- step(C, A) = B.
  step(under('Array.map', C), array(A)) ~> array(B) :- step(C, A) = B.
  convert(one(C), A) ~> step(C, A).
  convert(two(C, D), A) ~> step(D, B) :- step(C, A) = B.`;

const { int, float, string, bool, char, bytes, list, array, option } = PREDEFINED;
const KNOWN = new Set<Head>([int, float, string, bool, char, bytes, list, array, option]);
const DEEPEST = 3;
const TAKES_TEXT = /print|prerr|output|add_|fail|invalid|log|show|write|concat/;

/** In the syntax of the rules. A part that no rule speaks of is a constant that only equals its like. */
function termOf(type: Type, depth = 0): string {
  if (type.kind !== "applied" || !KNOWN.has(type.head) || depth === DEEPEST) return "other";
  return type.args.length > 0 ? `${type.head.name}(${termOf(type.args[0], depth + 1)})` : type.head.name;
}

function functionsIn(store: Store, names: readonly string[], conversion: Vertex): string[] {
  const name = names[store.graph.symbol(store.resolve(conversion))];
  const parts = store.argumentsOf(store.resolve(conversion)).flatMap((part) => functionsIn(store, names, part));
  if (name === "under") return [`${parts[0]} ${parts[1].includes(" ") ? `(${parts[1]})` : parts[1]}`];
  return parts.length > 0 ? parts : [name.slice(1, -1)];
}

const solved = new Map<string, string[]>();

/** The functions of the shortest conversion, in the order in which they apply. None if there is no way. */
export function conversionBetween(from: string, to: string): string[] {
  const query = `convert(C, ${from}) = ${to}`;
  if (!solved.has(query)) solved.set(query, from === to || from === "other" || to === "other" ? [] : solve(query));
  return solved.get(query) ?? [];
}

function solve(query: string): string[] {
  const { theory, names, queries } = parseProblemFile(`${RULES} ?- ${query}.`);
  const [{ goals, variables }] = queries;
  const unknowns = [...variables.values()];
  theory.store.budget = new Budget(60_000);
  try {
    const found = new Solver(theory)
      .answers(
        goals.map(({ goal }) => goal),
        unknowns,
        6,
      )
      .next();
    return found.done ? [] : functionsIn(theory.store, names, unknowns[0]);
  } catch (error) {
    if (error instanceof OutOfBudget) return [];
    throw error;
  }
}

export const conversions: Kind = {
  at(suspect) {
    const { node, parent, has, needs, cures } = suspect;
    const [first, second] = cures ? conversionBetween(termOf(has), termOf(needs)) : [];
    if (!first || (node.kind === "constant" && second)) return [];
    const edits = second
      ? [...passedTo(suspect, `${second} (${first}`), insertion(node.at.outerEnd, ")")]
      : passedTo(suspect, first);
    const title = `convert it with ${quoted(first)}${second ? ` and then ${quoted(second)}` : ""}`;
    const isIndexed = parent?.kind === "apply" && parent.form === "index" && parent.args[0] === node;
    // A parameter that is used as a number and given to a function on strings is rarely meant to be printed.
    const callee = parent && isCall(parent) ? valueAt(parent.callee)?.name : undefined;
    const isDoubtful =
      /^string_of/.test(first) &&
      valueAt(node)?.binding === "parameter" &&
      callee !== undefined &&
      !TAKES_TEXT.test(callee);
    // Between two branches, a bool or a character is as likely to be right as the other.
    const isBranch = /^(case|if|try|sequence)$/.test(parent?.kind ?? "") && /bool|Char|make/.test(first);
    // A sum of ints may be meant as it is, so to make it one of floats is not the only reading.
    const isSum = first === "float_of_int" && operatorOf(node) !== undefined;
    // Reading a number out of a string, or a character out of a number that is not worked out, is rarely what was forgotten.
    const isRead = /_of_string/.test(first) || (first === "Char.chr" && !operatorOf(node));
    const isUsual = !second && !isRead && node.kind !== "constant" && !isIndexed && !isBranch && !isDoubtful;
    return [{ node, title, edits, likelihood: isUsual ? LIKELIHOOD.fair + (isSum ? 0.6 : 0.4) : LIKELIHOOD.remote }];
  },
};
