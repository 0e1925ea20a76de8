// Reads a path as ties: facts about the code, each of which makes two of its parts agree in type.
//
// A tie has no direction and gives no type, so it is true however the path is read, and whatever else is left out.
import { type Link, type Node, type Place, type SourceFile, targetOf } from "../../../inference/index.js";
import { contains } from "../../core/spans.js";
import { ancestorsOf, parentOf } from "../queries/ancestors.js";
import { binderOfFunction, isPattern, valueAt } from "../queries/forms.js";
import { applicationOf, narrowed, portOf } from "../queries/ports.js";
import { functionPart } from "../queries/types.js";
import { type Links, stopFrom, turnsAt } from "./stops.js";

export type Fact =
  /** `parameter` is the pattern that takes it, if the path goes on into that. */
  | { readonly kind: "passed"; readonly callee: Node; readonly argument: Node; readonly parameter?: Place<Node> }
  | { readonly kind: "called"; readonly callee: Node; readonly call: Node }
  | { readonly kind: "calledBoth"; readonly callee: Node; readonly calls: readonly [Node, Node] }
  | { readonly kind: "passedBoth"; readonly callee: Node; readonly arguments: readonly [Node, Node] }
  /** A function's type has one variable in two places. `parameter` is that of a function which it is given. */
  | { readonly kind: "joined"; readonly links: readonly [Link<Node>, Link<Node>]; readonly parameter?: Place<Node> }
  | { readonly kind: "parameter"; readonly owner: Node; readonly pattern: Node; readonly inner: Node }
  | { readonly kind: "returned"; readonly owner: Node; readonly value: Node }
  | { readonly kind: "defined"; readonly binder: Node; readonly value: Node; readonly isWhole: boolean }
  | { readonly kind: "matched"; readonly value: Node; readonly pattern: Node }
  /** Two branches, elements, patterns or arguments of one node. */
  | { readonly kind: "siblings"; readonly owner: Node; readonly parts: readonly [Node, Node] }
  /** One side of `::`, and the list that it makes. */
  | { readonly kind: "consed"; readonly owner: Node; readonly head: Node }
  | { readonly kind: "listed"; readonly owner: Node; readonly element: Node }
  | { readonly kind: "alternatives"; readonly binder: Node };

export type Tie = Fact & {
  readonly file: SourceFile;
  /** Its first and last link. */
  readonly from: number;
  readonly to: number;
};

/** In the order of the path. The ties inside a function that the path enters and leaves follow the one for its call. */
export function tiesOf(links: Links, isOpen = false): Tie[] {
  const homes = links.map(rootPattern);
  const exits = exitsOf(links);
  const ties = links.flatMap((link, i): Tie[] => {
    const spanning = (fact: Fact | undefined, to = i): Tie[] =>
      fact ? [{ ...fact, file: link.file, from: i, to }] : [];
    const exit = exits.get(i);
    if (exit !== undefined) {
      const inner = exit > i + 1 ? spanning(passedAt(link)) : [];
      return [...spanning({ kind: "joined", links: [link, links[exit]] }, exit), ...inner];
    }
    const home = homes[i];
    if (home) return patternTies(links, homes, i, home).flatMap((fact) => spanning(fact));
    if (turnsAt(links, i)) return spanning(siblingsAt(links, i), i + 1);
    if (link.reason === "form") return spanning(returnedAt(links, i) ?? listedAt(links, i));
    // An end is told by what it demands. An open path has no such ends, and a use counts if its call is on it.
    const isTold = isOpen ? links[i + (link.inwards ? -1 : 1)]?.reason === "call" : i > 0 && i < links.length - 1;
    return link.reason === "use" && isTold && !turnsAt(links, i - 1) ? spanning(passedAt(link) ?? calledAt(link)) : [];
  });
  return merged(ties);
}

