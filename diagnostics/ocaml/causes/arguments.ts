// A call that lacks an argument. Its effect may show far away, or as a later argument in the wrong place.
import type { Node, Syntax } from "../../../inference/index.js";
import { counted, listed, ordinal, quoted } from "../../core/english.js";
import { contains } from "../../core/spans.js";
import { fitting, type Remark, remarkAt } from "../../core/story.js";
import type { Contradiction } from "../contradiction/contradiction.js";
import { stopsOf } from "../contradiction/stops.js";
import { isCall } from "../fixes/editing.js";
import { LIKELIHOOD, type Proposal } from "../fixes/proposal.js";
import { type Describer, describerAt } from "../queries/describer.js";
import { definitionAt, valueAt } from "../queries/forms.js";
import { mention, nameOf } from "../queries/naming.js";
import { headOf } from "../queries/types.js";
import type { Cause, Recogniser } from "./cause.js";
import { comesFrom, filled, type Gap, gapsOf, suppliers } from "./gaps.js";

const MOST_CALLS = 4;
/** It fits any type, so with it a trial shows whether an argument in that place would do. */
const ANYTHING = "(assert false)";

/** Where a name holds the function that the call is left as, and something else is needed. */
function effectOf({ trace }: Contradiction, call: Node, words: Describer): Remark | undefined {
  const other = trace.ends.find((end) => headOf(end)?.kind !== "arrow");
  const stops = stopsOf(trace.links).filter(({ within }) => within.length === 0);
  const isOnPath = stops.some(({ node }) => node === call);
  const use = stops.find(
    ({ node }) => node.kind === "variable" && valueAt(node)?.binding === "let" && definitionAt(node) === call,
  );
  const isFunction = trace.kind === "clash" && trace.ends.some((end) => headOf(end)?.kind === "arrow");
  return use && other && isOnPath && isFunction
    ? remarkAt(use.file, use.node.at, `so this is still a function, and not ${words.describe(other)}`)
    : undefined;
}

/** The definition of a call's function, if the call has an argument for each parameter that is written there. */
function fullyGiven({ callee, args }: Syntax.Apply): Node | undefined {
  const definition = definitionAt(callee);
  return definition?.kind === "fun" && !/^fun/.test(definition.body.kind) && definition.parameters.length <= args.length
    ? definition
    : undefined;
}

/** Empty unless each has a name. */
function namesOf(parameters: Gap["parameters"]): string {
  const names = parameters.flatMap(({ binder }) => (binder ? [quoted(binder.name)] : []));
  return names.length === parameters.length ? listed(names) : "";
}

/** Where the parameters have no names to go by, their types must do. */
function parameterNote({ program: { file }, call: { callee }, parameters }: Gap, words: Describer): string[] {
  const names = namesOf(parameters);
  if (names) return [`its parameters are ${names}`];
  const value = valueAt(callee);
  const type = value && value.binding !== "recursive" ? words.code(value.type) : "";
  return type && type.length < 70 ? [`${nameOf({ file, node: callee })} is ${type}`] : [];
}

/** What is meant for the missing parameter may be there, inside another argument's parentheses. */
const isMisplaced = ({ program, call, missing }: Gap): boolean =>
  call.args.some((arg) => isCall(arg) && isCall(arg.callee) && comesFrom(program, arg, missing[0]) > 1);

const isKnown = (one: Gap): boolean => one.others.length === 0 && !isMisplaced(one);

/** The missing parameters by name or by number, if it is known which they are. */
function whichOf(one: Gap): string {
  const { missing, gap } = one;
  return isKnown(one) ? namesOf(missing) || (missing.length === 1 ? `the ${ordinal(gap)}` : "") : "";
}

function headlineOf(one: Gap): string {
  const {
    program: { file },
    call,
    parameters,
    gap,
    missing,
  } = one;
  const name = nameOf({ file, node: call.callee });
  if (gap === call.args.length && fullyGiven(call))
    return fitting(`${name} returns a function, which still needs ${counted(missing.length, "argument")}`);
  const count = `${name} takes ${counted(parameters.length, "argument")}, but is given ${call.args.length}`;
  const which = whichOf(one);
  return fitting(...(which ? [`${count}: ${which} ${missing.length > 1 ? "are" : "is"} missing`] : []), count);
}

function placeOf({ program: { file }, call, gap }: Gap): string {
  return gap < call.args.length ? `before ${mention({ file, node: call.args[gap] })}` : "after this";
}

function labelOf(one: Gap, words: Describer): string {
  const typesOf = ({ missing }: Gap): string =>
    missing.every(({ type }) => headOf(type)) ? listed(missing.map(({ type }) => words.describe(type))) : "";
  const [types, { length }] = [typesOf(one), one.missing];
  if (one.others.length === 0) return `needs ${types || (length > 1 ? "arguments" : "an argument")} ${placeOf(one)}`;
  const more = `needs ${length === 1 ? "one more argument" : `${length} more arguments`}`;
  return types && one.others.every((other) => typesOf(other) === types) ? `${more}: ${types}` : more;
}

/** Where the place is open, the same value is also offered in the next likeliest. */
function proposalsOf(one: Gap): Proposal[] {
  const propose = (gap: Gap, text: string, likelihood: number, how = " too"): Proposal => ({
    node: one.call,
    title: `pass ${quoted(text)}${how}`,
    edits: filled(gap, text),
    likelihood,
  });
  const [other] = one.others;
  const own = suppliers(one);
  const elsewhere = (other && own.length === 1 ? suppliers(other) : []).filter(
    ([text]) => text === own[0][0] && text !== "()",
  );
  return [
    ...own.map(([text, likelihood]) => propose(one, text, likelihood)),
    ...elsewhere.map(([text]) => propose(other, text, LIKELIHOOD.fair, ` as the ${ordinal(other.gap)} argument`)),
    propose(one, one.missing.map(() => ANYTHING).join(" "), LIKELIHOOD.remote),
  ];
}

function causeOf(contradiction: Contradiction, one: Gap): Cause {
  const words = describerAt(one.program.file, one.call);
  return {
    node: one.call,
    mistake: "a missing argument",
    headline: headlineOf(one),
    label: labelOf(one, words),
    mark: effectOf(contradiction, one.call, words),
    notes: isKnown(one) && namesOf(one.missing) ? [] : parameterNote(one, words),
    proposals: proposalsOf(one),
  };
}

/** A function that is given all that it is written with may itself end in a short call, and leave a parameter unused. */
function isEffect(call: Syntax.Apply, gaps: readonly Gap[]): boolean {
  const definition = fullyGiven(call);
  const inner = definition ? gaps.filter((gap) => gap.call !== call && contains(definition.at, gap.call.at)) : [];
  return inner.some((gap) => suppliers(gap).length > 0);
}

export const missingArgument: Recogniser = {
  inContradiction(contradiction) {
    const { program, slice, problem } = contradiction;
    const calls = slice.flatMap(({ file, node }) => (file === program.file && isCall(node) ? [node] : []));
    const all = calls
      .slice(0, 40)
      .sort((a, b) => Number(contains(b.at, problem.node.at)) - Number(contains(a.at, problem.node.at)))
      .map((call) => gapsOf(program, call))
      .filter((gaps) => gaps.length > 0)
      .slice(0, MOST_CALLS);
    const gaps = all.flat();
    const effects = new Set(all.flatMap(([{ call }]) => (isEffect(call, gaps) ? [call] : [])));
    return gaps
      .sort((a, b) => Number(effects.has(a.call)) - Number(effects.has(b.call)))
      .map((gap) => causeOf(contradiction, gap));
  },
};
