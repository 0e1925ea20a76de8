// Tells a mismatch as two marks and two chains: where the value comes from, and how it gets to its use.
import { javascript as js } from "../../inference/index.js";
import { quoted } from "../core/english.js";
import { contains, sameSpan } from "../core/spans.js";
import { type Chain, type Clause, remarkAt, type Step, type Story } from "../core/story.js";
import type { WayStep } from "./folding.js";
import { focusOf } from "./steps.js";
import { type Suspect, subjectOf } from "./suspects.js";
import { declaredNoun, describe } from "./words.js";

const MOST_CLAUSES = 4;

/** What a use needs: as a noun, and in TypeScript's notation. */
function wanted({ use, missing, value }: js.Mismatch): [noun: string, type: string] {
  const label = missing?.label ?? (use.does === "read" ? use.label : undefined);
  if (label !== undefined)
    return [quoted(label), `{ ${/^[\w$]+$/.test(label) ? label : JSON.stringify(label)}: unknown }`];
  switch (use.does) {
    case "call":
      return use.isNew ? ["a class", "new () => unknown"] : [js.isClass(value) ? "`new`" : "a function", "Function"];
    case "index":
      return ["an array", "ArrayLike<unknown>"];
    case "iterate":
      return ["a list of values", "Iterable<unknown>"];
    case "print":
      return ["text", "string"];
    case "fit":
      return [declaredNoun(use.type), js.printDeclared(use.type)];
    case "name":
    case "compare":
      return ["a plain value", "string | number | boolean"];
    default:
      return ["a number", "number"];
  }
}

function chainOf(title: string, steps: readonly Step[]): Chain[] {
  const kept = steps.length > MOST_CLAUSES ? [steps[0], ...steps.slice(1 - MOST_CLAUSES)] : steps;
  const clauses = kept.map((step, i): Clause => ({ ...step, skips: i === 1 && kept !== steps }));
  return clauses.length > 0 ? [{ title, clauses }] : [];
}

/** The step at which it goes wrong. A property that is missing does so where it is read, however late that shows. */
function faultAmong(shown: readonly WayStep[], { missing }: js.Mismatch): WayStep {
  const read = missing?.read.node;
  const atRead = read && shown.findLast((step) => step.file === read.file && sameSpan(step, focusOf(read)));
  return atRead ?? shown[shown.length - 1];
}

function labelOf(mismatch: js.Mismatch, suspect: Suspect): string {
  if (suspect.inner) return "this call brings the two together";
  if (suspect.call === suspect.node.syntax) return "an argument is missing";
  const subject = suspect.within.length > 0 ? subjectOf(suspect) : "this";
  const lacks = mismatch.missing && mismatch.value.form === "literal";
  return `${subject} ${lacks ? `has no ${wanted(mismatch)[0]}` : `is ${describe(mismatch.type)}`}`;
}

/** `steps` go from where the value is made to the use that fails. */
export function storyOf(
  mismatch: js.Mismatch,
  suspect: Suspect,
  steps: readonly WayStep[],
): Omit<Story, "message" | "notes"> {
  const { file, at } = suspect.node;
  const [noun, expected] = wanted(mismatch);
  const what = describe(mismatch.type).replace(/ \(.*/, "");
  const common = { steps, types: { actual: js.printType(mismatch.type), expected } };
  const shown = steps.filter(({ folded }) => !folded);
  const fault = faultAmong(shown, mismatch);
  const way = shown.slice(0, shown.indexOf(fault));
  const isHere = (step: Step): boolean => step.file === file && sameSpan(step, at);
  const telling = (some: readonly WayStep[]): WayStep[] => some.filter((step) => !step.isClaim);
  if (isHere(fault) && mismatch.missing) {
    const label = `${what === "an object" ? "that object" : what} has no ${noun}`;
    const marks = way.slice(0, 1).filter((origin) => !isHere(origin));
    return { ...common, label, marks, chains: chainOf("how it gets here", telling(way.slice(1))) };
  }
  const passing = suspect.call && !suspect.inner ? way.findLastIndex(isHere) : -1;
  const split =
    passing > 0 ? passing : way.findLastIndex((step) => step.file === file && contains(at, step)) + 1 || way.length;
  const own = telling(way.slice(0, split)).filter((step) => !isHere(step));
  const onwards = telling(way.slice(split));
  const demand = mismatch.missing ? { ...fault, message: `${noun} is used on it` } : fault;
  const isDirect = onwards.length === 0 || mismatch.use.node.syntax === suspect.call;
  const chains = [
    ...chainOf(`why ${what}`, own),
    ...chainOf(`why ${mismatch.missing ? "it needs " : ""}${noun}`, isDirect ? [] : [...onwards, demand]),
  ];
  const label = labelOf(mismatch, suspect);
  return isHere(fault)
    ? { ...common, label: `${label}, where ${noun} is needed`, marks: [], chains }
    : { ...common, label, marks: [remarkAt(fault.file, fault, `needs ${noun}`)], chains };
}
