// What a name that is not defined may have been meant to be.
import {
  type Namespace,
  namespaceOf,
  type ProblemOf,
  type Program,
  similarNames,
} from "../../../../inference/index.js";
import { visibleAt } from "../../queries/scope.js";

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

/** Replacements for the name, without the modules that are written before it. */
export function suggestionsFor(
  program: Program,
  { namespace, name, within, node, scope }: ProblemOf<"unbound">,
): string[] {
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
