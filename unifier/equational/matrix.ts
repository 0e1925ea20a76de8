// The matrix method of Lincoln and Christian, for sums in which no variable repeats.
//
// Rows are the arguments of one side and columns those of the other; a one says that the two have a part in common.
// A rigid argument has exactly one, so its row or column is stored as the place of that one. Only the region where
// variables meet variables is stored cell by cell.
import type { Vertex } from "../graph.js";
import { assignments } from "./backtracking.js";
import type { Pair, Store } from "./store.js";
import { mayMeet, type Split, type Sums, spread } from "./sums.js";

interface Side {
  /** Equal ones are neighbours. */
  readonly rigid: readonly Vertex[];
  readonly variables: readonly Vertex[];
}

/** What the rigid arguments have decided. */
interface Placement {
  /** Rigid arguments that must be unified with each other. */
  readonly pairs: readonly Pair[];
  /** For each variable of the left, then of the right, the rigid arguments that it takes. */
  readonly taken: readonly [Vertex[][], Vertex[][]];
}

const PAIRED = -1;
const [EITHER, ONE] = [[0, 1], [1]];

export function* matrixSplits(store: Store, sums: Sums): Generator<Split> {
  const [left, right] = [sums.left, sums.right].map((side) => ({
    rigid: spread(side.filter(({ rigid }) => rigid)),
    variables: spread(side.filter(({ rigid }) => !rigid)),
  }));
  for (const placement of placements(store, left, right)) {
    for (const cells of variableRegions(store, placement))
      yield () => equationsOf(store, sums.symbol, [left, right], placement, cells);
  }
}

/**
 * Each rigid row picks a column: a variable, or a free rigid one that it may meet. Each rigid column that is left picks
 * a variable's row. Equal arguments pick in ascending order, since swapping them would give the same unifier.
 */
function* placements(store: Store, left: Side, right: Side): Generator<Placement> {
  const rows = left.rigid.length;
  const width = right.variables.length;
  const rowOptions = (row: number, chosen: readonly number[]): number[] => {
    const used = new Set(chosen.slice(0, row));
    const isFirstFree = (i: number): boolean =>
      !used.has(width + i) && (right.rigid[i - 1] !== right.rigid[i] || used.has(width + i - 1));
    const partners = right.rigid.flatMap((column, i) =>
      isFirstFree(i) && mayMeet(store, left.rigid[row], column) ? [width + i] : [],
    );
    const least = left.rigid[row - 1] === left.rigid[row] ? chosen[row - 1] : 0;
    return [...right.variables.keys(), ...partners].filter((column) => column >= least);
  };
  const columnOptions = (column: number, chosen: readonly number[]): number[] => {
    if (chosen.slice(0, rows).includes(width + column)) return [PAIRED];
    const least = right.rigid[column - 1] === right.rigid[column] ? chosen[rows + column - 1] : 0;
    return [...left.variables.keys()].filter((row) => row >= least);
  };
  const options = (place: number, chosen: readonly number[]): number[] =>
    place < rows ? rowOptions(place, chosen) : columnOptions(place - rows, chosen);
  for (const chosen of assignments(store, rows + right.rigid.length, options)) {
    yield {
      pairs: left.rigid.flatMap((row, i): Pair[] => (chosen[i] < width ? [] : [[row, right.rigid[chosen[i] - width]]])),
      taken: [
        left.variables.map((_, row) => right.rigid.filter((__, column) => chosen[rows + column] === row)),
        right.variables.map((_, column) => left.rigid.filter((__, row) => chosen[row] === column)),
      ],
    };
  }
}

/** Any cells will do that leave no variable empty. A last chance to fill a row or column is always taken. */
function variableRegions(store: Store, { taken: [rows, columns] }: Placement): Iterable<readonly number[]> {
  const width = columns.length;
  if (rows.length === 0 || width === 0) return [...rows, ...columns].every((parts) => parts.length > 0) ? [[]] : [];
  const isEmpty = (cells: readonly number[], from: number, to: number, stride: number): boolean => {
    for (let at = from; at < to; at += stride) if (cells[at] === 1) return false;
    return true;
  };
  return assignments(store, rows.length * width, (place, cells) => {
    const column = place % width;
    const row = (place - column) / width;
    if (column === width - 1 && rows[row].length === 0 && isEmpty(cells, place - column, place, 1)) return ONE;
    return row === rows.length - 1 && columns[column].length === 0 && isEmpty(cells, column, place, width)
      ? ONE
      : EITHER;
  });
}

function equationsOf(
  store: Store,
  symbol: number,
  sides: readonly Side[],
  { pairs, taken }: Placement,
  cells: readonly number[],
): Pair[] {
  const parts = taken.map((side) => side.map((own) => own.slice()));
  const width = parts[1].length;
  for (let place = 0; place < cells.length; place++) {
    if (cells[place] === 0) continue;
    const common = store.graph.variable();
    parts[0][Math.floor(place / width)].push(common);
    parts[1][place % width].push(common);
  }
  const equations: Pair[] = [];
  sides.forEach(({ variables }, side) => {
    for (let i = 0; i < variables.length; i++) equations.push([variables[i], store.sum(symbol, parts[side][i])]);
  });
  return equations.concat(pairs);
}
