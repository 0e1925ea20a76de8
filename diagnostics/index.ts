// Diagnostics: from failures to slices, suspects, steps and fixes; the renderers; the language service. No I/O.
export { type Code, SEVERITIES } from "./codes.js";
export { check, Document } from "./document.js";
export type { Finding } from "./finding.js";
export { Lines } from "./lines.js";
export { PLAIN, printable, type Style } from "./render/terminal.js";
export { renderFinding, renderReasons, renderSummary } from "./render/text.js";
export type { Diagnostic, FileReport, Fix, Position, Range, Report, Step } from "./report.js";
