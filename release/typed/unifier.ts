// The released types of `whytype/unifier`. This compiles for as long as they hold.
//
// Methods are written as properties, since only then does TypeScript compare their parameters strictly.
import * as now from "whytype/unifier";

type Keeps<Now extends Released, Released> = Now;
/** For what users make as well as read. */
type Same<Now, Released> = [Now, Released] extends [Released, Now] ? true : false;

type Numbers = readonly number[];
type Pair = readonly [number, number];
type Kind = "clash" | "cycle";
type Method = "matrix" | "stickel";
type Strategy = "standard" | "lazy" | "totally-lazy";
type Goal =
  | { kind: "equal"; left: number; right: number }
  | { kind: "directed"; left: number; right: number }
  | { kind: "holds"; left: number };
type Size = { vertices: number; equations: number; paths: number };
type Mark = ReturnType<now.Store["mark"]>;
type Paths = now.Graph["paths"];

export type Kept = [
  Keeps<
    Same<[now.Vertex, now.Branch, now.Equation, now.Path, now.Letter], [number, number, number, number, number]>,
    true
  >,
  Keeps<Same<[now.Word, now.Pair, now.Method, now.Strategy, now.Goal], [Numbers, Pair, Method, Strategy, Goal]>, true>,
  Keeps<Same<now.Law, { left: number; right?: number; conditions: readonly Goal[] }>, true>,
  Keeps<Same<now.SearchOptions, { equations?: Numbers; budget?: number }>, true>,
  [now.Law["right"], now.SearchOptions["equations"], now.SearchOptions["budget"]],
  Keeps<Same<now.Substitution, (vertex: number) => number>, true>,
  Keeps<Same<now.Algorithm, (graph: now.Graph, budget?: now.Budget) => now.Substitution | undefined>, true>,
  Keeps<now.GraphSize, Size>,
  Keeps<now.Checkpoint, { trail: number; size: Size }>,
  Keeps<Mark, { trail: number; size: Size }>,
  Keeps<now.Failure, { kind: Kind; from: number; to: number; path: number }>,
  Keeps<now.Refutation, { kind: Kind; from: number; to: number; word: Numbers }>,
  Keeps<now.Projection, { symbol: number; arity: number; index: number }>,
  Keeps<now.Judgement, { from: number; to: number; signature: readonly now.Projection[] }>,
  Keeps<now.Cause, { vertex: number; word: Numbers }>,
  Keeps<now.Slice, { graph: now.Graph; vertices: readonly (number | undefined)[]; equations: Numbers }>,
];

interface ReleasedPaths {
  count: number;
  concat: (first: number, second: number) => number;
  join: (parts: Numbers) => number;
  reserve: () => number;
  define: (path: number, first: number, second: number) => void;
  first: (path: number) => number;
  second: (path: number) => number;
  parts: (path: number) => { order: number[]; shared: Set<number> };
}

interface Graph {
  capacity: number;
  vertexCount: number;
  equationCount: number;
  paths: ReleasedPaths;
  variable: () => number;
  term: (symbol: number, children?: Numbers) => number;
  equation: (left: number, right: number, label?: number) => number;
  symbol: (vertex: number) => number;
  isVariable: (vertex: number) => boolean;
  arity: (vertex: number) => number;
  sameHead: (a: number, b: number) => boolean;
  child: (vertex: number, index: number) => number;
  children: (vertex: number) => number[];
  branch: (vertex: number, index: number) => number;
  source: (branch: number) => number;
  target: (branch: number) => number;
  position: (branch: number) => number;
  left: (equation: number) => number;
  right: (equation: number) => number;
  label: (equation: number) => number;
  allEquations: () => number[];
  size: () => now.GraphSize;
  truncate: (size: now.GraphSize) => void;
}

interface Unifier {
  graph: now.Graph;
  solve: (equation: number) => now.Failure | undefined;
  attempt: (equation: number) => boolean;
  solveAll: (equations?: Numbers) => now.Failure | undefined;
  solves: () => boolean;
  find: (vertex: number) => number;
  resolve: (vertex: number) => number;
  level: (vertex: number) => number;
  lower: (vertex: number, level: number) => void;
  witness: (from: number, to: number) => number | undefined;
  containment: (outer: number, inner: number) => number | undefined;
  pathDown: (from: number, branches: Numbers, to: number) => number;
  checkpoint: () => now.Checkpoint;
  undo: (checkpoint: now.Checkpoint) => void;
  rollback: (checkpoint: now.Checkpoint) => void;
  forget: (size: now.GraphSize) => void;
}

