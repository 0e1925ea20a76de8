// Builds edits that keep the user's layout, and add parentheses only where they are needed.

import {
  groupsLeft,
  infixPrecedence,
  type Node,
  type Place,
  PRECEDENCE,
  type SourceFile,
  type Span,
  type Syntax,
  type TextEdit,
} from "../../../inference/index.js";
import { insertion, replacement } from "../../core/edits.js";
import { textOf } from "../../core/spans.js";
import { parentOf } from "../queries/ancestors.js";
import { gapText, outerSpan } from "../queries/tokens.js";
export const isEnclosed = ({ at }: Node): boolean => at.outerStart < at.start;

export const isCall = (node: Node): node is Syntax.Apply & { readonly form: "call" } =>
  node.kind === "apply" && node.form === "call" && !node.labels;

/** How tightly an expression holds together, without any parentheses around it. */
function precedenceOf(node: Node): number {
  switch (node.kind) {
    case "apply":
      if (node.form === "infix" && node.callee.kind === "variable") return infixPrecedence(node.callee.name);
      if (node.form === "index") return node.args.length > 2 ? PRECEDENCE.assign : PRECEDENCE.atom;
      if (node.form === "call") return PRECEDENCE.apply;
      return node.callee.kind === "variable" && /^~[-+]/.test(node.callee.name) ? PRECEDENCE.negate : PRECEDENCE.atom;
    case "constant":
      return node.text.startsWith("-") ? PRECEDENCE.negate : PRECEDENCE.atom;
    case "construct":
      return node.argument ? PRECEDENCE.apply : PRECEDENCE.atom;
    case "assert":
    case "lazy":
      return PRECEDENCE.apply;
    case "cons":
    case "tuple":
    case "assign":
    case "sequence":
      return PRECEDENCE[node.kind];
    case "annotated":
      return PRECEDENCE.sequence - 1;
    default:
      return ["variable", "list", "array", "record", "recordPattern", "getField", "binder", "wildcard"].includes(
        node.kind,
      )
        ? PRECEDENCE.atom
        : PRECEDENCE.open;
  }
}

/** The least precedence that may stand in a node's place without parentheses. */
export function precedenceAt({ file, node }: Place<Node>): number {
  const parent = parentOf(file, node);
  switch (parent?.kind) {
    case "apply": {
      if (parent.form === "index") return node === parent.args[0] ? PRECEDENCE.atom : PRECEDENCE.assign;
      if (parent.form !== "infix")
        return node === parent.callee || precedenceOf(parent) === PRECEDENCE.negate
          ? PRECEDENCE.apply
          : PRECEDENCE.atom;
      const own = precedenceOf(parent);
      return groupsLeft(own) === (node === parent.args[0]) ? own : own + 1;
    }
    case "cons":
      return node === parent.tail ? PRECEDENCE.cons : PRECEDENCE.cons + 1;
    case "tuple":
      return PRECEDENCE.tuple + 1;
    case "construct":
    case "assert":
    case "lazy":
    case "getField":
    case "parameter":
      return PRECEDENCE.atom;
    case "binding":
    case "fun":
    case "let":
    case "expressionItem":
      return PRECEDENCE.sequence;
    default:
      return PRECEDENCE.assign;
  }
}

/** A node's text, fit to stand where `least` is needed. */
export function operand(file: SourceFile, node: Node, least: number): string {
  const text = textOf(file, node.at);
  return precedenceOf(node) >= least ? text : `(${text})`;
}

