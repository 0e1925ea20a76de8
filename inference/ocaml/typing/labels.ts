// Decides which argument of a call goes to which parameter, as ocamlc does.
import type { Vertex } from "../../../unifier/index.js";
import type { Label } from "../syntax/tree.js";
import type { Checker } from "./checker.js";

export const OMITTED = -1;
/** An optional parameter that is passed over because an unlabelled argument follows. */
export const DEFAULTED = -2;

export interface Slot {
  readonly label: Label;
  /** The index of an argument, OMITTED or DEFAULTED. */
  readonly argument: number;
}

export interface Plan {
  readonly slots: readonly Slot[];
  /** An argument that no parameter can take, where labels are to blame. */
  readonly stray: number | undefined;
}

export const isOptional = (label: Label): boolean => label.startsWith("?");

/** The labels of the parameters that a function is known to have, and whether it may have more. */
export function parametersOf(c: Checker, callee: Vertex): { labels: Label[]; open: boolean } {
  const labels: Label[] = [];
  let type = callee;
  for (let head = c.typing.headOf(type); ; head = c.typing.headOf(type)) {
    if (head?.kind !== "arrow") return { labels, open: head === undefined };
    labels.push(head.name);
    type = c.typing.argumentOf(type, 1);
  }
}

export function planCall(parameters: readonly Label[], open: boolean, args: readonly Label[]): Plan {
  // A call that gives every argument may leave out all the labels.
  const required = parameters.filter((label) => !isOptional(label));
  const byPosition = !open && required.length === args.length && args.every((label) => !label);
  const left = args.map((_, index) => index);
  const slots: Slot[] = [];
  for (const label of parameters) {
    if (left.length === 0) break;
    const fits = (index: number): boolean =>
      byPosition ? !isOptional(label) : args[index].slice(1) === label.slice(1);
    const found = left.findIndex(fits);
    const isPassedOver = isOptional(label) && left.some((index) => !args[index]);
    slots.push({ label, argument: found >= 0 ? left.splice(found, 1)[0] : isPassedOver ? DEFAULTED : OMITTED });
  }
  const omits = slots.some(({ argument }) => argument === OMITTED);
  const stray = open ? undefined : left.find((index) => args[index] || omits);
  return { slots: [...slots, ...left.map((argument) => ({ label: args[argument], argument }))], stray };
}
