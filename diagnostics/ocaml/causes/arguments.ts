// A call that lacks an argument. Its effect may show far away, or as a later argument in the wrong place.
import {
  descendantsOf,
  type Node,
  PRECEDENCE,
  PREDEFINED,
  type Program,
  type Syntax,
  type TextEdit,
  type Type,
  type Value,
} from "../../../inference/index.js";
import { insertion } from "../../core/edits.js";
import { counted, listed, ordinal, quoted } from "../../core/english.js";
import { contains } from "../../core/spans.js";
import { fitting, type Remark, remarkAt } from "../../core/story.js";
import type { Contradiction } from "../contradiction/contradiction.js";
import { stopsOf } from "../contradiction/stops.js";
import { isCall, wrapped } from "../fixes/editing.js";
import { LIKELIHOOD, mayBe, type Proposal } from "../fixes/proposal.js";
import { ancestorsOf, parentOf } from "../queries/ancestors.js";
import { type Describer, describerAt } from "../queries/describer.js";
import { bindingOf, valueAt } from "../queries/forms.js";
import { mention, nameOf } from "../queries/naming.js";
import { applicationOf } from "../queries/ports.js";
import { nearbyValues, useCount } from "../queries/scope.js";
import { typeAt } from "../queries/solved.js";
import { headOf, spineOf } from "../queries/types.js";
import type { Cause, Recogniser } from "./cause.js";

interface Parameter {
  readonly binder: Syntax.Binder | undefined;
  readonly type: Type;
}

/** A call, and the parameters from `gap` on that may have got no argument. */
interface Gap {
  readonly program: Program;
  readonly call: Syntax.Apply;
  readonly parameters: readonly Parameter[];
  readonly gap: number;
  readonly missing: readonly Parameter[];
  /** Neither the types nor the names rule out another gap, so we must not say which it is. */
  readonly isOpen: boolean;
}

const MOST = { calls: 4, parameters: 8, names: 2 };
/** It fits any type, so with it a trial shows whether an argument in that place would do. */
const ANYTHING = "(assert false)";

/** Of a definition, those that are written. Inside its own `let rec` the rest of its type is not yet to be trusted. */
function parametersOf({ typing, file }: Program, value: Value): Parameter[] {
  const definition = bindingOf(value)?.value;
  const written = definition?.kind === "fun" ? definition.parameters : [];
  const patterns = written.flatMap((one) => (one.kind === "parameter" && !one.label ? [one.pattern] : []));
  const { parameters, labels } = spineOf(value.type);
  if (patterns.length < written.length || labels.some(Boolean)) return [];
  const binderAt = (i: number): Syntax.Binder | undefined => (patterns[i]?.kind === "binder" ? patterns[i] : undefined);
  if (value.binding !== "recursive" || value.place?.file !== file)
    return parameters.map((type, i) => ({ binder: binderAt(i), type }));
  const last = definition?.kind === "fun" ? definition.body : definition;
  const all = [...patterns, ...(last?.kind === "function" ? [last.cases[0].pattern] : [])];
  return typing.read(...all.map(({ at }) => at.type)).map((type, i) => ({ binder: binderAt(i), type }));
}

/** How plainly an argument is made from a parameter: by its name, or as `t` is from `l` in `match l with _ :: t`. */
function comesFrom({ file }: Program, argument: Node, { binder }: Parameter): number {
  const uses = (node: Node): boolean =>
    descendantsOf(node).some((part) => binder && valueAt(part)?.name === binder.name);
  const matches = descendantsOf(argument).flatMap((part) => {
    const place = valueAt(part)?.binding === "match" ? valueAt(part)?.place : undefined;
    return (place?.file === file && [...ancestorsOf(file, place.node)].find(({ kind }) => kind === "match")) || [];
  });
  return uses(argument) ? 1.5 : Number(matches.some((match) => match.kind === "match" && uses(match.subject)));
}

