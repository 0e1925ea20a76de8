// Names that are not defined.

import type { ProblemOf, Program } from "../../../../inference/index.js";
import type { PartialDiagnostic } from "../../../core/diagnostic.js";
import { listed, quoted } from "../../../core/english.js";
import { type Step, stepAt } from "../../../core/story.js";
import { suggestionsFor } from "../../fixes/kinds/spelling.js";
import { unrecursiveBinding } from "../../queries/scope.js";

type Unbound = ProblemOf<"unbound">;

const NOUNS: Record<Unbound["namespace"], string> = {
  value: "name",
  type: "type",
  constructor: "constructor",
  field: "field",
  module: "module",
  moduleType: "module type",
  typeVariable: "type variable",
};

export function unboundName(program: Program, problem: Unbound): PartialDiagnostic {
  const { namespace, name, within } = problem;
  const code = namespace === "field" ? "unknown-field" : "unbound-name";
  if (namespace === "typeVariable") {
    const message = name
      ? `the type variable ${quoted(`'${name}`)} is not a parameter of this type`
      : "a type's definition cannot contain `_`";
    return {
      code,
      message,
      notes: name ? [`parameters go before the type's name, as in ${quoted(`type '${name} t = …`)}`] : [],
    };
  }
  const where = within ? ` in ${within.path.length > 0 ? quoted(within.path.join(".")) : "this signature"}` : "";
  const message = `there is no ${NOUNS[namespace]} ${quoted(name)}${where}`;
  const steps = namespace === "value" && !within ? outOfScope(program, problem) : [];
  const suggestions = steps.length > 0 ? [] : suggestionsFor(program, problem);
  return {
    code,
    message: suggestions.length > 0 ? `${message}; did you mean ${listed(suggestions.map(quoted), "or")}?` : message,
    steps,
  };
}

/** How far down the file a definition that comes too late is looked for. */
const LOOK_AHEAD = 200;

function outOfScope(program: Program, { node, name }: Unbound): Step[] {
  const { file, units } = program;
  const own = unrecursiveBinding(program, node, name)?.binding;
  if (own)
    return [stepAt(file, own.pattern.at, `${quoted(name)} can call itself only if it is defined with \`let rec\``)];
  const index = program.indexAt(node.at.start);
  for (const { bound } of units.slice(index + 1, index + LOOK_AHEAD)) {
    const later = bound.find((entity) => entity.kind === "value" && entity.name === name);
    if (later?.kind !== "value" || later.place?.file !== file) continue;
    return [
      stepAt(
        file,
        later.place.node.at,
        `${quoted(name)} is defined only here, and a name must be defined before it is used`,
      ),
    ];
  }
  return [];
}
