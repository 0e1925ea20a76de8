// Says where a type comes from, or who demands it: the two ends of a path.
import {
  callOf,
  conversionsOf,
  isDeclaration,
  type Link,
  type Node,
  type Span,
  type Type,
} from "../../../../inference/index.js";
import { counted, isShort, ordinal, quoted } from "../../../core/english.js";
import { textOf } from "../../../core/spans.js";
import { type Remark, remarkAt } from "../../../core/story.js";
import { parentOf } from "../../queries/ancestors.js";
import { isPattern, valueAt } from "../../queries/forms.js";
import { mention, nameOf } from "../../queries/naming.js";
import { applicationOf, narrowed, type Port, portOf } from "../../queries/ports.js";
import { focusOf } from "../../queries/tokens.js";
import { bare, type FunctionPart, functionPart, headOf, skeleton, spineOf } from "../../queries/types.js";
import type { Teller } from "./teller.js";

/** Only the head of `end` is the path's doing, so nothing below it is told. */
export function endRemark(link: Link<Node>, end: Type, teller: Teller): Remark {
  const place =
    link.reason === "signature" && link.node.kind === "requirement" ? link.node.required().place : undefined;
  const message = endSentence(link, bare(end), teller);
  return place ? remarkAt(place.file, place.node.at, message) : remarkAt(link.file, spanOf(link), message);
}

export function spanOf(place: Pick<Link<Node>, "file" | "node">): Span {
  const { node } = place;
  if (node.kind === "variable" && node.at.start === node.at.end)
    return { start: node.at.start, end: node.at.start + 2 };
  return node.kind === "cons" ? node.operator.at : node.kind === "construct" ? node.name.at : focusOf(place);
}

function endSentence(link: Link<Node>, type: Type, teller: Teller): string {
  const whole = (): string => teller.describe(link, skeleton(link.within, type));
  switch (link.reason) {
    case "use":
      return declared(link, type, teller);
    case "member":
      return member(link, type, teller);
    case "call":
      return called(link);
    case "condition":
      return conditionText(link.node);
    case "noElse":
      return "an `if` without `else` must give `()`";
    case "counter":
      return "a `for` loop counts in ints";
    case "handler":
      return "what is caught is always an exception";
    case "optional":
      return "an optional parameter without a default is an option";
    case "annotation":
      return `the annotation says ${mention(link)}`;
    case "signature":
      return `the signature makes ${nameOf(link)} ${whole()}`;
    case "format":
      return formatText(link, type, teller);
    default:
      return formText(link, whole);
  }
}

export function conditionText(node: Node): string {
  if (node.kind === "case") return "`when` needs a bool";
  return node.kind === "assert" ? "`assert` needs a bool" : `the condition of \`${node.kind}\` must be a bool`;
}

function formText(link: Link<Node>, whole: () => string): string {
  const { node, file } = link;
  if (isPattern(link)) return `the pattern ${mention(link)} matches ${whole()}`;
  const passed = functionPart(link.within)?.passed ?? 0;
  if (node.kind === "fun" && node.parameters[passed]) {
    const parameter = quoted(textOf(file, node.parameters[passed].at));
    return passed === 0
      ? `${mention(link)} takes the parameter ${parameter}`
      : `${mention(link)} also takes the parameter ${parameter}`;
  }
  if (node.kind === "if") return "an `if` without `else` gives `()`";
  if (["while", "for", "assign", "assert"].includes(node.kind)) return `${mention(link)} gives \`()\``;
  return `${mention(link)} is ${whole()}`;
}

function formatText(link: Link<Node>, type: Type, teller: Teller): string {
  const { node, within } = link;
  const conversions = node.kind === "constant" ? conversionsOf(node.text) : [];
  const part = functionPart(within.slice(1));
  const conversion = conversions[part?.passed ?? 0];
  if (within[0]?.index !== 0 || !conversion) return `the format takes ${counted(conversions.length, "argument")}`;
  teller.claim(link, skeleton(within, type));
  const wanted = part?.isParameter ? teller.words.describe(skeleton(part.rest, type)) : "an argument";
  return `${quoted(conversion)} in the format needs ${wanted}`;
}

function called(link: Link<Node>): string {
  const { node, file, within } = link;
  if (node.kind !== "apply") return `${mention(link)} takes a value, and a function for what follows`;
  const { callee, args, labels } = callOf(node);
  const name = mention({ file, node: callee });
  const part = functionPart(within);
  if (part?.isParameter) return `${name} is given its optional argument`;
  const label = labels?.[part?.passed ?? 0];
  if (label) return `${name} is given the argument ${quoted(label)}`;
  const isQuotable = !part && mention(link).includes(name.slice(1, -1));
  return isQuotable ? `${mention(link)} calls ${name}` : `${name} is given ${counted(args.length, "argument")}`;
}