/** Where the one unused name would stand, if names are passed in the order in which they were bound, and a lone constant last. */
function gapOfUnused(program: Program, call: Syntax.Apply): number | undefined {
  const bound = nearbyValues({ program, node: call })
    .filter(({ isLocal }) => isLocal)
    .reverse();
  const unused = bound.flatMap(({ isUnused }, i) => (isUnused ? [i] : []));
  const isLater = (arg: Node): boolean => {
    const index = bound.findIndex(({ name }) => name === valueAt(arg)?.name);
    return index < 0
      ? call.args.length === 1 && (arg.kind === "variable" || arg.kind === "constant")
      : index > unused[0];
  };
  const gap = unused.length === 1 ? call.args.findIndex(isLater) : -1;
  return gap < 0 ? undefined : gap;
}

/** A parameter that is used only once has its type from that use alone. */
function isUntyped(program: Program, argument: Node): boolean {
  const { binding, place } = valueAt(argument) ?? {};
  const isPlain = place !== undefined && parentOf(place.file, place.node)?.kind === "parameter";
  return binding === "parameter" && isPlain && useCount(program, argument) === 1;
}

/** The gap that leaves most arguments with the parameters that they look meant for comes first, and then the last. */
function gapsOf(program: Program, call: Syntax.Apply): Gap[] {
  const value = valueAt(call.callee);
  const parameters =
    value && applicationOf({ file: program.file, node: call.callee })?.node === call
      ? parametersOf(program, value)
      : [];
  const count = parameters.length - call.args.length;
  if (count <= 0 || parameters.length > MOST.parameters) return [];
  const forUnused = gapOfUnused(program, call);
  const isPassedOn = ({ binder }: Parameter): boolean =>
    value?.binding === "recursive" &&
    binder !== undefined &&
    !descendantsOf(call).some((part) => valueAt(part)?.name === binder.name);
  const parameterAt = (gap: number, i: number): Parameter => parameters[i < gap ? i : i + count];
  const evidence = (gap: number): number =>
    call.args.reduce((sum, arg, i) => sum + comesFrom(program, arg, parameterAt(gap, i)), 0);
  const merit = (gap: number): number =>
    evidence(gap) + (gap === forUnused || isPassedOn(parameters[gap]) ? 0.8 : gap / 10);
  const gaps = Array.from({ length: call.args.length + 1 }, (_, gap) => gap).sort((a, b) => merit(b) - merit(a));
  const possible = gaps.filter((gap) =>
    call.args.every((arg, i) => isUntyped(program, arg) || mayBe(typeAt(program, arg), parameterAt(gap, i).type)),
  );
  return gaps.map((gap) => {
    // As the call stands, it is the last that has no argument.
    const isOpen =
      (gap < call.args.length || isUntyped(program, call.args[gap - 1])) &&
      possible.some((other) => other !== gap && evidence(other) >= evidence(gap));
    return { program, call, parameters, gap, missing: parameters.slice(gap, gap + count), isOpen };
  });
}

function filled({ program: { file }, call, gap }: Gap, text: string): TextEdit[] {
  if (gap < call.args.length) return [insertion(call.args[gap].at.outerStart, `${text} `)];
  return wrapped({ file, node: call }, "", ` ${text}`, PRECEDENCE.apply, PRECEDENCE.apply);
}

/** `()`, a value of the parameter's own name, one that nothing else uses, or the only one of a telling type. */
function suppliers({ program, call, missing, parameters }: Gap): [string, number][] {
  const [{ binder, type }] = missing;
  if (missing.length > 1) return [];
  if (headOf(type) === PREDEFINED.unit) return [["()", LIKELIHOOD.telling]];
  const given = new Set(call.args.map((arg) => valueAt(arg)?.name));
  const mentioned = new Set(descendantsOf(call).map((part) => valueAt(part)?.name));
  const fit = nearbyValues({ program, node: call }).filter(
    (value) =>
      value.isLocal &&
      !given.has(value.name) &&
      mayBe(value.type, type) &&
      (headOf(value.type)?.kind === "arrow") === (headOf(type)?.kind === "arrow"),
  );
  const isTelling =
    (headOf(type) ?? PREDEFINED.int) !== PREDEFINED.int &&
    parameters.filter((one) => headOf(one.type) === headOf(type)).length === 1;
  const likely = fit.filter(({ name, isUnused }) => (name === binder?.name && !mentioned.has(name)) || isUnused);
  const only = fit.length === 1 && isTelling ? fit.filter(({ name }) => !mentioned.has(name)) : [];
  // Where the rest of a list is left unused, that is what the call was to take, and not the whole list again.
  const isShrunk =
    headOf(type) === PREDEFINED.list && likely.some((one) => one.isUnused && headOf(one.type) === PREDEFINED.list);
  return (likely.length > 0 ? likely : only)
    .filter(({ isUnused }) => isUnused || !isShrunk)
    .map(({ name }): [string, number] => [name, name === binder?.name ? LIKELIHOOD.high : LIKELIHOOD.fair])
    .slice(0, MOST.names);
}

