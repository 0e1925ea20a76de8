// Terms of a graph under bindings that can be undone, for searches that backtrack.
import { Budget } from "../budget.js";
import { Graph, type GraphSize, type Vertex } from "../graph.js";

export interface Mark {
  readonly trail: number;
  readonly size: GraphSize;
}

export type Pair = readonly [Vertex, Vertex];

const UNBOUND = -1;

export class Store {
  /** The symbols that are associative and commutative. They take any number of arguments from two. */
  readonly ac = new Set<number>();
  budget = new Budget();
  /** Variables older than this act as constants, which turns unification into matching. */
  frozenBelow = 0;
  private readonly bindings: Vertex[] = [];
  private readonly trail: Vertex[] = [];

  constructor(readonly graph = new Graph()) {}

  /** What a vertex stands for: a function vertex, or an unbound variable. */
  resolve(start: Vertex): Vertex {
    const { bindings } = this;
    let vertex = start;
    while (vertex < bindings.length && bindings[vertex] !== UNBOUND) vertex = bindings[vertex];
    return vertex;
  }

  /** Of a resolved vertex: whether it is a variable that may be bound. */
  isFree(vertex: Vertex): boolean {
    return vertex >= this.frozenBelow && this.graph.isVariable(vertex);
  }

  isSum(vertex: Vertex): boolean {
    return this.ac.has(this.graph.symbol(vertex));
  }

  /** Whether two resolved vertices, neither of them free, could be equal as far as their heads tell. */
  compatible(a: Vertex, b: Vertex): boolean {
    const { graph } = this;
    if (graph.isVariable(a) || graph.isVariable(b)) return a === b;
    return this.isSum(a) ? graph.symbol(a) === graph.symbol(b) : graph.sameHead(a, b);
  }

  bind(variable: Vertex, term: Vertex): void {
    while (this.bindings.length <= variable) this.bindings.push(UNBOUND);
    this.bindings[variable] = term;
    this.trail.push(variable);
  }

  mark(): Mark {
    return { trail: this.trail.length, size: this.graph.size() };
  }

  /** Takes back the bindings and the vertices that were made since the mark. */
  undo({ trail, size }: Mark): void {
    while (this.trail.length > trail) this.bindings[this.trail.pop() ?? 0] = UNBOUND;
    this.graph.truncate(size);
  }

  /** The resolved arguments of a function vertex. Those of a sum are flattened. */
  argumentsOf(vertex: Vertex): Vertex[] {
    const { graph } = this;
    const flattened = this.isSum(vertex) ? graph.symbol(vertex) : undefined;
    const found: Vertex[] = [];
    const pending = graph.children(vertex).reverse();
    for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
      const argument = this.resolve(next);
      if (graph.symbol(argument) !== flattened) found.push(argument);
      else {
        this.budget.spend();
        for (let i = graph.arity(argument) - 1; i >= 0; i--) pending.push(graph.child(argument, i));
      }
    }
    return found;
  }

  /** A sum of one part is that part. */
  sum(symbol: number, parts: readonly Vertex[]): Vertex {
    return parts.length === 1 ? parts[0] : this.graph.term(symbol, parts);
  }

  /** Whether any part of a term, itself included, passes a test. */
  some(term: Vertex, test: (part: Vertex) => boolean): boolean {
    const parts = new Set([this.resolve(term)]);
    for (const part of parts) {
      if (test(part)) return true;
      for (let i = 0; i < this.graph.arity(part); i++) parts.add(this.resolve(this.graph.child(part, i)));
    }
    this.budget.spend(parts.size >> 3);
    return false;
  }

  /** Computes a value for a term from those of its arguments, once for each shared part and without the call stack. */
  fold<T>(term: Vertex, known: Map<Vertex, T>, combine: (vertex: Vertex, args: T[]) => T): T {
    const root = this.resolve(term);
    const pending: [Vertex, Vertex[] | undefined][] = [[root, undefined]];
    for (let next = pending.pop(); next; next = pending.pop()) {
      const [vertex, args] = next;
      if (known.has(vertex)) continue;
      const own = args ?? this.argumentsOf(vertex);
      if (args || own.length === 0)
        known.set(
          vertex,
          combine(
            vertex,
            own.map((arg) => known.get(arg) as T),
          ),
        );
      else {
        pending.push([vertex, own]);
        for (let i = own.length - 1; i >= 0; i--) pending.push([own[i], undefined]);
      }
    }
    return known.get(root) as T;
  }

  /** A copy with variables of its own. Terms that are copied with the same `copies` keep theirs in common. */
  copy(term: Vertex, copies: Map<Vertex, Vertex>, into = this.graph): Vertex {
    const { graph } = this;
    return this.fold(term, copies, (vertex, args) =>
      graph.isVariable(vertex) ? into.variable() : into.term(graph.symbol(vertex), args),
    );
  }

  /** Gives a function that numbers terms, the same for those that are now equal up to the order within sums. */
  numbering(): (term: Vertex) => number {
    const [known, numbers] = [new Map<Vertex, number>(), new Map<string, number>()];
    const number = (vertex: Vertex, args: number[]): number => {
      if (this.graph.isVariable(vertex)) return -vertex - 1;
      this.budget.spend();
      const key = `${this.graph.symbol(vertex)} ${this.isSum(vertex) ? args.sort((a, b) => a - b) : args}`;
      if (!numbers.has(key)) numbers.set(key, numbers.size);
      return numbers.get(key) ?? 0;
    };
    return (term) => this.fold(term, known, number);
  }
}
