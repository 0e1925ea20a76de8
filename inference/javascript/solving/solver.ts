// The equations and the waiting uses of one file.
//
// Each variable is given at most one value, so no equation ever fails: two values never meet, and nor do two uses.
// A variable that gets no value is unknown, and no use of it is ever tried.
import type { Vertex } from "../../../unifier/index.js";
import type { SourceFile } from "../../core/site.js";
import type { Head } from "../../core/types.js";
import { type Reason, Typing } from "../../core/typing.js";
import type { Builtins } from "../declared/types.js";
import { GUARD } from "../syntax/conditions.js";
import type { Node } from "../syntax/tree.js";
import { tryUse } from "./rules.js";
import { type Fault, type Posted, RESULT, type Setting, SUBJECT, type Use, type UseDetail } from "./uses.js";
import { HEAD, isNullish, isValue, type Value } from "./values.js";

/** Work is counted, so that functions that call each other without end are given up on at the same point everywhere. */
const FUEL = { atStart: 20_000, forEachUse: 100, depth: 14, rounds: 8 };

const PASSIVE: ReadonlySet<Use["does"]> = new Set([
  "join",
  "name",
  "present",
  "default",
  "escape",
  "store",
  "await",
  "print",
]);

export class Solver {
  readonly typing: Typing<Node>;
  readonly faults: Fault[] = [];
  /** Objects that may have gained properties, and those whose properties or elements may have been replaced. */
  readonly extended = new Set<Head>();
  readonly changed = new Set<Head>();
  /** The uses that wait, in the function that is being inferred. */
  waiting: Posted[] = [];
  /** The values that have met a use that could have failed, and those that failed one. */
  private readonly used = new Set<Vertex>();
  private readonly refuted = new Set<Vertex>();
  private fuel = FUEL.atStart;

  /** `written` holds the properties that the file, or one that it imports, assigns. */
  constructor(
    readonly file: SourceFile,
    readonly builtins: () => Builtins,
    readonly written: ReadonlySet<string>,
  ) {
    this.typing = new Typing(file, file.text.length >> 2);
  }

  valueAt(vertex: Vertex): Value | undefined {
    const head = this.typing.headOf(vertex);
    return isValue(head) ? head : undefined;
  }

  /** It fails only if the value would contain itself, and then stays unknown. */
  give(variable: Vertex, value: Vertex, node: Node, reason: Reason): Vertex {
    this.typing.unifier.attempt(this.typing.equation(variable, value, node, reason));
    return variable;
  }

  via(value: Vertex, node: Node, reason: Reason): Vertex {
    return this.give(this.typing.fresh(), value, node, reason);
  }

  make(value: Value, args: readonly Vertex[], node: Node): Vertex {
    return this.via(this.typing.apply(value, args), node, node.declaration ? "signature" : "form");
  }

  /** The arguments of a known type, reached by an equation, so that their paths lead through the whole. */
  open(vertex: Vertex, node: Node, reason: Reason): Vertex[] {
    const { typing } = this;
    const term = typing.unifier.resolve(vertex);
    const [head, parts] = [typing.headAt(term), typing.graph.children(term).map(() => typing.fresh())];
    if (head && parts.length > 0) this.give(typing.apply(head, parts), vertex, node, reason);
    return parts;
  }

  /** Adds a use, and gives its result. */
  use(detail: UseDetail, node: Node, operands: readonly Vertex[], { inner, outer, depth, entry }: Setting): Vertex {
    const result = this.typing.fresh();
    const use: Use = Object.assign({ ...HEAD }, detail, { node });
    if (depth === 0) this.fuel += FUEL.forEachUse;
    this.post({ use, vertex: this.typing.apply(use, [result, ...operands]), inner, outer, depth, entry });
    return result;
  }

  post(posted: Posted): void {
    if (!this.attempt(posted)) this.waiting.push(posted);
  }

  /** Tries the waiting uses until none gets further. */
  settle(): void {
    for (let round = 0, progress = true; progress && round < FUEL.rounds; round++) {
      const { waiting } = this;
      [this.waiting, progress] = [[], false];
      for (const posted of waiting) {
        if (this.attempt(posted)) progress = true;
        else this.waiting.push(posted);
      }
    }
  }

  operand({ vertex }: Posted, index = SUBJECT): Value | undefined {
    return this.valueAt(this.typing.graph.child(vertex, index));
  }

  /** The result and the operands of a use that is being solved. */
  partsOf({ vertex, use }: Posted): Vertex[] {
    return this.open(vertex, use.node, "call");
  }

  yields(posted: Posted, value: Vertex, parts = this.partsOf(posted)): true {
    this.give(parts[RESULT], value, posted.use.node, "result");
    return true;
  }

  /** Records a fault, unless the conditions around the use may keep the value away from it. */
  fails(posted: Posted, operand = SUBJECT, label?: string): true {
    const { inner, outer } = posted;
    const value = this.operand(posted, operand);
    if (!value) return true;
    this.refute(posted, operand);
    const isLeftOut = value.form === "primitive" && isNullish(value);
    const isGuarded = inner >= (isLeftOut ? GUARD.quantity : GUARD.choice) || (isLeftOut && outer === GUARD.choice);
    if (!isGuarded) this.faults.push({ posted, operand, value, label });
    return true;
  }

  refute({ vertex }: Posted, operand = SUBJECT): void {
    this.refuted.add(this.typing.unifier.resolve(this.typing.graph.child(vertex, operand)));
  }

  /** Whether the function that is being inferred does something with a value that depends on its type, and nothing against it. */
  isReliedOn(vertex: Vertex): boolean {
    const value = this.typing.unifier.resolve(vertex);
    if (this.refuted.has(value)) return false;
    return this.used.has(value) || this.waiting.some((posted) => this.demandedBy(posted).includes(value));
  }

  private demandedBy({ use, vertex, inner }: Posted): Vertex[] {
    const isDemand =
      use.does === "fit"
        ? use.type.kind === "primitive" || (use.type.kind === "object" && use.type.shape.name !== "Object")
        : !PASSIVE.has(use.does);
    if (!isDemand || inner === GUARD.choice) return [];
    const operands = this.typing.graph.children(vertex).slice(SUBJECT, use.does === "call" ? SUBJECT + 1 : undefined);
    return operands.map((operand) => this.typing.unifier.resolve(operand));
  }

  private attempt(posted: Posted): boolean {
    for (const value of this.demandedBy(posted)) this.used.add(value);
    if (posted.depth > 0 && (posted.depth > FUEL.depth || this.fuel-- <= 0))
      return posted.use.does === "escape" && tryUse(this, posted);
    return tryUse(this, posted);
  }
}

/** For a use that only works out a type, and is never at fault. */
export const quietly = ({ outer, depth, entry }: Setting): Setting => ({ inner: GUARD.choice, outer, depth, entry });