/** Where a name holds the function that the call is left as, and something else is needed. */
function effectOf({ trace }: Contradiction, call: Node, words: Describer): Remark | undefined {
  const other = trace.ends.find((end) => headOf(end)?.kind !== "arrow");
  const stops = stopsOf(trace.links).filter(({ within }) => within.length === 0);
  const isOnPath = stops.some(({ node }) => node === call);
  const use = stops.find(({ node }) => {
    const definition =
      valueAt(node)?.binding === "let" && node.kind === "variable" ? bindingOf(valueAt(node) as Value) : undefined;
    return definition?.value === call;
  });
  const isFunction = trace.kind === "clash" && trace.ends.some((end) => headOf(end)?.kind === "arrow");
  return use && other && isOnPath && isFunction
    ? remarkAt(use.file, use.node.at, `so this is still a function, and not ${words.describe(other)}`)
    : undefined;
}

/** Where the parameters have no names to go by, their types must do. */
function typeNote({ file }: Program, { callee }: Syntax.Apply, words: Describer): string[] {
  const value = valueAt(callee);
  const type = value && value.binding !== "recursive" ? words.code(value.type) : "";
  return type && type.length < 70 ? [`${nameOf({ file, node: callee })} is ${type}`] : [];
}

function causeOf(contradiction: Contradiction, one: Gap): Cause {
  const { program, call, parameters, gap, missing, isOpen } = one;
  const { file } = program;
  const words = describerAt(file, call);
  const name = nameOf({ file, node: call.callee });
  const names = missing.flatMap(({ binder }) => (binder ? [quoted(binder.name)] : []));
  const which = isOpen
    ? ""
    : names.length === missing.length
      ? listed(names)
      : missing.length === 1
        ? `the ${ordinal(gap)}`
        : "";
  const count = `${name} takes ${counted(parameters.length, "argument")}, but is given ${call.args.length}`;
  const what = missing.every(({ type }) => headOf(type))
    ? listed(missing.map(({ type }) => words.describe(type)))
    : missing.length > 1
      ? "arguments"
      : "an argument";
  const place = gap < call.args.length ? `before ${mention({ file, node: call.args[gap] })}` : "after this";
  const propose = (text: string, likelihood: number): Proposal => ({
    node: call,
    title: `pass ${quoted(text)} too`,
    edits: filled(one, text),
    likelihood,
  });
  return {
    node: call,
    mistake: "a missing argument",
    headline: fitting(...(which ? [`${count}: ${which} ${missing.length > 1 ? "are" : "is"} missing`] : []), count),
    label: isOpen
      ? `needs ${missing.length === 1 ? "one more argument" : `${missing.length} more arguments`}`
      : `needs ${what} ${place}`,
    mark: effectOf(contradiction, call, words),
    notes: which.startsWith("`") ? [] : typeNote(program, call, words),
    proposals: [
      ...suppliers(one).map(([text, likelihood]) => propose(text, likelihood)),
      propose(missing.map(() => ANYTHING).join(" "), LIKELIHOOD.remote),
    ],
  };
}

export const missingArgument: Recogniser = {
  inContradiction(contradiction) {
    const { program, slice, problem } = contradiction;
    const calls = slice.flatMap(({ file, node }) => (file === program.file && isCall(node) ? [node] : []));
    return calls
      .slice(0, 40)
      .sort((a, b) => Number(contains(b.at, problem.node.at)) - Number(contains(a.at, problem.node.at)))
      .map((call) => gapsOf(program, call))
      .filter((gaps) => gaps.length > 0)
      .slice(0, MOST.calls)
      .flatMap((gaps) => gaps.map((gap) => causeOf(contradiction, gap)));
  },
};
