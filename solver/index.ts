// The language of `whytype solve`: its syntax, its queries and its answers. It knows neither OCaml nor JavaScript.

export { drawGraph } from "./dot.js";
export type { Answer, Ending } from "./outcome.js";
export { isPlain, PlainSystem } from "./plain.js";
export { ALGORITHM_NAMES, SOLVE_DEFAULTS, type SolveOptions, solveQuery } from "./solve.js";
export { MalformedFile, type ProblemFile, parseProblemFile, type Query } from "./syntax.js";
