// Tells the way of a value as steps.
import { javascript as js, type Link, type Span, type Type } from "../../inference/index.js";
import { listed, ordinal, quoted } from "../core/english.js";
import { sameSpan } from "../core/spans.js";
import { type Step, stepAt } from "../core/story.js";
import { type Draft, WEIGHT } from "./folding.js";
import { calleeName, claim, declaredIn, describe, nameOf, parameterName, partName } from "./words.js";

export type Way = readonly Link<js.Node>[];

export interface Passing {
  readonly call: js.Call;
  readonly node: js.Node;
  readonly index: number;
  readonly link: Link<js.Node>;
}

/** The use that a link leads into or out of, and through which of its operands. */
export function useAt({ reason, within: [first] }: Link<js.Node>): { use: js.Use; index: number } | undefined {
  return reason === "call" && js.isUse(first?.head) ? { use: first.head, index: first.index } : undefined;
}

/** The argument that a link passes, in a call that the user wrote. */
export function passingAt(link: Link<js.Node>): Passing | undefined {
  const { use, index = 0 } = useAt(link) ?? {};
  const { file, syntax: call } = link.node;
  const position = index - js.SUBJECT - 1;
  if (use?.does !== "call" || use.caller || position < 0 || !js.isCall(call)) return undefined;
  return { call, node: new js.Node(file, call.arguments[position]), index: position, link };
}

/** The part of a node that a step points at. */
export function focusOf({ file, syntax }: js.Node): Span {
  if (js.isMember(syntax) && !syntax.computed) return js.spanOf(syntax.property);
  if (js.isCall(syntax) && js.isMember(syntax.callee) && !syntax.callee.computed)
    return js.spanOf(syntax.callee.property);
  if ((syntax.type === "FunctionDeclaration" || syntax.type === "ClassDeclaration") && syntax.id)
    return js.spanOf(syntax.id);
  if (syntax.type === "Identifier") return { start: js.startOf(syntax), end: js.startOf(syntax) + syntax.name.length };
  if (syntax.type !== "BinaryExpression" && syntax.type !== "AssignmentExpression") return js.spanOf(syntax);
  const start = file.text.lastIndexOf(syntax.operator, js.startOf(syntax.right) - syntax.operator.length);
  return { start, end: start + syntax.operator.length };
}

export function draft(
  node: js.Node,
  message: string,
  weight: number,
  role: Step["role"] = "way",
  at = focusOf(node),
): Draft {
  return { step: stepAt(node.file, at, message, role), weight };
}

function origin([{ node, reason }, ...rest]: Way, type: Type): string {
  const { file, syntax, declaration } = node;
  if (reason === "optional")
    return `${js.isCall(syntax) ? calleeName(file, syntax) : "it"} is called without ${leftOut(rest)}, which is then \`undefined\``;
  if (declaration) {
    const subject = js.isFunction(syntax) ? "the result" : quoted(declaration.name);
    const verb = js.isCall(syntax) || js.isFunction(syntax) ? "gives" : "is";
    const isPart = rest[0]?.within.length > 0 && rest[0].node.declaration === declaration;
    return `${js.isFunction(syntax) ? quoted(declaration.name) : subject} (${declaredIn(declaration)}) ${isPart && verb === "is" ? "holds" : verb} ${describe(type)}`;
  }
  if (syntax.type === "BlockStatement") return "the function has no `return`, so it gives `undefined`";
  if (syntax.type === "ReturnStatement") return "a bare `return` gives `undefined`";
  if (js.isFunction(syntax) && syntax.async && describe(type).startsWith("a promise"))
    return "an `async` function gives a promise";
  if ("operator" in syntax) return `${quoted(syntax.operator)} gives ${describe(type)}`;
  if (syntax.type === "ClassDeclaration" || syntax.type === "ClassExpression")
    return `${syntax.id ? quoted(syntax.id.name) : "it"} is defined as a class`;
  if (syntax.type === "ThisExpression") return "`this` has what the classes and prototypes of this file give it";
  if (type.kind === "applied" && js.isValue(type.head) && type.head.form === "literal")
    return `the object has ${type.head.labels.length > 1 ? "the properties" : "the property"} ${listed(type.head.labels.map(quoted))}`;
  return claim(nameOf(file, syntax), type);
}

