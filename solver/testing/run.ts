import { SOLVE_DEFAULTS, solveQuery } from "../solve.js";
import { parseProblemFile } from "../syntax.js";

/** The last query's answers, how it ended, and the steps that it took. */
export function solved(text, options = {}) {
  const file = parseProblemFile(text);
  const [answers, budgets] = [[], []];
  const found = (answer) => answers.push(answer) && budgets.push(file.theory.store.budget);
  const ending = solveQuery(file, file.queries.at(-1), { ...SOLVE_DEFAULTS, limit: 0, ...options }, found);
  return { answers, ...ending, steps: budgets[0]?.spent };
}

export const shown = ({ answers }) => answers.map((answer) => Object.values(answer).join(" ")).sort();

/** In the AC paper's notation, `xab` is f(X, a, b). */
export const sum = (letters) =>
  `f(${[...letters].map((letter) => (letter < "t" ? letter : letter.toUpperCase())).join(", ")})`;

const LEFT = ["xab", "xaa", "xya", "xyz"];
const RIGHT = ["ucde", "uccd", "uccc", "uvcd", "uvcc", "uvwc", "uvwt"];
const COUNTS = [
  2, 2, 2, 12, 12, 30, 56, 2, 2, 2, 8, 8, 18, 32, 28, 20, 12, 88, 64, 204, 416, 120, 75, 37, 336, 216, 870, 2161,
];

/** Table 8, and the three examples of section 2. */
export const AC_PROBLEMS = [
  ...LEFT.flatMap((left) => RIGHT.map((right) => [left, right])).map((sides, i) => [...sides, COUNTS[i]]),
  ["xxyz", "uuv", 69],
  ["xxya", "bbv", 4],
  ["xy", "az", 4],
];

export function randomSums({ pick, below }) {
  return ["xxyzuab", "uuvwxbc"].map((letters) =>
    Array.from({ length: 2 + below(3) }, () => pick([...letters])).join(""),
  );
}
