// What the language service offers for a file of any language.
import type { Place, SourceFile, Span } from "../../inference/index.js";
import { publish } from "../../reports/json/report.js";
import type { FileReport } from "../../reports/json/shape.js";
import { SEVERITIES } from "./codes.js";
import type { Diagnostic } from "./diagnostic.js";
import { type Lines, linesOf } from "./lines.js";
import type { Reasons } from "./reasons.js";
import { contains } from "./spans.js";

export abstract class Document {
  abstract readonly file: SourceFile;

  abstract diagnostics(): readonly Diagnostic[];
  /** The top-level values, with their types in the language's own notation. */
  abstract values(): FileReport["values"];
  abstract signature(): string;
  abstract why(offset: number): Reasons | undefined;
  /** The stretches of a node of a slice that belong to none of its parts. */
  abstract tokensOf(place: Place): Span[];

  get lines(): Lines {
    return linesOf(this.file);
  }

  errors(): Diagnostic[] {
    return this.diagnostics().filter(({ code }) => SEVERITIES[code] === "error");
  }

  /** The diagnostic that is reported at an offset or, failing that, one with a step there. */
  diagnosticAt(offset: number): Diagnostic | undefined {
    const point = { start: offset, end: offset };
    const bySize = this.diagnostics().toSorted((a, b) => a.at.end - a.at.start - (b.at.end - b.at.start));
    const hasStep = ({ steps }: Diagnostic): boolean =>
      steps.some((step) => step.file === this.file && contains(step, point));
    return bySize.find(({ at }) => contains(at, point)) ?? this.diagnostics().find(hasStep);
  }

  /** What a place contributes to each error whose slice it is in, as sentences. */
  remarksAt(offset: number): string[] {
    const point = { start: offset, end: offset + 1 };
    const isHere = (place: Place): boolean =>
      place.file === this.file &&
      contains(place.node.at, point) &&
      this.tokensOf(place).some((span) => contains(span, point));
    return this.diagnostics().flatMap(({ steps, slice, message }) => {
      if (steps.length === 0 || !slice.some(isHere)) return [];
      const here = steps.filter((step) => step.file === this.file && contains(step, point));
      const [nearest] = here.toSorted((a, b) => a.end - a.start - (b.end - b.start));
      return [
        `Part of an error: ${message}.`,
        ...(nearest ? [`Here: ${nearest.message.replace(/^(so|but|because) /, "")}.`] : []),
      ];
    });
  }

  report(): FileReport {
    const { file } = this;
    return {
      path: file.path,
      values: this.values(),
      diagnostics: this.diagnostics().map((diagnostic) => publish(file, diagnostic)),
    };
  }
}
