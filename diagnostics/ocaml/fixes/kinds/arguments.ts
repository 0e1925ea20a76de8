// A function that is named where it was to be called. A call that lacks an argument is a cause of its own.
import { PRECEDENCE, PREDEFINED, type Type } from "../../../../inference/index.js";
import { quoted } from "../../../core/english.js";
import { callAround } from "../../queries/forms.js";
import { nameOf } from "../../queries/naming.js";
import { nearbyValues } from "../../queries/scope.js";
import { headOf, spineOf } from "../../queries/types.js";
import { wrapped } from "../editing.js";
import { type Kind, LIKELIHOOD, mayBe, type Proposal, type TypedSuspect } from "../proposal.js";

const MOST_TRIED = 2;

/** Only `()`, or a value that nothing else uses. Any other is the author's to choose. */
function suppliersOf(suspect: TypedSuspect, type: Type): [string, number][] {
  if (headOf(type) === PREDEFINED.unit)
    return [["()", LIKELIHOOD.high + (headOf(spineOf(suspect.has).result) ? 1 : -1)]];
  // Where any type would do, that the call cures the error says nothing.
  if (!headOf(suspect.needs)) return [];
  const unused = nearbyValues(suspect).filter((value) => value.isUnused && mayBe(value.type, type));
  return unused.slice(0, MOST_TRIED).map(({ name }) => [name, LIKELIHOOD.fair - 0.2]);
}

function uncalled(suspect: TypedSuspect): Proposal[] {
  const { file, node, has, needs, cures } = suspect;
  if (!cures || node.kind !== "variable" || callAround(file, node)?.position === -1) return [];
  const { parameters, labels } = spineOf(has);
  const next = labels.indexOf("");
  if (next < 0 || parameters.length <= spineOf(needs).parameters.length) return [];
  return suppliersOf(suspect, parameters[next]).map(([name, likelihood]) => {
    const edits = wrapped(suspect, "", ` ${name}`, PRECEDENCE.apply, PRECEDENCE.apply);
    return { node, title: `call ${nameOf(suspect)} with ${quoted(name)}`, edits, likelihood };
  });
}

export const missingArguments: Kind = { at: uncalled };
