// The edits that make code work on `bytes` where it worked on a string, or the reverse.

import {
  descendantsOf,
  type Expression,
  type Head,
  type Node,
  PRECEDENCE,
  PREDEFINED,
  type Program,
  type Syntax,
  type TextEdit,
  type Value,
} from "../../../../inference/index.js";
import { replacement } from "../../../core/edits.js";
import { textOf } from "../../../core/spans.js";
import { isEnclosed, operand, passedTo, precedenceAt } from "../../fixes/editing.js";
import { parentOf } from "../../queries/ancestors.js";
import { positionIn, type WholeCall, wholeCall, wholeCallAround } from "../../queries/calls.js";
import { valueAt } from "../../queries/forms.js";
import { spelt, valueNamed } from "../../queries/meanings.js";
import { errorsIn, typeOfValue } from "../../queries/solved.js";
import { headOf, spineOf } from "../../queries/types.js";

export type Text = "string" | "bytes";

export const MIXED_TEXT = "`bytes` and `string` mixed up";

const MOST_USES = 60;

/** The library's functions that write into an argument, with its position. */
const WRITERS: readonly [RegExp, number][] = [
  [/^(unsafe_)?(set|fill)(_|$)/, 0],
  [/^(unsafe_)?blit(_string)?$/, 2],
  [/^(really_input|input|read|recv|recvfrom)$/, 1],
];

/** The call that writes into a node, if there is one. */
export function writerOf({ file }: Program, node: Node): WholeCall | undefined {
  const call = wholeCallAround(file, node);
  const callee = call && valueAt(call.callee);
  if (!call || !callee || callee.origin) return undefined;
  return WRITERS.some(([names, i]) => names.test(callee.name) && positionIn(call, node) === i) ? call : undefined;
}

/** In the definition that has the value, and for one at top level in those after it. */
export function usesOf(program: Program, value: Value): Syntax.Variable[] {
  if (value.place?.file !== program.file) return [];
  const first = program.indexAt(value.place.node.at.start);
  const isGlobal = program.units[first].bound.includes(value);
  const units = isGlobal
    ? program.units.filter(({ uses }) => uses.some(({ found }) => found === value))
    : [program.units[first]];
  const nodes = units.slice(0, MOST_USES).flatMap(({ phrase }) => descendantsOf(phrase.item));
  return nodes
    .filter((node) => node.kind === "variable")
    .filter((node) => valueAt(node) === value)
    .slice(0, MOST_USES);
}

/** The library's functions that do what a callee does, but take this kind of text at a position, or give it at -1. */
export function twinsOf(program: Program, { callee }: WholeCall, position: number, text: Text): string[] {
  if (callee.kind !== "variable" || valueAt(callee)?.place) return [];
  const { modules, name } = callee;
  const other = modules.map((module) => (module === "String" ? "Bytes" : module === "Bytes" ? "String" : module));
  const renamed = name.replace(/string|bytes/, (word) => (word === "string" ? "bytes" : "string"));
  const candidates = [
    { modules: other, name: name === "sub" ? "sub_string" : "" },
    { modules, name: `${name}_string` },
    { modules, name: `${name}_substring` },
    { modules, name: name === "copy" && text === "string" ? "of_string" : "" },
    { modules: other, name },
    { modules, name: renamed },
    { modules, name: name.replace(/_string$/, "") },
  ];
  const fits = (candidate: Syntax.Qualified): boolean => {
    const twin = valueNamed(program, callee, candidate);
    if (!twin || twin === valueAt(callee) || twin.recent) return false;
    const { parameters, result } = spineOf(typeOfValue(program, twin));
    return headOf(position < 0 ? result : parameters[position]) === PREDEFINED[text];
  };
  return [...new Set(candidates.filter(fits).map(spelt))];
}

