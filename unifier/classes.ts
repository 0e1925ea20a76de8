// Union-find over a graph's vertices, with rank, path compression, levels, an undo trail and the reason for each union.
import type { Graph, Vertex } from "./graph.js";
import { grown } from "./storage.js";

// The cells of a vertex lie side by side, so that a step touches one cache line.
/** The compressed parent; at a root, minus one minus the rank. */
const PARENT = 0;
/** At a root: the oldest function vertex of the class, or NONE. */
const SCHEMA = 1;
const LEVEL = 2;
const VISIT = 3;
/** The root that this vertex was put under. Never compressed: these links are the record that witnesses are read from. */
const JOINED = 4;
const NEAR = 5;
const FAR = 6;
const TIME = 7;
const CELLS = 8;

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
  private count = 0;
  private clock = 0;
  private trail: Int32Array = new Int32Array(256);
  private trailSize = 0;
  /** Changes are recorded only while someone may want them undone. */
  private openMarks = 0;

  constructor(readonly graph: Graph) {
    this.cells = new Int32Array(Math.max(graph.capacity, graph.vertexCount) * CELLS);
  }

  /** Gives each vertex that is new in the graph a class of its own. */
  admit(): void {
    const { graph } = this;
    const total = graph.vertexCount;
    if (total * CELLS > this.cells.length) this.cells = grown(this.cells, total * CELLS);
    const { cells } = this;
    for (let vertex = this.count; vertex < total; vertex++) {
      const isVariable = graph.isVariable(vertex);
      cells[vertex * CELLS + PARENT] = -1;
      cells[vertex * CELLS + SCHEMA] = isVariable ? NONE : vertex;
      cells[vertex * CELLS + LEVEL] = isVariable ? vertex + 1 : this.highestChildLevel(vertex);
    }
    this.count = total;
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
    const parent = cells[vertex * CELLS];
    if (parent < 0) return vertex;
    if (cells[parent * CELLS] < 0) return parent;
    // Union by rank keeps this recursion logarithmic.
    const root = this.find(parent);
    this.write(vertex * CELLS + PARENT, root);
    return root;
  }

  /** Joins two roots, because `sideA`, in the class of `a`, equals `sideB`, in that of `b`. */
  union(a: Vertex, b: Vertex, sideA: Side, sideB: Side): void {
    const { cells } = this;
    const rankA = cells[a * CELLS];
    const rankB = cells[b * CELLS];
    const aStays = rankA <= rankB;
    const root = (aStays ? a : b) * CELLS;
    const below = (aStays ? b : a) * CELLS;
    if (rankA === rankB) this.write(root + PARENT, rankA - 1);
    this.write(below + PARENT, aStays ? a : b);
    // Unsigned, NONE is the largest number.
    if (cells[below + SCHEMA] >>> 0 < cells[root + SCHEMA] >>> 0) this.write(root + SCHEMA, cells[below + SCHEMA]);
    if (cells[below + LEVEL] < cells[root + LEVEL]) this.write(root + LEVEL, cells[below + LEVEL]);
    cells[below + JOINED] = aStays ? a : b;
    cells[below + NEAR] = aStays ? sideB : sideA;
    cells[below + FAR] = aStays ? sideA : sideB;
    cells[below + TIME] = this.clock++;
  }

  schema(root: Vertex): Vertex {
    return this.cells[root * CELLS + SCHEMA];
  }

  level(root: Vertex): number {
    return this.cells[root * CELLS + LEVEL];
  }

  setLevel(root: Vertex, level: number): void {
    if (level !== this.level(root)) this.write(root * CELLS + LEVEL, level);
  }

  /** Scratch space for walks. */
  visit(root: Vertex): number {
    return this.cells[root * CELLS + VISIT];
  }

  setVisit(root: Vertex, stamp: number): void {
    this.cells[root * CELLS + VISIT] = stamp;
  }

  /**
   * The union that first put two different vertices of one class together, as its side towards `from` and its side
   * towards `to`. Links get younger towards the root, so it is the last one met when always climbing the older.
   */
  meeting(from: Vertex, to: Vertex): [Side, Side] {
    const { cells } = this;
    const time = (v: Vertex): number => (cells[v * CELLS] < 0 ? Number.POSITIVE_INFINITY : cells[v * CELLS + TIME]);
    let [a, b] = [from, to];
    for (;;) {
      const climbsA = time(a) < time(b);
      const link = (climbsA ? a : b) * CELLS;
      if (climbsA) a = cells[link + JOINED];
      else b = cells[link + JOINED];
      if (a === b) return climbsA ? [cells[link + NEAR], cells[link + FAR]] : [cells[link + FAR], cells[link + NEAR]];
    }
  }

  /** Starts recording. Every mark is closed, innermost first, by `undo` or `keep`. */
  mark(): number {
    this.openMarks++;
    return this.trailSize;
  }

  undo(mark: number): void {
    const { cells, trail } = this;
    for (let at = this.trailSize - 2; at >= mark; at -= 2) cells[trail[at]] = trail[at + 1];
    this.trailSize = mark;
    this.openMarks--;
  }

  keep(): void {
    if (--this.openMarks === 0) this.trailSize = 0;
  }

  /** Follows a truncation of the graph. */
  forgetFrom(vertex: Vertex): void {
    this.count = Math.min(this.count, vertex);
  }

  private write(cell: number, value: number): void {
    if (this.openMarks > 0) {
      if (this.trailSize === this.trail.length) this.trail = grown(this.trail, 0);
      this.trail[this.trailSize++] = cell;
      this.trail[this.trailSize++] = this.cells[cell];
    }
    this.cells[cell] = value;
  }
}
