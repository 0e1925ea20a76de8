// The stretches of text that belong to a node.

import { childrenOf, type Node, type Place, type SourceFile, type Span } from "../../../inference/index.js";
import type { Tree } from "../../core/holes.js";
import { gapsIn, textOf } from "../../core/spans.js";
import { parentOf } from "./ancestors.js";
import { binderOfFunction, isType } from "./forms.js";

export const outerSpan = ({ at }: Node): Span => ({ start: at.outerStart, end: at.outerEnd });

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

/** These mean nothing without their parent, so they stay as they are written. */
const FIXED = new Set(["name", "case", "binding", "parameter", "fieldValue"]);

export const OCAML_TREE: Tree<Node> = {
  parentOf: ({ file, node }) => parentOf(file, node),
  childrenOf: ({ node }) => (isType(node) ? [] : childrenOf(node)),
  isFixed({ file, node }) {
    const parent = parentOf(file, node);
    const isOperator = parent?.kind === "apply" && parent.callee === node && parent.form !== "call";
    return (
      FIXED.has(node.kind) ||
      isOperator ||
      (node.kind === "fun" && node.implicit) ||
      (parent?.kind === "binding" && node.kind === "binder")
    );
  },
  outerSpan,
  tokensOf: ownTokens,
};
