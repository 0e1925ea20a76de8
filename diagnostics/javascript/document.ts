// One JavaScript or TypeScript file.

import {
  applyEdits,
  javascript as js,
  type Place,
  type SourceFile,
  type Span,
  traceType,
} from "../../inference/index.js";
import { completed, type Diagnostic, type Fix, tooMany } from "../core/diagnostic.js";
import { Document, type TypedName } from "../core/document.js";
import { quoted } from "../core/english.js";
import type { HoledLine } from "../core/holes.js";
import { UNPASTE, unpasted } from "../core/pasted.js";
import type { Reasons } from "../core/reasons.js";
import { shownSteps } from "../core/story.js";
import { explainMismatch, sliceOf } from "./explain.js";
import { type Proposal, proposalsFor } from "./fixes.js";
import { folded } from "./folding.js";
import { holedScript, ownTokens } from "./slices.js";
import type { TypedScript } from "./stages.js";
import { draftsOf } from "./steps.js";
import { type Suspect, suspectsOf } from "./suspects.js";
import { describe, nameOf } from "./words.js";

/** In characters checked again, for all the fixes of a file. */
const TRIAL_BUDGET = 2_000_000;
const MOST = { tried: 8, offered: 3 };

/** It stays the same when the code around the use is edited. */
function keyOf({ use, value, missing }: js.Mismatch): string {
  return [use.does, use.node.kind, "label" in use && use.label, missing?.label, value.form, value.name].join();
}

export class ScriptDocument extends Document {
  private known: readonly Diagnostic[] | undefined;
  private budget = TRIAL_BUDGET;

  /** `recheck` checks another text in this file's place. */
  constructor(
    readonly file: SourceFile,
    readonly typed: TypedScript,
    private readonly recheck: (text: string) => TypedScript,
  ) {
    super();
  }

  diagnostics(): readonly Diagnostic[] {
    const { script, error } = this.typed;
    this.known ??= script ? this.diagnose(script) : [{ ...completed(error), fixes: () => this.fixesForSyntax() }];
    return this.known;
  }

  values(): TypedName[] {
    const { script } = this.typed;
    return (script?.topLevelNames() ?? []).map(({ name, type }) => ({ name, type: js.printType(type) }));
  }

  signature(): string {
    return this.values()
      .map(({ name, type }) => `declare const ${name}: ${type};\n`)
      .join("");
  }

  why(offset: number): Reasons | undefined {
    const { script } = this.typed;
    const syntax =
      script &&
      js
        .chainTo(script.survey.program, { start: offset, end: offset + 1 })
        .findLast((node) => script.typeOf(node) !== undefined);
    const vertex = syntax && script.typeOf(syntax);
    if (!script || !syntax || vertex === undefined) return undefined;
    const { typing } = script.solver;
    const [[type], name, at] = [typing.read(vertex), nameOf(this.file, syntax), js.spanOf(syntax)];
    const links = traceType(typing, vertex, [])?.links ?? [];
    if (links.length === 0)
      return { at, message: `the type of ${name} is unknown, or depends on the caller`, parts: [], slice: [] };
    const steps = folded(draftsOf(links, type));
    const parts = [{ title: `why ${describe(type)}`, clauses: shownSteps({ steps }), steps }];
    return {
      at,
      message: `${name} has the type ${quoted(js.printType(type))}`,
      parts,
      slice: sliceOf(links.map(({ node }) => node)),
    };
  }

  tokensOf(place: Place): Span[] {
    return ownTokens(place);
  }

  holed(slice: readonly Place[]): HoledLine[] {
    const root = this.typed.script?.survey.program;
    return root ? holedScript(this.file, root, slice) : [];
  }

  /** One mistake gives one error: those that blame one place or one call are one, as are those with the same two ends. */
  private diagnose(script: js.Script): Diagnostic[] {
    const all = script.mismatches();
    const blamed = new Set<js.Syntax | string>();
    const diagnostics = all.slice(0, js.MISMATCH_LIMIT).flatMap((mismatch): Diagnostic[] => {
      const suspects = suspectsOf(this.file, mismatch);
      const place = suspects[0]?.call ?? suspects[0]?.node.syntax;
      const ends = [mismatch.links[0]?.node, mismatch.use.node]
        .map((node) => `${node?.file.path} ${node?.at.start} ${node?.at.end}`)
        .join();
      if (!place || blamed.has(place) || blamed.has(ends)) return [];
      blamed.add(place).add(ends);
      let fixes: readonly Fix[] | undefined;
      const checked = (): readonly Fix[] => {
        fixes ??= this.fixesFor(script, all, mismatch, suspects);
        return fixes;
      };
      return [{ ...explainMismatch(mismatch, suspects), fixes: checked }];
    });
    diagnostics.sort((a, b) => a.at.start - b.at.start);
    const message = tooMany(js.MISMATCH_LIMIT, "errors");
    return all.length > js.MISMATCH_LIMIT ? [...diagnostics, completed({ code: "limit", message })] : diagnostics;
  }

  private fixesForSyntax(): Fix[] {
    const { text } = this.file;
    const errorIn = (other: string): number | undefined => {
      this.budget -= other.length + 2000;
      return this.budget < 0 ? 0 : this.recheck(other).error?.at?.start;
    };
    const edits = unpasted(text, errorIn);
    return edits.length > 0 && errorIn(applyEdits(text, edits)) === undefined
      ? [{ title: UNPASTE, edits, sure: true }]
      : [];
  }

  private fixesFor(
    script: js.Script,
    all: readonly js.Mismatch[],
    mismatch: js.Mismatch,
    suspects: readonly Suspect[],
  ): Fix[] {
    const cures = ({ edits }: Proposal): boolean => {
      this.budget -= this.file.text.length + 100 * all.length + 2000;
      const after = this.budget < 0 ? undefined : this.recheck(applyEdits(this.file.text, edits)).script?.mismatches();
      const left = all.filter((other) => other !== mismatch).map(keyOf);
      return (
        after?.every((other) => left.includes(keyOf(other)) && left.splice(left.indexOf(keyOf(other)), 1)) ?? false
      );
    };
    const fixes = proposalsFor({ script, mismatch, suspects }).slice(0, MOST.tried).filter(cures);
    const [{ node }] = suspects;
    const isNear = ({ edits }: Proposal): number =>
      Number(edits.some(({ start, end }) => start <= node.at.end && node.at.start <= end));
    // The first is the one at the caret, so that the two tell one story.
    fixes.sort((a, b) => isNear(b) - isNear(a));
    return fixes.slice(0, MOST.offered).map((fix) => ({ ...fix, sure: fix.sure && fixes.length === 1 }));
  }
}
