// What every syntax node has, in any language.

/** Offsets into a file's text, in UTF-16 units: `[start, end)`. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** Where a node stands, and what inference found there. It is mutable so that an edit can move a tree in place. */
export class Site implements Span {
  /** The extent with any parentheses around the node. */
  outerStart: number;
  outerEnd: number;
  /** The vertex of the node's type, or -1. */
  type = -1;
  /** What a name refers to, or defines. */
  target: object | undefined = undefined;
  /** The local names in scope at an expression, or at a name with modules before it. */
  scope: object | undefined = undefined;

  constructor(
    public start: number,
    public end: number,
  ) {
    this.outerStart = start;
    this.outerEnd = end;
  }

  forget(): void {
    this.type = -1;
    this.target = undefined;
    this.scope = undefined;
  }

  shift(distance: number): void {
    this.start += distance;
    this.end += distance;
    this.outerStart += distance;
    this.outerEnd += distance;
  }
}

export interface SyntaxNode {
  readonly kind: string;
  readonly at: Site;
}

/** A file's identity. It outlives edits. */
export interface SourceFile {
  readonly path: string;
  text: string;
}

export interface Place<Node extends SyntaxNode = SyntaxNode> {
  readonly file: SourceFile;
  readonly node: Node;
}
