// Names pieces of the user's program.
import { callOf, type Node, type Place, type SourceFile } from "../../../inference/index.js";
import { isShort, quoted } from "../../core/english.js";
import { textOf } from "../../core/spans.js";
import { binderOfFunction, isPattern, operatorOf, sidesOf } from "./forms.js";

const NOUNS: Partial<Record<Node["kind"], string>> = {
  list: "this list",
  cons: "this list",
  array: "this array",
  tuple: "this tuple",
  record: "this record",
  fun: "this function",
  function: "this function",
  if: "this `if`",
  match: "this `match`",
  try: "this `try`",
  while: "this loop",
  for: "this loop",
  constant: "this constant",
  assign: "this assignment",
};

/** Short code is quoted; anything else is called by its kind. */
export function nameOf({ file, node }: Place<Node>): string {
  if (node.kind === "variable" || node.kind === "binder") return quoted(written(file, node));
  if (node.kind === "requirement") return quoted(node.required().name);
  const binder = node.kind === "fun" || node.kind === "function" ? binderOfFunction(file, node) : undefined;
  if (binder) return quoted(binder.name);
  const text =
    node.kind === "tuple" && file.text[node.at.outerStart] === "(" && node.at.outerStart < node.at.start
      ? `(${textOf(file, node.at)})`
      : textOf(file, node.at);
  if (isShort(text)) return quoted(text);
  if (node.kind === "apply") {
    const { callee } = callOf(node);
    if (callee.kind !== "variable") return "this call";
    return `the result of ${quoted(written(file, callee))}`;
  }
  return isPattern({ file, node }) ? "this pattern" : (NOUNS[node.kind] ?? "this expression");
}

/** An operator goes without its parentheses, and the function behind `a.(i)` by its brackets. */
function written(file: SourceFile, node: Node & { readonly name: string }): string {
  if (node.at.start === node.at.end)
    return `${file.text.slice(node.at.start, node.at.start + 2)}…${file.text[node.at.start + 1] === "(" ? ")" : "]"}`;
  return textOf(file, node.at).replace(/^\(\s*(.*?)\s*\)$/s, "$1");
}

/** For sentences that go on to say what kind of thing it is, so as not to say "this list is a list". */
export function subjectOf(place: Place<Node>): string {
  const name = nameOf(place);
  return /^this (list|array|tuple|record|function|constant)$/.test(name) ? "this" : name;
}

const MOST_QUOTED = 32;

/** Code that is spoken of from afar, where "this" would point at nothing. Long code is cut down to its start. */
export function mention(place: Place<Node>): string {
  const { file, node } = place;
  const name = nameOf(place);
  if (name.startsWith("`")) return name;
  const start = file.text
    .slice(node.at.start, Math.min(node.at.end, node.at.start + 400))
    .replace(/"(?:[^"\\\r\n]|\\.)*"|\s+/g, (part) => (part[0] === '"' ? part : " "));
  if (start.length <= MOST_QUOTED) return quoted(start);
  const sides = sidesOf(node);
  const [left, right] = sides.map(({ at }) =>
    file.text.slice(at.outerStart, Math.min(at.outerEnd, at.outerStart + 20)),
  );
  // Of an operation, its operator tells the most.
  const side = (text: string): string => (text.length < 20 && !/[\r\n]/.test(text) ? text : "…");
  if (sides.length === 2) return quoted(`${side(left)} ${operatorOf(node)?.name} ${side(right)}`);
  const words = start.slice(0, MOST_QUOTED - 8).replace(/[\ud800-\udbff]$/, "");
  return quoted(`${(words.includes(" ") ? words.replace(/[ (]*\S*$/, "") : words).replace(/[ (]+$/, "")} …`);
}
