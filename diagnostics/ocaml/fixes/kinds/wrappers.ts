// Something missing around a value: `[ ]`, `Some`, `!`, `ref`, `ignore`, or a call of one of the user's own functions.
import { type Head, type Node, PRECEDENCE, PREDEFINED, type Type } from "../../../../inference/index.js";
import { quoted } from "../../../core/english.js";
import { textOf } from "../../../core/spans.js";
import { ancestorsOf } from "../../queries/ancestors.js";
import { callAround, isTakenPair, operatorOf, valueAt } from "../../queries/forms.js";
import { mention } from "../../queries/naming.js";
import { nearbyValues } from "../../queries/scope.js";
import { headOf, isReference, spineOf } from "../../queries/types.js";
import { isCall, passedTo, wrapped } from "../editing.js";
import { isMatched, type Kind, LIKELIHOOD, mayBe, type Proposal, type TypedSuspect } from "../proposal.js";

/** Whether `box` is of a kind, and what it holds could be `content`. */
function holds(box: Type, isKind: (head: Head) => boolean, content: Type): boolean {
  return box.kind === "applied" && isKind(box.head) && mayBe(box.args[0], content);
}

const is =
  (wanted: Head) =>
  (head: Head): boolean =>
    head === wanted;

/** The last thing that a function does is rarely meant to be thrown away. */
function givesResult({ file, node }: TypedSuspect): boolean {
  const isOwn = (ancestor: Node): boolean =>
    ancestor.kind === "fun" && ancestor.implicit && !/[^\s)]/.test(file.text.slice(node.at.end, ancestor.at.end));
  return [...ancestorsOf(file, node)].some(isOwn);
}

/** A name becomes an element only where a list is being built. Anywhere else it is more likely the wrong name. */
function canBeElement(suspect: TypedSuspect): boolean {
  const { file, node, parent, has } = suspect;
  // `::` has made it an element already, and nothing is known of its type to say otherwise.
  if (parent?.kind === "cons" && parent.head === node && !headOf(has)) return false;
  if (parent && operatorOf(parent)?.name === "@" && isTakenPair(file, parent) && !headOf(has)) return false;
  const callee = parent?.kind === "apply" ? valueAt(parent.callee)?.name : undefined;
  const isBuilt = /^(cons|case|if)$/.test(parent?.kind ?? "") || /^(@|append)$/.test(callee ?? "");
  const text = textOf(file, node.at);
  const isWritten =
    node.kind !== "variable" &&
    node.kind !== "list" &&
    parent?.kind !== "fun" &&
    !isMatched(suspect) &&
    (callee === undefined || (node.kind === "constant" && /^\w/.test(callee)));
  return (
    (isBuilt || isWritten) &&
    !["match", "let", "if", "fun", "function"].includes(node.kind) &&
    !text.includes("\n") &&
    text !== '""'
  );
}

function standard(suspect: TypedSuspect): Proposal[] {
  const { node, has, needs } = suspect;
  const name = mention(suspect);
  const { list, option, unit } = PREDEFINED;
  const { high, fair, low, remote } = LIKELIHOOD;
  const call = (callee: string) => () => passedTo(suspect, callee);
  const table: [boolean, string, () => Proposal["edits"], number][] = [
    [
      holds(needs, is(list), has) && canBeElement(suspect),
      "put it in a list of its own",
      () => wrapped(suspect, "[", "]", PRECEDENCE.assign, PRECEDENCE.atom),
      fair + (suspect.parent?.kind === "case" || suspect.parent?.kind === "cons" ? 0.35 : 0),
    ],
    [
      headOf(has) === PREDEFINED.exn && /^(case|if|sequence)$/.test(suspect.parent?.kind ?? ""),
      "raise it",
      call("raise"),
      high,
    ],
    [
      holds(needs, is(option), has) && headOf(has) !== option && !isMatched(suspect),
      `wrap ${name} in \`Some\``,
      call("Some"),
      high,
    ],
    [
      holds(has, isReference, needs),
      `read the value in ${name} with \`!\``,
      () => wrapped(suspect, "!", "", PRECEDENCE.atom + Number(node.kind === "getField"), PRECEDENCE.atom),
      node.kind === "apply" ? remote : high + Number(has.kind === "applied" && headOf(has.args[0]) !== undefined),
    ],
    [
      holds(needs, isReference, has),
      `make ${name} a reference with \`ref\``,
      call("ref"),
      suspect.parent?.kind === "binding" ? high : remote,
    ],
    [
      headOf(needs) === unit &&
        isCall(node) &&
        suspect.parent?.kind !== "apply" &&
        !givesResult(suspect) &&
        (headOf(has)?.kind ?? "arrow") !== "arrow",
      "throw the result away with `ignore`",
      call("ignore"),
      low,
    ],
  ];
  return table.flatMap(([applies, title, edits, likelihood]) =>
    applies ? [{ node, title, edits: edits(), likelihood }] : [],
  );
}

const MOST_TRIED = 3;
const MOST_HELPERS = 2;

function ownFunctions(suspect: TypedSuspect): Proposal[] {
  const { node, has, needs } = suspect;
  if (node.kind === "constant" || !headOf(has) || !headOf(needs) || headOf(needs)?.kind === "arrow") return [];
  const around = [...ancestorsOf(suspect.file, node)].flatMap((call) =>
    isCall(call) ? [valueAt(call.callee)?.name] : [],
  );
  const nearby = nearbyValues(suspect);
  // A helper stands just before what it is written for. Any other function that fits does so by chance.
  const helpers = nearby.some(({ isUnused }) => isUnused)
    ? []
    : nearby.filter(({ isLocal }) => !isLocal).slice(0, MOST_HELPERS);
  const fitting = [...nearby.filter(({ isLocal }) => isLocal), ...helpers].filter(({ name, type, isUnused }) => {
    const isFunction = type.kind === "applied" && type.head.kind === "arrow" && spineOf(type).parameters.length === 1;
    // One that takes or gives anything would fit by chance.
    return (
      isFunction &&
      !around.includes(name) &&
      (isUnused || type.args.every((side) => headOf(side))) &&
      mayBe(type.args[0], has) &&
      mayBe(type.args[1], needs)
    );
  });
  return fitting.slice(0, MOST_TRIED).map(({ name, isLocal, isUnused }, i) => {
    const likelihood = LIKELIHOOD.low + (isLocal ? 0.7 : 0) + Number(isUnused) - i / 10;
    return {
      node,
      title: `pass ${mention(suspect)} to ${quoted(name)} first`,
      edits: passedTo(suspect, name),
      likelihood,
    };
  });
}

export const wrappers: Kind = {
  at(suspect) {
    const isCallee = callAround(suspect.file, suspect.node)?.position === -1;
    if (!suspect.cures || (isCallee && !isReference(headOf(suspect.has)))) return [];
    return [...standard(suspect), ...(isCallee ? [] : ownFunctions(suspect))];
  },
};