/** For each link by which the path enters the type of a name, the one by which it leaves the same use again. */
function exitsOf(links: Links): Map<number, number> {
  const exits = new Map<number, number>();
  const open = new Map<number, number>();
  links.forEach(({ node, reason, depth, inwards }, i) => {
    const entry = open.get(depth);
    open.delete(depth);
    if (reason !== "use" || node.kind !== "variable") return;
    if (inwards) open.set(depth, i);
    else if (entry !== undefined && links[entry].node === node) exits.set(entry, i);
  });
  return exits;
}

function passedAt(link: Link<Node>): Fact | undefined {
  const port = portOf(link, link.within);
  return port?.argument && { kind: "passed", callee: link.node, argument: narrowed(port.argument, port.rest).node };
}

function calledAt(link: Link<Node>): Fact | undefined {
  const call = applicationOf(link)?.node;
  const isParameter = valueAt(link.node)?.binding === "parameter" || valueAt(link.node)?.binding === "match";
  return call && isParameter ? { kind: "called", callee: link.node, call } : undefined;
}

function returnedAt(links: Links, index: number): Fact | undefined {
  const { node, within, inwards } = links[index];
  const count = node.kind === "fun" ? node.parameters.length : node.kind === "function" ? 1 : undefined;
  if (count === undefined || (functionPart(within)?.passed ?? 0) < count) return undefined;
  const value = stopFrom(links, index + (inwards ? 1 : -1), inwards ? 1 : -1)?.node;
  const isCurried = value?.kind === "fun" || value?.kind === "function";
  return value && !isCurried && contains(node.at, value.at) ? { kind: "returned", owner: node, value } : undefined;
}

function listedAt(links: Links, index: number): Fact | undefined {
  const { node, inwards, within } = links[index];
  if ((node.kind !== "list" && node.kind !== "tuple") || within.length === 0) return undefined;
  const element = stopFrom(links, index + (inwards ? 1 : -1), inwards ? 1 : -1)?.node;
  return element && { kind: "listed", owner: node, element };
}

function siblingsAt(links: Links, index: number): Fact | undefined {
  const { node: owner, reason } = links[index];
  const [a, b] = [stopFrom(links, index - 1, -1)?.node, stopFrom(links, index + 2, 1)?.node];
  const areArguments = [index, index + 1].every((i) => functionPart(links[i].within)?.isParameter);
  if (reason === "member" && !areArguments) {
    const holdsHead = [index, index + 1].some((i) => functionPart(links[i].within)?.passed === 0);
    return owner.kind === "cons" && holdsHead ? { kind: "consed", owner, head: owner.head } : undefined;
  }
  const isJoin = reason === "branch" || reason === "element" || reason === "member";
  return isJoin && a && b ? { kind: "siblings", owner, parts: [a, b] } : undefined;
}

const HOLDERS = new Set(["case", "binding", "parameter", "for"]);

/** The whole pattern that a link is in, if any. */
export function rootPattern(link: Place<Node>): Node | undefined {
  if (!isPattern(link)) return undefined;
  let root = link.node;
  for (const ancestor of ancestorsOf(link.file, link.node)) {
    if (HOLDERS.has(ancestor.kind)) break;
    root = ancestor;
  }
  return root;
}

/** A path enters or leaves a pattern by one of its names, or else at its top, where it meets what is matched. */
function patternTies(links: Links, homes: readonly (Node | undefined)[], index: number, root: Node): Fact[] {
  const link = links[index];
  if (link.reason === "alternative") return targetOf(link.node) ? [{ kind: "alternatives", binder: link.node }] : [];
  return ([-1, 1] as const).flatMap((direction) => {
    const [next, home] = [links[index + direction], homes[index + direction]];
    const isByName = link.reason === "bind" && link.inwards === (direction === -1);
    if (!next || home === root || isByName || next.reason === "annotation") return [];
    let far = index;
    while (homes[far - direction] === root) far -= direction;
    return atTop(links[far], root, home, stopFrom(links, index + direction, direction)?.node, direction) ?? [];
  });
}

