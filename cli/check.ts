// `whytype check`
import { type Checked, javascript, renderFinding, renderSummary } from "../diagnostics/index.js";
import { openDocument, type ProjectOptions, workspaceFor } from "./files.js";
import { fixFile } from "./fix.js";
import { complain, EXIT, messageOf, print, style } from "./terminal.js";
import { sourceFiles } from "./walk.js";

interface Totals {
  files: number;
  errors: number;
  warnings: number;
}

/** Output is written file by file, so that a large batch shows results at once and holds one file at a time. */
interface Format {
  readonly start: string;
  file(document: Checked, index: number): string;
  end(totals: Totals): string;
}

export const FORMATS = {
  text: {
    start: "",
    file: (document) =>
      document
        .findings()
        .map((finding) => `${renderFinding(document.file, finding, { style: style() })}\n`)
        .join(""),
    end: ({ errors, warnings, files }) => (files > 0 ? renderSummary(errors, warnings, files) : ""),
  },
  json: {
    start: '{"version":1,"files":[',
    file: (document, index) => (index > 0 ? ",\n" : "") + JSON.stringify(document.report()),
    end: () => "]}\n",
  },
} satisfies Record<string, Format>;

export function check(
  paths: readonly string[],
  options: ProjectOptions & { format: keyof typeof FORMATS; fix?: boolean; javascript?: boolean },
): number {
  const format: Format = FORMATS[options.format];
  const totals: Totals = { files: 0, errors: 0, warnings: 0 };
  const workspace = workspaceFor(options);
  let failed = false;
  print(format.start);
  const files = [...new Set(paths.flatMap((given) => sourceFiles(given, options.javascript)))];
  workspace.scripts.expect(files.filter((path) => typeof path === "string").filter(javascript.isScript));
  for (const path of files) {
    try {
      if (typeof path !== "string") throw path;
      if (options.fix) fixFile(workspace, path);
      const document = openDocument(workspace, path);
      print(format.file(document, totals.files));
      totals.files++;
      totals.errors += document.errors().length;
      totals.warnings += document.findings().length - document.errors().length;
    } catch (error) {
      const message = messageOf(error);
      complain(typeof path === "string" && !message.includes(path) ? `${path}: ${message}` : message);
      failed = true;
    }
  }
  print(format.end(totals));
  if (totals.files === 0 && !failed)
    complain(
      `there are no ${options.javascript ? "source" : ".ml or .mli"} files in ${paths.join(", ")}${options.javascript ? "" : "; --javascript takes in JavaScript and TypeScript"}`,
    );
  return failed || totals.files === 0 ? EXIT.couldNotRun : totals.errors > 0 ? EXIT.errors : EXIT.clean;
}
