// Turns a contradiction and its suspects into a diagnostic.

import type { Diagnostic } from "../../../core/diagnostic.js";
import { contains } from "../../../core/spans.js";
import { fitting, type Story, stepAt } from "../../../core/story.js";
import type { Contradiction } from "../../contradiction/contradiction.js";
import { routeOf } from "../../contradiction/route.js";
import type { RankedFix } from "../../fixes/checking.js";
import { LIKELIHOOD } from "../../fixes/proposal.js";
import { isCredible } from "../../ranking/sureness.js";
import type { RankedSuspect } from "../../ranking/suspects.js";
import { cycleHeadline, cycleNote, isOwnArgument } from "./cycles.js";
import { headlineOf } from "./headline.js";
import { marksOf } from "./marks.js";
import {
  callNote,
  chainNote,
  comparisonNote,
  elseNote,
  functionNote,
  namesakeNote,
  numberNote,
  rigidNote,
  twinNote,
} from "./notes.js";
import { reasonsOf } from "./reasons.js";
import { restrictionNotes } from "./restrictions.js";
import { type Scene, sceneOf } from "./scene.js";
import { Teller } from "./teller.js";

const MOST_BLAMED = 10;

/** `teller` is left with every claim that was made. */
export function explainContradiction(
  contradiction: Contradiction,
  suspects: readonly RankedSuspect[],
  [fix]: readonly RankedFix[],
  teller = new Teller(contradiction.program.file, suspects[0].node),
): Omit<Diagnostic, "fixes"> {
  const { trace, restrictions, program, slice } = contradiction;
  const { node } = suspects[0];
  // This comes first, since it decides how the two types are named.
  const namesakes = namesakeNote(trace, teller.words);
  const route = routeOf(contradiction, node);
  const story = route
    ? storyOf({
        ...sceneOf(program, route, suspects, teller),
        mistake: fix && isCredible(program, fix) ? fix.mistake : undefined,
      })
    : bareStory(contradiction, teller);
  const known = fix?.headline && (fix.isOnlyReading || fix.likelihood > LIKELIHOOD.high + 1.5) ? fix : undefined;
  return {
    ...story,
    code: trace.kind === "cycle" ? "infinite-type" : "type-clash",
    ...(known?.headline && { message: fitting(known.headline, story.message) }),
    ...(known?.label && { label: known.label, chains: [] }),
    // A named mistake that lies all in one call needs no reasons from elsewhere.
    ...(known?.isOnlyReading &&
      node.kind === "apply" &&
      story.marks.every((mark) => contains(node.at, mark)) && { chains: [] }),
    at: node.at,
    blame: suspects.slice(0, MOST_BLAMED).map(({ node: { at }, score }) => ({ at, score })),
    slice,
    notes: [
      ...(known?.label ? [] : restrictions.flatMap(restrictionNotes)),
      ...namesakes,
      ...rigidNote(trace),
      ...twinNote(trace),
      ...(route?.anchor && !fix ? cycleNote(route) : []),
      ...(fix || trace.kind === "cycle"
        ? []
        : [
            ...elseNote(trace),
            ...(route ? [...callNote(route), ...functionNote(route)] : []),
            ...chainNote(trace),
            ...comparisonNote(trace),
            ...numberNote(trace),
          ]),
    ],
  };
}

function storyOf(scene: Scene): Omit<Story, "notes"> {
  const message = scene.route.anchor ? cycleHeadline(scene) : headlineOf(scene);
  const marks = marksOf(scene);
  const [actual, expected] = scene.whole.map((type) => scene.teller.words.inFull(type));
  const { chains, steps } = reasonsOf(scene, marks);
  return {
    message,
    label: marks.label,
    marks: marks.marks,
    chains: isOwnArgument(scene.route) ? [] : chains,
    steps,
    types: { actual, expected },
  };
}

/** For a path with no expression on it, or one that was too long to write out. */
function bareStory({ trace, problem, program }: Contradiction, { words }: Teller): Omit<Story, "notes"> {
  const [actual, expected] = trace.ends.map((type) => words.inFull(type));
  const [has, needs] = trace.ends.map((type) => words.code(type));
  const steps = [
    stepAt(program.file, problem.node.at, `one side is ${has}`, "start"),
    stepAt(program.file, problem.node.at, `the other is ${needs}`, "end"),
  ];
  const message = fitting(
    `${has} and ${needs} would have to be the same type`,
    "two types here must be the same, but differ",
  );
  return { message, label: `${has} meets ${needs}`, marks: [], chains: [], steps, types: { actual, expected } };
}
