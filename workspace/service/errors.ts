// A document's errors as an editor has them, and those that the code at an offset has a part in.

import { chainAt, contains, type Diagnostic, type Document, type Fix, OcamlDocument } from "../../diagnostics/index.js";
import type { Place, Program, Span } from "../../inference/index.js";
import { firstCases, missingCases } from "./cases.js";
import { fillings } from "./holes.js";

/** These write new code for the author to go on with. They mend nothing, so the command line has none of them. */
function startersFor(program: Program, { code, at }: Diagnostic): Fix[] {
  const node = chainAt(program, at.start).at(-1);
  if (node?.kind === "hole")
    return program.units[program.indexAt(at.start)].phrase.problem ? [] : fillings(program, node);
  if (node?.kind !== "match" && node?.kind !== "function") return [];
  return code === "missing-case" ? missingCases(program, node) : firstCases(program, node);
}

const withStarters = new WeakMap<readonly Diagnostic[], Diagnostic[]>();

export function editorDiagnostics(document: Document): readonly Diagnostic[] {
  const all = document.diagnostics();
  if (!(document instanceof OcamlDocument)) return all;
  const extended = (diagnostic: Diagnostic): Diagnostic => {
    if (diagnostic.code !== "missing-case" && diagnostic.code !== "syntax-error") return diagnostic;
    let fixes: readonly Fix[] | undefined;
    const both = (): readonly Fix[] => {
      fixes ??= [...startersFor(document.program, diagnostic), ...diagnostic.fixes()];
      return fixes;
    };
    return { ...diagnostic, fixes: both };
  };
  const known = withStarters.get(all) ?? all.map(extended);
  withStarters.set(all, known);
  return known;
}

const shorterFirst = (a: Span, b: Span): number => a.end - a.start - (b.end - b.start);

/** The diagnostic that is reported at an offset, or else one with a step there, or else the nearest on its line. */
export function diagnosticAt(document: Document, all: readonly Diagnostic[], offset: number): Diagnostic | undefined {
  const point = { start: offset, end: offset };
  const line = document.lines.lineAt(offset);
  const distance = ({ at }: Diagnostic): number => Math.max(at.start - offset, offset - at.end);
  const hasStep = ({ steps }: Diagnostic): boolean =>
    steps.some((step) => step.file === document.file && contains(step, point));
  const onLine = all.filter(({ at }) => at.start <= line.end && line.start <= at.end);
  const here = onLine.filter(({ at }) => contains(at, point)).sort((a, b) => shorterFirst(a.at, b.at));
  return here[0] ?? onLine.find(hasStep) ?? all.find(hasStep) ?? onLine.sort((a, b) => distance(a) - distance(b))[0];
}

/**
 * What the code at an offset contributes to each error whose slice it is in, as sentences. Where an error is reported,
 * that is its message, unless the editor shows the message there itself.
 */
export function remarksAt(
  document: Document,
  all: readonly Diagnostic[],
  offset: number,
  isMessageShown = false,
): string[] {
  const point = { start: offset, end: offset + 1 };
  const isHere = (place: Place): boolean =>
    place.file === document.file &&
    contains(place.node.at, point) &&
    document.tokensOf(place).some((span) => contains(span, point));
  return all.flatMap(({ at, steps, slice, message }) => {
    if (steps.length === 0 || !slice.some(isHere)) return [];
    if (contains(at, { start: offset, end: offset })) return isMessageShown ? [] : [`Part of an error: ${message}.`];
    const here = steps.filter((step) => step.file === document.file && contains(step, point));
    const [nearest] = here.toSorted(shorterFirst);
    return [`Part of an error: ${message}.`, ...(nearest ? [`Here: ${nearest.message}.`] : [])];
  });
}
