// A function that takes a tuple, and calls itself with only the part that changes.
import { PRECEDENCE, type Syntax } from "../../../../inference/index.js";
import { listed, quoted } from "../../../core/english.js";
import { bindingOf, callAround, valueAt } from "../../queries/forms.js";
import { nearbyValues } from "../../queries/scope.js";
import { outerSpan } from "../../queries/tokens.js";
import { headOf } from "../../queries/types.js";
import { operand, spaced } from "../editing.js";
import { type Kind, LIKELIHOOD, mayBe, type TypedSuspect } from "../proposal.js";

const MOST_PARTS = 6;

/** The names in the tuple that the callee takes in the suspect's place. */
function partsTaken({ file, node }: TypedSuspect): Syntax.Binder[] {
  const call = callAround(file, node);
  const value = call && call.position >= 0 && !call.labels ? valueAt(call.callee) : undefined;
  const definition = value?.binding === "recursive" && value.place?.file === file ? bindingOf(value)?.value : undefined;
  const parameter = call && definition?.kind === "fun" ? definition.parameters[call.position] : undefined;
  const parts = parameter?.kind === "parameter" && parameter.pattern.kind === "tuple" ? parameter.pattern.elements : [];
  const binders = parts.filter((part) => part.kind === "binder");
  return binders.length === parts.length && parts.length <= MOST_PARTS ? binders : [];
}

export const tuples: Kind = {
  at(suspect) {
    const { file, node, has, needs } = suspect;
    const parts = node.kind === "tuple" || headOf(needs)?.kind !== "tuple" ? [] : partsTaken(suspect);
    if (needs.kind !== "applied" || parts.length !== needs.args.length) return [];
    const visible = new Set(nearbyValues(suspect).flatMap(({ name, isLocal }) => (isLocal ? [name] : [])));
    const places = [...parts.keys()].filter(
      (i) =>
        mayBe(has, needs.args[i]) &&
        parts.every(({ name }, k) => k === i || (visible.has(name) && name !== valueAt(node)?.name)),
    );
    const known = places.filter((i) => headOf(has) && headOf(needs.args[i]));
    const [place, rival] = known.length > 0 ? known : places;
    if (place === undefined || rival !== undefined) return [];
    const text = parts.map(({ name }, i) => (i === place ? operand(file, node, PRECEDENCE.tuple + 1) : name));
    const title = `pass ${listed(text.toSpliced(place, 1).map(quoted))} along with it`;
    const edits = [spaced(file, outerSpan(node), `(${text.join(", ")})`)];
    return [{ node, title, edits, likelihood: LIKELIHOOD.high + 0.5 }];
  },
};
