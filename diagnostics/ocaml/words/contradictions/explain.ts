// Turns a contradiction and its suspects into a diagnostic.

import {
  isDeclaration,
  isRigid,
  type Link,
  type Node,
  PREDEFINED,
  reversed,
  type Trace,
} from "../../../../inference/index.js";
import type { Diagnostic } from "../../../core/diagnostic.js";
import { quoted } from "../../../core/english.js";
import { lineNumber } from "../../../core/lines.js";
import { contains } from "../../../core/spans.js";
import { shownSteps } from "../../../core/story.js";
import type { Contradiction } from "../../contradiction/contradiction.js";
import type { RankedFix } from "../../fixes/checking.js";
import { LIKELIHOOD } from "../../fixes/proposal.js";
import { Describer } from "../../queries/describer.js";
import { isPattern } from "../../queries/forms.js";
import { differenceOf, headOf, spineOf } from "../../queries/types.js";
import type { RankedSuspect } from "../../ranking/suspects.js";
import { cycleHeadline, cycleNote, cycleSteps } from "./cycles.js";
import { headlineOf, type View } from "./headline.js";
import { labelHeadline } from "./labels.js";
import { restrictionNotes, restrictionSteps } from "./restrictions.js";
import { stepsOf } from "./steps.js";

const MOST_BLAMED = 10;

export function explainContradiction(
  found: Contradiction,
  suspects: readonly RankedSuspect[],
  fixes: readonly RankedFix[],
): Omit<Diagnostic, "fixes"> {
  const [culprit] = suspects;
  const contradiction = { ...found, trace: oriented(found.trace, culprit) };
  const { trace, restrictions, program, slice } = contradiction;
  const words = new Describer(program.file);
  const namesakes = namesakeNote(trace, words);
  const view: View = { contradiction, culprit, words, place: { file: program.file, node: culprit.node } };
  const blame = suspects.slice(0, MOST_BLAMED).map(({ node, score }) => ({ at: node.at, score }));
  const known = fixes.find(
    ({ node, likelihood }) => node === culprit.node && likelihood > LIKELIHOOD.high + 1.5,
  )?.headline;
  const common = { at: culprit.node.at, blame, slice, label: "", chains: [] };
  if (trace.kind === "cycle") {
    const steps = cycleSteps(view);
    return {
      ...common,
      code: "infinite-type",
      message: known ?? cycleHeadline(view),
      steps,
      marks: shownSteps({ steps }),
      notes: [cycleNote(trace)],
    };
  }
  const extra = restrictions.flatMap(restrictionSteps);
  const message = known ?? labelHeadline(contradiction) ?? headlineOf(view);
  const steps = stepsOf({ trace, words, suspect: culprit.node, extra });
  const notes = [...restrictions.flatMap(restrictionNotes), ...namesakes, ...rigidNote(trace), ...supplyNote(view)];
  return { ...common, code: "type-clash", message, steps, marks: shownSteps({ steps }), notes };
}

/** From the type that the culprit has to the one that it would need. */
function oriented(trace: Trace<Node>, { node, effect }: RankedSuspect): Trace<Node> {
  if (trace.kind === "cycle") return trace;
  const difference = effect?.has && effect.needs && differenceOf(effect.has, effect.needs);
  const [first, last] = trace.ends.map(headOf);
  const [own, wanted] = [headOf(difference?.left), headOf(difference?.right)];
  if (own === first && wanted === last) return trace;
  if (own === last && wanted === first) return reversed(trace);
  const isInside = (link: Link<Node> | undefined): boolean => link !== undefined && contains(node.at, link.node.at);
  if (isInside(trace.links[0]) !== isInside(trace.links.at(-1)))
    return isInside(trace.links[0]) ? trace : reversed(trace);
  const link = trace.links.find((other) => other.node === node);
  return link && link.inwards !== isPattern(link) ? reversed(trace) : trace;
}

/** Two types with one name are the most bewildering clash of all. */
function namesakeNote({ ends }: Trace<Node>, words: Describer): string[] {
  const [a, b] = ends.map(headOf).filter(isDeclaration);
  if (
    !a ||
    !b ||
    a.name !== b.name ||
    a.modules.join() !== b.modules.join() ||
    (a.home !== b.home && a.home && b.home) ||
    isRigid(a)
  )
    return [];
  const [older, newer] = (a.place?.node.at.start ?? -1) < (b.place?.node.at.start ?? -1) ? [a, b] : [b, a];
  words.spellOut(a.name);
  const [first, second] = [older, newer].map((type) => {
    const where = type.place
      ? `defined on line ${lineNumber(type.place.file, type.place.node.at.start)}`
      : "of the standard library";
    return `${quoted(words.printer.nameOf(type))} is the one ${where}`;
  });
  return [`there are two different types named ${quoted(a.name)}: ${first}, and ${second}`];
}

function rigidNote({ ends }: Trace<Node>): string[] {
  const rigid = ends.map(headOf).find((head) => isRigid(head));
  return rigid
    ? [`the code must work whatever type ${quoted(rigid.name)} stands for, so it cannot assume anything about it`]
    : [];
}

/** Where a value is missing, only its author knows which. We say what type it needs. */
function supplyNote({ contradiction: { trace }, culprit, place, words }: View): string[] {
  const lacksElse = [trace.links[0], trace.links.at(-1)].some(
    (link) => link?.reason === "noElse" || (link?.node.kind === "if" && link.reason === "form"),
  );
  const other = trace.ends.find((end) => headOf(end) !== PREDEFINED.unit);
  if (lacksElse && other) return [`the missing \`else\` must give ${words.describe(other)} too`];
  const { has, needs } = culprit.effect ?? {};
  const [missing] = has && needs && headOf(needs) && headOf(needs)?.kind !== "arrow" ? spineOf(has).parameters : [];
  const isCall = place.node.kind === "apply" && place.node.form === "call";
  return isCall && missing?.kind === "applied" ? [`the next argument would be ${words.describe(missing)}`] : [];
}
