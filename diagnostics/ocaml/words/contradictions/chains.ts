// Shortens one side of a path to a chain of reasons.
import type { Link, Node } from "../../../../inference/index.js";
import { contains } from "../../../core/spans.js";
import { type Clause, type Remark, remarkAt } from "../../../core/story.js";
import { valueAt } from "../../queries/forms.js";
import { mention } from "../../queries/naming.js";
import { applicationOf } from "../../queries/ports.js";
import type { Told } from "./ties.js";

/** Beside the end, which is never left out. */
const MOST = { ties: 4, far: 2 };

/** Whether a remark is about the definition that the error is in. */
export type IsNear = (remark: Remark) => boolean;

/** A literal or a pattern shows its type, so a clause that quotes it needs no second one to say so. */
function showsItself({ node, reason, within }: Link<Node>): boolean {
  const isMade = reason === "member" && node.kind !== "name" && within.every(({ index }) => index === 1);
  const isReference = reason === "use" && within.length === 1 && valueAt(node)?.name === "ref" && !valueAt(node)?.place;
  return isMade || isReference || (reason === "form" && ["constant", "list", "array", "tuple"].includes(node.kind));
}

export interface End {
  readonly link: Link<Node>;
  readonly remark: Remark;
}

/** A parameter that is only handed on under its own name, inside a function that the chain has just entered. */
function isHandedOn({ tie }: Told, { tie: entry }: Told): boolean {
  if (tie.kind !== "passed" || !tie.parameter || entry.kind !== "passed") return false;
  const isOwn = entry.parameter?.node === valueAt(tie.argument)?.place?.node;
  return isOwn && mention({ file: tie.file, node: tie.argument }) === mention(tie.parameter);
}

interface Kept {
  readonly told: Told;
  /** The last of the functions that it is handed on to. */
  onTo?: string;
}

/** Without what only restates the code, or says the same again. */
function telling(ties: readonly Told[]): Kept[] {
  const kept: Kept[] = [];
  const said = new Set<string>();
  ties.forEach((told, i) => {
    const [{ tie, message }, last] = [told, kept.at(-1)];
    if (told.isMinor || said.has(message)) return;
    said.add(message);
    if (last && tie.kind === "passed" && !ties[i - 1].isMinor && isHandedOn(told, ties[i - 1]))
      last.onTo = mention({ file: tie.file, node: tie.callee });
    else kept.push({ told });
  });
  return kept;
}

/**
 * What is told, from the marked code outwards, and the index before which something is left out. A long way through
 * other definitions is left out whole, since their insides are seldom the reader's concern.
 */
function shortened(ties: readonly Told[], isNear: IsNear): { kept: Kept[]; gap?: number } {
  const all = telling(ties);
  const near = all.findLastIndex(({ told }) => isNear(told)) + 1;
  const count = all.length - near > MOST.far ? Math.max(1, near) : all.length;
  const wanted = all.slice(0, count);
  if (count <= MOST.ties) return { kept: wanted, gap: count < all.length ? count : undefined };
  if (count < all.length) return { kept: wanted.slice(0, MOST.ties - 1), gap: MOST.ties - 1 };
  return { kept: [wanted[0], ...wanted.slice(2 - MOST.ties)], gap: 1 };
}

export const chosen = (ties: readonly Told[], isNear: IsNear): Told[] =>
  shortened(ties, isNear).kept.map(({ told }) => told);

/** After a sentence about what a function returns, its call need not be quoted again. */
function following(previous: Told | undefined, { message }: Told): string {
  const call = previous?.tie.kind === "joined" ? applicationOf(previous.tie.links[0])?.node : undefined;
  const name = call && previous && mention({ file: previous.file, node: call });
  return name ? message.replace(name, "its result") : message;
}

export function clausesOf(ties: readonly Told[], end: End | undefined, isNear: IsNear = () => true): Clause[] {
  const { kept, gap } = shortened(ties, isNear);
  const clauses = kept.map(({ told, onTo }, i): Clause => {
    const message = following(i === gap ? undefined : kept[i - 1]?.told, told);
    return { ...remarkAt(told.file, told, onTo ? `${message} and goes on to ${onTo}` : message), skips: i === gap };
  });
  if (!end) return clauses;
  const { link, remark } = end;
  if (gap === kept.length) return [...clauses, { ...remark, skips: true }];
  const isQuoted = (node: Node): boolean =>
    node === link.node || (contains(node.at, link.node.at) && !mention({ file: link.file, node }).includes("…"));
  const name = mention(link);
  const before = clauses.at(-1);
  if (!showsItself(link) && before?.message.endsWith(` ${name}`) && remark.message.startsWith(`${name} is `))
    return clauses.with(-1, {
      ...before,
      ...remarkAt(remark.file, remark, `${before.message}, which${remark.message.slice(name.length)}`),
    });
  if (!showsItself(link) || !kept.at(-1)?.told.names.some(isQuoted)) return [...clauses, remark];
  // The last clause now stands for the end too, so it names that line.
  const last = clauses[clauses.length - 1];
  return clauses.with(-1, { ...last, ...remarkAt(remark.file, remark, last.message) });
}
