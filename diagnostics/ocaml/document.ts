// One OCaml file: its text, and what can be asked about it.

import {
  embeddedLibrary,
  type Node,
  type Place,
  Program,
  SignaturePrinter,
  type SourceFile,
  type Span,
  type Surroundings,
} from "../../inference/index.js";
import { SEVERITIES } from "../core/codes.js";
import type { Diagnostic } from "../core/diagnostic.js";
import { Document, type TypedName } from "../core/document.js";
import { type HoledLine, withHoles } from "../core/holes.js";
import type { Reasons } from "../core/reasons.js";
import { diagnose } from "./diagnose.js";
import { typedNodeAt } from "./queries/ancestors.js";
import { OCAML_TREE, ownTokens } from "./queries/tokens.js";
import { whyType } from "./why.js";
import type { ProjectFacts } from "./words/problems/project.js";

const LARGE = 50_000;

export interface DocumentOptions {
  /** The text is only to be reported on, which for a large file takes much less memory and time. */
  readonly once?: boolean;
  /** The codes of warnings to leave out. */
  readonly allow?: readonly string[];
  /** What the file can use without defining it. By default that is the library alone. */
  readonly surroundings?: Surroundings;
  /** A function, since the facts change as other files do. */
  readonly project?: () => ProjectFacts;
}

export class OcamlDocument extends Document {
  readonly program: Program;
  private known: readonly Diagnostic[] | undefined;

  constructor(
    path: string,
    text: string,
    private readonly options: DocumentOptions = {},
  ) {
    super();
    this.program = new Program(
      path,
      text,
      options.surroundings ?? embeddedLibrary(),
      options.once && text.length > LARGE,
    );
  }

  get file(): SourceFile {
    return this.program.file;
  }

  /** Only what the change reaches is checked again. Earlier diagnostics are no longer valid. */
  update(text: string, surroundingsChanged = false): void {
    if (text === this.file.text && !surroundingsChanged) return;
    this.program.update(text);
    this.known = undefined;
  }

  diagnostics(): readonly Diagnostic[] {
    const { project, allow = [] } = this.options;
    this.known ??= diagnose(this.program, project?.()).filter(
      ({ code }) => SEVERITIES[code] === "error" || !allow.includes(code),
    );
    return this.known;
  }

  tokensOf(place: Place): Span[] {
    return ownTokens(place as Place<Node>);
  }

  holed(slice: readonly Place[]): HoledLine[] {
    return withHoles(slice as readonly Place<Node>[], OCAML_TREE);
  }

  why(offset: number): Reasons | undefined {
    const node = typedNodeAt(this.program, offset);
    return node && whyType(this.program, node);
  }

  /** As `ocamlc -i` prints it. */
  signature(): string {
    return new SignaturePrinter().program(this.program);
  }

  values(): TypedName[] {
    const printer = new SignaturePrinter();
    const bound = this.program.units.flatMap((unit) => unit.bound);
    return bound.flatMap((entity) =>
      entity.kind === "value" ? [{ name: entity.name, type: printer.valueType(entity) }] : [],
    );
  }
}
