// The formats of `check`. A new one is a line here.
import { fileReport } from "../json/report.js";
import { renderDiagnostic, renderSummary } from "../text/render.js";
import { type Format, safeJson, total } from "./format.js";
import { GITHUB } from "./github.js";
import { HTML } from "./html.js";
import { SARIF } from "./sarif.js";

const TEXT: Format = {
  start: "",
  separator: "",
  file: (document, style) =>
    document
      .diagnostics()
      .map((diagnostic) => `${renderDiagnostic(document.file, diagnostic, style)}\n`)
      .join(""),
  end: (batch) =>
    batch.pieces.length > 0 ? renderSummary(total(batch, "errors"), total(batch, "warnings"), batch.pieces.length) : "",
};

const JSON_REPORT: Format = {
  start: '{"version":1,"files":[',
  separator: ",\n",
  file: (document) => safeJson(fileReport(document)),
  end: () => "]}\n",
};

export const FORMATS = { text: TEXT, json: JSON_REPORT, sarif: SARIF, github: GITHUB, html: HTML };
export type FormatName = keyof typeof FORMATS;
