// Union-find over a graph's vertices, with rank, path compression, levels, an undo trail and the reason for each union.
import type { Graph, Vertex } from "./graph.js";
import { grown } from "./storage.js";

// A vertex has two cells, side by side. Both are zero while it is in a class of its own, so that a large problem needs
// no setting up, and memory that the solution never touches costs nothing.
/** One more than the compressed parent; at a root, minus the rank. */
const PARENT = 0;
/** At a root, one more than the oldest function vertex of its class, or zero. Elsewhere, its link. */
const EXTRA = 1;

// Each union appends a link to a log: the side of its reason that lies in the class that was put under, then the other.
// Witnesses are read from the links, along the tree as it was before any compression.
const NEAR = 0;
const FAR = 1;
const LINK = 2;
/** Set in a vertex's link once its parent was compressed. The first parent is then kept in a table of its own. */
const COMPRESSED = 1;

export const NONE = -1;

/**
 * One side of the reason for a union: a branch `b >= 0`, which stands for its target, or a side of an equation `e`,
 * `-2e - 1` for the left and `-2e - 2` for the right. Two branches were joined because their sources are equal.
 */
export type Side = number;
export const leftSide = (equation: number): Side => -2 * equation - 1;
export const rightSide = (equation: number): Side => -2 * equation - 2;
export const equationOf = (side: Side): number => (-side - 1) >> 1;

export function vertexAt(graph: Graph, side: Side): Vertex {
  if (side >= 0) return graph.target(side);
  return side & 1 ? graph.left(equationOf(side)) : graph.right(equationOf(side));
}

/**
 * Levels: a variable starts at its own vertex number plus one and only ever goes down. A class with a function vertex
 * has a level no lower than any variable inside it, so a term without variables can have level zero.
 */
export class Classes {
  private cells: Int32Array;
  private levels: Int32Array;
  private visits: Int32Array;
  private links: Int32Array;
  private firstParents: Int32Array;
  private count = 0;
  private wasUsed = false;
  private linksEnd = 0;
  /** Pairs of a place and its old value. A place is a cell, or the complement of a vertex whose level changed. */
  private trail: Int32Array = new Int32Array(256);
  private trailSize = 0;
  /** Changes are recorded only while someone may want them undone. */
  private openMarks = 0;

  constructor(readonly graph: Graph) {
    const capacity = Math.max(graph.capacity, graph.vertexCount);
    [this.cells, this.levels, this.visits, this.firstParents, this.links] = [2, 1, 1, 1, LINK].map(
      (size) => new Int32Array(capacity * size),
    );
  }

  /** Gives each vertex that is new in the graph a class of its own. */
  admit(): void {
    const { graph } = this;
    const total = graph.vertexCount;
    if (total > this.levels.length) this.grow(total);
    const { cells, levels } = this;
    for (let vertex = this.count; vertex < total; vertex++) {
      cells[vertex * 2 + PARENT] = 0;
      cells[vertex * 2 + EXTRA] = 0;
      levels[vertex] = graph.isVariable(vertex) ? vertex + 1 : this.highestChildLevel(vertex);
    }
    this.count = total;
  }

  /** Like `admit`, for a caller who will not ask for levels. Before the first union, all cells are zero already. */
  admitWithoutLevels(): void {
    if (this.count === 0 && !this.wasUsed && this.graph.vertexCount <= this.levels.length)
      this.count = this.graph.vertexCount;
    else this.admit();
  }

  private grow(total: number): void {
    this.levels = grown(this.levels, total);
    this.visits = grown(this.visits, this.levels.length);
    this.firstParents = grown(this.firstParents, this.levels.length);
    this.cells = grown(this.cells, this.levels.length * 2);
    this.links = grown(this.links, this.levels.length * LINK);
  }

  highestChildLevel(vertex: Vertex): number {
    let level = 0;
    for (let i = this.graph.arity(vertex) - 1; i >= 0; i--) {
      level = Math.max(level, this.level(this.find(this.graph.child(vertex, i))));
    }
    return level;
  }

  find(vertex: Vertex): Vertex {
    const { cells } = this;
    const parent = cells[vertex * 2] - 1;
    if (parent < 0) return vertex;
    return cells[parent * 2] <= 0 ? parent : this.compress(vertex, parent);
  }

  private compress(vertex: Vertex, parent: Vertex): Vertex {
    const link = this.cells[vertex * 2 + EXTRA];
    if (!(link & COMPRESSED)) {
      this.firstParents[vertex] = parent;
      this.write(vertex * 2 + EXTRA, link | COMPRESSED);
    }
    // Union by rank keeps this recursion logarithmic.
    const root = this.find(parent);
    this.write(vertex * 2 + PARENT, root + 1);
    return root;
  }

