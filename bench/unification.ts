// The engine on the eight generators, beside the four other algorithms and SWI-Prolog.
import { execFileSync } from "node:child_process";
import { ALGORITHMS, type Algorithm, Budget, GENERATORS, type Graph, OutOfBudget } from "../unifier/index.js";
import { scratch, scratchFile } from "./measure.js";

const ROUNDS = 11;
const PROLOG_SECONDS = 2;

/** In milliseconds; undefined if the algorithm gave up. */
function timed(solve: Algorithm, graph: Graph): number | undefined {
  const start = performance.now();
  try {
    solve(graph, new Budget(2_000_000));
    return performance.now() - start;
  } catch (error) {
    if (error instanceof OutOfBudget) return undefined;
    throw error;
  }
}

type Times = Record<string, number | undefined>;

/** The best time of each algorithm on each graph. All take turns, so that they see the same machine. */
function bestTimes(graphs: readonly Graph[]): Times[] {
  const best = graphs.map((): Times => ({}));
  for (let round = 0; round < ROUNDS; round++) {
    for (const [name, solve] of Object.entries(ALGORITHMS)) {
      graphs.forEach((graph, i) => {
        const time = round > 0 && best[i][name] === undefined ? undefined : timed(solve, graph);
        best[i][name] = time && Math.min(time, best[i][name] ?? time);
      });
    }
  }
  return best;
}

/** Prolog builds the same graph from a table, and only the unification is timed. */
function prologTime(graph: Graph): string {
  const rows = Array.from({ length: graph.vertexCount }, (_, v) =>
    graph.isVariable(v) ? "v." : `t(s${graph.symbol(v)},[${graph.children(v).map((child) => child + 1)}]).`,
  );
  scratchFile("graph.pl", `${rows.join("\n")}\n`);
  const program = `build(_, _, I, N) :- I > N, !.
    build(In, A, I, N) :- read(In, R), (R = t(S, Cs) -> maplist(at(A), Cs, Ts), T =.. [S | Ts], arg(I, A, T) ; true), J is I + 1, build(In, A, J, N).
    at(A, I, T) :- arg(I, A, T).
    main :- functor(A, a, ${graph.vertexCount}), open('graph.pl', read, In), build(In, A, 1, ${graph.vertexCount}), arg(${graph.left(0) + 1}, A, L), arg(${graph.right(0) + 1}, A, R),
      writeln(ready), flush_output, get_time(T0), (unify_with_occurs_check(L, R) -> true ; true), get_time(T1), Ms is (T1 - T0) * 1000, writeln(Ms).`;
  const options = {
    cwd: scratch,
    encoding: "utf8",
    timeout: (PROLOG_SECONDS + 2) * 1000,
    killSignal: "SIGKILL",
  } as const;
  try {
    return Number(
      execFileSync("swipl", ["-q", "-g", "main", "-t", "halt", scratchFile("main.pl", program)], options).split(
        "\n",
      )[1],
    ).toFixed(1);
  } catch (error) {
    const { code, stdout } = error as NodeJS.ErrnoException & { stdout: string };
    if (code !== "ETIMEDOUT") throw error;
    return stdout.includes("ready") ? "stopped" : "not loaded";
  }
}

export function run(): void {
  const rows: Record<string, Record<string, string>> = {};
  for (const [name, generate] of Object.entries(GENERATORS)) {
    // gen2 has n² vertices, so these sizes make its graph as large as the others', and ten times that.
    const graphs = (name.startsWith("gen2") ? [200, 632] : [10_000, 100_000]).map(generate);
    const [small, large] = bestTimes(graphs);
    const { "source-tracking": engine = Number.NaN, ...others } = large;
    rows[name] = {
      ...Object.fromEntries(
        Object.entries(large).map(([algorithm, time]) => [algorithm, time?.toFixed(1) ?? "gave up"]),
      ),
      swipl: prologTime(graphs[1]),
      growth: (engine / (small["source-tracking"] ?? Number.NaN)).toFixed(1),
      tracking: (engine / Math.min(...Object.values(others).filter((time) => time !== undefined))).toFixed(2),
    };
  }
  console.log(
    `Milliseconds at the larger size, best of ${ROUNDS}. SWI-Prolog is stopped after ${PROLOG_SECONDS + 2} s, loading included.`,
  );
  console.log(
    "growth: the engine's time over that at a tenth of the size. tracking: over that of the fastest other algorithm.",
  );
  console.table(rows);
}
