// Shortens one side of a path to a chain of reasons.
import type { Link, Node } from "../../../../inference/index.js";
import { contains } from "../../../core/spans.js";
import { type Clause, type Remark, remarkAt } from "../../../core/story.js";
import { valueAt } from "../../queries/forms.js";
import { mention } from "../../queries/naming.js";
import { applicationOf } from "../../queries/ports.js";
import type { Told } from "./ties.js";

/** Beside the end, which is never left out. */
const MOST_TIES = 4;

/** A literal or a pattern shows its type, so a clause that quotes it needs no second one to say so. */
function showsItself({ node, reason, within }: Link<Node>): boolean {
  const isMade = reason === "member" && node.kind !== "name" && within.every(({ index }) => index === 1);
  return isMade || (reason === "form" && ["constant", "list", "array", "tuple"].includes(node.kind));
}

export interface End {
  readonly link: Link<Node>;
  readonly remark: Remark;
}

/** A parameter that is only handed on under its own name, inside a function that the chain has already entered. */
function isSpare(ties: readonly Told[], index: number): boolean {
  const { tie, isMinor } = ties[index];
  if (isMinor || tie.kind !== "passed" || !tie.parameter) return isMinor;
  const name = mention(tie.parameter);
  const entry = ties[index - 1]?.tie;
  const isInside = entry?.kind === "passed" && entry.parameter?.node === valueAt(tie.argument)?.place?.node;
  return isInside && mention({ file: tie.file, node: tie.argument }) === name;
}

/** The ties that are told, of those from the marked code outwards. The first and the last stay. */
export function chosen(ties: readonly Told[]): Told[] {
  const said = new Set<string>();
  const telling = ties.filter((one, i) => !isSpare(ties, i) && !said.has(one.message) && said.add(one.message));
  return telling.length > MOST_TIES ? [telling[0], ...telling.slice(1 - MOST_TIES)] : telling;
}

/** After a sentence about what a function returns, its call need not be quoted again. */
function following(previous: Told | undefined, { message }: Told): string {
  const call = previous?.tie.kind === "joined" ? applicationOf(previous.tie.links[0])?.node : undefined;
  const name = call && previous && mention({ file: previous.file, node: call });
  return name ? message.replace(name, "its result") : message;
}

export function clausesOf(ties: readonly Told[], end: End | undefined): Clause[] {
  const kept = chosen(ties);
  const isCut = ties.some((tie, i) => !isSpare(ties, i) && !kept.some(({ message }) => message === tie.message));
  const clauses = kept.map((one, i): Clause => {
    const skips = isCut && i === 1;
    return { ...remarkAt(one.file, one, following(skips ? undefined : kept[i - 1], one)), skips };
  });
  if (!end) return clauses;
  const { link, remark } = end;
  const isQuoted = (node: Node): boolean =>
    node === link.node || (contains(node.at, link.node.at) && !mention({ file: link.file, node }).includes("…"));
  if (!showsItself(link) || !kept.at(-1)?.names.some(isQuoted)) return [...clauses, remark];
  // The last clause now stands for the end too, so it names that line.
  const last = clauses[clauses.length - 1];
  return clauses.with(-1, { ...last, ...remarkAt(remark.file, remark, last.message) });
}
