// A name that an `open` or a later definition has given another meaning than the one that its use needs.

import { PREDEFINED, type Program, type Syntax, type Type, type Value } from "../../../../inference/index.js";
import { quoted } from "../../../core/english.js";
import { remarkAt } from "../../../core/story.js";
import type { Contradiction } from "../../contradiction/contradiction.js";
import { mayBe } from "../../fixes/proposal.js";
import { argumentsOf, positionIn, wholeCallAround } from "../../queries/calls.js";
import { bindingOf, valueAt } from "../../queries/forms.js";
import { isInStdlib, meaningsAt, openerOf, structureIn } from "../../queries/meanings.js";
import { unrecursiveBinding } from "../../queries/scope.js";
import { errorsFrom, errorsIn, typeAt, typeOfValue } from "../../queries/solved.js";
import { functionPart, headOf, spineOf } from "../../queries/types.js";
import type { Cause, Recogniser } from "../cause.js";
import { callsInvolved, isSwapped, nodesOnPath } from "./clash.js";
import { qualifications, type Rebinding, renaming, type Tripped } from "./qualifying.js";
import { toldAsRebound } from "./rebound-words.js";

const MOST = { names: 12, causes: 2 };

/** What a use could mean instead. For `List.map`, it is `List` that has been rebound. */
function rebindingsOf(program: Program, use: Syntax.Variable): Rebinding[] {
  const value = valueAt(use);
  const [first, ...path] = use.modules;
  if (!value || use.punned || use.at.start === use.at.end) return [];
  const [hider, ...hidden] = meaningsAt(program, use, first ? "module" : "value", first ?? use.name);
  if (hidden.length === 0 || (!first && unrecursiveBinding(program, use, use.name))) return [];
  const isCalled = wholeCallAround(program.file, use)?.callee === use;
  const isFunction = (one: Value): boolean => headOf(typeOfValue(program, one))?.kind === "arrow";
  // Names of plain data are reused all the time, and an earlier one may well fit by chance.
  if (!isCalled && !isFunction(value) && !openerOf(program, use, hider)) return [];
  return hidden.flatMap((entity) => {
    const earlier = first ? structureIn(entity, path)?.find("value", use.name) : entity;
    if (earlier?.kind !== "value" || earlier === value || (isCalled && !isFunction(earlier))) return [];
    const opener = openerOf(program, use, entity);
    const modules = opener ? [...opener.modules, opener.name] : isInStdlib(program, entity) ? ["Stdlib"] : undefined;
    return [{ use, value, hider, opener: openerOf(program, use, hider), earlier, modules }];
  });
}

/**
 * Where the author has defined the name, the library's function also cures a mistake in that definition, or in the
 * order of its arguments. So the use must give an argument of a kind that the author's function was never meant for.
 */
function isCredible(contradiction: Contradiction, { use, value, earlier, hider, opener }: Rebinding): boolean {
  const { program, trace } = contradiction;
  const [own, other] = [value, earlier].map((one) => spineOf(typeOfValue(program, one)).parameters);
  if (opener || hider.kind === "module" || value.place?.file !== program.file || own.length === 0) return true;
  const definition = value.binding === "let" ? bindingOf(value) : undefined;
  if (definition && errorsIn(program, definition).length > 0) return false;
  const part = functionPart(trace.links.find(({ node }) => node === use)?.within ?? []);
  const call = wholeCallAround(program.file, use);
  const isTupled = call?.callee === use && call.args.length < other.length && call.args[0]?.kind === "tuple";
  const kinds = (types: readonly Type[]): string =>
    types
      .map((type) => headOf(type)?.name)
      .sort()
      .join();
  const isRefused = part?.isParameter === true && headOf(own[part.passed]) !== undefined;
  return isRefused && !isTupled && kinds(own) !== kinds(other) && !isSwapped(contradiction);
}

/** For a meaning that cannot be named any more, and so cannot be tried: it takes just what the call gives it. */
function fitsCall({ program, problem }: Contradiction, { use, earlier }: Rebinding): boolean {
  const call = wholeCallAround(program.file, use);
  if (call?.callee !== use || call.labels.some(Boolean) || earlier.binding !== "let") return false;
  const given = argumentsOf(call).map((arg) => typeAt(program, arg));
  const { parameters } = spineOf(typeOfValue(program, earlier));
  const failed = positionIn(call, problem.node);
  if (failed < 0 || given.length !== parameters.length || headOf(given[failed]) !== headOf(parameters[failed]))
    return false;
  return given.every((type, i) => mayBe(type, parameters[i]));
}

/** The uses that have an error at their own call, and that the same `open` or definition has rebound. */
function othersTripped(program: Program, { use, hider, opener }: Rebinding): Tripped[] {
  const errors = errorsFrom(program, use);
  const isFellow = (other: Rebinding): boolean =>
    other.modules !== undefined &&
    (other.hider === hider || (opener !== undefined && other.opener === opener && other.use.modules.length === 0));
  const tripped = errors.flatMap(({ node }): Tripped[] => {
    const names = [node, wholeCallAround(program.file, node)?.callee, node.kind === "apply" ? node.callee : undefined];
    const uses = names.filter((one) => one?.kind === "variable");
    const other = uses.includes(use) ? undefined : uses.flatMap((one) => rebindingsOf(program, one)).find(isFellow);
    return other ? [{ ...other, type: typeAt(program, node) }] : [];
  });
  return [...new Map(tripped.map((one) => [one.use, one])).values()];
}

function causesOf(contradiction: Contradiction, rebinding: Rebinding): Cause[] {
  const { program, trace } = contradiction;
  const cause = toldAsRebound(program, rebinding);
  if (rebinding.modules) {
    const own = { ...rebinding, type: trace.ends.find((end) => headOf(end) !== PREDEFINED.int) };
    const others = othersTripped(program, rebinding);
    const sets = others.length > 0 ? [[own, ...others], [own]] : [[own]];
    return sets.map((all) => ({ ...cause, proposals: qualifications(program, all) }));
  }
  if (rebinding.opener) {
    const notes = ["put the `open` before your definition, or give that another name"];
    return fitsCall(contradiction, rebinding) ? [{ ...cause, notes, proposals: [], isCertain: true }] : [];
  }
  // In `f f` it is the call that is wrong, whatever else has that name.
  if (wholeCallAround(program.file, rebinding.use)?.args.some((arg) => valueAt(arg) === rebinding.value)) return [];
  return renaming(program, rebinding).map((proposal) => ({
    ...cause,
    node: proposal.node,
    headline: `this ${quoted(rebinding.use.name)} hides the function of the same name`,
    mark: remarkAt(program.file, rebinding.use.at, "so this does not call that function"),
    proposals: [proposal],
  }));
}

export const reboundName: Recogniser = {
  inContradiction(contradiction) {
    const nodes = [
      ...nodesOnPath(contradiction),
      ...callsInvolved(contradiction)
        .slice(0, 1)
        .map(({ callee }) => callee),
    ];
    const uses = [...new Set(nodes)].filter((node) => node.kind === "variable").slice(0, MOST.names);
    const rebindings = uses.flatMap((use) => rebindingsOf(contradiction.program, use)).slice(0, MOST.causes);
    return rebindings.filter((one) => isCredible(contradiction, one)).flatMap((one) => causesOf(contradiction, one));
  },
};
