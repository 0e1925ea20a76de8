// Something that is there and should not be: an argument, a parameter, brackets, a call, or one side of an operator.
import { descendantsOf, type Node } from "../../../../inference/index.js";
import { quoted } from "../../../core/english.js";
import { textOf } from "../../../core/spans.js";
import type { Contradiction } from "../../contradiction/contradiction.js";
import { bindingOf, isPattern, valueAt } from "../../queries/forms.js";
import { nameOf } from "../../queries/naming.js";
import { brief, removed, replacedByNode } from "../editing.js";
import { type Kind, LIKELIHOOD, type Proposal, type TypedSuspect } from "../proposal.js";

const MOST_PARTS = 6;
const CONVERSION = /^(float|truncate|(int|float|string)_of_\w+|ref|!|ignore)$/;

/** The more code goes, the less likely it is that its author wants that. */
const costOf = ({ at }: Node): number => Math.min(2, Math.log2(1 + (at.end - at.start) / 8) / 2);

function keepOnly(suspect: TypedSuspect, kept: Node, title: string, likelihood: number): Proposal {
  return { node: suspect.node, title, edits: replacedByNode(suspect, kept), likelihood };
}

function inCall(suspect: TypedSuspect): Proposal[] {
  const { file, node } = suspect;
  if (
    node.kind !== "apply" ||
    node.labels ||
    node.form === "infix" ||
    node.form === "index" ||
    node.args.length > MOST_PARTS
  )
    return [];
  const name = (part: Node): string => nameOf({ file, node: part });
  const parts = [node.callee, ...node.args];
  const isConversion = node.callee.kind === "variable" && CONVERSION.test(node.callee.name);
  const withoutCallee = node.args.map((arg) => {
    const cost = node.args
      .filter((other) => other !== arg)
      .reduce((sum, other) => sum + 0.5 + costOf(other), costOf(node.callee));
    const title = node.args.length === 1 ? `remove ${name(node.callee)}` : `keep only ${name(arg)}`;
    return keepOnly(suspect, arg, title, isConversion ? LIKELIHOOD.high : LIKELIHOOD.low + 0.3 - cost);
  });
  if (node.form === "prefix") return withoutCallee;
  const withoutOne = node.args.map((arg, i) => {
    const edits = node.args.length === 1 ? replacedByNode(suspect, node.callee) : removed(parts, i + 1);
    const isUnit = arg.kind === "construct" && arg.name.name === "()";
    return {
      node,
      title: `remove the argument ${name(arg)}`,
      edits,
      likelihood: isUnit ? LIKELIHOOD.high : LIKELIHOOD.low + 0.2 + i / 10 - costOf(arg),
    };
  });
  const headless =
    node.args.length > 1
      ? [{ node, title: `remove ${name(node.callee)}`, edits: removed(parts, 0), likelihood: LIKELIHOOD.low - 0.3 }]
      : [];
  return [...withoutCallee, ...withoutOne, ...headless];
}

function inOperation(suspect: TypedSuspect): Proposal[] {
  const { file, node } = suspect;
  const sides =
    node.kind === "cons" ? [node.head, node.tail] : node.kind === "apply" && node.form === "infix" ? node.args : [];
  return sides.map((kept, i) =>
    keepOnly(
      suspect,
      kept,
      `keep only ${nameOf({ file, node: kept })}`,
      LIKELIHOOD.remote + 0.8 - costOf(sides[1 - i]),
    ),
  );
}

function inBrackets(suspect: TypedSuspect): Proposal[] {
  const { file, node, cures } = suspect;
  if (node.kind === "list" && node.elements.length === 1)
    return [keepOnly(suspect, node.elements[0], "remove the brackets", LIKELIHOOD.fair + 0.3)];
  if (node.kind === "construct" && node.argument)
    return [keepOnly(suspect, node.argument, `remove ${quoted(node.name.name)}`, LIKELIHOOD.fair)];
  if (node.kind === "fun" && !node.implicit && cures)
    return [keepOnly(suspect, node.body, "remove the `fun … ->`", LIKELIHOOD.low - 0.5)];
  return node.kind === "tuple" && cures ? withoutPart({ file, node }, node.elements, () => true) : [];
}

function withoutPart(
  place: Pick<TypedSuspect, "file"> & { node: Node },
  parts: readonly Node[],
  mayGo: (part: Node) => boolean,
): Proposal[] {
  if (parts.length > MOST_PARTS) return [];
  return parts.flatMap((part, i) => {
    const edits = parts.length === 2 ? replacedByNode(place, parts[1 - i]) : removed(parts, i);
    const title = `remove ${quoted(brief(textOf(place.file, part.at)))} from the ${isPattern(place) ? "pattern" : "tuple"}`;
    return mayGo(part) ? [{ node: place.node, title, edits, likelihood: LIKELIHOOD.remote + 0.7 - costOf(part) }] : [];
  });
}

/** Parts of patterns, and parameters, that bind nothing that is used. */
function unusedParts({ program: { file }, slice }: Contradiction): Proposal[] {
  const own = slice.filter((place) => place.file === file).slice(0, 40);
  const definitions = own
    .map(({ node }) => (node.kind === "binder" ? valueAt(node) : undefined))
    .map((value) => value && bindingOf(value)?.value);
  const functions = new Set([...own.map(({ node }) => node), ...definitions].filter((node) => node?.kind === "fun"));
  const parameters = [...functions].flatMap((node) => {
    const used = new Set(descendantsOf(node.body).flatMap((part) => valueAt(part)?.place?.node ?? []));
    return node.parameters.flatMap((parameter, i) => {
      if (
        node.parameters.length === 1 ||
        node.parameters.length > MOST_PARTS ||
        descendantsOf(parameter).some((part) => used.has(part))
      )
        return [];
      const title = `remove the unused parameter ${quoted(brief(textOf(file, parameter.at)))}`;
      return [{ node, title, edits: removed(node.parameters, i), likelihood: LIKELIHOOD.low + 0.3 + i / 20 }];
    });
  });
  const tuples = own.flatMap((place) =>
    place.node.kind === "tuple" && isPattern(place)
      ? withoutPart(place, place.node.elements, ({ kind }) => kind === "wildcard")
      : [],
  );
  return [...parameters, ...tuples];
}

export const spare: Kind = {
  at: (suspect) => [inCall, inOperation, inBrackets].flatMap((propose) => propose(suspect)),
  about: unusedParts,
};
