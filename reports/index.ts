// Reports: diagnostics as text, JSON, SARIF, GitHub annotations and HTML. Only this folder draws or escapes them.

export { type Format, type Piece, pieceOf, safeJson, total } from "./formats/format.js";
export { FORMATS, type FormatName } from "./formats/formats.js";
export { fileReport } from "./json/report.js";
export type { Diagnostic, FileReport, Fix, Position, Range, Report, Step } from "./json/shape.js";
export { commentAsMarkdown, commentAsText } from "./markup/doc-comment.js";
export { codeBlock, markdown } from "./markup/escaping.js";
export {
  type ExplainedFix,
  type ExplainedStep,
  type Explanation,
  type Marked,
  numberedSteps,
} from "./markup/explanation.js";
export { nothingToExplain, panelContent, panelPage } from "./markup/panel.js";
export { offerOf, offersOf, replacedLines } from "./story/offers.js";
export { footnotesOf, placeName, reasonsOf } from "./story/reasons.js";
export { renderDiagnostic, renderInFull, renderReasons } from "./text/render.js";
export { PLAIN, printable, type Style } from "./text/terminal.js";
