// Two calls nested the wrong way round, and a function applied to another where the two were to be composed.
import type { Node } from "../../../../inference/index.js";
import { insertion, replacement } from "../../../core/edits.js";
import { quoted } from "../../../core/english.js";
import { contains, textOf } from "../../../core/spans.js";
import type { Contradiction } from "../../contradiction/contradiction.js";
import { parentOf } from "../../queries/ancestors.js";
import { valueAt } from "../../queries/forms.js";
import { mention } from "../../queries/naming.js";
import { isCall } from "../editing.js";
import { type Kind, LIKELIHOOD, type Proposal, type TypedSuspect } from "../proposal.js";

/** `f a (g b x)` for `g b (f a x)`: each call keeps all but its last argument. */
function insideOut({ file, node }: TypedSuspect): Proposal[] {
  const inner = isCall(node) ? node.args[node.args.length - 1] : undefined;
  if (!isCall(node) || !inner || !isCall(inner) || valueAt(node.callee)?.binding === "recursive") return [];
  // A parameter would fit either way round.
  if ((valueAt(node.callee)?.binding === "parameter") !== (valueAt(inner.callee)?.binding === "parameter")) return [];
  const [outside, inside] = [node, inner].map(({ callee, args }) => ({
    start: callee.at.outerStart,
    end: (args.at(-2) ?? callee).at.outerEnd,
  }));
  const edits = [replacement(outside, textOf(file, inside)), replacement(inside, textOf(file, outside))];
  const [second, first] = [inner, node].map(({ callee }) => mention({ file, node: callee }));
  return first === second
    ? []
    : [{ node, title: `apply ${first} first, and then ${second}`, edits, likelihood: LIKELIHOOD.fair + 0.25 }];
}

/** `let h f g = f g`, where `let h f g x = f (g x)` was meant. */
function composition({ program: { file }, slice }: Contradiction): Proposal[] {
  return slice.slice(0, 40).flatMap(({ node, file: own }) => {
    const definition = own === file ? parentOf(file, node) : undefined;
    if (definition?.kind !== "fun" || !isCall(node) || node.args.length !== 1) return [];
    const isParameter = (part: Node): boolean =>
      definition.parameters.some(({ at }) => contains(at, valueAt(part)?.place?.node.at ?? node.at));
    const [argument] = node.args;
    if (!isParameter(node.callee) || !isParameter(argument)) return [];
    const taken = new Set(textOf(file, definition.at).match(/[\w']+/g));
    const name = ["x", "y", "z", "input"].find((one) => !taken.has(one));
    const last = definition.parameters[definition.parameters.length - 1];
    if (!name) return [];
    // The types cannot tell which of the two goes first.
    const both = [argument, node.callee];
    return [both, both.toReversed()].map((order) => {
      const [first, second] = order.map(({ at }) => textOf(file, at));
      const edits = [insertion(last.at.outerEnd, ` ${name}`), replacement(node.at, `${second} (${first} ${name})`)];
      return {
        node,
        title: `compose them: ${quoted(first)} first, then ${quoted(second)}`,
        edits,
        likelihood: LIKELIHOOD.low + 0.5,
      };
    });
  });
}

export const nesting: Kind = { at: insideOut, about: composition };
