// Finds why a name is not polymorphic, where a path relies on that. The bare path does not say.
import { type Link, type Node, type Place, type Trace, traceTie, type Value } from "../../../inference/index.js";
import { contains } from "../../core/spans.js";
import { ancestorsOf } from "../queries/ancestors.js";
import { bindingOf, valueAt } from "../queries/forms.js";

export type Restriction = Cause & {
  readonly value: Value;
  /** Where the value is defined. */
  readonly place: Place<Node>;
  /** The code that is needed, beside the path, for the error to arise. */
  readonly evidence: readonly Place<Node>[];
};

type Cause =
  /** Two uses that disagree on an argument of a function look generic. Others are a plain contradiction. */
  | { readonly cause: "parameter" | "recursive"; readonly looksGeneric: boolean }
  /** The value restriction: `effect` runs code. */
  | { readonly cause: "effect"; readonly effect: Node }
  /** `outer` is a value from outside the definition that its type is tied to. */
  | { readonly cause: "tie"; readonly outer: Value | undefined };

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
  const { place, origin, type, binding, restrictedBy } = value;
  if (!place) return undefined;
  if (binding === "parameter" || binding === "recursive") {
    const looksGeneric = uses.every(({ within }) =>
      within.some(({ head, index }) => head.kind === "arrow" && index === 0),
    );
    return { value, place, evidence: [place], cause: binding, looksGeneric };
  }
  const shared = type.kind === "shared" ? type : trace.ties.find((tie) => tie.definition.type === type)?.shared;
  if (!shared || !origin) return undefined;
  const tie = traceTie(origin, shared.vertex);
  if (tie.length === 0 && restrictedBy)
    return {
      value,
      place,
      evidence: [place, { file: place.file, node: restrictedBy }],
      cause: "effect",
      effect: restrictedBy,
    };
  return { value, place, evidence: [place, ...tie], cause: "tie", outer: outerValue(value, tie) };
}

function outerValue(value: Value, tie: readonly Place<Node>[]): Value | undefined {
  const binding = bindingOf(value);
  const isOutside = (other: Value | undefined): boolean =>
    !!binding && !!other?.place && !contains(binding.at, other.place.node.at);
  return tie.map(({ node }) => valueAt(node)).find(isOutside);
}
