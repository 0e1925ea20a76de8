// Says where a type comes from, or who demands it: the two ends of a path.
import {
  callOf,
  conversionsOf,
  type Link,
  type Node,
  type SourceFile,
  type Span,
  type Type,
} from "../../../../inference/index.js";
import { counted, ordinal, quoted } from "../../../core/english.js";
import { textOf } from "../../../core/spans.js";
import { parentOf } from "../../queries/ancestors.js";
import type { Describer } from "../../queries/describer.js";
import { callAround, isPattern } from "../../queries/forms.js";
import { nameOf, subjectOf } from "../../queries/naming.js";
import { focusOf } from "../../queries/tokens.js";
import { type FunctionPart, functionPart, headOf, spineOf } from "../../queries/types.js";
import { holds, partName } from "../types.js";

export interface Sentence {
  readonly at: Span;
  readonly text: string;
  /** If it is not that of the link. */
  readonly file?: SourceFile;
}

export function endSentence(link: Link<Node>, type: Type, words: Describer): Sentence {
  const sentence = (text: string, at = focusOf(link)): Sentence => ({ at, text });
  const what = words.describe(type);
  const { node, within } = link;
  switch (link.reason) {
    case "use":
      return sentence(
        declared(link, type, words),
        node.kind === "variable" && node.at.start === node.at.end ? indexSpan(link) : undefined,
      );
    case "member":
      return sentence(member(link, type, words), memberSpan(node));
    case "call":
      return called(link);
    case "condition":
      return sentence(conditionText(node));
    case "noElse":
      return sentence("this `if` has no `else`, so its `then` branch must be a `unit`");
    case "counter":
      return sentence("a `for` loop counts in ints");
    case "handler":
      return sentence("the patterns here must be exceptions");
    case "optional":
      return sentence("an optional parameter without a default is an option");
    case "annotation":
      return sentence(`the annotation says that ${partName(within, "this")} is ${what}`);
    case "signature": {
      const place = node.kind === "requirement" ? node.required().place : undefined;
      return {
        ...sentence(`the signature says that ${holds(within, nameOf(link), type, words)}`, place?.node.at),
        file: place?.file,
      };
    }
    case "format":
      return sentence(formatText(link, type, what));
    default:
      return sentence(isPattern(link) ? `this pattern matches ${words.outline(type)}` : formText(link, type, words));
  }
}

function indexSpan({ node }: Link<Node>): Span {
  return { start: node.at.start, end: node.at.start + 2 };
}

export function memberSpan(node: Node): Span {
  return node.kind === "cons" ? node.operator.at : node.kind === "construct" ? node.name.at : node.at;
}

function conditionText(node: Node): string {
  if (node.kind === "case") return "the condition after `when` must be a bool";
  return node.kind === "assert" ? "`assert` needs a bool" : `the condition of this \`${node.kind}\` must be a bool`;
}

function formText(link: Link<Node>, type: Type, words: Describer): string {
  const { node, file } = link;
  const passed = functionPart(link.within)?.passed ?? 0;
  if (node.kind === "fun" && node.parameters[passed]) {
    const parameter = quoted(textOf(file, node.parameters[passed].at));
    const takes = `${nameOf(link)} takes ${counted(node.parameters.length, "argument")}`;
    return passed === 0
      ? `${subjectOf(link)} is a function`
      : `${takes}, so without ${parameter} it is still a function`;
  }
  if (node.kind === "tuple")
    return `the comma${node.elements.length > 2 ? "s make" : " makes"} ${words.describe(type)}`;
  if (node.kind === "if") return "this `if` has no `else`, so it gives a `unit`";
  if (["while", "for", "assign", "assert"].includes(node.kind)) return `${nameOf(link)} gives a \`unit\``;
  return `${partName(link.within, subjectOf(link))} is ${words.outline(type)}`;
}

function formatText({ node, within }: Link<Node>, type: Type, what: string): string {
  const conversions = node.kind === "constant" ? conversionsOf(node.text) : [];
  const part = functionPart(within.slice(1));
  const conversion = conversions[part?.passed ?? 0];
  if (within[0]?.index !== 0 || !conversion) return `this format takes ${counted(conversions.length, "argument")}`;
  if (part?.isParameter && part.rest.length === 0) return `${quoted(conversion)} in this format needs ${what}`;
  if (!part?.isParameter && headOf(type)?.kind === "arrow")
    return `${quoted(conversion)} in this format needs an argument`;
  return `${quoted(conversion)} in this format needs ${what} as part of its argument`;
}

