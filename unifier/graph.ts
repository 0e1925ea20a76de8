// The unification graph: terms that share structure, and labelled equations between them.
import { Paths } from "./paths.js";
import { grown, lastAtMost } from "./storage.js";

/** A variable or an occurrence of a function symbol. A vertex is always younger (larger) than its children. */
export type Vertex = number;
/** The edge from a function vertex to one of its children. */
export type Branch = number;
export type Equation = number;

/** The symbol of a variable. Function symbols are the caller's own numbers, from zero up. */
export const VARIABLE = -1;

export interface GraphSize {
  readonly vertices: number;
  readonly equations: number;
  readonly paths: number;
}

/** Append-only, apart from `truncate`. It holds the problem; a `Unifier` holds a solution of it. */
export class Graph {
  vertexCount = 0;
  equationCount = 0;
  readonly paths = new Paths();
  private symbols: Int32Array;
  /** The branches of `v` are `firstBranches[v]` up to `firstBranches[v + 1]`. */
  private firstBranches: Int32Array;
  private targets: Int32Array;
  /** Left side, right side and label of each equation. */
  private equations: Int32Array;

  /** `capacity` is a guess at the number of vertices. Too high a guess is cheap, as untouched memory costs nothing. */
  constructor(readonly capacity = 256) {
    this.symbols = new Int32Array(capacity);
    this.firstBranches = new Int32Array(capacity + 1);
    this.targets = new Int32Array(capacity);
    this.equations = new Int32Array(capacity * 2);
  }

  variable(): Vertex {
    return this.add(VARIABLE, 0);
  }

  term(symbol: number, children: readonly Vertex[] = []): Vertex {
    const vertex = this.add(symbol, children.length);
    const first = this.firstBranches[vertex];
    for (let i = 0; i < children.length; i++) this.targets[first + i] = children[i];
    return vertex;
  }

  /** Adds `left = right` without solving it. The label is any number that means something to the caller. */
  equation(left: Vertex, right: Vertex, label = 0): Equation {
    const at = this.equationCount * 3;
    if (at + 3 > this.equations.length) this.equations = grown(this.equations, at + 3);
    this.equations[at] = left;
    this.equations[at + 1] = right;
    this.equations[at + 2] = label;
    return this.equationCount++;
  }

  symbol(vertex: Vertex): number {
    return this.symbols[vertex];
  }

  isVariable(vertex: Vertex): boolean {
    return this.symbols[vertex] === VARIABLE;
  }

  arity(vertex: Vertex): number {
    return this.firstBranches[vertex + 1] - this.firstBranches[vertex];
  }

  /** Whether two function vertices have the same symbol and arity. */
  sameHead(a: Vertex, b: Vertex): boolean {
    return this.symbols[a] === this.symbols[b] && this.arity(a) === this.arity(b);
  }

  child(vertex: Vertex, index: number): Vertex {
    return this.targets[this.firstBranches[vertex] + index];
  }

  children(vertex: Vertex): Vertex[] {
    const children = new Array<Vertex>(this.arity(vertex));
    for (let i = 0; i < children.length; i++) children[i] = this.child(vertex, i);
    return children;
  }

  branch(vertex: Vertex, index: number): Branch {
    return this.firstBranches[vertex] + index;
  }

  source(branch: Branch): Vertex {
    return lastAtMost(this.firstBranches, branch, this.vertexCount);
  }

  target(branch: Branch): Vertex {
    return this.targets[branch];
  }

  /** Which child of its source the branch leads to. */
  position(branch: Branch): number {
    return branch - this.firstBranches[this.source(branch)];
  }

  left(equation: Equation): Vertex {
    return this.equations[equation * 3];
  }

  right(equation: Equation): Vertex {
    return this.equations[equation * 3 + 1];
  }

  label(equation: Equation): number {
    return this.equations[equation * 3 + 2];
  }

  allEquations(): Equation[] {
    return Array.from({ length: this.equationCount }, (_, equation) => equation);
  }

  size(): GraphSize {
    return { vertices: this.vertexCount, equations: this.equationCount, paths: this.paths.count };
  }

  /** Forgets everything that was added since `size` was taken. */
  truncate(size: GraphSize): void {
    this.vertexCount = size.vertices;
    this.equationCount = size.equations;
    this.paths.count = size.paths;
  }

  private add(symbol: number, arity: number): Vertex {
    const vertex = this.vertexCount++;
    if (vertex === this.symbols.length) {
      this.symbols = grown(this.symbols, vertex + 1);
      this.firstBranches = grown(this.firstBranches, this.symbols.length + 1);
    }
    const end = this.firstBranches[vertex] + arity;
    if (end > this.targets.length) this.targets = grown(this.targets, end);
    this.symbols[vertex] = symbol;
    this.firstBranches[vertex + 1] = end;
    return vertex;
  }
}
