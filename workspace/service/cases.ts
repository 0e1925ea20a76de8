// Writes the cases that a `match` or `function` lacks.
import { type Fix, insertion, linesOf, quoted, replacement, textOf } from "../../diagnostics/index.js";
import {
  childrenOf,
  descendantsOf,
  missingPatterns,
  type Node,
  type Program,
  type SourceFile,
  type Syntax,
  scanComment,
  type TextEdit,
  targetOf,
} from "../../inference/index.js";
import { isHarmless } from "./harmless.js";
import { typeNamedAt, viewpointAt, visibleFrom, writtenNames } from "./viewpoint.js";

type Cases = Syntax.Match | Syntax.FunctionCases;

/** Both have any type, so the program stays well-typed. The second serves where `failwith` means something else. */
const BODIES = ['failwith "TODO"', "assert false"];

export function missingCases(program: Program, node: Cases): Fix[] {
  const patterns = missingPatterns(node).map((pattern) => qualified(node, pattern));
  const title =
    patterns.length === 1 ? `add the missing case ${quoted(patterns[0])}` : `add the ${patterns.length} missing cases`;
  return patterns.length > 0
    ? checked(program, node, title, patterns, (cases) => appended(program.file, node, cases))
    : [];
}

/** For a `match` or `function` that has no case yet, and so does not parse. */
export function firstCases(program: Program, node: Cases): Fix[] {
  const { file } = program;
  const [{ pattern }] = node.cases;
  const members = pattern.kind === "missing" ? typeNamedAt(program, pattern)?.constructors : undefined;
  const bar = /\b(?:with|function)(\s*\|)?$/.exec(textOf(file, node.at));
  if (!bar || !members?.length) return [];
  const empty = { start: node.at.end - (bar[1]?.length ?? 0), end: node.at.end };
  const written = writtenNames(viewpointAt(program, node), members);
  const patterns = members.map(({ name, args }, i) => {
    const parts = args.length > 1 ? ` (${args.map(() => "_").join(", ")})` : " _".repeat(args.length);
    return name === "::" ? "_ :: _" : written[i] + parts;
  });
  const lead = lineBreak(file) + indentFor(file, node);
  return checked(program, node, "add a case for each constructor", patterns, (cases) => [
    replacement(empty, cases.map((one) => lead + one).join("")),
  ]);
}

function checked(
  program: Program,
  node: Cases,
  title: string,
  patterns: readonly string[],
  editsFor: (cases: readonly string[]) => TextEdit[],
): Fix[] {
  const failwith = visibleFrom(viewpointAt(program, node), "value").find(({ name }) => name === "failwith");
  const body = failwith?.libraryPath ? BODIES[0] : BODIES[1];
  const edits = editsFor(patterns.map((pattern) => `| ${pattern} -> ${body}`));
  return isHarmless(program, edits) ? [{ title, edits, sure: true }] : [];
}

/** A constructor or field gets the modules that the author wrote before another of its type. */
function qualified({ cases }: Cases, pattern: string): string {
  const prefixes = new Map<string, string>();
  for (const node of cases.flatMap((one) => descendantsOf(one.pattern))) {
    const member = node.kind === "name" && node.modules.length > 0 ? targetOf(node) : undefined;
    if (node.kind !== "name" || !member || !("owner" in member)) continue;
    for (const { name } of member.owner.constructors ?? member.owner.fields ?? [])
      prefixes.set(name, `${node.modules.join(".")}.`);
  }
  return pattern.replace(/\b[A-Za-z][\w']*/g, (name) => (prefixes.get(name) ?? "") + name);
}

const lineBreak = ({ text }: SourceFile): string => (text.includes("\r\n") ? "\r\n" : "\n");

const textBefore = (file: SourceFile, offset: number): string =>
  file.text.slice(linesOf(file).lineAt(offset).start, offset);

/** Under the keyword if that starts its line, and otherwise a step further in than the line. */
function indentFor(file: SourceFile, node: Cases): string {
  const before = textBefore(file, node.at.start);
  return /^[\s(]*$/.test(before) ? before.replaceAll("(", " ") : `${/^\s*/.exec(before)?.[0]}  `;
}

/** Whether a case that follows some code would be taken as part of it. */
function takesCases(body: Node): boolean {
  for (let node: Node | undefined = body; node && node.at.outerEnd === node.at.end; ) {
    if (node.kind === "match" || node.kind === "try" || node.kind === "function") return true;
    node = childrenOf(node).findLast(({ at }) => at.outerEnd === body.at.end);
  }
  return false;
}

/** The new cases go last, so that no value which has a case now gets another. They follow the layout of the last. */
function appended(file: SourceFile, node: Cases, cases: readonly string[]): TextEdit[] {
  const { pattern, body } = node.cases[node.cases.length - 1];
  const isOnOneLine = !textOf(file, { start: node.at.start, end: pattern.at.outerStart }).includes("\n");
  const before = textBefore(file, pattern.at.outerStart);
  const indent =
    /^(\s*)\|\s*$/.exec(before)?.[1] ?? (before.trim() ? indentFor(file, node) : before.replace(/ {1,2}$/, ""));
  const text = cases.map((one) => (isOnOneLine ? " " : lineBreak(file) + indent) + one).join("");
  if (takesCases(body)) return [insertion(body.at.start, "("), insertion(body.at.end, `)${text}`)];
  return [insertion(isOnOneLine ? body.at.outerEnd : pastComment(file.text, body.at.outerEnd), text)];
}

/** A comment at the end of a line stays with that line. */
function pastComment(text: string, offset: number): number {
  const opener = /^[ \t]*\(\*/.exec(text.slice(offset, offset + 200))?.[0];
  const end = opener ? scanComment(text, offset + opener.length - 2) : offset;
  return typeof end === "number" ? end : offset;
}