interface Neighbourhood {
  causes: (from: number, position: Numbers, budget: number) => now.Cause[];
  outwards: (from: number, age: number, budget: number) => Numbers | undefined;
}

interface Store {
  graph: now.Graph;
  ac: Set<number>;
  budget: now.Budget;
  frozenBelow: number;
  resolve: (start: number) => number;
  isFree: (vertex: number) => boolean;
  isSum: (vertex: number) => boolean;
  compatible: (a: number, b: number) => boolean;
  bind: (variable: number, term: number) => void;
  mark: () => Mark;
  undo: (mark: Mark) => void;
  argumentsOf: (vertex: number) => number[];
  sum: (symbol: number, parts: Numbers) => number;
  some: (term: number, test: (part: number) => boolean) => boolean;
  fold: <T>(term: number, known: Map<number, T>, combine: (vertex: number, args: T[]) => T) => T;
  copy: (term: number, copies: Map<number, number>, into?: now.Graph) => number;
  numbering: () => (term: number) => number;
}

interface Theory {
  store: now.Store;
  truth: number;
  hasRules: boolean;
  needsSearch: boolean;
  add: (law: now.Law) => void;
  rulesFor: (term: number) => readonly now.Law[];
  clausesFor: (term: number) => readonly now.Law[];
  mayRewrite: (term: number) => boolean;
  seemsCompletelyDefined: (sum: number) => boolean;
  reaches: (from: number, to: number) => boolean;
  renamed: (law: now.Law) => Required<now.Law>;
}

interface Solver {
  complete: boolean;
  answers: (goals: readonly Goal[], variables: Numbers, maxDepth?: number) => Generator<void>;
}

interface Exports {
  Budget: new (limit?: number) => { limit: number; spent: number; spend: (steps?: number) => void };
  OutOfBudget: new () => Error;
  Graph: new (capacity?: number) => Graph;
  Unifier: new (graph: now.Graph) => Unifier;
  Neighbourhood: new (graph: now.Graph, equations: Numbers) => Neighbourhood;
  Store: new (graph?: now.Graph) => Store;
  Theory: new (store: now.Store, truth: number) => Theory;
  Solver: new (theory: now.Theory, strategy?: Strategy, method?: Method) => Solver;
  ALGORITHMS: Record<
    "source-tracking" | "robinson" | "paterson-wegman" | "baader-snyder" | "de-champeaux",
    now.Algorithm
  >;
  GENERATORS: Readonly<Record<string, (size: number) => now.Graph>>;
  EMPTY: number;
  VARIABLE: -1;
  alongBranch: (branch: number) => number;
  alongEquation: (equation: number) => number;
  edgeOf: (path: number) => number;
  inverse: (path: number) => number;
  isEquation: (path: number) => boolean;
  judge: (graph: now.Graph, path: number, from: number) => now.Judgement | undefined;
  lastAtMost: (ascending: ArrayLike<number>, value: number, count?: number) => number;
  match: <T>(
    store: now.Store,
    pairs: readonly Pair[],
    firstPattern: number,
    accept: () => T | undefined,
  ) => T | undefined;
  minimise: (graph: now.Graph, word: Numbers) => now.Refutation;
  mostGeneral: (store: now.Store, terms: Numbers) => number[];
  normalise: ((paths: Paths, path: number) => Numbers) &
    ((paths: Paths, path: number, limit: number) => Numbers | undefined);
  shortestFailure: (graph: now.Graph, kind: Kind, options?: now.SearchOptions) => now.Failure | undefined;
  shortestPath: (graph: now.Graph, from: number, to: number, options?: now.SearchOptions) => number | undefined;
  shrink: (graph: now.Graph, equations: Numbers, given?: Numbers) => number[];
  sliceOf: (source: now.Graph, word: Numbers) => now.Slice;
  unifiers: (store: now.Store, pairs: readonly Pair[], method?: Method) => Generator<void>;
}

export const exported: Exports = now;
// @ts-expect-error The types are real, and not `any`.
export const wrong: string = new now.Graph().variable();
