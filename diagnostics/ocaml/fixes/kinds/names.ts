// The wrong name: a library function's close relative, or a value that is otherwise unused.
import {
  childrenOf,
  descendantsOf,
  type Node,
  PRECEDENCE,
  type Program,
  type Type,
} from "../../../../inference/index.js";
import { quoted } from "../../../core/english.js";
import { textOf } from "../../../core/spans.js";
import { parentOf } from "../../queries/ancestors.js";
import { callAround, valueAt } from "../../queries/forms.js";
import { type Nearby, nearbyValues, useCount } from "../../queries/scope.js";
import { headOf } from "../../queries/types.js";
import { replaced } from "../editing.js";
import { type Kind, LIKELIHOOD, mayBe, type Proposal, type TypedSuspect } from "../proposal.js";

const FAMILIES = [
  "print_int print_float print_string print_char",
  "print_endline print_int print_float",
  "prerr_int prerr_float prerr_string prerr_char",
  "string_of_int string_of_float string_of_bool",
  "string_of_int int_of_string",
  "string_of_float float_of_string",
  "float_of_int int_of_float",
  "int_of_string float_of_string int_of_float int_of_char",
  "Char.code Char.chr",
  "read_int read_float read_line",
  "abs abs_float",
  "fst snd",
  "Printf.printf Printf.sprintf",
  "List.map List.iter List.concat_map List.filter_map",
  "List.map List.mapi",
  "List.iter List.iteri",
  "List.mem List.exists",
  "Random.int Random.float",
  "Buffer.add_char Buffer.add_string",
].map((family) => family.split(" "));
const COLLECTIONS = ["List", "Array", "String", "Seq"];

function relativesOf(name: string): string[] {
  const [, module, member] = /^(?:(\w+)\.)?(.*)$/.exec(name) ?? [];
  // `String.map` only maps characters to characters, and fits by chance.
  const kinds = COLLECTIONS.filter((other) => other !== "String" || member !== "map");
  const elsewhere = COLLECTIONS.includes(module) ? kinds.map((other) => `${other}.${member}`) : [];
  const optional = name.endsWith("_opt") ? name.slice(0, -4) : `${name}_opt`;
  return [...new Set([...FAMILIES.filter((family) => family.includes(name)).flat(), ...elsewhere, optional])].filter(
    (other) => other !== name,
  );
}

function libraryType({ outer }: Program, path: string): Type | undefined {
  const [first, member] = path.split(".");
  const module = member ? outer.find("module", first) : undefined;
  const names = module?.kind === "module" && module.module.kind === "structure" ? module.module : outer;
  const value = names.find("value", member ?? first);
  return value?.kind === "value" ? value.type : undefined;
}

function relatives(suspect: TypedSuspect): Proposal[] {
  const { program, file, node, needs } = suspect;
  if (node.kind !== "variable" || valueAt(node)?.place || !/^\w/.test(textOf(file, node.at))) return [];
  return relativesOf(textOf(file, node.at)).flatMap((other) => {
    const type = libraryType(program, other);
    if (!type || !mayBe(type, needs)) return [];
    return [
      {
        node,
        title: `use ${quoted(other)} instead`,
        edits: replaced(suspect, other, PRECEDENCE.atom),
        likelihood: LIKELIHOOD.high,
        replacesName: true,
      },
    ];
  });
}

const MOST_TRIED = 3;

/** The two uses of a name of which one may be a slip: side by side, or the only two of a parameter. */
function twinsOf({ program, node, parent }: TypedSuspect): Node[] {
  const value = valueAt(node);
  const isTwin = (part: Node): boolean => part.kind === "variable" && valueAt(part) === value;
  const beside = (parent && /^(cons|apply|tuple)$/.test(parent.kind) ? childrenOf(parent) : []).filter(isTwin);
  const isPair = beside.length < 2 && value?.binding === "parameter" && useCount(program, node) === 2;
  const all = isPair ? descendantsOf(program.units[program.indexAt(node.at.start)].phrase.item).filter(isTwin) : beside;
  return all.sort((a, b) => a.at.start - b.at.start);
}

/** In `f l l`, one `l` stands for the unused name: the one that leaves the two in the order in which they were bound. */
function isSpareTwin(suspect: TypedSuspect, nearby: readonly Nearby[], unused: string): boolean {
  const twins = twinsOf(suspect);
  const [own, other] = [valueAt(suspect.node)?.name, unused].map((name) =>
    nearby.findIndex((one) => one.name === name),
  );
  const isBeside = twins.length === 2 && parentOf(suspect.file, twins[0]) === parentOf(suspect.file, twins[1]);
  if (twins.length !== 2 || own < 0 || !nearby[own].isLocal || (!isBeside && Math.abs(own - other) > 1)) return false;
  return suspect.node === twins[other > own ? 0 : 1];
}

/** A name that is bound and never used was meant to be used somewhere. Without that, no name replaces another. */
function unusedName(suspect: TypedSuspect): Proposal[] {
  const { file, node, needs, cures } = suspect;
  const call = callAround(file, node);
  const isLeaf =
    node.kind === "variable" || node.kind === "constant" || (node.kind === "list" && node.elements.length === 0);
  const isOwn = node.kind !== "variable" || valueAt(node)?.place !== undefined;
  if (!cures || !isLeaf || !isOwn || (call?.position === -1 && (call.node.form !== "call" || node.kind !== "variable")))
    return [];
  // That would only leave another parameter unused.
  if (valueAt(node)?.binding === "parameter" && useCount(suspect.program, node) === 1) return [];
  const isFunction = (type: Type): boolean => headOf(type)?.kind === "arrow";
  const nearby = nearbyValues(suspect);
  const fitting = nearby.filter(
    ({ name, type, isUnused, isParameter }) =>
      isUnused &&
      mayBe(type, needs) &&
      (isSpareTwin(suspect, nearby, name) ||
        ((isFunction(type) || !isFunction(needs)) && (isParameter || headOf(type) !== undefined))),
  );
  return fitting.slice(0, MOST_TRIED).map(({ name, type }, i) => ({
    node,
    title: `use ${quoted(name)}, which is otherwise unused`,
    edits: replaced(suspect, name, PRECEDENCE.atom),
    // One that nothing gives a type would fit anywhere.
    likelihood:
      fitting.length === 1 && isSpareTwin(suspect, nearby, name)
        ? LIKELIHOOD.high + 1
        : LIKELIHOOD.fair + (headOf(type) ? 0.3 : 0) - (node.kind === "variable" ? 0 : 0.4) - i / 20,
    replacesName: true,
  }));
}

export const names: Kind = { at: (suspect) => [...relatives(suspect), ...unusedName(suspect)] };