function called(link: Link<Node>): Sentence {
  const { node, file } = link;
  if (node.kind !== "apply")
    return { at: node.at, text: `${nameOf(link)} takes a value, and a function for what follows` };
  const { callee, args, labels } = callOf(node);
  const name = nameOf({ file, node: callee });
  const part = functionPart(link.within);
  if (part?.isParameter) return { at: node.at, text: `${name} is given its optional argument here` };
  const label = labels?.[part?.passed ?? 0];
  if (label) return { at: node.at, text: `${name} is given the argument ${quoted(label)} here` };
  if (part) return { at: node.at, text: `${name} is given ${counted(args.length, "argument")} here` };
  return {
    at: node.at,
    text: `${name} is followed by ${args.length > 1 ? "arguments" : "an argument"}, so it must be a function`,
  };
}

/** "on its left", "as its 2nd argument", or nothing if there is only one. */
export function argumentPlace(
  { file, node }: Pick<Link<Node>, "file" | "node">,
  part: FunctionPart,
  arity: number,
): string {
  if (part.label) return ` for ${quoted(part.label)}`;
  const call = callAround(file, node);
  if (call?.position === -1 && call.node.form === "infix" && call.node.callee === node && part.passed < 2) {
    return part.passed === 0 ? " on its left" : " on its right";
  }
  return arity > 1 ? ` as its ${ordinal(part.passed)} argument` : "";
}

/** A value whose type is given and not inferred, as a library function's is, is one step. */
function declared(link: Link<Node>, type: Type, words: Describer): string {
  const name = nameOf(link);
  const part = functionPart(link.within);
  const target = link.node.kind === "requirement" ? link.node.actual() : link.node.at.target;
  const scheme = target && "type" in target ? (target.type as Type) : undefined;
  const arity = scheme ? spineOf(scheme).parameters.length : 2;
  if (!part) return `${partName(link.within, name)} is ${words.describe(type)}`;
  const what = words.outline(type);
  if (!part.isParameter) {
    if (part.rest.length > 0) return `${partName(link.within, name)} is ${what}`;
    if (headOf(type)?.kind !== "arrow") return `${name} gives ${what}`;
    return `${name} takes ${counted(arity, "argument")}, so with ${part.passed} it is still a function`;
  }
  if (part.rest.length === 0) return `${name} needs ${what}${argumentPlace(link, part, arity)}`;
  const argument = part.label
    ? quoted(part.label)
    : arity > 1
      ? `its ${ordinal(part.passed)} argument`
      : "its argument";
  const inner = functionPart(part.rest);
  if (inner && !inner.isParameter && inner.rest.length === 0 && headOf(type)?.kind === "arrow") {
    return `${name} needs ${argument} to be a function of ${inner.passed + 1} arguments`;
  }
  return `${name} needs ${partName(part.rest, argument)} to be ${what}`;
}

function member(link: Link<Node>, type: Type, words: Describer): string {
  const { node, file, within } = link;
  const part = functionPart(within);
  const what = words.outline(type);
  if (node.kind === "name") {
    const field = quoted(node.name);
    if (part?.isParameter) return `the field ${field} belongs to ${what}`;
    return `${partName(within.slice(1), `the field ${field}`)} is ${words.describe(type)}`;
  }
  const name = quoted(textOf(file, memberSpan(node)));
  if (part?.isParameter) {
    if (node.kind === "cons") return `${name} needs a list on its right`;
    const isOneOfSeveral =
      node.kind === "construct" && node.argument?.kind === "tuple" && parentOf(file, node.argument) === node;
    const argument =
      isOneOfSeveral && (part.passed > 0 || part.rest.length === 0)
        ? `its ${ordinal(part.passed)} argument`
        : "its argument";
    return part.rest.length === 0 && !isOneOfSeveral
      ? `${name} holds ${what}`
      : `${name} needs ${partName(part.rest, argument)} to be ${what}`;
  }
  if (isPattern(link)) return `the pattern ${name} matches ${what}`;
  return `${name} ${part ? "makes" : "is"} ${what}`;
}
