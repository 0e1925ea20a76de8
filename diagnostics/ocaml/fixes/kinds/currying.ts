// A function that is defined with a tuple and called without, or the reverse, at each of several calls.
//
// While one such call is left, the types of the others are too confused to show the way, so this goes by syntax.
import { descendantsOf, type Node, PRECEDENCE, type SourceFile, type Syntax } from "../../../../inference/index.js";
import type { Contradiction } from "../../contradiction/contradiction.js";
import { bindingOf, valueAt } from "../../queries/forms.js";
import { nameOf } from "../../queries/naming.js";
import { isCall, operand, spaced } from "../editing.js";
import { type Kind, LIKELIHOOD, type Proposal } from "../proposal.js";

export const takesArguments = (name: string, oneByOne: boolean): string =>
  `${name} takes its arguments ${oneByOne ? "one by one, not as a tuple" : "as one tuple, not one by one"}`;

export function argumentText(file: SourceFile, parts: readonly Node[]): string {
  if (parts.length === 1) return operand(file, parts[0], PRECEDENCE.atom);
  return `(${parts.map((part) => operand(file, part, PRECEDENCE.tuple + 1)).join(", ")})`;
}

/** The arguments as the definition wants them, if the call has the right number in the other form. */
function reshaped(file: SourceFile, { args }: Syntax.Apply, { parameters }: Syntax.Fun): string | undefined {
  const [first] = parameters;
  const tuple = parameters.length === 1 && first.kind === "parameter" ? first.pattern : undefined;
  if (tuple?.kind === "tuple") return tuple.elements.length === args.length ? argumentText(file, args) : undefined;
  const parts = args.length === 1 && args[0].kind === "tuple" ? args[0].elements : [];
  return parts.length === parameters.length ? parts.map((part) => argumentText(file, [part])).join(" ") : undefined;
}

function atEveryCall({ program, slice }: Contradiction): Proposal[] {
  const { file } = program;
  return slice.slice(0, 40).flatMap(({ node, file: own }) => {
    const value = own === file && isCall(node) ? valueAt(node.callee) : undefined;
    const definition = value && bindingOf(value)?.value;
    if (!isCall(node) || definition?.kind !== "fun" || !reshaped(file, node, definition)) return [];
    const edits = descendantsOf(program.units[program.indexAt(node.at.start)].phrase.item).flatMap((call) => {
      if (!isCall(call) || valueAt(call.callee)?.place?.node !== value?.place?.node) return [];
      const text = reshaped(file, call, definition);
      const span = { start: call.args[0].at.outerStart, end: call.args[call.args.length - 1].at.outerEnd };
      return text ? [spaced(file, span, text)] : [];
    });
    const oneByOne = node.args.length === 1;
    const title = `pass the arguments ${oneByOne ? "one by one" : "as one tuple"}, in all ${edits.length} calls`;
    const headline = takesArguments(nameOf({ file, node: node.callee }), oneByOne);
    return edits.length > 1 ? [{ node, title, edits, likelihood: LIKELIHOOD.telling, headline }] : [];
  });
}

export const currying: Kind = { about: atEveryCall };
