// Path expressions: terms of the free group over a graph's edges, each packed into one integer.

/**
 * Zero is the empty path, and negation is the inverse. The low two bits of the magnitude tell an equation,
 * a branch and a concatenation apart; the rest is its index. So only a concatenation takes any memory.
 */
export type Path = number;
/** A path that is one edge, walked forwards (positive) or backwards (negative). */
export type Letter = Path;
/** A flat path. */
export type Word = readonly Letter[];

export const EMPTY: Path = 0;
const EQUATION = 1;
const BRANCH = 2;
const CONCATENATION = 3;

export const alongEquation = (equation: number): Letter => equation * 4 + EQUATION;
export const alongBranch = (branch: number): Letter => branch * 4 + BRANCH;
export const inverse = (path: Path): Path => 0 - path;
export const isEquation = (path: Path): boolean => (Math.abs(path) & 3) === EQUATION;
export const isBranch = (path: Path): boolean => (Math.abs(path) & 3) === BRANCH;
export const isConcatenation = (path: Path): boolean => (Math.abs(path) & 3) === CONCATENATION;
/** The equation or branch that a letter walks along. */
export const edgeOf = (path: Path): number => Math.abs(path) >> 2;

/** The store of concatenations. They share structure, so a path may flatten to exponential length. */
export class Paths {
  count = 0;
  private readonly halves: Path[] = [];

  concat(first: Path, second: Path): Path {
    if (first === EMPTY) return second;
    if (second === EMPTY) return first;
    const path = this.reserve();
    this.define(path, first, second);
    return path;
  }

  join(parts: readonly Path[]): Path {
    return parts.reduce((path, part) => this.concat(path, part), EMPTY);
  }

  /** A concatenation whose halves follow by `define`, which lets a caller build from the top without recursion. */
  reserve(): Path {
    const path = this.count++ * 4 + CONCATENATION;
    this.define(path, EMPTY, EMPTY);
    return path;
  }

  define(path: Path, first: Path, second: Path): void {
    this.halves[edgeOf(path) * 2] = first;
    this.halves[edgeOf(path) * 2 + 1] = second;
  }

  /** The halves of a concatenation, as it was built: the sign of `path` is ignored. */
  first(path: Path): Path {
    return this.halves[edgeOf(path) * 2];
  }

  second(path: Path): Path {
    return this.halves[edgeOf(path) * 2 + 1];
  }

  /** The concatenations inside `path`, parts before wholes, and which of them occur more than once. */
  parts(path: Path): { order: Path[]; shared: Set<Path> } {
    const order: Path[] = [];
    const seen = new Set<Path>();
    const shared = new Set<Path>();
    const pending = [Math.abs(path)];
    for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
      if (next < 0) order.push(-next);
      else if (seen.has(next)) shared.add(next);
      else if (isConcatenation(next)) {
        seen.add(next);
        pending.push(-next, Math.abs(this.second(next)), Math.abs(this.first(next)));
      }
    }
    return { order, shared };
  }
}