function atTop(
  { file, node: inner }: Link<Node>,
  root: Node,
  otherRoot: Node | undefined,
  other: Node | undefined,
  direction: 1 | -1,
): Fact | undefined {
  const holder = parentOf(file, root);
  const owner = holder?.kind === "binding" ? holder : holder && parentOf(file, holder);
  if (otherRoot) return owner && direction === 1 ? { kind: "siblings", owner, parts: [root, otherRoot] } : undefined;
  if (owner?.kind === "fun" || owner?.kind === "function") return { kind: "parameter", owner, pattern: root, inner };
  const whole = owner?.kind === "binding" ? owner.value : owner?.kind === "match" ? owner.subject : undefined;
  if (!whole || !other) return undefined;
  const [value, pattern] = partsFacing(whole, root, inner);
  if (pattern.kind !== "binder" || (owner?.kind === "binding" && owner.operator))
    return { kind: "matched", value, pattern };
  if (value.kind === "fun" || value.kind === "function") return undefined;
  const isWhole = !["if", "match", "try", "let", "sequence"].includes(value.kind) || !contains(value.at, other.at);
  return { kind: "defined", binder: pattern, value: isWhole ? value : other, isWhole };
}

/** Where a tuple is written against a tuple, only the parts that face each other at `inner` matter. */
function partsFacing(value: Node, pattern: Node, inner: Node): [Node, Node] {
  if (value.kind !== "tuple" || pattern.kind !== "tuple") return [value, pattern];
  const parts: readonly Node[] = pattern.elements;
  const index = parts.findIndex(({ at }) => contains(at, inner.at));
  return value.elements[index] ? partsFacing(value.elements[index], parts[index], inner) : [value, pattern];
}

/** A call and the parameter that it fills are one fact to a reader, and so are two calls of one function. */
function merged(ties: readonly Tie[]): Tie[] {
  const result: Tie[] = [];
  for (const tie of ties) {
    const last = result.at(-1);
    const both = last && (joint(last, tie) ?? joint(tie, last));
    if (last && both) result[result.length - 1] = { ...both, from: last.from, to: Math.max(last.to, tie.to) };
    else result.push(tie);
  }
  return result;
}

function joint(a: Tie, b: Tie): Tie | undefined {
  const areApart = a.to < b.from || b.to < a.from;
  if (a.kind === "called" && b.kind === "called" && b.from - a.from === 1 && targetOf(a.callee) === targetOf(b.callee))
    return { ...a, kind: "calledBoth", calls: [a.call, b.call] };
  if (!areApart || (a.kind !== "passed" && a.kind !== "joined") || a.parameter) return undefined;
  if (b.kind === "parameter") {
    if (!fillsParameter(a, b)) return undefined;
    const node = a.kind === "passed" ? innermostPart(b.pattern, b.inner, a) : b.pattern;
    return a.kind === "passed" || b.owner.kind === "fun" ? { ...a, parameter: { file: b.file, node } } : undefined;
  }
  if (a.kind !== "passed" || b.kind !== "passed" || b.parameter || a.file !== b.file) return undefined;
  const isTwin = Math.abs(a.from - b.from) === 1 && targetOf(a.callee) === targetOf(b.callee);
  return isTwin ? { ...a, kind: "passedBoth", arguments: [a.argument, b.argument] } : undefined;
}

/** Whether a parameter belongs to the very function that is called, or that a polymorphic function is given. */
function fillsParameter(
  call: Tie & { kind: "passed" | "joined" },
  { file, owner }: Tie & { kind: "parameter" },
): boolean {
  const given = call.kind === "passed" ? [call.callee] : call.links.map((link) => portOf(link, link.within)?.argument);
  const binder = binderOfFunction(file, owner);
  return given.some((node) => node === owner || (node && binder && valueAt(node)?.place?.node === binder));
}

/** The argument was narrowed to a part of a tuple, so its parameter is narrowed as far. */
function innermostPart(pattern: Node, inner: Node, { file, argument }: Tie & { kind: "passed" }): Node {
  let part = pattern;
  for (let up = parentOf(file, argument); up?.kind === "tuple" && part.kind === "tuple"; up = parentOf(file, up)) {
    const parts: readonly Node[] = part.elements;
    part = parts.find(({ at }) => contains(at, inner.at)) ?? part;
  }
  return part;
}
