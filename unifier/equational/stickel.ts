// Stickel's method, for sums in which variables repeat: the multiplicities give a linear Diophantine equation, and each
// fitting set of its minimal solutions gives a unifier.
import type { Vertex } from "../graph.js";
import { assignments } from "./backtracking.js";
import type { Pair, Store } from "./store.js";
import { mayMeet, type Split, type Summand, type Sums } from "./sums.js";

/** How often one new part occurs in each summand. */
type Vector = readonly number[];

export function* stickelSplits(store: Store, { symbol, left, right }: Sums): Generator<Split> {
  const summands = [...left, ...right];
  const basis = minimalSolutions(store, summands, left.length);
  const lastChance = summands.map((_, i) => basis.findLastIndex((vector) => vector[i] > 0));
  if (lastChance.includes(-1)) return;
  // Every summand needs a part, and a rigid one cannot have two.
  const options = (place: number, chosen: readonly number[]): number[] => {
    const isCovered = (i: number): boolean =>
      basis.some((vector, other) => other < place && chosen[other] === 1 && vector[i] > 0);
    const isNeeded = lastChance.some((last, i) => last === place && !isCovered(i));
    const isAllowed = !summands.some(({ rigid }, i) => rigid && basis[place][i] > 0 && isCovered(i));
    return [...(isNeeded ? [] : [0]), ...(isAllowed ? [1] : [])];
  };
  for (const chosen of assignments(store, basis.length, options)) {
    yield () =>
      equationsOf(
        store,
        symbol,
        summands,
        basis.filter((_, place) => chosen[place] === 1),
      );
  }
}

/**
 * Fortenbacher's completion: a vector grows only on the side that is lighter, and is dropped once it covers a solution.
 * Vectors that would put a rigid summand twice, or with one that it cannot meet, are never made.
 */
function minimalSolutions(store: Store, summands: readonly Summand[], leftCount: number): Vector[] {
  const weights = summands.map(({ count }, i) => (i < leftCount ? count : -count));
  const excess = (vector: Vector): number => vector.reduce((sum, times, i) => sum + times * weights[i], 0);
  const mayAdd = (vector: Vector, i: number): boolean =>
    !summands[i].rigid ||
    summands.every(
      (other, j) => !other.rigid || vector[j] === 0 || (j !== i && mayMeet(store, other.vertex, summands[i].vertex)),
    );
  const solutions: Vector[] = [];
  let frontier: Vector[] = weights.slice(0, leftCount).map((_, i) => weights.map((__, j) => Number(i === j)));
  while (frontier.length > 0) {
    const grown = new Map<string, Vector>();
    for (const vector of frontier) {
      store.budget.spend(weights.length * (1 + (solutions.length >> 3)));
      const sign = Math.sign(excess(vector));
      weights.forEach((weight, i) => {
        const larger = weight * sign < 0 && mayAdd(vector, i) ? vector.with(i, vector[i] + 1) : undefined;
        if (larger && !solutions.some((solution) => solution.every((times, j) => times <= larger[j])))
          grown.set(larger.join(), larger);
      });
    }
    for (const vector of grown.values()) if (excess(vector) === 0) solutions.push(vector);
    frontier = [...grown.values()].filter((vector) => excess(vector) !== 0);
  }
  return solutions;
}

function equationsOf(store: Store, symbol: number, summands: readonly Summand[], vectors: readonly Vector[]): Pair[] {
  const parts = vectors.map(
    (vector) => summands.find(({ rigid }, i) => rigid && vector[i] > 0)?.vertex ?? store.graph.variable(),
  );
  const equations = summands.map(({ vertex }, i): Pair => {
    return [
      vertex,
      store.sum(
        symbol,
        vectors.flatMap((vector, k) => new Array<Vertex>(vector[i]).fill(parts[k])),
      ),
    ];
  });
  return [...equations.filter((_, i) => !summands[i].rigid), ...equations.filter((_, i) => summands[i].rigid)];
}
