// Questions about a node's surroundings.

import type { Place } from "../../../inference/index.js";
import {
  type Call,
  callOf,
  childrenOf,
  type Node,
  nodesAt,
  programOf,
  type SourceFile,
  type Span,
  type Syntax,
  targetOf,
  type Value,
} from "../../../inference/index.js";
import { gapsIn, textOf } from "../../core/spans.js";

/** Filled for a whole phrase when one of its nodes is first asked about. */
const parents = new WeakMap<Node, Node | undefined>();

export function parentOf(file: SourceFile, node: Node): Node | undefined {
  const program = parents.has(node) ? undefined : programOf(file);
  const index = program?.indexAt(node.at.start) ?? 0;
  const unit = program?.units[index];
  if (program && unit?.dormant && node.kind === "name") return parentOfForgotten(program.phraseAt(index).item, node);
  if (unit && !parents.has(unit.phrase.item)) noteParents(unit.phrase.item);
  return parents.get(node);
}

function noteParents(root: Node): void {
  parents.set(root, undefined);
  const pending: Node[] = [root];
  for (let parent = pending.pop(); parent; parent = pending.pop()) {
    for (const child of childrenOf(parent)) {
      parents.set(child, parent);
      pending.push(child);
    }
  }
}

/** Of a large file's type definitions only the names are kept. Each takes the place of its twin in a new tree. */
function parentOfForgotten(root: Node, name: Node): Node | undefined {
  noteParents(root);
  parents.set(name, nodesAt(root, name.at.start).at(-2));
  return parents.get(name);
}

/** From the parent outwards. */
export function* ancestorsOf(file: SourceFile, node: Node): Generator<Node> {
  for (let parent = parentOf(file, node); parent; parent = parentOf(file, parent)) yield parent;
}

export const outerSpan = ({ at }: Node): Span => ({ start: at.outerStart, end: at.outerEnd });

const PATTERN_HOLDERS = new Set(["case", "binding", "parameter"]);
const BOTH = new Set([
  "constant",
  "construct",
  "cons",
  "list",
  "array",
  "tuple",
  "annotated",
  "lazy",
  "fieldValue",
  "name",
]);
const PATTERNS = new Set([
  "wildcard",
  "binder",
  "range",
  "or",
  "alias",
  "recordPattern",
  "exceptionPattern",
  "openPattern",
]);

export function isPattern({ file, node: start }: Place<Node>): boolean {
  let node = start;
  for (let parent = parentOf(file, node); parent && BOTH.has(node.kind); parent = parentOf(file, node)) {
    if (PATTERN_HOLDERS.has(parent.kind)) return "pattern" in parent && parent.pattern === node;
    node = parent;
    if (node.kind === "tuple" || node.kind === "cons") continue;
    if (!BOTH.has(node.kind)) break;
  }
  return PATTERNS.has(node.kind);
}

/** Inference notes a type at expressions and patterns, and nowhere else. */
export function isExpression(place: Place<Node>): boolean {
  return place.node.at.type >= 0 && !isPattern(place);
}

const TYPES = new Set(["typeVariable", "namedType", "arrowType", "tupleType", "polyType", "aliasType"]);
export const isType = (node: Node): boolean => TYPES.has(node.kind);

/** The call that a node is the callee or an argument of. The position is -1 for the callee. */
export function callAround(
  file: SourceFile,
  node: Node,
): (Call & { node: Syntax.Apply; position: number }) | undefined {
  const parent = parentOf(file, node);
  if (parent?.kind !== "apply") return undefined;
  const { callee, args, labels } = callOf(parent);
  return { callee, args, labels, node: parent, position: args.indexOf(node as Syntax.Expression) };
}

export function valueAt(node: Node): Value | undefined {
  const target = targetOf(node);
  return target?.kind === "value" ? target : undefined;
}

/** The `let` binding that defines a value as a plain name. */
export function bindingOf({ place }: Value): Syntax.Binding | undefined {
  const parent = place && parentOf(place.file, place.node);
  return parent?.kind === "binding" && parent.pattern === place?.node ? parent : undefined;
}

/** The name of a function that is written as `let name … =`, or as `let name = fun …`. */
export function binderOfFunction(file: SourceFile, node: Node): Syntax.Binder | undefined {
  const parent = parentOf(file, node);
  if (parent?.kind === "fun") return binderOfFunction(file, parent);
  return parent?.kind === "binding" && parent.pattern.kind === "binder" ? parent.pattern : undefined;
}

/** The stretches of a node that belong to no child: its own keywords, brackets and operators. */
export function ownTokens({ file, node }: Place<Node>): Span[] {
  const isOwn = (child: Node): boolean =>
    child.kind === "name" || (node.kind === "apply" && child === node.callee && node.form !== "call");
  const children = isType(node) ? [] : childrenOf(node).filter((child) => !isOwn(child));
  const codeIn = (span: Span): string => (children.length > 0 ? gapText(file, span) : textOf(file, span));
  return gapsIn(node.at, children.map(outerSpan), codeIn);
}

/** What stands between two nodes, with blanks in place of comments. */
export function gapText(file: SourceFile, gap: Span): string {
  return textOf(file, gap).replace(/\(\*[\s\S]*\*\)/, (comment) => " ".repeat(comment.length));
}

const KEYWORD_FORMS = new Set(["if", "match", "try", "function", "while", "for", "let", "assert"]);

/** The part of a node that a step points at: the keyword of a large form, the name of a function, or all of it. */
export function focusOf({ file, node }: Place<Node>): Span {
  if (node.kind === "fun" && node.implicit) return binderOfFunction(file, node)?.at ?? node.at;
  if (node.kind === "case") return node.guard?.at ?? node.at;
  if (!KEYWORD_FORMS.has(node.kind)) return node.at;
  const keyword = /^\w+/.exec(file.text.slice(node.at.start, node.at.start + 10))?.[0] ?? "";
  return { start: node.at.start, end: node.at.start + keyword.length };
}
