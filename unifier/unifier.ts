// Source-tracking unification (Choppella and Haynes, 2005): solves a graph's equations, and proves each failure.
import { Classes, leftSide, NONE, rightSide, type Side, vertexAt } from "./classes.js";
import { Descent } from "./descent.js";
import type { Branch, Equation, Graph, GraphSize, Vertex } from "./graph.js";
import type { Path } from "./paths.js";
import { grown, Stack } from "./storage.js";
import { Witnesses } from "./witness.js";

/**
 * A clash has a balanced path between two function vertices with different heads.
 * A cycle has a path from a vertex to itself that goes down more often than up.
 */
export interface Failure {
  readonly kind: "clash" | "cycle";
  readonly from: Vertex;
  readonly to: Vertex;
  readonly path: Path;
}

export interface Checkpoint {
  readonly trail: number;
  readonly size: GraphSize;
}

/** Builds a failure's witness. It is valid only until the unions that led to it are undone. */
type Proof = () => Failure;

/**
 * Invariants between calls: every class has at most one head, no class contains itself, and each equation was
 * either solved whole or left no trace. The graph may grow at any time.
 */
export class Unifier {
  private readonly classes: Classes;
  private readonly descent: Descent;
  /** Pairs of sides that must still be made equal. */
  private readonly pending = new Stack();
  /** The variables that the current equation bound to a term that may contain them, each with its level. */
  private bound: Int32Array = new Int32Array(64);
  private boundCount = 0;

  constructor(readonly graph: Graph) {
    this.classes = new Classes(graph);
    this.descent = new Descent(this.classes);
  }

  /** Solves one equation, or undoes it and says why it cannot hold. */
  solve(equation: Equation): Failure | undefined {
    if (this.solvedAtOnce(equation)) return undefined;
    const mark = this.begin();
    const failure = (this.merge(equation, true) ?? this.checkBound())?.();
    this.end(mark, failure === undefined);
    return failure;
  }

  /** Like `solve`, for callers who need no witness. */
  attempt(equation: Equation): boolean {
    if (this.solvedAtOnce(equation)) return true;
    const mark = this.begin();
    return this.end(mark, !(this.merge(equation, true) ?? this.checkBound()));
  }

  /**
   * Solves a whole system in near-linear time, by looking for cycles once at the end. It keeps no levels and undoes
   * nothing, so afterwards the unifier only answers questions, and after a failure not even those.
   */
  solveAll(equations: readonly Equation[] = this.graph.allEquations()): Failure | undefined {
    return this.close(equations)?.();
  }

  /** Like `solveAll` on the whole graph, for callers who need no witness. */
  solves(): boolean {
    return !this.close(this.graph.allEquations());
  }

  /** The representative of a vertex's class. */
  find(vertex: Vertex): Vertex {
    this.classes.admit();
    return this.classes.find(vertex);
  }

  /** The oldest function vertex in a vertex's class, or the class's representative if it has only variables. */
  resolve(vertex: Vertex): Vertex {
    const root = this.find(vertex);
    const schema = this.classes.schema(root);
    return schema === NONE ? root : schema;
  }

  /**
   * For an unbound variable, one more than the oldest variable whose solution contains it. So a variable with a level
   * above `n` is out of reach of the first `n` vertices. For a term, an upper bound on its variables' levels.
   */
  level(vertex: Vertex): number {
    return this.classes.level(this.find(vertex));
  }

  /** Caps the level of every variable in the solution of `vertex`. */
  lower(vertex: Vertex, level: number): void {
    this.classes.admit();
    this.descent.restart();
    this.descent.walk(vertex, level + 1, level);
  }

  /** Why two vertices are equal, if they were unified. */
  witness(from: Vertex, to: Vertex): Path | undefined {
    return this.find(from) === this.find(to) ? new Witnesses(this.classes).between(from, to) : undefined;
  }

  /** Why `inner` is part of the solution of `outer`, if it is. */
  containment(outer: Vertex, inner: Vertex): Path | undefined {
    this.classes.admit();
    return new Witnesses(this.classes).inside(outer, inner);
  }

  /** The path from `from` to `to` down some branches, each of which starts in the class where the last one ended. */
  pathDown(from: Vertex, branches: readonly Branch[], to: Vertex): Path {
    this.classes.admit();
    return new Witnesses(this.classes).down(from, branches, to);
  }

  /** Every checkpoint must be closed, innermost first, by `undo` or `rollback`. */
  checkpoint(): Checkpoint {
    return { trail: this.begin(), size: this.graph.size() };
  }

  /** Unsolves what was solved since the checkpoint. The graph keeps its new vertices and equations. */
  undo(checkpoint: Checkpoint): void {
    this.classes.undo(checkpoint.trail);
    // The levels of newer terms were worked out from the solution that is now gone.
    this.classes.forgetFrom(checkpoint.size.vertices);
  }

  /** Puts both the solution and the graph back as they were. */
  rollback(checkpoint: Checkpoint): void {
    this.undo(checkpoint);
    this.forget(checkpoint.size);
  }

