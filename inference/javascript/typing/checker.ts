// The state of inference within a file: the function that is being read, and the types of variables.
import type { Vertex } from "../../../unifier/index.js";
import type { Definition, Reason } from "../../core/typing.js";
import type { Annotations, Typed } from "../declared/types.js";
import { build, NO_PARAMETERS } from "../solving/instances.js";
import type { Solver } from "../solving/solver.js";
import type { Setting, UseDetail } from "../solving/uses.js";
import type { Value } from "../solving/values.js";
import type { Binding, Body } from "../syntax/bindings.js";
import { GUARD, type Guard } from "../syntax/conditions.js";
import type { Survey } from "../syntax/survey.js";
import { Node, type Syntax } from "../syntax/tree.js";

export class Frame {
  /** The conditions around the code; those under which the function has returned; those of a `break` or `continue`. */
  guard: Guard = GUARD.none;
  returned: Guard = GUARD.none;
  jumped: Guard = GUARD.none;
  readonly results: Vertex[] = [];
  readonly returnedCode: Syntax[] = [];
  readonly captured = new Map<Binding, Vertex>();
  /** All that each variable is assigned. */
  readonly assigned = new Map<Binding, Vertex[]>();
  /** The assignment that surely came last, for the variables that have one, and where it is. */
  readonly latest = new Map<Binding, { readonly type: Vertex; readonly offset: number }>();
  /** The variables that were assigned, in order. */
  readonly log: Binding[] = [];
  /** Work on the functions that it makes, which is put off until its variables have their values. */
  readonly later: (() => void)[] = [];
  /** Work that needs all its uses to be known. */
  readonly last: (() => void)[] = [];

  constructor(readonly body: Body) {}
}

/** What another file exports. The name of a whole CommonJS module is empty. */
export interface Exports {
  get(name: string): Definition<Node> | undefined;
}

export class Checker {
  frame: Frame;
  /** How many functions are being inferred, each for a call in the last. */
  nesting = 0;
  readonly types = new Map<Syntax, Vertex>();
  /** The first value that each property of `this` is given. */
  readonly fields = new Map<string | undefined, Vertex>();
  /** The variables that hold a value of their declared type. */
  readonly declared = new Set<Binding>();
  private readonly variables = new Map<Binding, { readonly first: Vertex; readonly always: Vertex }>();

  constructor(
    readonly solver: Solver,
    readonly survey: Survey,
    readonly annotations: Annotations,
    readonly imported: (request: string) => Exports | undefined,
  ) {
    this.frame = new Frame(survey.bindings.top);
  }

  get setting(): Setting {
    const { guard, returned, jumped } = this.frame;
    return { inner: GUARD.none, outer: Math.max(guard, returned, jumped), depth: 0 };
  }

  /** The type that a variable starts with, and the one that it has whatever it is assigned. */
  variable(binding: Binding): { readonly first: Vertex; readonly always: Vertex } {
    let variable = this.variables.get(binding);
    if (!variable) {
      const first = this.unknown();
      variable = { first, always: binding.isAssigned || binding.isOpaque ? this.unknown() : first };
      this.variables.set(binding, variable);
    }
    return variable;
  }

  /** For code that may not run, or not to its end. What it assigns is not the latest value afterwards. */
  guarded<T>(guard: Guard, work: () => T): T {
    const { frame } = this;
    const before = frame.guard;
    frame.guard = Math.max(before, guard);
    const first = frame.log.length;
    const result = work();
    for (const binding of frame.log.splice(first)) frame.latest.delete(binding);
    frame.guard = before;
    return result;
  }

  node(syntax: Syntax): Node {
    return new Node(this.solver.file, syntax);
  }

  unknown(): Vertex {
    return this.solver.typing.fresh();
  }

  make(value: Value, syntax: Syntax, args: readonly Vertex[] = []): Vertex {
    return this.solver.make(value, args, this.node(syntax));
  }

  via(value: Vertex, syntax: Syntax, reason: Reason): Vertex {
    return this.solver.via(value, this.node(syntax), reason);
  }

  use(detail: UseDetail, syntax: Syntax, ...operands: Vertex[]): Vertex {
    return this.solver.use(detail, this.node(syntax), operands, this.setting);
  }

  read(object: Vertex, label: string, syntax: Syntax, mayLack = false, setting = this.setting): Vertex {
    const isOptional = mayLack || this.survey.optional.has(label);
    return this.solver.use(
      { does: "read", label, isOptional, home: this.solver },
      this.node(syntax),
      [object],
      setting,
    );
  }

  build(typed: Typed, syntax: Syntax): Vertex {
    return build(this.solver, { ...this.setting, use: { node: this.node(syntax) } }, typed, NO_PARAMETERS);
  }

  /** The value goes where it is no longer followed. */
  loses(value: Vertex, syntax: Syntax): void {
    if (this.solver.valueAt(value)?.form !== "primitive") this.use({ does: "escape" }, syntax, value);
  }
}
