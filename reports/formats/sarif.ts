// SARIF 2.1.0. The steps are a code flow, and the fixes are fixes.

import { type Diagnostic, type Document, type Fix, linesOf, SEVERITIES, shownSteps } from "../../diagnostics/index.js";
import type { SourceFile, Span } from "../../inference/index.js";
import manifest from "../../package.json" with { type: "json" };
import { type Format, safeJson } from "./format.js";

/** Braces would be placeholders, and `[0](1)` a link. */
function message(text: string): { text: string } {
  return { text: text.replace(/[{}]/g, "$&$&").replace(/\[([^\][]*)\](?=\()/g, "\\[$1\\]") };
}

function artifact({ path }: SourceFile): { uri: string } {
  const plain = /^[A-Za-z]:\\/.test(path) || !path.includes("/") ? path.replaceAll("\\", "/") : path;
  const [, drive = "", rest] = /^([A-Za-z]:(?=\/))?(.*)$/s.exec(plain) ?? [];
  const encoded = rest
    .replace(/\p{Cs}/gu, "\ufffd")
    .split("/")
    .map(encodeURIComponent)
    .join("/");
  return { uri: rest.startsWith("/") ? `file://${drive && `/${drive}`}${encoded}` : encoded };
}

function region(file: SourceFile, span: Span): object {
  const { start, end } = linesOf(file).range(span);
  return {
    startLine: start.line + 1,
    startColumn: start.character + 1,
    endLine: end.line + 1,
    endColumn: end.character + 1,
  };
}

const location = (file: SourceFile, span: Span): object => ({
  physicalLocation: { artifactLocation: artifact(file), region: region(file, span) },
});

function fixOf(file: SourceFile, { title, edits, sure }: Fix): object {
  const replacements = edits.map((edit) => ({
    deletedRegion: region(file, edit),
    insertedContent: { text: edit.text },
  }));
  return {
    description: message(title),
    artifactChanges: [{ artifactLocation: artifact(file), replacements }],
    properties: { sure },
  };
}

function resultOf({ file }: Document, diagnostic: Diagnostic): object {
  const locations = shownSteps(diagnostic).map((step) => ({
    location: { ...location(step.file, step), message: message(step.message) },
    importance: step.role === "way" ? "important" : "essential",
  }));
  const fixes = diagnostic.fixes().map((fix) => fixOf(file, fix));
  return {
    ruleId: diagnostic.code,
    level: SEVERITIES[diagnostic.code],
    message: message([diagnostic.message, ...diagnostic.notes].join("\n")),
    locations: [location(file, diagnostic.at)],
    ...(locations.length > 0 && { codeFlows: [{ threadFlows: [{ locations }] }] }),
    ...(fixes.length > 0 && { fixes }),
  };
}

export const SARIF: Format = {
  start: '{"$schema":"https://json.schemastore.org/sarif-2.1.0.json","version":"2.1.0","runs":[{"results":[',
  separator: ",\n",
  file: (document) =>
    document
      .diagnostics()
      .map((diagnostic) => safeJson(resultOf(document, diagnostic)))
      .join(",\n"),
  end({ complaints }) {
    const rules = Object.entries(SEVERITIES).map(([id, level]) => ({ id, defaultConfiguration: { level } }));
    const toolExecutionNotifications = complaints.map((text) => ({ level: "error", message: message(text) }));
    const rest = {
      tool: { driver: { name: "whytype", version: manifest.version, rules } },
      columnKind: "utf16CodeUnits",
      newlineSequences: ["\r\n", "\n", "\r"],
      invocations: [{ executionSuccessful: complaints.length === 0, toolExecutionNotifications }],
    };
    return `],${safeJson(rest).slice(1)}]}\n`;
  },
};
