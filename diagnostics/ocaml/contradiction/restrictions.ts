// Explains why a name is not polymorphic, where a path relies on that. The bare path does not say.
import type { Place } from "../../../inference/index.js";
import { type Link, type Node, type Trace, traceTie, type Value } from "../../../inference/index.js";
import { type Step, stepAt } from "../../core/diagnostic.js";
import { quoted } from "../../core/english.js";
import { contains } from "../../core/spans.js";
import { ancestorsOf } from "../queries/ancestors.js";
import { bindingOf, valueAt } from "../queries/forms.js";
import { headOf } from "../queries/types.js";

export interface Restriction {
  readonly value: Value;
  readonly cause: "parameter" | "recursive" | "effect" | "tie";
  /** The code that is needed, beside the path, for the error to arise. */
  readonly evidence: readonly Place<Node>[];
  /** Absent where nobody would have expected the name to be polymorphic. */
  readonly step?: Step;
  readonly note?: string;
}

/** One for each value that the path leads into by one use, and out of by another use of it or of a name bound with it. */
export function restrictionsOf(trace: Trace<Node>): Restriction[] {
  const groups = new Map<object, Link<Node>[]>();
  for (const link of trace.links) {
    const value = link.reason === "use" ? valueAt(link.node) : undefined;
    const group = value?.place && (value.origin ? generaliser(value.place) : value);
    if (group && !groups.get(group)?.push(link)) groups.set(group, [link]);
  }
  const repeated = [...groups.values()].filter((links) => links.some(({ node }) => node !== links[0].node));
  return repeated.flatMap((links) =>
    [...new Set(links.map(({ node }) => valueAt(node)))].flatMap(
      (value) => (value && restrictionOf(trace, value, links)) ?? [],
    ),
  );
}

/** The `match`, or the binding of a `let`, whose variables are generalised together. */
function generaliser({ file, node }: Place<Node>): Node {
  for (const ancestor of ancestorsOf(file, node))
    if (ancestor.kind === "match" || ancestor.kind === "binding") return ancestor;
  return node;
}

function restrictionOf(trace: Trace<Node>, value: Value, uses: readonly Link<Node>[]): Restriction | undefined {
  const { place, origin, type } = value;
  if (!place) return undefined;
  const name = quoted(value.name);
  const say = (message: string): Step => stepAt(place.file, place.node.at, message);
  // Two uses that disagree on an argument of a function look like polymorphism. Others are a plain contradiction.
  const looksGeneric = uses.every(({ within }) =>
    within.some(({ head, index }) => head.kind === "arrow" && index === 0),
  );
  if (value.binding === "parameter") {
    const step = looksGeneric ? say(`${name} is a parameter, so all its uses must have the same type`) : undefined;
    return { value, cause: "parameter", evidence: [place], step };
  }
  if (value.binding === "recursive") {
    const step = looksGeneric
      ? say(`inside its own \`let rec\`, all uses of ${name} must have the same type`)
      : undefined;
    return { value, cause: "recursive", evidence: [place], step };
  }
  const shared = type.kind === "shared" ? type : trace.ties.find((tie) => tie.definition.type === type)?.shared;
  if (!shared || !origin) return undefined;
  const evidence = traceTie(origin, shared.vertex);
  if (evidence.length === 0 && value.restrictedBy) return byEffect(value, place, value.restrictedBy);
  const binding = bindingOf(value);
  const isOutside = (other: Value | undefined): boolean =>
    !!binding && !!other?.place && !contains(binding.at, other.place.node.at);
  const outer = evidence.map(({ node }) => valueAt(node)).find(isOutside);
  const isFunction = headOf(type)?.kind === "arrow";
  const step =
    outer && isFunction
      ? say(`${name} is not polymorphic, because its type is tied to that of ${quoted(outer.name)}`)
      : undefined;
  return { value, cause: "tie", evidence: [place, ...evidence], step };
}

function byEffect(value: Value, place: Place<Node>, effect: Node): Restriction {
  const name = quoted(value.name);
  const isFunction = headOf(value.type)?.kind === "arrow";
  const reason = effect.kind === "apply" ? "it is the result of a call" : "making it runs code";
  const advice = isFunction ? "; a function is polymorphic if it is written with a parameter" : "";
  return {
    value,
    cause: "effect",
    evidence: [place, { file: place.file, node: effect }],
    step: stepAt(place.file, place.node.at, `${name} is not polymorphic, because ${reason}`),
    note: `the first use of ${name} fixes its type for good (the value restriction)${advice}`,
  };
}
