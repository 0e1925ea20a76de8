// Something missing around a value: `[ ]`, `Some`, `!`, `ref`, `ignore`, or a call of one of the user's own functions.
import { type Head, PRECEDENCE, PREDEFINED, type Type } from "../../../../inference/index.js";
import { quoted } from "../../../core/english.js";
import { textOf } from "../../../core/spans.js";
import { callAround } from "../../queries/forms.js";
import { nameOf } from "../../queries/naming.js";
import { nearbyValues } from "../../queries/scope.js";
import { headOf, isReference, spineOf } from "../../queries/types.js";
import { brief, passedTo, wrapped } from "../editing.js";
import { type Kind, LIKELIHOOD, mayBe, type Proposal, type TypedSuspect } from "../proposal.js";

/** Whether `box` is of a kind, and its part at `index` could be `content`. */
function holds(box: Type, isKind: (head: Head) => boolean, content: Type, index = 0): boolean {
  return box.kind === "applied" && isKind(box.head) && mayBe(box.args[index], content);
}

const is =
  (wanted: Head) =>
  (head: Head): boolean =>
    head === wanted;
const isPair = (head: Head): boolean => head.kind === "tuple" && head.name === "2";

function standard(suspect: TypedSuspect): Proposal[] {
  const { node, has, needs } = suspect;
  const name = nameOf(suspect);
  const { list, option, unit } = PREDEFINED;
  const { high, fair, low, remote } = LIKELIHOOD;
  const call = (callee: string) => () => passedTo(suspect, callee);
  const table: [boolean, string, () => Proposal["edits"], number][] = [
    [
      holds(needs, is(list), has),
      `make a list of it: ${quoted(`[${brief(textOf(suspect.file, node.at))}]`)}`,
      () => wrapped(suspect, "[", "]", PRECEDENCE.assign, PRECEDENCE.atom),
      fair,
    ],
    [holds(needs, is(option), has), `wrap ${name} in \`Some\``, call("Some"), high],
    [
      holds(has, isReference, needs),
      `read the value in ${name} with \`!\``,
      () => wrapped(suspect, "!", "", PRECEDENCE.atom + Number(node.kind === "getField"), PRECEDENCE.atom),
      node.kind === "apply" ? remote : high + 1,
    ],
    [
      holds(needs, isReference, has),
      `make ${name} a reference with \`ref\``,
      call("ref"),
      suspect.parent?.kind === "binding" ? high : remote,
    ],
    [
      headOf(needs) === unit && node.kind === "apply" && headOf(has)?.kind !== "arrow",
      "throw the result away with `ignore`",
      call("ignore"),
      low - 0.5,
    ],
    [holds(has, isPair, needs), "take the first part with `fst`", call("fst"), remote],
    [holds(has, isPair, needs, 1), "take the second part with `snd`", call("snd"), remote],
    [holds(has, is(list), needs), "take the first element with `List.hd`", call("List.hd"), remote - 0.7],
    [
      holds(has, is(list), needs) && headOf(needs) === list,
      "join the lists with `List.concat`",
      call("List.concat"),
      remote,
    ],
  ];
  const isLiteral = node.kind === "tuple" || node.kind === "list";
  return table.flatMap(([applies, title, edits, likelihood]) =>
    applies && !(isLiteral && title.startsWith("take")) ? [{ node, title, edits: edits(), likelihood }] : [],
  );
}

const MOST_TRIED = 3;

function ownFunctions(suspect: TypedSuspect): Proposal[] {
  const { node, has, needs } = suspect;
  if (node.kind === "constant") return [];
  const fitting = nearbyValues(suspect).filter(({ type }) => {
    const isFunction =
      type.kind === "applied" &&
      type.head.kind === "arrow" &&
      spineOf(type).parameters.length <= 1 + spineOf(needs).parameters.length;
    return isFunction && mayBe(type.args[0], has) && mayBe(type.args[1], needs);
  });
  return fitting.slice(0, MOST_TRIED).map(({ name, isLocal, isUnused }, i) => {
    const likelihood = LIKELIHOOD.low + (isLocal ? 0.7 : 0.2) + Number(isUnused) - i / 10;
    return {
      node,
      title: `pass ${nameOf(suspect)} to ${quoted(name)} first`,
      edits: passedTo(suspect, name),
      likelihood,
    };
  });
}

export const wrappers: Kind = {
  at: (suspect) =>
    suspect.cures && callAround(suspect.file, suspect.node)?.position !== -1
      ? [...standard(suspect), ...ownFunctions(suspect)]
      : [],
};
