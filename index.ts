// The package's main entry point.
export type { Diagnostic, FileReport, Fix, Position, Range, Report, Step } from "./diagnostics/index.js";
export { check } from "./diagnostics/index.js";
