// Generalises a function: its signature together with the uses that wait on its parameters.
//
// Leaving a use out can only make us silent, so schemes are kept small by doing just that.
import type { Vertex } from "../../../unifier/index.js";
import { Reader } from "../../core/reader.js";
import type { Head } from "../../core/types.js";
import type { Definition } from "../../core/typing.js";
import { GUARD, type Guard } from "../syntax/conditions.js";
import type { Node } from "../syntax/tree.js";
import type { Solver } from "./solver.js";
import { type Posted, RESULT, SUBJECT, type Use } from "./uses.js";
import { type Closure, HEAD } from "./values.js";

/** Its arguments are the result, the parameters, and the captured variables. */
export interface Ends extends Head {
  readonly closure: Closure;
}

/** Its type is `scheme(signature, …uses)`. */
export interface Scheme extends Definition<Node> {
  readonly signature: Ends;
  readonly uses: readonly { readonly use: Use; readonly inner: Guard }[];
}

const MOST = { uses: 64, parts: 100 };
const SCHEME: Head = { ...HEAD };

export const isEnds = (head: Head | undefined): head is Ends => head !== undefined && "closure" in head;

/** The classes in a type, or undefined if there are too many. */
export function classesIn({ typing: { graph, unifier } }: Solver, vertex: Vertex): Set<Vertex> | undefined {
  const classes = new Set([unifier.resolve(vertex)]);
  for (const part of classes) {
    for (let i = 0; i < graph.arity(part); i++) classes.add(unifier.resolve(graph.child(part, i)));
    if (classes.size > MOST.parts) return undefined;
  }
  return classes;
}

export function definitionOf({ typing }: Solver, vertex: Vertex): Definition<Node> {
  return {
    type: new Reader(typing, "scheme").read(vertex),
    origin: { typing, vertex, mark: 0, equations: typing.graph.equationCount },
  };
}

/** The waiting uses that a caller's arguments can set going, in an order in which they can be solved. */
function dependentUses(s: Solver, inputs: readonly Vertex[]): Set<Posted> {
  const { graph, unifier } = s.typing;
  const given = new Set(inputs.map((input) => unifier.find(input)));
  const found = new Set<Posted>();
  const isGiven = (operand: Vertex): boolean => given.has(unifier.find(operand));
  const canStart = ({ use, vertex }: Posted): boolean => {
    const operands = graph.children(vertex).slice(SUBJECT);
    // A caller may well pass a function to code that compares its argument with a constant.
    if (use.does === "name") return false;
    if (use.does === "add") return operands.some(isGiven);
    if (use.does === "join") return operands.every((operand) => isGiven(operand) || s.valueAt(operand));
    return (
      isGiven(operands[0]) || (use.does === "index" && s.valueAt(operands[0]) !== undefined && isGiven(operands[1]))
    );
  };
  for (let size = -1, round = 0; size < found.size && round < 4; round++) {
    size = found.size;
    for (const posted of s.waiting) {
      if (found.has(posted) || !canStart(posted)) continue;
      found.add(posted);
      given.add(unifier.find(graph.child(posted.vertex, RESULT)));
    }
  }
  return found;
}

/** What is passed to a function that stays unknown may be changed by it. */
export function releaseArguments(s: Solver, kept: ReadonlySet<Posted> = new Set()): void {
  for (const posted of [...s.waiting]) {
    if (posted.use.does !== "call" || kept.has(posted)) continue;
    for (const arg of s.typing.graph.children(posted.vertex).slice(SUBJECT + 1)) {
      if (s.valueAt(arg)?.form !== "primitive")
        s.use({ does: "escape" }, posted.use.node, [arg], { ...posted, depth: 0 });
    }
  }
}

/** Of several checks that have no result, the least guarded of each kind on each variable will do. */
function withoutRepeats(s: Solver, uses: Iterable<Posted>): Posted[] {
  const seen = new Map<string, Guard>();
  return [...uses].filter(({ use, vertex, inner, outer }) => {
    const guard = use.does === "escape" ? GUARD.none : Math.max(inner, outer);
    if (!["count", "compare", "print", "fit", "escape"].includes(use.does)) return true;
    if (use.does === "fit") return guard < GUARD.choice;
    const key = `${use.does} ${s.typing.unifier.find(s.typing.graph.child(vertex, SUBJECT))}`;
    return guard < (seen.get(key) ?? GUARD.choice) && seen.set(key, guard);
  });
}

export function generalise(s: Solver, closure: Closure, node: Node, result: Vertex, inputs: readonly Vertex[]): Scheme {
  const { typing } = s;
  releaseArguments(s, dependentUses(s, inputs));
  const all = withoutRepeats(s, dependentUses(s, inputs));
  const kept = all.filter(({ vertex }) => classesIn(s, vertex)).slice(0, MOST.uses);
  const mayChange = ({ use }: Posted): boolean => ["call", "escape", "store"].includes(use.does);
  if (all.some((posted) => mayChange(posted) && !kept.includes(posted))) {
    for (const input of inputs) {
      s.use({ does: "escape" }, node, [input], { inner: GUARD.none, outer: GUARD.none, depth: 0 });
      kept.push(...s.waiting.slice(-1));
    }
  }
  const signature: Ends = { ...HEAD, closure };
  const ends = typing.apply(signature, [classesIn(s, result) ? result : typing.fresh(), ...inputs]);
  const whole = typing.apply(SCHEME, [ends, ...kept.map(({ vertex }) => vertex)]);
  return {
    ...definitionOf(s, whole),
    signature,
    uses: kept.map(({ use, inner, outer }) => ({ use, inner: Math.max(inner, outer) })),
  };
}