/** The parameter that the next call on a way fills. */
export function leftOut(way: Way): string {
  const [{ head, index } = { head: undefined, index: 1 }] = way.find(({ reason }) => reason === "passed")?.within ?? [];
  const name = js.isEnds(head) ? parameterName(head.closure, index - 1) : undefined;
  return name ? `its parameter ${quoted(name)}` : `its ${ordinal(index - 1)} argument`;
}

/** `next` is the link after that of an argument. */
export function parameterOf(next: Link<js.Node> | undefined, index: number): string | undefined {
  const ends = next?.reason === "passed" ? next.within[0]?.head : undefined;
  return js.isEnds(ends) ? parameterName(ends.closure, index) : undefined;
}

function passed({ call, node, index }: Passing, next: Link<js.Node> | undefined): Draft {
  const name = parameterOf(next, index);
  const place = name ? ` as ${quoted(name)}` : call.arguments.length > 1 ? ` as its ${ordinal(index)} argument` : "";
  return draft(
    node,
    `${nameOf(node.file, node.syntax)} is passed to ${calleeName(node.file, call)}${place}`,
    WEIGHT.joining,
    "way",
    node.at,
  );
}

function throughUse(link: Link<js.Node>, type: Type): Draft | undefined {
  const { use, index } = useAt(link) ?? {};
  const { node, within } = link;
  if (use?.does === "call" && use.caller) {
    const message =
      index === 0
        ? "collects what its function returns"
        : `hands ${within.length > 1 ? "it on" : describe(type)} to its function`;
    return draft(node, `${quoted(use.caller.name)} ${message}`, WEIGHT.calling);
  }
  const isResult = index === 0 && use && ["call", "read", "index", "await"].includes(use.does);
  if (!isResult || js.isFunction(node.syntax) || js.isCall(node.syntax) !== (use.does === "call")) return undefined;
  const at = use.does === "read" && !js.isMember(node.syntax) ? focusOf(node) : node.at;
  // A method that is only being looked up holds nothing that the reader would recognise.
  const isMethod = within.some(({ head }) => js.isValue(head) && head.form === "instance" && !head.shape.name);
  return isMethod
    ? undefined
    : {
        ...draft(node, claim(partName(within, nameOf(node.file, node.syntax)), type), WEIGHT.naming, "way", at),
        isClaim: true,
      };
}

function along(link: Link<js.Node>, next: Link<js.Node> | undefined, type: Type): Draft | undefined {
  const { node, reason, within } = link;
  const passing = passingAt(link);
  if (passing) return passed(passing, next);
  if (reason === "call") return throughUse(link, type);
  if (reason === "bind")
    return {
      ...draft(node, claim(partName(within, nameOf(node.file, node.syntax)), type), WEIGHT.naming),
      isClaim: true,
    };
  if (reason === "result" && node.syntax.type === "ReturnStatement")
    return draft(node, "it is returned here", WEIGHT.passing);
  const isCarried =
    reason === "signature" && node.declaration && js.isCall(node.syntax) && next && useAt(next)?.index !== js.SUBJECT;
  return isCarried
    ? draft(node, `it passes through ${quoted(node.declaration.name)} (${declaredIn(node.declaration)})`, WEIGHT.naming)
    : undefined;
}

/** From where a value is made, up to but without its last use. */
export function draftsOf(way: Way, type: Type, withOrigin = true): Draft[] {
  if (way.length === 0) return [];
  const start = withOrigin ? [draft(way[0].node, origin(way, type), WEIGHT.essential, "start")] : [];
  const isNews = ({ node }: Link<js.Node>): boolean => node.syntax !== way[0].node.syntax || js.isFunction(node.syntax);
  const drafts = way.flatMap(
    (link, i) => (i > 0 && (isNews(link) || passingAt(link)) && along(link, way[i + 1], type)) || [],
  );
  // A parameter's name was given where it was passed.
  const repeats = (one: Draft, i: number): boolean =>
    Boolean(one.isClaim) && drafts[i - 1]?.weight === WEIGHT.joining && / as `/.test(drafts[i - 1].step.message);
  // Of the calls behind one call, and of a declared function's two steps, the more telling is kept.
  const isEcho = ({ step, weight }: Draft, i: number): boolean =>
    [drafts[i + 1], ...(weight === WEIGHT.naming ? [drafts[i - 1]] : [])].some(
      (other) => other && sameSpan(other.step, step) && other.weight >= Math.max(weight, WEIGHT.calling),
    );
  return [
    ...start,
    ...drafts.map((one, i) => (repeats(one, i) || isEcho(one, i) ? { ...one, weight: WEIGHT.passing } : one)),
  ];
}
