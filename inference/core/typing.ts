// The equations of one file, each labelled with the syntax node and the reason that it came from.
import { type Equation, type GraphSize, lastAtMost, type Vertex } from "../../unifier/index.js";
import { Reader } from "./reader.js";
import type { SourceFile, SyntaxNode } from "./site.js";
import { TypeGraph } from "./type-graph.js";
import type { Type } from "./types.js";

/** Why a node's equation holds. Its left side is what the context expects, and its right side what the node is. */
export type Reason =
  /** The node's form gives it away: a literal, tuple, list, function or pattern of one. */
  | "form"
  /** A variable has an instance of its definition's type. */
  | "use"
  /** A constructor, as a function from its arguments; or a field, as a function from its record. */
  | "member"
  /** A binder has the type of what it is bound to. */
  | "bind"
  /** The callee is a function of the arguments. */
  | "call"
  | "result"
  /** A function is passed with its optional parameters left out. */
  | "passed"
  | "branch"
  | "element"
  | "alternative"
  | "condition"
  | "noElse"
  | "counter"
  | "handler"
  | "optional"
  | "annotation"
  | "format"
  | "keptField"
  | "signature";

/** Something with a name and a type scheme. */
export interface Definition<Node extends SyntaxNode> {
  readonly type: Type;
  /** Undefined if the scheme was declared. */
  readonly origin: Origin<Node> | undefined;
}

/** Where a scheme was inferred. */
export interface Origin<Node extends SyntaxNode> {
  readonly typing: Typing<Node>;
  /** The vertex that it was read from. */
  readonly vertex: Vertex;
  /** The definition's own vertices start here. */
  readonly mark: number;
  /** How many equations there were when it was generalised. */
  readonly equations: number;
}

/** One use of an inferred scheme: the vertices from `first` to `root` are its copy. */
export interface Instance<Node extends SyntaxNode> {
  readonly definition: Definition<Node>;
  readonly node: Node;
  readonly first: Vertex;
  readonly root: Vertex;
}

export class Typing<Node extends SyntaxNode> extends TypeGraph {
  private readonly nodes: Node[] = [];
  private readonly reasons: Reason[] = [];
  private readonly instances: Instance<Node>[] = [];
  private readonly instanceStarts: Vertex[] = [];

  constructor(
    readonly file: SourceFile,
    expectedSize = 0,
  ) {
    super(expectedSize);
  }

  /** Adds an equation, unsolved. */
  equation(left: Vertex, right: Vertex, node: Node, reason: Reason): Equation {
    this.reasons.push(reason);
    return this.graph.equation(left, right, this.nodes.push(node) - 1);
  }

  nodeOf(equation: Equation): Node {
    return this.nodes[this.graph.label(equation)];
  }

  reasonOf(equation: Equation): Reason {
    return this.reasons[this.graph.label(equation)];
  }

  /**
   * The type of one use of a definition. Only the solved type is copied. The copy's edges stand for paths inside the
   * definition, which `trace` works out if an error ever runs through them.
   */
  use(definition: Definition<Node>, node: Node): Vertex {
    const first = this.graph.vertexCount;
    const { imports } = this;
    const root = this.instantiate(definition.type);
    // The solution of another file's weak variable has no path inside the definition, so that use is one step.
    if (definition.origin && root >= first && this.imports === imports) {
      this.instances.push({ definition, node, first, root });
      this.instanceStarts.push(first);
    }
    return root;
  }

  instanceAt(vertex: Vertex): Instance<Node> | undefined {
    const instance = this.instances[lastAtMost(this.instanceStarts, vertex)];
    return instance && vertex <= instance.root ? instance : undefined;
  }

  /** A level above that of every variable so far, and below that of every later one. */
  mark(): number {
    return this.fresh() + 1;
  }

  /** The solved types of some vertices, with their variables in common. */
  read(...vertices: Vertex[]): Type[] {
    const reader = new Reader(this, "display");
    return vertices.map((vertex) => reader.read(vertex));
  }

  /** A scheme with all that was since learnt about its shared parts. What is still shared is a variable. */
  settle(type: Type): Type {
    return this.tentatively(() => {
      const mark = this.mark();
      return new Reader(this, "display", mark).read(this.instantiate(type));
    });
  }

  /** Runs `work`, and then puts everything back as it was. */
  tentatively<T>(work: () => T): T {
    const checkpoint = this.unifier.checkpoint();
    try {
      return work();
    } finally {
      this.unifier.undo(checkpoint);
      this.forget(checkpoint.size);
    }
  }

  /** Removes all that was added since `size`. None of it may have changed what is older. */
  forget(size: GraphSize): void {
    this.unifier.forget(size);
    this.nodes.length = size.equations;
    this.reasons.length = size.equations;
    this.instances.length = lastAtMost(this.instanceStarts, size.vertices - 1) + 1;
    this.instanceStarts.length = this.instances.length;
    this.forgetAbbreviations();
  }
}
