// Injects slips of the kinds that people make into well-typed code.
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { internals } from "./internals.js";

const { applyEdits, descendantsOf, isCall, isExpression, nearbyValues, outerSpan, parentOf, textOf } = internals;

/** The sources of the installed compiler's library, which all type-check. */
export function librarySources() {
  const folder = execFileSync("ocamlc", ["-where"], { encoding: "utf8" }).trim();
  return readdirSync(folder)
    .filter((name) => name.endsWith(".ml"))
    .map((name) => ({ name, text: readFileSync(join(folder, name), "utf8") }));
}

const OPERATORS = { "+": "+.", "-": "-.", "*": "*.", "+.": "+", "*.": "*", "^": "+", "@": "::", ":=": "=", "&&": "+" };

/** Each gives the new text of a node, if it applies to it. */
const SLIPS = [
  ({ node, random, program }) =>
    node.kind === "variable" && random.pick(nearbyValues({ program, node }).filter(({ isLocal }) => isLocal))?.name,
  ({ node }) =>
    node.kind === "constant" && { int: `${node.text}.`, char: '"c"', string: "'c'", float: "1" }[node.literal],
  ({ node, text }) =>
    node.form === "infix" &&
    OPERATORS[node.callee.name] &&
    `${text(node.args[0])} ${OPERATORS[node.callee.name]} ${text(node.args[1])}`,
  ({ node, text }) => node.kind === "cons" && `${text(node.head)} @ ${text(node.tail)}`,
  ({ node, text }) =>
    isCall(node) &&
    node.args.length > 1 &&
    [node.callee, node.args[1], node.args[0], ...node.args.slice(2)].map(text).join(" "),
  ({ node, text, random }) =>
    isCall(node) &&
    node.args.length > 1 &&
    [node.callee, ...node.args.toSpliced(random.below(node.args.length), 1)].map(text).join(" "),
  ({ node, text }) =>
    isCall(node) && node.args.length > 1 && `${text(node.callee)} (${node.args.map(text).join(", ")})`,
  ({ node, text }) => isCall(node) && node.args.length === 1 && text(node.args[0]),
  ({ node, text }) => node.form === "prefix" && node.callee.name === "!" && text(node.args[0]),
  ({ node, text }) => node.kind === "construct" && node.argument && text(node.argument),
  ({ node, text }) => node.kind === "tuple" && node.elements.toReversed().map(text).join(", "),
  ({ node, text }) => node.kind === "variable" && `[${text(node)}]`,
];

/** A text with one slip in one of `units`, and the span of the changed node. Undefined if none was found to apply. */
export function withSlip(program, units, random) {
  const { file } = program;
  const slip = random.pick(SLIPS);
  const text = (node) => textOf(file, outerSpan(node));
  const isWritten = (node) =>
    !node.punned && !(parentOf(file, node)?.callee === node && parentOf(file, node).form !== "call");
  for (let attempt = 0; attempt < 8 && units.length > 0; attempt++) {
    const nodes = descendantsOf(random.pick(units).phrase.item).filter(
      (node) => isExpression({ file, node }) && isWritten(node),
    );
    for (let tries = 0; tries < 12 && nodes.length > 0; tries++) {
      const node = random.pick(nodes);
      const changed = slip({ node, text, random, program });
      if (!changed || changed === textOf(file, node.at)) continue;
      const { start, end } = node.at;
      return {
        text: applyEdits(file.text, [{ start, end, text: `(${changed})` }]),
        start: start + 1,
        end: start + 1 + changed.length,
      };
    }
  }
  return undefined;
}
