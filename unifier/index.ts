// The unifier: terms, equations and proofs. It knows no programming language.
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
export { type Checkpoint, type Failure, Unifier } from "./unifier.js";
