// Finds the argument that a part of a function's type stands for in a call.
import { callOf, type Descent, type Expression, type Node, type Place } from "../../../inference/index.js";
import { parentOf } from "./ancestors.js";
import { type FunctionPart, functionPart } from "./types.js";

export interface Application {
  /** The outermost call. */
  readonly node: Node;
  readonly args: readonly Expression[];
  readonly labels: readonly string[];
}

/** All that a function is given in one go, also in `(f a) b` and `b |> f a`. */
export function applicationOf({ file, node: callee }: Place<Node>): Application | undefined {
  const [args, labels]: [Expression[], string[]] = [[], []];
  let node = callee;
  for (let parent = parentOf(file, node); parent?.kind === "apply"; parent = parentOf(file, node)) {
    const call = callOf(parent);
    if (call.callee !== node) break;
    args.push(...call.args);
    labels.push(...(call.labels ?? call.args.map(() => "")));
    node = parent;
  }
  return node === callee ? undefined : { node, args, labels };
}

/** A way into or out of a function: one of its parameters, or its result. */
export interface Port extends FunctionPart {
  /** What this call gives for the parameter. */
  readonly argument: Expression | undefined;
}

/** Past the last argument of a call lies its result, even if that is a function. */
export function portOf(callee: Place<Node>, within: readonly Descent[]): Port | undefined {
  const [part, call] = [functionPart(within), applicationOf(callee)];
  if (!part) return undefined;
  const hasLabels = within.slice(0, part.passed + 1).some(({ head }) => head.kind === "arrow" && head.name);
  if (call && !hasLabels && part.passed >= call.args.length) {
    const passed = call.args.length;
    return { passed, isParameter: false, label: "", rest: within.slice(passed), argument: undefined };
  }
  return { ...part, argument: call && part.isParameter ? argumentFor(call, within, part) : undefined };
}

function argumentFor(call: Application, within: readonly Descent[], part: FunctionPart): Expression | undefined {
  const { args, labels } = call;
  const before = within.slice(0, part.passed).map(({ head }) => head.name);
  if (part.label && labels.some(Boolean)) return args[labels.findIndex((one) => one.slice(1) === part.label.slice(1))];
  if (labels.some(Boolean)) return args.filter((_, i) => !labels[i])[before.filter((label) => !label).length];
  // With no labels at all, a call either gives every argument in order, or only those without labels.
  const isInOrder = args.length > before.filter((label) => !label.startsWith("?")).length;
  if (part.label.startsWith("?") || (part.label && !isInOrder)) return undefined;
  return args[before.filter((label) => (isInOrder ? !label.startsWith("?") : !label)).length];
}

/** The part of a tuple that is written out, which a way into its type leads to. */
export function narrowed(node: Node, within: readonly Descent[]): { node: Node; rest: readonly Descent[] } {
  const [first] = within;
  if (node.kind === "let" && !node.bindings[0].operator && first?.head.kind === "tuple") {
    let body: Node = node;
    while (body.kind === "let") body = body.body;
    return body.kind === "tuple" ? narrowed(body, within) : { node, rest: within };
  }
  const inner = node.kind === "tuple" && first?.head.kind === "tuple" ? node.elements[first.index] : undefined;
  return inner ? narrowed(inner, within.slice(1)) : { node, rest: within };
}
