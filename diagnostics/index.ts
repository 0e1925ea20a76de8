// Diagnostics: from one checked file's problems to slices, suspects, steps and fixes. No other files, layout or I/O.

export { type Code, SEVERITIES } from "./core/codes.js";
export { completed, type Diagnostic, type Fix } from "./core/diagnostic.js";
export { Document, type TypedName } from "./core/document.js";
export { insertion, replacement } from "./core/edits.js";
export { counted, quoted } from "./core/english.js";
export { HOLE, type HoledLine } from "./core/holes.js";
export { Lines, lineNumber, linesOf, type Position, type Range } from "./core/lines.js";
export type { Reasons } from "./core/reasons.js";
export { contains, sameSpan, textOf } from "./core/spans.js";
export { type Chain, type Remark, type Step, shownSteps, stepAt } from "./core/story.js";
export { ScriptDocument } from "./javascript/document.js";
export { inferScript, type ParsedScript, parseScript, TOO_LARGE, type TypedScript } from "./javascript/stages.js";
export { type DocumentOptions, OcamlDocument } from "./ocaml/document.js";
export { chainAt, parentOf, typedNodeAt } from "./ocaml/queries/ancestors.js";
export { wholeCall } from "./ocaml/queries/calls.js";
export { visibleAt } from "./ocaml/queries/scope.js";
export { spineOf } from "./ocaml/queries/types.js";
export { describeProblem } from "./ocaml/words/problems/index.js";
export type { ProjectFacts } from "./ocaml/words/problems/project.js";
export { syntaxError } from "./ocaml/words/problems/syntax.js";
