// The kinds of slip that are injected into JavaScript.
import type { CallExpression } from "@babel/types";
import { javascript as js, type TextEdit } from "../../inference/index.js";
import type { Random } from "../../inference/testing/random.js";

/** Gives the edits that make a slip at a node, if it applies there. */
export type Slip = (node: js.Syntax, text: string, random: Random) => TextEdit[] | undefined;

const textOf = (text: string, node: js.Syntax): string => text.slice(js.startOf(node), js.endOf(node));
const put = (node: js.Syntax, text: string): TextEdit => ({ ...js.spanOf(node), text });
const plainCall = (node: js.Syntax): CallExpression | undefined =>
  node.type === "CallExpression" && !node.arguments.some(({ type }) => type === "SpreadElement") ? node : undefined;

/** Two neighbouring letters change places, or one is left out. */
function mistyped(name: string, random: Random): string {
  const at = random.below(name.length - 1);
  const swapped = name.slice(0, at) + name[at + 1] + name[at] + name.slice(at + 2);
  return random.below(2) && swapped !== name ? swapped : name.slice(0, at + 1) + name.slice(at + 2);
}

export const SLIPS: Readonly<Record<string, Slip>> = {
  "swapped arguments"(node, text) {
    const [first, second] = plainCall(node)?.arguments ?? [];
    const differ = second && textOf(text, first) !== textOf(text, second);
    return differ ? [put(first, textOf(text, second)), put(second, textOf(text, first))] : undefined;
  },
  "wrong property"(node, _, random) {
    const property = node.type === "MemberExpression" && !node.computed ? node.property : undefined;
    const isNamed = property?.type === "Identifier" && /^[a-z]{3,}$/i.test(property.name);
    return isNamed ? [put(property, mistyped(property.name, random))] : undefined;
  },
  "dropped call"(node, text) {
    const callee = plainCall(node)?.callee;
    const isNamed = callee?.type === "MemberExpression" || (callee?.type === "Identifier" && callee.name !== "require");
    return isNamed ? [put(node, textOf(text, callee))] : undefined;
  },
};
