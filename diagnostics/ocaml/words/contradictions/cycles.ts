// Explains an infinite type in plain words.
import { type Link, type Node, PREDEFINED, type Trace } from "../../../../inference/index.js";
import { sameSpan } from "../../../core/spans.js";
import { type Step, stepAt } from "../../../core/story.js";
import { nameOf } from "../../queries/naming.js";
import { functionPart } from "../../queries/types.js";
import { partName } from "../types.js";
import type { View } from "./headline.js";
import { stepsOf } from "./steps.js";

interface Subject {
  readonly link: Link<Node>;
  /** The code, or the part of its type, that would contain itself. */
  readonly name: string;
}

/** The culprit, if the loop runs through its type; otherwise any name on the loop. */
function subjectOf({ contradiction, place }: View): Subject {
  const { links } = contradiction.trace;
  const isTyped = ({ reason }: Link<Node>): boolean => ["use", "bind", "result", "form"].includes(reason);
  const whole = links.filter((link) => isTyped(link) && link.within.length === 0);
  const link = [...whole, ...links.filter(isTyped)].find(({ node }) => node === place.node) ?? whole[0] ?? links[0];
  return { link, name: partName(isTyped(link) ? link.within : [], nameOf(link)) };
}

export function cycleHeadline(view: View): string {
  const { loop } = view.contradiction.trace;
  const { name } = subjectOf(view);
  const part = functionPart(loop);
  if (loop.length === 1 && loop[0].head === PREDEFINED.list)
    return `${name} is used both as a list and as one element of such a list`;
  if (part?.rest.length === 0)
    return `${name} would have to be a function that ${part.isParameter ? "takes" : "returns"} itself`;
  return `the type of ${name} would have to contain itself`;
}

export function cycleNote({ loop }: Trace<Node>): string {
  if (loop.every(({ head }) => head === PREDEFINED.list)) {
    return "no list can be its own element; `x :: l` adds one element to a list, and `l1 @ l2` joins two lists";
  }
  const part = functionPart(loop);
  const cause = part && !part.isParameter ? "; an argument or parameter too few or too many often causes this" : "";
  return `such a type would never end, so no value can have it${cause}`;
}

/** The loop, told from its subject round to the subject again. */
export function cycleSteps(view: View): Step[] {
  const { trace } = view.contradiction;
  const { link: subject, name } = subjectOf(view);
  const at = trace.links.indexOf(subject);
  const around = [...trace.links.slice(at + 1), ...trace.links.slice(0, at)];
  // From the subject out into its context, and back in through its own definition.
  const links = subject.inwards ? around.reverse() : around;
  const way = stepsOf({ trace: { ...trace, links }, words: view.words, shown: 4 });
  return [
    stepAt(subject.file, subject.node.at, `start from the type of ${name}`, "start"),
    ...way.filter((step) => !sameSpan(step, subject.node.at) || step.message.includes("passed")),
    stepAt(subject.file, subject.node.at, `and that leads back to ${name}`, "end"),
  ];
}