  /** Truncates the graph. The equations that go must not have joined anything to a vertex that stays. */
  forget(size: GraphSize): void {
    this.classes.forgetFrom(size.vertices);
    this.graph.truncate(size);
  }

  private close(equations: readonly Equation[]): Proof | undefined {
    this.classes.admitWithoutLevels();
    this.boundCount = 0;
    for (const equation of equations) {
      const clash = this.merge(equation, false);
      if (clash) return clash;
    }
    this.descent.restart();
    for (let at = 0; at < this.boundCount; at += 2) {
      const cycle = this.descent.walk(this.bound[at], 0, Number.POSITIVE_INFINITY);
      if (cycle) return this.cycleProof(cycle);
    }
    return undefined;
  }

  /** Most equations bind a variable to something older. That is one union which cannot fail, and needs no undoing. */
  private solvedAtOnce(equation: Equation): boolean {
    const { classes, graph } = this;
    classes.admit();
    const a = classes.find(graph.left(equation));
    const b = classes.find(graph.right(equation));
    if (a === b) return true;
    const schemaA = classes.schema(a);
    const schemaB = classes.schema(b);
    if (schemaA !== NONE && (schemaB !== NONE || classes.level(a) >= classes.level(b))) return false;
    if (schemaB !== NONE && classes.level(b) >= classes.level(a)) return false;
    classes.mergeLevels(a, b);
    classes.union(a, b, leftSide(equation), rightSide(equation), schemaA === NONE ? schemaB : schemaA);
    return true;
  }

  private begin(): number {
    this.classes.admit();
    return this.classes.mark();
  }

  private end(mark: number, solved: boolean): boolean {
    if (solved) this.classes.keep();
    else this.classes.undo(mark);
    return solved;
  }

  /** Computes the unification closure. Classes are joined before their children, so it ends even on cycles. */
  private merge(equation: Equation, keepsLevels: boolean): Proof | undefined {
    const { classes, graph, pending } = this;
    if (keepsLevels) this.boundCount = 0;
    pending.length = 0;
    for (let near = leftSide(equation), far = rightSide(equation); ; ) {
      const a = classes.find(vertexAt(graph, near));
      const b = classes.find(vertexAt(graph, far));
      if (a !== b) {
        const schemaA = classes.schema(a);
        const schemaB = classes.schema(b);
        const areTerms = schemaA !== NONE && schemaB !== NONE;
        if (areTerms && !graph.sameHead(schemaA, schemaB)) return this.clashProof(schemaA, near, far, schemaB);
        if (!areTerms && schemaA !== schemaB)
          this.noteBound(schemaA === NONE ? a : b, schemaA === NONE ? b : a, keepsLevels);
        if (keepsLevels) classes.mergeLevels(a, b);
        // The older function vertex stays the schema. Unsigned, NONE is the largest number.
        classes.union(a, b, near, far, schemaA >>> 0 < schemaB >>> 0 ? schemaA : schemaB);
        if (areTerms && graph.arity(schemaA) > 0) {
          near = graph.branch(schemaA, 0);
          far = graph.branch(schemaB, 0);
          this.postpone(near, far, graph.arity(schemaA));
          continue;
        }
      }
      if (pending.length === 0) return undefined;
      far = pending.pop();
      near = pending.pop();
    }
  }

  /** All but the first of `count` pairs of branches. */
  private postpone(near: Branch, far: Branch, count: number): void {
    for (let i = count - 1; i > 0; i--) {
      this.pending.push(near + i);
      this.pending.push(far + i);
    }
  }

  private noteBound(variable: Vertex, term: Vertex, keepsLevels: boolean): void {
    const level = keepsLevels ? this.classes.level(variable) : 0;
    if (keepsLevels && this.classes.level(term) < level) return;
    if (this.boundCount === this.bound.length) this.bound = grown(this.bound, 0);
    this.bound[this.boundCount++] = variable;
    this.bound[this.boundCount++] = level;
  }

  /**
   * The occurs check. A new cycle runs through a variable that was just bound, and no class on it has a level below
   * that of the oldest such variable. So the walk that lowers levels sees every cycle, and skips all older terms.
   */
  private checkBound(): Proof | undefined {
    for (let at = 0; at < this.boundCount; at += 2) {
      this.descent.restart();
      const cycle = this.descent.walk(this.bound[at], this.bound[at + 1], this.bound[at + 1]);
      if (cycle) return this.cycleProof(cycle);
    }
    return undefined;
  }

  private clashProof(from: Vertex, near: Side, far: Side, to: Vertex): Proof {
    return () => ({ kind: "clash", from, to, path: new Witnesses(this.classes).across(from, near, far, to) });
  }

  private cycleProof(branches: Int32Array): Proof {
    const start = this.graph.source(branches[0]);
    return () => ({
      kind: "cycle",
      from: start,
      to: start,
      path: new Witnesses(this.classes).down(start, branches, start),
    });
  }
}
