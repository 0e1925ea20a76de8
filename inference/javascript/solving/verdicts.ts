// Traces each fault back to its value, and withdraws those that a change to an object may have averted.
import type { Vertex } from "../../../unifier/index.js";
import { type Link, traceType } from "../../core/trace.js";
import type { Type } from "../../core/types.js";
import type { Node } from "../syntax/tree.js";
import { isMarked } from "./changes.js";
import { labelsOf, meantLabel } from "./members.js";
import type { Solver } from "./solver.js";
import { type Fault, SUBJECT, type Use } from "./uses.js";
import { isNullish, type Value } from "./values.js";

export interface Mismatch {
  readonly use: Use;
  readonly operand: number;
  /** The outermost call that leads to the use. */
  readonly entry: Node | undefined;
  /** The value that is at fault, and its type. For a missing property, that is the object. */
  readonly value: Value;
  readonly type: Type;
  /** From the value to the use or, for a missing property, to where it is read. */
  readonly links: readonly Link<Node>[];
  readonly missing:
    | {
        readonly label: string;
        readonly others: readonly string[];
        readonly meant: string | undefined;
        /** The use that asks for it, and the way of the `undefined` from there to the use that fails. */
        readonly read: Use;
        readonly onwards: readonly Link<Node>[];
      }
    | undefined;
}

/** A file with more is reported as past a limit. */
export const MISMATCH_LIMIT = 10_000;

function wayTo(s: Solver, vertex: Vertex, operand: number): Pick<Mismatch, "links" | "type"> | undefined {
  const head = s.typing.headAt(vertex);
  const trace = head && traceType(s.typing, vertex, [{ head, index: operand }]);
  return trace && { links: trace.links, type: trace.ends[0] };
}

const passesThrough = (s: Solver, set: "extended" | "changed", links: readonly Link<Node>[]): boolean =>
  links.some(({ within }) => within.some(({ head }) => isMarked(s, set, head)));

function mismatchOf(s: Solver, { posted: { use, vertex, entry }, operand, value, label }: Fault): Mismatch | undefined {
  const way = wayTo(s, vertex, operand);
  if (!way || passesThrough(s, "changed", way.links)) return undefined;
  // What comes out of a call or a choice may also be undefined, and then a test of it makes sense.
  if (use.does === "name" && use.as === "condition" && way.links.some(({ reason }) => reason === "result"))
    return undefined;
  const lacking = (owner: Value, name: string, read: Use, onwards: readonly Link<Node>[]): Mismatch["missing"] => ({
    label: name,
    others: labelsOf(s, owner),
    meant: meantLabel(s, owner, name),
    read,
    onwards,
  });
  if (value.form === "absent") {
    const { owner, solver } = value;
    const before = wayTo(solver, value.use, SUBJECT);
    if (
      !before ||
      passesThrough(s, "changed", before.links) ||
      (owner.form !== "instance" && isMarked(s, "extended", owner))
    )
      return undefined;
    return {
      use,
      entry,
      operand,
      value: owner,
      ...before,
      missing: lacking(owner, value.name, solver.typing.headAt(value.use) as Use, way.links),
    };
  }
  if (isNullish(value) && passesThrough(s, "extended", way.links)) return undefined;
  if (label !== undefined && isMarked(s, "changed", value) && value.form !== "instance") return undefined;
  return {
    use,
    entry,
    operand,
    value,
    ...way,
    missing: label === undefined ? undefined : lacking(value, label, use, []),
  };
}

export function mismatchesOf(s: Solver): Mismatch[] {
  return s.faults.slice(0, MISMATCH_LIMIT + 1).flatMap((fault) => mismatchOf(s, fault) ?? []);
}
