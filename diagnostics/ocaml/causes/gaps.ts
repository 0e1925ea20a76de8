// Finds where in a short call the missing arguments may belong, and what may be meant to stand there.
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
import { wrapped } from "../fixes/editing.js";
import { LIKELIHOOD, mayBe } from "../fixes/proposal.js";
import { ancestorsOf, parentOf } from "../queries/ancestors.js";
import { bindingOf, valueAt } from "../queries/forms.js";
import { applicationOf } from "../queries/ports.js";
import { nearbyValues, useCount } from "../queries/scope.js";
import { typeAt } from "../queries/solved.js";
import { headOf, spineOf } from "../queries/types.js";

interface Parameter {
  readonly binder: Syntax.Binder | undefined;
  readonly type: Type;
}

/** A call, and the parameters from `gap` on that may have got no argument. */
export interface Gap {
  readonly program: Program;
  readonly call: Syntax.Apply;
  readonly parameters: readonly Parameter[];
  readonly gap: number;
  readonly missing: readonly Parameter[];
  /** The other gaps that neither the types nor the names rule out. If there are any, we must not say which it is. */
  readonly others: readonly Gap[];
}

const MOST = { parameters: 8, names: 2 };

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
export function comesFrom({ file }: Program, argument: Node, { binder }: Parameter): number {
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
export function gapsOf(program: Program, call: Syntax.Apply): Gap[] {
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
  const places = Array.from({ length: call.args.length + 1 }, (_, gap) => gap);
  const evidence = places.map((gap) =>
    call.args.reduce((sum, arg, i) => sum + comesFrom(program, arg, parameterAt(gap, i)), 0),
  );
  const merit = places.map(
    (gap) => evidence[gap] + (gap === forUnused || isPassedOn(parameters[gap]) ? 0.8 : gap / 10),
  );
  const gaps = places.toSorted((a, b) => merit[b] - merit[a]);
  const possible = gaps.filter((gap) =>
    call.args.every((arg, i) => isUntyped(program, arg) || mayBe(typeAt(program, arg), parameterAt(gap, i).type)),
  );
  // Constants say nothing of what they are for, so the call is read as it stands.
  const isEvident = (gap: number): boolean =>
    gap === call.args.length && call.args.every(({ kind }) => kind === "constant");
  const at = (gap: number): Gap => ({
    program,
    call,
    parameters,
    gap,
    missing: parameters.slice(gap, gap + count),
    others: [],
  });
  return gaps.map((gap) => ({
    ...at(gap),
    others: possible.filter((other) => other !== gap && !isEvident(gap) && evidence[other] >= evidence[gap]).map(at),
  }));
}

export function filled({ program: { file }, call, gap }: Gap, text: string): TextEdit[] {
  if (gap < call.args.length) return [insertion(call.args[gap].at.outerStart, `${text} `)];
  return wrapped({ file, node: call }, "", ` ${text}`, PRECEDENCE.apply, PRECEDENCE.apply);
}

/** `()`, a value of the parameter's own name, one that nothing else uses, or the only one of a telling type. */
export function suppliers({ program, call, missing, parameters }: Gap): [string, number][] {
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
