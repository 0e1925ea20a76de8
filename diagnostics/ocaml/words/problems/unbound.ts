// Names that are not defined.
import {
  type Namespace,
  type Node,
  namespaceOf,
  type ProblemOf,
  type Program,
  type Syntax,
  similarNames,
} from "../../../../inference/index.js";
import { type PartialDiagnostic, type Step, stepAt } from "../../../core/diagnostic.js";
import { listed, quoted } from "../../../core/english.js";
import { ancestorsOf, parentOf } from "../../queries/ancestors.js";
import { visibleAt } from "../../queries/scope.js";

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

/** Where beginners' missing functions usually live. */
const COMMON_MODULES = ["List", "String", "Array", "Printf", "Option", "Char", "Hashtbl"];
/** Habits from other languages. */
const HABITS: ReadonlyMap<string, string> = new Map([
  ["%", "mod"],
  ["True", "true"],
  ["False", "false"],
  ["++", "@"],
  ["/=", "<>"],
  ["Nothing", "None"],
  ["Just", "Some"],
  ["boolean", "bool"],
  ["double", "float"],
  ["integer", "int"],
  ["str", "string"],
]);
const TYPE_HABITS = new Set(["boolean", "double", "integer", "str"]);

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

/** Replacements for the name, without the modules that are written before it. */
export function suggestionsFor(program: Program, { namespace, name, within, node, scope }: Unbound): string[] {
  if (namespace === "typeVariable") return [];
  const habit = within || TYPE_HABITS.has(name) !== (namespace === "type") ? undefined : HABITS.get(name);
  if (habit) return [habit];
  const visible = (kind: Namespace): string[] =>
    (within
      ? within.signature.visible().filter((entity) => namespaceOf(entity) === kind)
      : visibleAt(program, node.at.start, scope, kind)
    ).map((entity) => entity.name);
  // A capital letter makes a constructor of what was meant as a value, and the other way round.
  const other = namespace === "value" ? "constructor" : namespace === "constructor" ? "value" : undefined;
  const recased = other ? visible(other).filter((one) => one.toLowerCase() === name.toLowerCase()) : [];
  const similar = [...similarNames(name, visible(namespace)), ...recased];
  const qualified =
    within || namespace !== "value" ? [] : COMMON_MODULES.filter((module) => provides(program, module, name));
  return [...qualified.slice(0, 2).map((module) => `${module}.${name}`), ...similar].slice(0, 3);
}

function provides(program: Program, module: string, name: string): boolean {
  const found = program.outer.find("module", module);
  return (
    found?.kind === "module" && found.module.kind === "structure" && found.module.find("value", name)?.kind === "value"
  );
}

const defines = ({ pattern }: Syntax.Binding, name: string): boolean =>
  pattern.kind === "binder" && pattern.name === name;

/** The binding of this name that a node is inside of, if its `let` has no `rec`. */
export function unrecursiveBinding(
  { file }: Program,
  node: Node,
  name: string,
): { owner: Node; binding: Syntax.Binding } | undefined {
  for (const ancestor of ancestorsOf(file, node)) {
    const owner = ancestor.kind === "binding" ? parentOf(file, ancestor) : undefined;
    if ((owner?.kind !== "let" && owner?.kind !== "letItem") || owner.recursive) continue;
    const binding = owner.bindings.find(
      (other) => defines(other, name) && ["fun", "function"].includes(other.value.kind),
    );
    if (binding) return { owner, binding };
  }
  return undefined;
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
