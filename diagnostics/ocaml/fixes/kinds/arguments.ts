// An argument that is missing. Only `()` or a name in scope is put in; any other value is the author's to choose.
import { type Expression, PRECEDENCE, PREDEFINED, type Type } from "../../../../inference/index.js";
import { insertion } from "../../../core/edits.js";
import { ordinal, quoted } from "../../../core/english.js";
import { callAround } from "../../queries/forms.js";
import { nameOf } from "../../queries/naming.js";
import { nearbyValues } from "../../queries/scope.js";
import { headOf, spineOf } from "../../queries/types.js";
import { wrapped } from "../editing.js";
import { type Kind, LIKELIHOOD, mayBe, type Proposal, type TypedSuspect } from "../proposal.js";

const MOST_TRIED = 4;

function suppliersOf(suspect: TypedSuspect, type: Type, given: readonly Expression[]): [string, number][] {
  if (headOf(type) === PREDEFINED.unit) return [["()", LIKELIHOOD.high + 1]];
  const isGiven = (name: string): boolean => given.some((arg) => arg.kind === "variable" && arg.name === name);
  const isPlausible = (own: Type): boolean =>
    mayBe(own, type) && (headOf(own)?.kind !== "arrow" || headOf(type)?.kind === "arrow");
  const fitting = nearbyValues(suspect).filter(({ type: own, isLocal }) => isLocal && isPlausible(own));
  return fitting
    .map(({ name, isUnused }, i): [string, number] => [
      name,
      LIKELIHOOD.low + 0.5 + Number(isUnused) - Number(isGiven(name)) - i / 20,
    ])
    .sort((a, b) => b[1] - a[1])
    .slice(0, MOST_TRIED);
}

/** A function, or a call that is still one, where its result is needed. */
function atEnd(suspect: TypedSuspect): Proposal[] {
  const { file, node, has, needs, cures } = suspect;
  const isCall = node.kind === "apply" && node.form === "call";
  if (!cures || (!isCall && node.kind !== "variable") || callAround(file, node)?.position === -1) return [];
  const { parameters, labels } = spineOf(has);
  const next = labels.findIndex((label) => !label.startsWith("?"));
  if (next < 0 || parameters.length <= spineOf(needs).parameters.length) return [];
  const callee = isCall ? node.callee : node;
  return suppliersOf(suspect, parameters[next], isCall ? [callee, ...node.args] : [node]).map(([name, likelihood]) => {
    const written = labels[next] ? (labels[next] === `~${name}` ? labels[next] : `${labels[next]}:${name}`) : name;
    const edits = wrapped(suspect, "", ` ${written}`, PRECEDENCE.apply, PRECEDENCE.apply);
    return { node, title: `give ${nameOf({ file, node: callee })} the argument ${quoted(written)}`, edits, likelihood };
  });
}

/** The suspect is the callee, and the gap is before one of its arguments. */
function inBetween(suspect: TypedSuspect): Proposal[] {
  const { file, node, has, needs } = suspect;
  const call = callAround(file, node);
  if (call?.position !== -1 || call.node.form !== "call" || call.labels) return [];
  const [wanted, given] = [spineOf(has).parameters, spineOf(needs).parameters];
  if (wanted.length <= call.args.length || given.length < call.args.length) return [];
  return call.args.flatMap((arg, gap) => {
    if (!call.args.every((_, i) => mayBe(given[i], wanted[i < gap ? i : i + 1]))) return [];
    return suppliersOf(suspect, wanted[gap], [call.callee, ...call.args]).map(([name, likelihood]) => {
      const title = `give ${nameOf(suspect)} ${quoted(name)} as its ${ordinal(gap)} argument`;
      return {
        node: call.node,
        title,
        edits: [insertion(arg.at.outerStart, `${name} `)],
        likelihood: likelihood - 0.1,
      };
    });
  });
}

export const missingArguments: Kind = {
  at: (suspect) => [...atEnd(suspect), ...inBetween(suspect)],
};
