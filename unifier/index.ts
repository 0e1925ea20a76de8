// The unifier: terms, equations and proofs. It knows no programming language.

export { Budget, OutOfBudget } from "./budget.js";
export { type Method, unifiers } from "./equational/lazy.js";
export { match, mostGeneral } from "./equational/matching.js";
export { Solver, type Strategy } from "./equational/solver.js";
export { type Pair, Store } from "./equational/store.js";
export { type Goal, type Law, Theory } from "./equational/theory.js";
export { type Branch, type Equation, Graph, type GraphSize, VARIABLE, type Vertex } from "./graph.js";
export { type Judgement, judge, type Projection } from "./logic.js";
export { type Cause, Neighbourhood } from "./nearest.js";
export { normalise } from "./normal-form.js";
export {
  alongBranch,
  alongEquation,
  EMPTY,
  edgeOf,
  inverse,
  isEquation,
  type Letter,
  type Path,
  type Word,
} from "./paths.js";
export { type SearchOptions, shortestFailure, shortestPath } from "./shortest.js";
export { shrink } from "./shrink.js";
export { minimise, type Refutation, type Slice, sliceOf } from "./slice.js";
export { lastAtMost } from "./storage.js";
export type { Algorithm, Substitution } from "./syntactic/algorithm.js";
export { ALGORITHMS } from "./syntactic/algorithms.js";
export { GENERATORS } from "./syntactic/generators.js";
export { type Checkpoint, type Failure, Unifier } from "./unifier.js";
