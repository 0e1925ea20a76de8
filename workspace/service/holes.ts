// The values that can take the place of a hole.
import { type Fix, quoted, replacement, visibleAt } from "../../diagnostics/index.js";
import {
  type Entity,
  type Entry,
  type Head,
  isDeclaration,
  type Node,
  PREDEFINED,
  type Program,
  type Type,
  valueName,
} from "../../inference/index.js";
import { valuesLike } from "../search/search.js";
import { type Listed, listValues, shapeOf } from "../search/shapes.js";
import { isHarmless } from "./harmless.js";
import { pathTo, type Viewpoint } from "./modules.js";

const UNSAFE = /^(Obj|Marshal|Parsing|Gc|Callback)\.|unsafe_/;
const MOST = { tried: 60, offered: 8 };

/** Search by type finds them in any order of arguments, so each is tried in the program as well. */
export function fillings(program: Program, hole: Node): Fix[] {
  const from = { program, offset: hole.at.start, local: hole.at.scope as Entry | undefined };
  const [wanted] = program.typing.read(hole.at.type);
  const own = ownValues(from);
  const found = valuesLike(wanted, own);
  const isOwn = (name: string): boolean => own.some(([other]) => other === name);
  const constants = constantsOf(from, wanted);
  // Of a type such as `int` or `string`, the library has only odds and ends.
  const isPlain = wanted.kind === "applied" && Object.values(PREDEFINED).some((head) => head === wanted.head);
  const library = isPlain ? [] : found.filter((name) => !isOwn(name) && !UNSAFE.test(name));
  const fixes: Fix[] = [];
  for (const name of new Set([...found.filter(isOwn), ...constants, ...library].slice(0, MOST.tried))) {
    const edits = [replacement(hole.at, name)];
    if (fixes.length < MOST.offered && isHarmless(program, edits, 1))
      fixes.push({ title: `fill the hole with ${quoted(name)}`, edits, sure: false });
  }
  return fixes;
}

/** Innermost first, and then those of the modules in scope. */
function ownValues({ program, offset, local }: Viewpoint): Listed[] {
  const { typing, outer } = program;
  const visible = (namespace: "value" | "module"): Entity[] => visibleAt(program, offset, local, namespace);
  const values = visible("value").flatMap((value): Listed[] => {
    if (value.kind !== "value" || !value.place) return [];
    const type =
      value.type.kind === "shared" && value.type.owner === typing ? typing.read(value.type.vertex)[0] : value.type;
    return [[valueName(value.name), "", shapeOf(type)]];
  });
  // Another file is loaded only if this one names it anyway.
  const modules = visible("module").flatMap((one) =>
    one.kind === "unknown" && program.file.text.includes(one.name) ? (outer.find("module", one.name) ?? []) : one,
  );
  return [...values, ...listValues(modules.filter(({ place }) => place))];
}

const EMPTY = new Map<Head, string>([
  [PREDEFINED.int, "0"],
  [PREDEFINED.float, "0."],
  [PREDEFINED.string, '""'],
  [PREDEFINED.array, "[||]"],
]);

/** The constructors of a type that take no argument, or its emptiest literal. */
function constantsOf(from: Viewpoint, type: Type): string[] {
  const literal = type.kind === "applied" ? EMPTY.get(type.head) : undefined;
  if (literal) return [literal];
  const members = type.kind === "applied" && isDeclaration(type.head) ? (type.head.constructors ?? []) : [];
  const inScope = new Set(visibleAt(from.program, from.offset, from.local, "constructor"));
  return members.flatMap((member) =>
    member.args.length > 0 ? [] : [[...(inScope.has(member) ? [] : pathTo(from, member)), member.name].join(".")],
  );
}
