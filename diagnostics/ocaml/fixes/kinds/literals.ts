// A literal of the wrong kind: `1` and `1.0`, `'a'` and `"a"`, `5` and `"5"`.
import { applyEdits, type Head, PREDEFINED, type SourceFile, type Syntax } from "../../../../inference/index.js";
import { replacement } from "../../../core/edits.js";
import { quoted, withArticle } from "../../../core/english.js";
import { parentOf } from "../../queries/ancestors.js";
import { operatorOf } from "../../queries/forms.js";
import { headOf } from "../../queries/types.js";
import { type Kind, LIKELIHOOD, type Proposal, type TypedSuspect } from "../proposal.js";
import { literalAs } from "./arithmetic.js";

function respelt(file: SourceFile, node: Syntax.Constant, wanted: Head | undefined): [string, number] | undefined {
  const { literal, text } = node;
  const inner = text.slice(1, -1);
  const parent = parentOf(file, node);
  const isPassed = parent?.kind === "apply" && (parent.form === "call" || operatorOf(parent)?.name === "^");
  const number =
    wanted === PREDEFINED.float || wanted === PREDEFINED.int ? literalAs(file, node, wanted === PREDEFINED.float) : [];
  if (number.length > 0) return [applyEdits(file.text, number, node.at.start, node.at.end), LIKELIHOOD.high + 1];
  if (wanted === PREDEFINED.string && literal === "char")
    return [`"${inner.replace('"', '\\"')}"`, LIKELIHOOD.high + 1];
  if (wanted === PREDEFINED.char && literal === "string")
    return [`'${inner.replace("'", "\\'")}'`, LIKELIHOOD.high + 1];
  if (wanted === PREDEFINED.string && (literal === "int" || literal === "float"))
    return [`"${text}"`, isPassed ? LIKELIHOOD.fair : LIKELIHOOD.remote];
  if (wanted === PREDEFINED.int && literal === "string" && /^\d+$/.test(inner)) return [inner, LIKELIHOOD.fair];
  const isOrdered = /^[<>]=?$/.test((parent && operatorOf(parent)?.name) ?? "");
  if (wanted === PREDEFINED.bool && /^[01]$/.test(text) && !isOrdered) return [String(text === "1"), LIKELIHOOD.low];
  const suffix = wanted === PREDEFINED.int32 ? "l" : wanted === PREDEFINED.int64 ? "L" : undefined;
  return suffix && literal === "int" ? [text + suffix, LIKELIHOOD.high] : undefined;
}

function otherLiteral({ file, node, needs }: TypedSuspect): Proposal[] {
  const wanted = headOf(needs);
  const [text, likelihood] = (node.kind === "constant" && respelt(file, node, wanted)) || [];
  if (!text || !wanted || likelihood === undefined) return [];
  const title = `write it as ${withArticle(wanted.name)}`;
  return [{ node, title, edits: [replacement(node.at, text)], likelihood }];
}

const EMPTIES = new Map<Head | undefined, string>([
  [PREDEFINED.int, "0"],
  [PREDEFINED.float, "0.0"],
  [PREDEFINED.string, '""'],
  [PREDEFINED.array, "[||]"],
  [PREDEFINED.option, "None"],
]);

/** The "nothing" of one type for that of another, as the result of a case or the start of a fold. */
function otherEmpty({ node, parent, needs }: TypedSuspect): Proposal[] {
  const isBaseCase = parent?.kind === "case" || parent?.kind === "if";
  const isEmpty =
    node.kind === "list" ? node.elements.length === 0 : isBaseCase && node.kind === "constant" && node.text === "0";
  const text = node.kind === "list" ? EMPTIES.get(headOf(needs)) : headOf(needs) === PREDEFINED.list && "[]";
  if (!text || !isEmpty || (parent && operatorOf(parent))) return [];
  const title = `use ${quoted(text)} for "nothing"`;
  return [
    {
      node,
      title,
      edits: [replacement(node.at, text)],
      likelihood: isBaseCase && node.kind === "list" ? LIKELIHOOD.high : LIKELIHOOD.fair,
    },
  ];
}

export const literals: Kind = { at: (suspect) => [...otherLiteral(suspect), ...otherEmpty(suspect)] };
