// The expressions and patterns whose types a path runs through.
import type { Descent, Link, Node, Place } from "../../../inference/index.js";
import { functionPart } from "../queries/types.js";

export type Links = readonly Link<Node>[];

export interface Stop extends Place<Node> {
  /** Where in the node's type the part in question is. */
  readonly within: readonly Descent[];
  /** Of its link. */
  readonly index: number;
  /** The path comes from what decides the node's type, and goes on to where the node stands. */
  readonly leaves: boolean;
}

/** Whether the path turns round at a link and the next, so that their node only makes two other things agree. */
export function turnsAt(links: Links, index: number): boolean {
  const [link, next] = [links[index], links[index + 1]];
  return link !== undefined && next?.node === link.node && next.reason === link.reason && next.depth === link.depth;
}

function ownPart(links: Links, index: number): readonly Descent[] | undefined {
  const { reason, node, within } = links[index];
  if (reason === "branch") return turnsAt(links, index) || turnsAt(links, index - 1) ? undefined : within;
  if (reason !== "member") return ["use", "bind", "form", "format", "result"].includes(reason) ? within : undefined;
  const part = functionPart(within);
  return node.kind === "name" || part?.isParameter ? undefined : (part?.rest ?? within);
}

export function stopsOf(links: Links): Stop[] {
  return links.flatMap(({ file, node, reason, inwards }, index) => {
    const within = ownPart(links, index);
    // The equation of a binder or a branch has the outside on its right, and any other has it on its left.
    const leaves = inwards === (reason === "bind" || reason === "branch");
    return within ? [{ file, node, within, index, leaves }] : [];
  });
}

export const isChoice = ({ kind }: Node): boolean => kind === "if" || kind === "match" || kind === "try";

/** The first stop from a link on, in a direction. A choice that the path only passes through is skipped. */
export function stopFrom(links: Links, start: number, direction: 1 | -1): Stop | undefined {
  for (let index = start; links[index]; index += direction) {
    const within = links[index].reason === "branch" ? undefined : ownPart(links, index);
    if (within) return { ...stopsOf([links[index]])[0], index };
  }
  return undefined;
}
