// Injects slips of the kinds that people make into well-typed code.
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { textOf } from "../diagnostics/index.js";
import { isCall } from "../diagnostics/ocaml/fixes/editing.js";
import { parentOf } from "../diagnostics/ocaml/queries/ancestors.js";
import { isExpression, operatorOf } from "../diagnostics/ocaml/queries/forms.js";
import { nearbyValues } from "../diagnostics/ocaml/queries/scope.js";
import { outerSpan } from "../diagnostics/ocaml/queries/tokens.js";
import {
  applyEdits,
  descendantsOf,
  type Node,
  type Program,
  type SourceFile,
  type Span,
  type Unit,
} from "../inference/index.js";
import type { Random } from "../inference/testing/random.js";

export interface Source {
  readonly name: string;
  readonly text: string;
}

/** The sources of the installed compiler's library, which all type-check. */
export function librarySources(): Source[] {
  const folder = execFileSync("ocamlc", ["-where"], { encoding: "utf8" }).trim();
  return readdirSync(folder)
    .filter((name) => name.endsWith(".ml"))
    .map((name) => ({ name, text: readFileSync(join(folder, name), "utf8") }));
}

const OPERATORS: Readonly<Record<string, string>> = {
  "+": "+.",
  "-": "-.",
  "*": "*.",
  "+.": "+",
  "*.": "*",
  "^": "+",
  "@": "::",
  ":=": "=",
  "&&": "+",
};

const CONSTANTS: Readonly<Record<string, string>> = { char: '"c"', string: "'c'", float: "1" };

interface Target {
  readonly node: Node;
  readonly program: Program;
  readonly random: Random;
  /** A node's code, with its parentheses. */
  readonly text: (node: Node) => string;
}

/** Gives the new text of a node, if it applies to it. */
type Slip = (target: Target) => string | false | undefined;

function wrongOperator({ node, text }: Target): string | undefined {
  const other = OPERATORS[operatorOf(node)?.name ?? ""];
  return other && node.kind === "apply" ? `${text(node.args[0])} ${other} ${text(node.args[1])}` : undefined;
}

const SLIPS: readonly Slip[] = [
  ({ node, random, program }) =>
    node.kind === "variable" && random.pick(nearbyValues({ program, node }).filter(({ isLocal }) => isLocal))?.name,
  ({ node }) => node.kind === "constant" && (node.literal === "int" ? `${node.text}.` : CONSTANTS[node.literal]),
  wrongOperator,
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
  ({ node, text }) => node.kind === "apply" && operatorOf(node)?.name === "!" && text(node.args[0]),
  ({ node, text }) => node.kind === "construct" && node.argument && text(node.argument),
  ({ node, text }) => node.kind === "tuple" && node.elements.toReversed().map(text).join(", "),
  ({ node, text }) => node.kind === "variable" && `[${text(node)}]`,
];

/** A punned name and an operator cannot be replaced on their own. */
function isWritten(file: SourceFile, node: Node): boolean {
  const parent = parentOf(file, node);
  const isOperator = parent?.kind === "apply" && parent.callee === node && parent.form !== "call";
  return !isOperator && !("punned" in node && node.punned);
}

/** A text with one slip in one of `units`, and the span of the changed node. Undefined if none was found to apply. */
export function withSlip(
  program: Program,
  units: readonly Unit[],
  random: Random,
): (Span & { readonly text: string }) | undefined {
  const { file } = program;
  const slip = random.pick(SLIPS);
  const text = (node: Node): string => textOf(file, outerSpan(node));
  for (let attempt = 0; attempt < 8 && units.length > 0; attempt++) {
    const nodes = descendantsOf(random.pick(units).phrase.item).filter(
      (node) => isExpression({ file, node }) && isWritten(file, node),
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
