// A mistake in punctuation that the layout suggests. Nothing is said of one until a trial has borne it out.
import type { Span, SyntaxProblem, TextEdit } from "../../../../inference/index.js";
import { insertion } from "../../../core/edits.js";
import { counted } from "../../../core/english.js";
import { joined } from "../../fixes/checking.js";
import type { Cause } from "../cause.js";

export type Unexpected = Extract<SyntaxProblem, { kind: "expected" }>;

export interface Slip extends Pick<Cause, "mistake" | "headline" | "label" | "mark" | "notes"> {
  /** Where the caret goes. One of the edits is on its line. */
  readonly at: Span;
  /** Slips that are readings of the same place have the same offset here. The likeliest comes first. */
  readonly place: number;
  readonly title: string;
  readonly edits: readonly TextEdit[];
  /**
   * `plain`: the layout shows it. `doubtful`: the layout shows it, but not how to mend it. `faint`: the layout allows it,
   * so it counts only if it leaves no error and nothing plainer does.
   */
  readonly evidence: "plain" | "doubtful" | "faint";
  /** Code that the edits turn into statements. OCaml lets a statement have any type, but one that was meant is `unit`. */
  readonly statements?: readonly Span[];
  /** The slips that it is made of, if it mends several at once. */
  readonly parts?: readonly Slip[];
  /** OCaml may well accept the code without this mending, and run it otherwise than it is laid out. */
  readonly mayGoUnseen?: boolean;
}

/** The edits of a slip, with an annotation on each of its statements. Only trials see these. */
export function strictEdits({ edits, statements = [] }: Slip): TextEdit[] {
  const opening = statements.map(({ start }) => insertion(start, "("));
  const closing = statements.map(({ end }) => insertion(end, " : Unit.t)"));
  return joined([...closing, ...edits, ...opening]) ?? [];
}

/** A mending is not applied unasked if the code might then compile with another slip still in it. */
export function isConclusive(slip: Slip, all: readonly Slip[]): boolean {
  const mended = new Set((slip.parts ?? [slip]).map(({ place }) => place));
  return slip.evidence === "plain" && all.every(({ mayGoUnseen, place }) => !mayGoUnseen || mended.has(place));
}

/** One who has made a slip has often made it again nearby, and neither can be checked without the other. */
export function together(slips: readonly Slip[]): Slip[] {
  const places = new Set<number>();
  const shown = slips.filter(({ evidence }) => evidence !== "faint");
  const parts = shown.filter(({ place }) => !places.has(place) && places.add(place));
  const edits = parts.length > 1 && joined(parts.flatMap((slip) => slip.edits));
  if (!edits) return [];
  const first = parts.reduce((a, b) => (b.at.start < a.at.start ? b : a));
  const others = counted(parts.length - 1, "other place");
  const isOneKind = parts.every(({ title }) => title === first.title);
  return [
    {
      ...first,
      title: isOneKind ? `${first.title}, here and in ${others}` : `${first.title}, and mend ${others}`,
      edits,
      evidence:
        parts.length === shown.length && parts.every(({ evidence }) => evidence === "plain") ? "plain" : "doubtful",
      statements: parts.flatMap(({ statements = [] }) => statements),
      parts,
      mayGoUnseen: parts.every(({ mayGoUnseen }) => mayGoUnseen),
    },
  ];
}
