// The eight families of hard problems in de Champeaux's "Faster linear unification algorithm".
// Those whose name ends in f have no solution.
import { Graph, type Vertex } from "../graph.js";

const [P, F, G, CONSTANT] = [0, 1, 2, 3];

interface Kit {
  readonly graph: Graph;
  readonly x: readonly Vertex[];
  readonly y: readonly Vertex[];
  /** `symbol(v, v)` */
  twice(symbol: number, vertex: Vertex): Vertex;
}

type Pairs = (kit: Kit, n: number, fails: boolean) => [Vertex, Vertex][];

const from = (first: number, last: number): number[] => Array.from({ length: last - first + 1 }, (_, i) => first + i);

const gen1: Pairs = ({ graph, x, y, twice }, n, fails) => [
  ...from(1, n).map((i): [Vertex, Vertex] => [twice(F, x[i]), x[i + 1]]),
  ...from(1, n).map((i): [Vertex, Vertex] => [y[i + 1], twice(F, y[i])]),
  [fails ? graph.term(CONSTANT) : x[n + 1], y[n + 1]],
];

/** Its i-th pair is i levels deep, so a problem of size n has about n² vertices. */
const gen2: Pairs = ({ graph, x, y }, n, fails) => {
  const tower = (height: number, base: Vertex): Vertex =>
    from(1, height).reduce((inner) => graph.term(F, [inner]), base);
  return from(1, n).map((i) => [tower(i - 1, x[i]), tower(i, i < n ? x[i + 1] : fails ? x[1] : y[0])]);
};

const gen3: Pairs = ({ x, y, twice }, n, fails) =>
  from(0, n).flatMap((i): [Vertex, Vertex][] => [
    [x[i], twice(F, fails && i === n ? x[0] : y[i])],
    [twice(F, x[i + 1]), y[i < n ? i : n + 1]],
  ]);

const gen4: Pairs = ({ graph, x, y, twice }, n, fails) =>
  from(1, n).flatMap((i): [Vertex, Vertex][] => [
    [x[i], twice(G, y[i])],
    [y[i], fails && i === n ? x[1] : graph.term(F, [x[i + 1]])],
  ]);

function generator(pairs: Pairs, fails: boolean): (size: number) => Graph {
  return (size) => {
    const graph = new Graph();
    const [x, y] = [0, 1].map(() => from(0, size + 1).map(() => graph.variable()));
    const all = pairs({ graph, x, y, twice: (symbol, vertex) => graph.term(symbol, [vertex, vertex]) }, size, fails);
    graph.equation(
      graph.term(
        P,
        all.map(([left]) => left),
      ),
      graph.term(
        P,
        all.map(([, right]) => right),
      ),
    );
    return graph;
  };
}

export const GENERATORS: Readonly<Record<string, (size: number) => Graph>> = Object.fromEntries(
  Object.entries({ gen1, gen2, gen3, gen4 }).flatMap(([name, pairs]) => [
    [name, generator(pairs, false)],
    [`${name}f`, generator(pairs, true)],
  ]),
);
