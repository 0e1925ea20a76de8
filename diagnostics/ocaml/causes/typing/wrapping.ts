// Tells plain values from wrapped ones, and wraps them.
import {
  type Expression,
  isDeclaration,
  type Node,
  PRECEDENCE,
  PREDEFINED,
  type Program,
} from "../../../../inference/index.js";
import { counted, quoted } from "../../../core/english.js";
import { isEnclosed, passedTo, wrapped } from "../../fixes/editing.js";
import type { Proposal } from "../../fixes/proposal.js";
import { typeAt } from "../../queries/solved.js";
import { headOf } from "../../queries/types.js";
import { type Bind, returnOf } from "./monads.js";

/** A function in a monad's place more likely lacks an argument, and `Some x, y` its parentheses. */
export function isPlain(program: Program, { monad }: Bind, node: Node): boolean {
  const head = headOf(typeAt(program, node));
  const first = node.kind === "tuple" ? node.elements[0] : node.kind === "cons" ? node.head : undefined;
  if (first && !isEnclosed(node) && headOf(typeAt(program, first)) === monad.head) return false;
  return head !== undefined && head !== monad.head && head.kind !== "arrow";
}

/** Wrapping an option in `Ok`, say, checks but is hardly what is meant. */
export function isOtherMonad(program: Program, node: Node): boolean {
  const head = headOf(typeAt(program, node));
  return (
    head === PREDEFINED.option ||
    head?.name === "result" ||
    (isDeclaration(head) && head.arity > 0 && head.modules.length > 0)
  );
}

export function wrapping(program: Program, bind: Bind, nodes: readonly Expression[], likelihood: number): Proposal[] {
  const { file } = program;
  const code = returnOf(program, bind) ?? (bind.monad.head === PREDEFINED.list ? "[ ]" : undefined);
  if (!code) return [];
  const edits = nodes.flatMap((node) =>
    code === "[ ]"
      ? wrapped({ file, node }, "[", "]", PRECEDENCE.assign, PRECEDENCE.atom)
      : passedTo({ file, node }, code),
  );
  const what = nodes.length > 1 ? `it and ${counted(nodes.length - 1, "more result")}` : "it";
  return [{ node: nodes[0], title: `wrap ${what} with ${quoted(code)}`, edits, likelihood }];
}