/** " on its left", " as its 2nd argument", or nothing if there is only one. */
export function argumentPlace(callee: Pick<Link<Node>, "file" | "node">, part: FunctionPart): string {
  if (part.label) return ` for ${quoted(part.label)}`;
  const call = applicationOf(callee);
  const parent = parentOf(callee.file, callee.node);
  if (parent?.kind === "apply" && parent.callee === callee.node && part.passed < 2) {
    if (parent.form === "infix") return part.passed === 0 ? " on its left" : " on its right";
    if (parent.form === "index") return part.passed === 0 ? " before it" : " as its index";
  }
  const scheme = valueAt(callee.node)?.type;
  const arity = Math.max(call?.args.length ?? 0, scheme ? spineOf(scheme).parameters.length : 2);
  return arity > 1 && part.passed < 3 + Number(!call) * 9 && !hasLabels(scheme)
    ? ` as its ${ordinal(part.passed)} argument`
    : arity > 1
      ? " here"
      : "";
}

const hasLabels = (type: Type | undefined): boolean => type !== undefined && spineOf(type).labels.some(Boolean);

/** A value whose type is given and not inferred, as a library function's is. */
function declared(link: Link<Node>, type: Type, teller: Teller): string {
  const name = nameOf(link);
  const port = portOf(link, link.within);
  const whole = teller.claim(link, skeleton(link.within, type));
  if (!port) return `${name} is ${teller.words.describe(whole)}`;
  if (port.isParameter) return needs(link, port, type, teller);
  const scheme = link.node.kind === "requirement" ? link.node.actual().type : valueAt(link.node)?.type;
  const arity = scheme ? spineOf(scheme).labels.filter((label) => !label.startsWith("?")).length : 0;
  const part = functionPart(link.within);
  if (part?.isParameter) return needs(link, { ...part, argument: undefined }, type, teller);
  if (headOf(type)?.kind === "arrow" && part?.rest.length === 0) return `${name} takes ${counted(arity, "argument")}`;
  return `${name} gives ${teller.words.describe(skeleton(part?.rest ?? [], type))}`;
}

function needs(link: Link<Node>, port: Port, type: Type, teller: Teller): string {
  const { file } = link;
  const call = applicationOf(link)?.node;
  const isOperation = call?.kind === "apply" && call.form !== "call" && callOf(call) === call;
  const name = isOperation && isShort(textOf(file, call.at)) ? mention({ file, node: call }) : nameOf(link);
  if (!port.argument) {
    const place = argumentPlace(link, port).replace(" here", ` as its ${ordinal(port.passed)} argument`);
    return `${nameOf(link)} takes ${teller.words.describe(skeleton(port.rest, type))}${place}`;
  }
  const { node, rest } = narrowed(port.argument, port.rest);
  const argument = mention({ file, node });
  const inner = functionPart(rest);
  teller.claim({ file, node }, skeleton(rest, type));
  const what = teller.words.describe(skeleton(inner?.rest ?? rest, type));
  if (!inner) return `${name} needs ${argument} to be ${what}`;
  if (inner.isParameter) return `${name} passes ${what} to ${argument}`;
  const isArity = inner.rest.length === 0 && headOf(type)?.kind === "arrow";
  return `${name} needs ${argument} to ${isArity ? `take ${inner.passed + 1} arguments` : `return ${what}`}`;
}

function member(link: Link<Node>, type: Type, teller: Teller): string {
  const { node, file, within } = link;
  const part = functionPart(within);
  // A field's own type may be a function, but it is reached by one arrow.
  const rest = node.kind === "name" ? within.slice(1) : (part?.rest ?? within);
  teller.claim(link, skeleton(within, type));
  const what = teller.words.describe(skeleton(rest, type));
  const read = parentOf(file, node);
  if (read?.kind === "getField" && within[0]?.index === 0) {
    const record = { file, node: read.record };
    return `${mention({ file, node: read })} needs ${mention(record)} to be ${teller.describe(record, skeleton(rest, type))}`;
  }
  // The path knows a functor's type only by its last name, which may be that of another type.
  const isInFunctor = rest.some(({ head }) => isDeclaration(head) && head.application);
  if (node.kind === "name" && isInFunctor && within[0].index !== 0)
    return `the field ${quoted(node.name)} has ${teller.words.describe(type)} inside it`;
  if (node.kind === "name")
    return `the field ${quoted(node.name)} ${within[0]?.index === 0 ? "belongs to" : "is"} ${what}`;
  const name = quoted(textOf(file, spanOf(link)));
  if (!part?.isParameter)
    return isPattern(link) ? `the pattern ${mention(link)} matches ${what}` : `${mention(link)} is ${what}`;
  if (node.kind === "cons") return `${mention({ file, node: node.tail })} stands after ${name}, so it is ${what}`;
  return `${name} holds ${what}`;
}
