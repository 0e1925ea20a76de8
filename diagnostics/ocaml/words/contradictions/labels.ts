// Clashes that come from a forgotten label, or from a forgotten `()` after optional arguments.
import { callOf, PREDEFINED } from "../../../../inference/index.js";
import { listed, quoted } from "../../../core/english.js";
import type { Contradiction } from "../../contradiction/contradiction.js";
import { nameOf } from "../../queries/naming.js";
import { headOf, spineOf } from "../../queries/types.js";

export function labelHeadline({ trace }: Contradiction): string | undefined {
  const side = trace.ends.findIndex((end) => headOf(end)?.kind === "arrow" && headOf(end)?.name);
  const [own, other] = side === 1 ? [trace.ends[1], trace.ends[0]] : trace.ends;
  if (trace.kind !== "clash" || side < 0) return undefined;
  const { labels, parameters } = spineOf(own);
  if (headOf(other)?.kind === "arrow") {
    const theirs = headOf(other)?.name;
    return `a function that takes ${quoted(labels[0])} here is used as one that takes ${theirs ? quoted(theirs) : "an argument without a label"}`;
  }
  const link = (side === 0 ? trace.links : trace.links.toReversed()).find(
    ({ node, within }) => node.kind === "apply" && within.length === 0,
  );
  const name =
    link?.node.kind === "apply" ? nameOf({ file: link.file, node: callOf(link.node).callee }) : "the function";
  const required = labels.filter((label) => label.startsWith("~"));
  if (required.length > 0) {
    return `${name} is not given ${listed(required.map(quoted))}, so this is still a function; an argument for ${required.length > 1 ? "them" : "it"} needs its label`;
  }
  const isUnit = headOf(parameters[labels.indexOf("")]) === PREDEFINED.unit;
  return `${name} still waits for ${isUnit ? "its final `()`" : "an argument without a label"}, which tells it that no more optional arguments follow`;
}