/** `s.[i]` has no name to change, and becomes a call. Its parts stay in place, since they may be edited too. */
export function withCallee({ file }: Program, { node, callee, args }: WholeCall, code: string): TextEdit[] {
  if (node.kind !== "apply" || node.form !== "index") return [replacement(callee.at, code)];
  const isSameText = (arg: Expression): boolean =>
    arg.kind === "apply" && arg.form === "index" && valueAt(arg.args[0]) === valueAt(args[0]);
  const bare = args.map(
    (arg) => !isEnclosed(arg) && (isSameText(arg) || operand(file, arg, PRECEDENCE.atom) !== textOf(file, arg.at)),
  );
  const needsOuter = !isEnclosed(node) && precedenceAt({ file, node }) > PRECEDENCE.apply;
  const starts = [node.at.start, ...args.map(({ at }) => at.outerEnd)];
  return starts.map((start, i) => {
    const before = i === 0 ? `${needsOuter ? "(" : ""}${code}` : bare[i - 1] ? ")" : "";
    const after = i === args.length ? (needsOuter ? ")" : "") : bare[i] ? " (" : " ";
    return replacement({ start, end: args[i]?.at.outerStart ?? node.at.end }, before + after);
  });
}

/** Makes `bytes` of what a `let` binds. */
function madeAsBytes(program: Program, node: Expression): TextEdit[] {
  const call = node.kind === "apply" ? wholeCall(program.file, node) : undefined;
  const name = call?.callee.kind === "variable" ? spelt(call.callee) : "";
  if (call && /^String\.(make|init)$/.test(name)) return withCallee(program, call, name.replace("String", "Bytes"));
  if (call && name === "String.copy") return withCallee(program, call, "Bytes.of_string");
  return passedTo({ file: program.file, node }, "Bytes.of_string");
}

/** The kind of text that the callee around a node takes there, if it insists on one. */
function textTakenAt(program: Program, node: Node): Head | undefined {
  const call = wholeCallAround(program.file, node);
  const callee = call && !call.labels.some(Boolean) ? valueAt(call.callee) : undefined;
  return call && callee && headOf(spineOf(typeOfValue(program, callee)).parameters[positionIn(call, node)]);
}

/** `wasString` says that what a use does not tell about was written for a string. */
export function useAsBytes(program: Program, use: Syntax.Variable, wasString: boolean): TextEdit[] {
  const call = wholeCallAround(program.file, use);
  const taken = textTakenAt(program, use);
  const isIndex = call?.node.kind === "apply" && call.node.form === "index";
  if (taken === PREDEFINED.bytes) return isIndex ? withCallee(program, call, "Bytes.set") : [];
  if (!wasString && errorsIn(program, use).length === 0) return [];
  const [twin] = call && taken ? twinsOf(program, call, positionIn(call, use), "bytes") : [];
  if (call && twin && !givesBytes(program, call, twin)) return withCallee(program, call, twin);
  return passedTo({ file: program.file, node: use }, "Bytes.to_string");
}

/** Such a twin would pass the change of type on. */
function givesBytes(program: Program, { callee }: WholeCall, code: string): boolean {
  const modules = code.split(".");
  const twin = valueNamed(program, callee, { name: modules.pop() ?? "", modules });
  return twin !== undefined && headOf(spineOf(typeOfValue(program, twin)).result) === PREDEFINED.bytes;
}

/** Treats a name as `bytes` wherever it is used, and where it is defined. */
export function asBytes(program: Program, value: Value): TextEdit[] {
  const wasString = headOf(typeOfValue(program, value)) === PREDEFINED.string;
  const uses = usesOf(program, value).flatMap((use) => useAsBytes(program, use, wasString));
  const holder = wasString && value.place?.file === program.file ? parentOf(program.file, value.place.node) : undefined;
  const annotation = holder?.kind === "annotated" || holder?.kind === "binding" ? holder.annotation : undefined;
  return [
    ...(annotation ? [replacement(annotation.at, "bytes")] : []),
    ...(holder?.kind === "binding" ? madeAsBytes(program, holder.value) : []),
    ...uses,
  ];
}