const joinsUp = (a: string | undefined, b: string | undefined): boolean =>
  /^[\w']{2}$|^[-!$%&*+./:<=>?@^|~]{2}$|^\(\*$/.test(`${a}${b}`);

/** Keeps new text from running into its neighbours. */
export function spaced({ text: source }: SourceFile, span: Span, text: string): TextEdit {
  return replacement(
    span,
    `${joinsUp(source[span.start - 1], text[0]) ? " " : ""}${text}${joinsUp(text.at(-1), source[span.end]) ? " " : ""}`,
  );
}

/** Puts other code in a node's place. Parentheses that only the old code needed go with it. */
export function replaced(place: Place<Node>, text: string, precedence: number): TextEdit[] {
  const { file, node } = place;
  if (isEnclosed(node) && precedence < PRECEDENCE.atom) return [replacement(node.at, text)];
  return [spaced(file, outerSpan(node), precedence >= precedenceAt(place) ? text : `(${text})`)];
}

export function replacedByNode(place: Place<Node>, other: Node): TextEdit[] {
  return replaced(place, textOf(place.file, other.at), precedenceOf(other));
}

/** Puts text around a node. Inside, the node needs the precedence `inner`; the whole has `outer`. */
export function wrapped(place: Place<Node>, before: string, after: string, inner: number, outer: number): TextEdit[] {
  const { file, node } = place;
  const needsInner = precedenceOf(node) < inner;
  const needsOuter = outer < precedenceAt(place);
  // Parentheses that are already there serve for one of the two. Brackets replace them, but for a tuple's.
  const encloses = isEnclosed(node);
  if (
    encloses &&
    !needsInner &&
    !needsOuter &&
    before === "[" &&
    node.kind !== "tuple" &&
    file.text[node.at.outerStart] === "("
  ) {
    return [
      replacement({ start: node.at.outerStart, end: node.at.start }, before),
      replacement({ start: node.at.end, end: node.at.outerEnd }, after),
    ];
  }
  if (encloses && before === "[" && node.kind === "tuple")
    return [insertion(node.at.outerStart, before), insertion(node.at.outerEnd, after)];
  const span = encloses && needsInner ? outerSpan(node) : node.at;
  const [addsInner, addsOuter] = [needsInner && !encloses, needsOuter && (!encloses || needsInner)];
  const opening = `${addsOuter ? "(" : ""}${before}${addsInner ? "(" : ""}`;
  const closing = `${addsInner ? ")" : ""}${after}${addsOuter ? ")" : ""}`;
  const edits = [
    opening && spaced(file, { start: span.start, end: span.start }, opening),
    closing && insertion(span.end, closing),
  ];
  return edits.filter((edit) => edit !== "");
}

/** `f node` */
export function passedTo(place: Place<Node>, callee: string): TextEdit[] {
  return wrapped(place, `${callee} `, "", PRECEDENCE.atom, PRECEDENCE.apply);
}

/** Parentheses from the start of one node to the end of another. */
export function grouped(first: Node, last: Node): TextEdit[] {
  return [insertion(first.at.outerStart, "("), insertion(last.at.outerEnd, ")")];
}

/** Removes the parentheses around a node. */
export function unenclosed({ at }: Node): [TextEdit, TextEdit] {
  return [
    replacement({ start: at.outerStart, end: at.start }, ""),
    replacement({ start: at.end, end: at.outerEnd }, ""),
  ];
}

/** Removes one of several neighbours, with what separates it from the next or, for the last, from the one before. */
export function removed(nodes: readonly Node[], index: number): TextEdit[] {
  const { at } = nodes[index];
  const isLast = index === nodes.length - 1;
  return [
    replacement(
      isLast
        ? { start: nodes[index - 1].at.outerEnd, end: at.outerEnd }
        : { start: at.outerStart, end: nodes[index + 1].at.outerStart },
      "",
    ),
  ];
}

/** The one mark, such as a comma, between two neighbours. */
export function separatorBetween(file: SourceFile, left: Node, right: Node): Span {
  const gap = gapText(file, { start: left.at.outerEnd, end: right.at.outerStart });
  const start = left.at.outerEnd + Math.max(0, gap.search(/\S/));
  return { start, end: start + gap.trim().length };
}

/** For titles: code on one line, cut down if it is long. */
export function brief(text: string): string {
  const line = text.replace(/\s+/g, " ").trim();
  return line.length > 44 ? `${line.slice(0, 24)} … ${line.slice(-16)}` : line;
}
