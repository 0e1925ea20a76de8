// Puts a document's results into the public shape.

import {
  type Diagnostic,
  type Document,
  type Fix,
  linesOf,
  SEVERITIES,
  type Step,
  shownSteps,
} from "../../diagnostics/index.js";
import type { SourceFile } from "../../inference/index.js";
import type * as report from "./shape.js";

function stepReport(file: SourceFile, step: Step): report.Step {
  const published = { range: linesOf(step.file).range(step), message: step.message };
  return step.file === file ? published : { ...published, path: step.file.path };
}

function fixReport(file: SourceFile, { title, edits, sure }: Fix): report.Fix {
  return { title, edits: edits.map((edit) => ({ range: linesOf(file).range(edit), newText: edit.text })), sure };
}

function diagnosticReport(file: SourceFile, diagnostic: Diagnostic): report.Diagnostic {
  const lines = linesOf(file);
  return {
    code: diagnostic.code,
    severity: SEVERITIES[diagnostic.code],
    message: diagnostic.message,
    range: lines.range(diagnostic.at),
    blame: diagnostic.blame.map(({ at, score }) => ({
      range: lines.range(at),
      score: Math.round(score * 1000) / 1000,
    })),
    slice: diagnostic.slice.filter((place) => place.file === file).map(({ node }) => lines.range(node.at)),
    steps: shownSteps(diagnostic).map((step) => stepReport(file, step)),
    notes: [...diagnostic.notes],
    ...(diagnostic.types && { types: diagnostic.types }),
    fixes: diagnostic.fixes().map((fix) => fixReport(file, fix)),
  };
}

export function fileReport(document: Document): report.FileReport {
  const { file } = document;
  return {
    path: file.path,
    values: document.values(),
    diagnostics: document.diagnostics().map((diagnostic) => diagnosticReport(file, diagnostic)),
  };
}
