// `whytype solve`

import { Lines } from "../diagnostics/index.js";
import { printable, safeJson } from "../reports/index.js";
import {
  type Answer,
  drawGraph,
  type Ending,
  isPlain,
  MalformedFile,
  PlainSystem,
  type ProblemFile,
  parseProblemFile,
  type Query,
  type SolveOptions,
  solveQuery,
} from "../solver/index.js";
import { readText } from "./files.js";
import { complain, EXIT, print, UsageError } from "./terminal.js";

interface Format {
  readonly start: string;
  query(query: Query, index: number): string;
  answer(answer: Answer, index: number): string;
  ending(ending: Ending, count: number): string;
  readonly end: string;
}

function endingText({ failure, remark, exhausted }: Ending, count: number): string[] {
  const remarks = remark ? [remark] : [];
  if (!failure) return exhausted ? [`${count} solution${count === 1 ? "" : "s"}`] : [`${count} found; ${remark}`];
  const slice = failure.slice.map((equation, i) => `  ${failure.labels[i]}: ${equation}`);
  return [`no solution: ${failure.reason}`, ...slice, ...(failure.path ? [`path: ${failure.path}`] : []), ...remarks];
}

const FORMATS: Record<"text" | "json", Format> = {
  text: {
    start: "",
    query: ({ text }, index) => `${index > 0 ? "\n" : ""}?- ${printable(text)}.\n`,
    answer: (answer) =>
      `${
        printable(
          Object.keys(answer)
            .map((name) => `${name} = ${answer[name]}`)
            .join(", "),
        ) || "yes"
      }\n`,
    ending: (ending, count) => `${endingText(ending, count).map(printable).join("\n")}\n`,
    end: "",
  },
  json: {
    start: '{"version":1,"queries":[',
    query: (_, index) => `${index > 0 ? ",\n" : ""}{"solutions":[`,
    answer: (answer, index) => (index > 0 ? "," : "") + safeJson(answer),
    ending: (ending) => `],${safeJson(ending).slice(1)}`,
    end: "]}\n",
  },
};

/** The first answers go out one by one, as they are found. If there are very many, they go out in batches. */
const UNBATCHED = 200;
const BATCH = 65_536;

function printAll(file: ProblemFile, options: SolveOptions, format: Format): number {
  print(format.start);
  const counts = file.queries.map((query, index) => {
    let [count, waiting] = [0, ""];
    print(format.query(query, index));
    const ending = solveQuery(file, query, options, (answer) => {
      waiting += format.answer(answer, count++);
      if (count > UNBATCHED && waiting.length < BATCH) return;
      print(waiting);
      waiting = "";
    });
    print(waiting + format.ending(ending, count));
    return count;
  });
  print(format.end);
  return counts.includes(0) ? EXIT.errors : EXIT.clean;
}

function drawAll(file: ProblemFile, { shortest = false, steps }: SolveOptions): number {
  const other = file.queries.find((query) => !isPlain(file, query));
  if (other)
    throw new UsageError(`--format dot draws only plain equations, and this query uses a theory: ${other.text}`);
  const refutations = file.queries.map((query) => {
    const system = new PlainSystem(file, query);
    const refutation = system.refute(shortest, steps || Number.POSITIVE_INFINITY);
    print(drawGraph(system, refutation));
    return refutation;
  });
  return refutations.some(Boolean) ? EXIT.errors : EXIT.clean;
}

export function solve(path: string, options: SolveOptions & { format: "text" | "json" | "dot" }): number {
  const text = readText(path);
  let file: ProblemFile;
  try {
    file = parseProblemFile(text);
  } catch (error) {
    if (!(error instanceof MalformedFile)) throw error;
    const { line, character } = new Lines(text).position(error.offset);
    complain(`${path}:${line + 1}:${character + 1}: ${error.message}`);
    return EXIT.errors;
  }
  if (file.queries.length === 0) complain(`${path} has no query; one is written as in \`?- f(X) = f(a).\``);
  return options.format === "dot" ? drawAll(file, options) : printAll(file, options, FORMATS[options.format]);
}
