// Inference: from source text to syntax trees, to labelled type equations, to types. It has no wording and no I/O.

export { applyEdits, commonEnds, type TextEdit } from "./core/edits.js";
export type { Tie } from "./core/expansion.js";
export { TYPE_DEPTH_LIMIT, TYPE_SIZE_LIMIT } from "./core/limits.js";
export { neighbourhoodOf, type Sides, sidesOf } from "./core/sides.js";
export type { Place, SourceFile, Span, SyntaxNode } from "./core/site.js";
export { similarNames } from "./core/spelling.js";
export {
  type Descent,
  type Link,
  reversed,
  type Trace,
  traceFailure,
  traceSameness,
  traceTie,
  traceType,
} from "./core/trace.js";
export {
  type Applied,
  ARROW,
  applied,
  type Head,
  partsOf,
  quantified,
  type Type,
  tupleHead,
  UNKNOWN,
} from "./core/types.js";
export type { Reason } from "./core/typing.js";
export * as javascript from "./javascript/index.js";
export { embeddedLibrary } from "./ocaml/library/embedded.js";
export { type Interfaces, Library } from "./ocaml/library/library.js";
export * from "./ocaml/names/entities.js";
export { isInterface, isOcaml, moduleName } from "./ocaml/names/files.js";
export { PREDEFINED } from "./ocaml/names/predefined.js";
export type { Entry, Surroundings } from "./ocaml/names/scope.js";
export { Signature } from "./ocaml/names/signature.js";
export { constructorText, SignaturePrinter, valueName } from "./ocaml/print/signatures.js";
export { TypePrinter } from "./ocaml/print/types.js";
export { isError, type Problem, type ProblemOf, type Rule } from "./ocaml/problems.js";
export { declaredInterface, INTERFACE } from "./ocaml/program/interface.js";
export { type Probe, probe } from "./ocaml/program/probe.js";
export { Program, programOf } from "./ocaml/program/program.js";
export { readType } from "./ocaml/program/query.js";
export { type Outcome, type Rewriting, rewritten, Trials } from "./ocaml/program/trial.js";
export type { Unit } from "./ocaml/program/unit.js";
export { placeholderAt } from "./ocaml/syntax/cursor.js";
export { Lexer } from "./ocaml/syntax/lexer.js";
export { parsePhrases } from "./ocaml/syntax/phrases.js";
export { type LexicalFault, NESTING_LIMIT, SPARE_IN, type SyntaxProblem } from "./ocaml/syntax/problem.js";
export { scanComment } from "./ocaml/syntax/scanning.js";
export {
  ENDS_EXPRESSION,
  groupsLeft,
  INFIX_WORDS,
  infixPrecedence,
  isOperator,
  KEYWORDS,
  PRECEDENCE,
} from "./ocaml/syntax/tokens.js";
export type * as Syntax from "./ocaml/syntax/tree.js";
export type { Expression, Node, Pattern } from "./ocaml/syntax/tree.js";
export { childrenOf, descendantsOf, nodesAt } from "./ocaml/syntax/walk.js";
export { type Call, callOf } from "./ocaml/typing/application.js";
export { conversionsOf, isFormat, typeTakenBy } from "./ocaml/typing/formats.js";
export { planCall } from "./ocaml/typing/labels.js";
export { isRigid } from "./ocaml/typing/rigid.js";
export { missingPatterns } from "./ocaml/warnings/matches.js";
