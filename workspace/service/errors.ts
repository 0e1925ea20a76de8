// The errors that the code at an offset has a part in.

import { contains, type Diagnostic, type Document } from "../../diagnostics/index.js";
import type { Place, Span } from "../../inference/index.js";

const shorterFirst = (a: Span, b: Span): number => a.end - a.start - (b.end - b.start);

/** The diagnostic that is reported at an offset or, failing that, one with a step there. */
export function diagnosticAt(document: Document, offset: number): Diagnostic | undefined {
  const point = { start: offset, end: offset };
  const all = document.diagnostics();
  const bySize = all.toSorted((a, b) => shorterFirst(a.at, b.at));
  const hasStep = ({ steps }: Diagnostic): boolean =>
    steps.some((step) => step.file === document.file && contains(step, point));
  return bySize.find(({ at }) => contains(at, point)) ?? all.find(hasStep);
}

/** What the code at an offset contributes to each error whose slice it is in, as sentences. */
export function remarksAt(document: Document, offset: number): string[] {
  const point = { start: offset, end: offset + 1 };
  const isHere = (place: Place): boolean =>
    place.file === document.file &&
    contains(place.node.at, point) &&
    document.tokensOf(place).some((span) => contains(span, point));
  return document.diagnostics().flatMap(({ steps, slice, message }) => {
    if (steps.length === 0 || !slice.some(isHere)) return [];
    const here = steps.filter((step) => step.file === document.file && contains(step, point));
    const [nearest] = here.toSorted(shorterFirst);
    return [`Part of an error: ${message}.`, ...(nearest ? [`Here: ${nearest.message}.`] : [])];
  });
}
