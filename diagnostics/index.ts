// Diagnostics: from failures to slices, suspects, steps and fixes; the renderers; the language service. No I/O.

export type { Place, SourceFile, Span, TextEdit } from "../inference/index.js";
export { applyEdits, javascript, Library } from "../inference/index.js";
export { Checked } from "./checked.js";
export { type Code, SEVERITIES } from "./codes.js";
export { check, Document } from "./document.js";
export type { Finding } from "./finding.js";
export { type Fix as OffsetFix, type Spot, type Step as OffsetStep, shownSteps } from "./finding.js";
export { Lines, linesOf } from "./lines.js";
export { type Host, SKIPPED_FOLDERS } from "./project/host.js";
export { Workspace } from "./project/workspace.js";
export { PLAIN, printable, type Style } from "./render/terminal.js";
export { renderFinding, renderReasons, renderSummary } from "./render/text.js";
export type { Diagnostic, FileReport, Fix, Position, Range, Report, Step } from "./report.js";
export { BadQuery } from "./search/search.js";
export { annotationAt, hintsIn } from "./service/annotations.js";
export { completionsAt } from "./service/completion.js";
export { hoverAt } from "./service/hover.js";
export { nameAt, nameSpan, referencesTo } from "./service/names.js";
export { checkRenameable, Refusal, rename } from "./service/rename.js";
export { type OutlineEntry, outlineOf } from "./service/symbols.js";
export { drawGraph } from "./solve/dot.js";
export type { Answer, Ending } from "./solve/outcome.js";
export { isPlain, PlainSystem } from "./solve/plain.js";
export { ALGORITHM_NAMES, DEFAULTS as SOLVE_DEFAULTS, type SolveOptions, solveQuery } from "./solve/solve.js";
export { MalformedFile, type ProblemFile, parseProblemFile, type Query } from "./solve/syntax.js";
