// Something that is there and should not be. Code goes only where the types show that it is one thing too many.
import { type Node, PREDEFINED, type Syntax } from "../../../../inference/index.js";
import type { Contradiction } from "../../contradiction/contradiction.js";
import { callAround, isPattern, valueAt } from "../../queries/forms.js";
import { mention } from "../../queries/naming.js";
import { nearbyValues } from "../../queries/scope.js";
import { headOf, spineOf } from "../../queries/types.js";
import { isCall, removed, replacedByNode } from "../editing.js";
import { type Kind, LIKELIHOOD, mayBe, type Proposal, type TypedSuspect } from "../proposal.js";

const MOST_PARTS = 6;
const CONVERSION = /^(float|truncate|(int|float|string)_of_\w+|ref|!)$/;

const isUnit = (node: Node): boolean => node.kind === "construct" && node.name.name === "()";

function withoutArgument({ file }: TypedSuspect, call: Syntax.Apply, index: number): Proposal["edits"] {
  const { callee, args } = call;
  return args.length === 1 ? replacedByNode({ file, node: call }, callee) : removed([callee, ...args], index + 1);
}

/** The suspect is a function that is given exactly one argument more than it takes, or a value that is given `()`. */
function surplusArgument(suspect: TypedSuspect): Proposal[] {
  const { file, node, has } = suspect;
  const call = callAround(file, node)?.node;
  const { parameters, result } = spineOf(has);
  if (!call || !isCall(call) || call.callee !== node || !headOf(result)) return [];
  if (call.args.length !== parameters.length + 1 || call.args.length > MOST_PARTS) return [];
  // A function among the arguments is more likely one that was to be called.
  if (call.args.slice(0, -1).some((arg) => headOf(valueAt(arg)?.type)?.kind === "arrow")) return [];
  return call.args.flatMap((arg, i) => {
    const title = `remove the spare argument ${mention({ file, node: arg })}`;
    const likelihood = isUnit(arg) ? LIKELIHOOD.high : LIKELIHOOD.fair + 0.4;
    const edits = withoutArgument(suspect, call, i);
    return (parameters.length > 0 && i === parameters.length) || isUnit(arg)
      ? [{ node: call, title, edits, likelihood }]
      : [];
  });
}

/** A function is needed, and it is there, but it is called. */
function calledEarly(suspect: TypedSuspect): Proposal[] {
  const { file, node, has, needs } = suspect;
  if (!isCall(node) || node.callee.kind !== "variable" || callAround(file, node)?.position === -1) return [];
  if (node.args.length > 1 || spineOf(needs).parameters.length !== spineOf(has).parameters.length + 1) return [];
  if (!/^(variable|constant)$/.test(node.args[0].kind) || !headOf(spineOf(needs).result)) return [];
  const title = `pass on ${mention({ file, node: node.callee })} itself, without calling it`;
  const edits = withoutArgument(suspect, node, 0);
  return [{ node, title, edits, likelihood: LIKELIHOOD.fair }];
}

/** A conversion, `Some` or brackets around a value that already has the type that is needed. */
function spareWrapper(suspect: TypedSuspect): Proposal[] {
  const { file, node, has, needs } = suspect;
  const unwrapped = (inner: Node, title: string, likelihood: number): Proposal[] => [
    { node, title, edits: replacedByNode(suspect, inner), likelihood },
  ];
  if (node.kind === "list" && node.elements.length === 1)
    return unwrapped(node.elements[0], "remove the brackets", LIKELIHOOD.high + 0.2);
  if (node.kind === "construct" && node.argument && node.name.name === "Some" && !mayBe(has, needs))
    return unwrapped(node.argument, "remove the `Some`", LIKELIHOOD.fair);
  if (node.kind !== "apply" || node.args.length !== 1 || node.callee.kind !== "variable") return [];
  // Before a bool, `!` was meant to negate, and to remove it would turn the test round.
  if (node.callee.name === "!" && headOf(spineOf(needs).result) === PREDEFINED.bool) return [];
  // With a name that nothing uses, it is more likely the conversion's argument that is wrong.
  if (!CONVERSION.test(node.callee.name) || nearbyValues(suspect).some(({ isUnused }) => isUnused)) return [];
  return unwrapped(node.args[0], `remove ${mention({ file, node: node.callee })}`, LIKELIHOOD.high);
}

/** A `_` too many in a tuple pattern. */
function spareWildcard({ program: { file }, slice }: Contradiction): Proposal[] {
  return slice.slice(0, 40).flatMap((place) => {
    const { node } = place;
    if (place.file !== file || node.kind !== "tuple" || !isPattern(place) || node.elements.length > MOST_PARTS)
      return [];
    const parts: readonly Node[] = node.elements;
    return parts.flatMap((part, i) => {
      const edits = parts.length === 2 ? replacedByNode(place, parts[1 - i]) : removed(parts, i);
      const title = "remove the `_` from the pattern";
      return part.kind === "wildcard"
        ? [{ node, title, edits, likelihood: parts.length > 2 ? LIKELIHOOD.high : LIKELIHOOD.fair }]
        : [];
    });
  });
}

export const spare: Kind = {
  at: (suspect) =>
    [surplusArgument, calledEarly, spareWrapper]
      .flatMap((propose) => propose(suspect))
      .map((proposal) => ({ ...proposal, deletes: true })),
  about: spareWildcard,
};