  /** Joins two roots, because `sideA`, in the class of `a`, equals `sideB`, in that of `b`. */
  union(a: Vertex, b: Vertex, sideA: Side, sideB: Side, schema: Vertex): void {
    const { cells, links, linksEnd } = this;
    const aStays = cells[a * 2] <= cells[b * 2];
    const root = aStays ? a : b;
    const below = aStays ? b : a;
    if (this.openMarks > 0) this.recordBoth(root, below);
    if (cells[a * 2] === cells[b * 2]) cells[root * 2 + PARENT]--;
    cells[root * 2 + EXTRA] = schema + 1;
    cells[below * 2 + PARENT] = root + 1;
    cells[below * 2 + EXTRA] = linksEnd;
    links[linksEnd + NEAR] = aStays ? sideB : sideA;
    links[linksEnd + FAR] = aStays ? sideA : sideB;
    this.linksEnd += LINK;
  }

  /** Gives two roots that are about to be joined the lower of their levels. */
  mergeLevels(a: Vertex, b: Vertex): void {
    if (this.levels[a] < this.levels[b]) this.setLevel(b, this.levels[a]);
    else this.setLevel(a, this.levels[b]);
  }

  /** The oldest function vertex of a root's class, or NONE. */
  schema(root: Vertex): Vertex {
    const other = this.cells[root * 2 + EXTRA];
    return other > 0 ? other - 1 : this.graph.isVariable(root) ? NONE : root;
  }

  level(root: Vertex): number {
    return this.levels[root];
  }

  setLevel(root: Vertex, level: number): void {
    if (level === this.levels[root]) return;
    if (this.openMarks > 0) this.record(~root, this.levels[root]);
    this.levels[root] = level;
  }

  /** Scratch space for walks. */
  visit(root: Vertex): number {
    return this.visits[root];
  }

  setVisit(root: Vertex, stamp: number): void {
    this.visits[root] = stamp;
  }

  /**
   * The union that first put two different vertices of one class together, as its side towards `from` and its side
   * towards `to`. Links get younger towards the root, so it is the last one met when always climbing the older.
   */
  meeting(from: Vertex, to: Vertex): [Side, Side] {
    const { cells, links } = this;
    const linkOf = (vertex: Vertex): number =>
      cells[vertex * 2] <= 0 ? Number.POSITIVE_INFINITY : cells[vertex * 2 + EXTRA];
    const above = (vertex: Vertex): Vertex =>
      linkOf(vertex) & COMPRESSED ? this.firstParents[vertex] : cells[vertex * 2] - 1;
    let [a, b] = [from, to];
    for (;;) {
      const climbsA = linkOf(a) < linkOf(b);
      const link = linkOf(climbsA ? a : b) & ~COMPRESSED;
      if (climbsA) a = above(a);
      else b = above(b);
      if (a === b) return climbsA ? [links[link + NEAR], links[link + FAR]] : [links[link + FAR], links[link + NEAR]];
    }
  }

  /** Starts recording. Every mark is closed, innermost first, by `undo` or `keep`. */
  mark(): number {
    this.openMarks++;
    return this.trailSize;
  }

  undo(mark: number): void {
    const { cells, levels, trail } = this;
    for (let at = this.trailSize - 2; at >= mark; at -= 2) {
      const [place, old] = [trail[at], trail[at + 1]];
      const becomesRoot = place >= 0 && place % 2 === PARENT && old <= 0 && cells[place] > 0;
      if (becomesRoot) this.linksEnd -= LINK;
      if (place < 0) levels[~place] = old;
      else cells[place] = old;
    }
    this.trailSize = mark;
    this.openMarks--;
  }

  keep(): void {
    if (--this.openMarks === 0) this.trailSize = 0;
  }

  /** Comes just before a truncation of the graph. */
  forgetFrom(vertex: Vertex): void {
    this.wasUsed = true;
    this.count = Math.min(this.count, vertex);
    while (this.linksEnd > 0 && vertexAt(this.graph, this.links[this.linksEnd - 1]) >= vertex) this.linksEnd -= LINK;
  }

  private write(cell: number, value: number): void {
    if (this.openMarks > 0) this.record(cell, this.cells[cell]);
    this.cells[cell] = value;
  }

  private recordBoth(a: Vertex, b: Vertex): void {
    for (let field = PARENT; field <= EXTRA; field++) {
      this.record(a * 2 + field, this.cells[a * 2 + field]);
      this.record(b * 2 + field, this.cells[b * 2 + field]);
    }
  }

  private record(place: number, old: number): void {
    if (this.trailSize === this.trail.length) this.trail = grown(this.trail, 0);
    this.trail[this.trailSize++] = place;
    this.trail[this.trailSize++] = old;
  }
}
