// Calls as their authors see them: `x |> f a` gives `f` two arguments.
import { callOf, type Expression, type Node, type SourceFile, type Syntax } from "../../../inference/index.js";
import { parentOf } from "./ancestors.js";
import { callAround } from "./forms.js";

export interface WholeCall {
  /** The callee with the arguments that are written after it. In `x |> f` that is `f` alone. */
  readonly node: Expression;
  readonly callee: Expression;
  readonly args: readonly Expression[];
  /** One for each of `args`. */
  readonly labels: readonly Syntax.Label[];
  /** The arguments that come through `|>` or `@@`. */
  readonly piped: readonly Expression[];
  /** With its pipes. */
  readonly whole: Expression;
}

const isPipe = (node: Syntax.Apply): boolean => callOf(node).callee !== node.callee;

export function wholeCall(file: SourceFile, apply: Syntax.Apply): WholeCall {
  const node = isPipe(apply) ? callOf(apply).callee : apply;
  const isWritten = node.kind === "apply" && !isPipe(node);
  const { callee, args, labels } = isWritten ? node : { callee: node, args: [], labels: [] };
  const outer = callAround(file, node);
  const pipe = outer?.callee === node && isPipe(outer.node) ? outer : undefined;
  return {
    node,
    callee,
    args,
    labels: labels ?? args.map(() => ""),
    piped: pipe?.args ?? [],
    whole: pipe?.node ?? node,
  };
}

/** The call that a node is the callee or an argument of. */
export function wholeCallAround(file: SourceFile, node: Node): WholeCall | undefined {
  const parent = parentOf(file, node);
  return parent?.kind === "apply" ? wholeCall(file, parent) : undefined;
}

export const argumentsOf = ({ args, piped }: WholeCall): Expression[] => [...args, ...piped];

/** -1 if the node is no argument of the call. */
export const positionIn = (call: WholeCall, node: Node): number => (argumentsOf(call) as Node[]).indexOf(node);
