// One file of the language service: its text, and what can be asked about it.
import { embeddedLibrary, Program, SignaturePrinter, type SourceFile } from "../inference/index.js";
import { SEVERITIES } from "./codes.js";
import { diagnose } from "./diagnose.js";
import type { Finding } from "./finding.js";
import { type Lines, linesOf } from "./lines.js";
import type { ProjectScope } from "./project/scope.js";
import { publish } from "./publish.js";
import type { FileReport } from "./report.js";
import { type Found, searchByType } from "./search/search.js";
import { contains } from "./tree.js";
import { type Reasons, typedNodeAt, whyType } from "./why.js";

const LARGE = 50_000;

export interface DocumentOptions {
  /** The text is only to be reported on, which for a large file takes much less memory and time. */
  readonly once?: boolean;
  /** The codes of warnings to leave out. */
  readonly allow?: readonly string[];
  /** Without it, the file stands alone. */
  readonly scope?: ProjectScope;
}

export class Document {
  readonly program: Program;
  private known: readonly Finding[] | undefined;

  constructor(
    path: string,
    text: string,
    private readonly options: DocumentOptions = {},
  ) {
    this.program = new Program(path, text, options.scope ?? embeddedLibrary(), options.once && text.length > LARGE);
  }

  get file(): SourceFile {
    return this.program.file;
  }

  get lines(): Lines {
    return linesOf(this.file);
  }

  /** Only what the change reaches is checked again. Earlier findings are no longer valid. */
  update(text: string, surroundingsChanged = false): void {
    if (text === this.file.text && !surroundingsChanged) return;
    this.program.update(text);
    this.known = undefined;
  }

  findings(): readonly Finding[] {
    const { scope, allow = [] } = this.options;
    this.known ??= diagnose(this.program, scope?.project).filter(
      ({ code }) => SEVERITIES[code] === "error" || !allow.includes(code),
    );
    return this.known;
  }

  errors(): Finding[] {
    return this.findings().filter(({ code }) => SEVERITIES[code] === "error");
  }

  /** The finding that is reported at an offset or, failing that, one with a step there. */
  findingAt(offset: number): Finding | undefined {
    const point = { start: offset, end: offset };
    const bySize = this.findings().toSorted((a, b) => a.at.end - a.at.start - (b.at.end - b.at.start));
    const hasStep = ({ steps }: Finding): boolean =>
      steps.some((step) => step.file === this.file && contains(step, point));
    return bySize.find(({ at }) => contains(at, point)) ?? this.findings().find(hasStep);
  }

  why(offset: number): Reasons | undefined {
    const node = typedNodeAt(this.program, offset);
    return node && whyType(this.program, node);
  }

  /** The values of this file and of the library that fit a type, closest first. */
  search(type: string): Found[] {
    return searchByType(type, this.program);
  }

  /** As `ocamlc -i` prints it. */
  signature(): string {
    return new SignaturePrinter().program(this.program);
  }

  report(): FileReport {
    const printer = new SignaturePrinter();
    const bound = this.program.units.flatMap((unit) => unit.bound);
    const values = bound.flatMap((entity) =>
      entity.kind === "value" ? [{ name: entity.name, type: printer.valueType(entity) }] : [],
    );
    return { path: this.file.path, values, diagnostics: this.findings().map((finding) => publish(this.file, finding)) };
  }
}

/** Checks the text of one OCaml file. A `path` that ends in `.mli` makes it an interface. */
export function check(text: string, options: { path?: string } = {}): FileReport {
  return new Document(options.path ?? "input.ml", text, { once: true }).report();
}
