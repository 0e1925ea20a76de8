// The values that can take the place of a hole.
import { type Fix, quoted, replacement } from "../../diagnostics/index.js";
import {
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
import { typeOfName, type Viewpoint, viewpointAt, visibleFrom, writtenNames } from "./viewpoint.js";

const UNSAFE = /^(Obj|Marshal|Parsing|Gc|Callback)\.|unsafe_/;
const MOST = { tried: 60, offered: 8 };

/** Search by type finds them in any order of arguments, so each is tried in the program as well. */
export function fillings(program: Program, hole: Node): Fix[] {
  const from = viewpointAt(program, hole);
  const [wanted] = program.typing.read(hole.at.type);
  const found = valuesLike(wanted, ownValues(from));
  const constants = constantsOf(from, wanted);
  // Of a type such as `int` or `string`, the library has only odds and ends.
  const isPlain = wanted.kind === "applied" && Object.values(PREDEFINED).some((head) => head === wanted.head);
  const library = isPlain ? [] : found.library.filter((name) => !UNSAFE.test(name));
  const fixes: Fix[] = [];
  for (const name of new Set([...found.own, ...constants, ...library].slice(0, MOST.tried))) {
    const edits = [replacement(hole.at, name)];
    if (fixes.length < MOST.offered && isHarmless(program, edits, 1))
      fixes.push({ title: `fill the hole with ${quoted(name)}`, edits, sure: false });
  }
  return fixes;
}

/** Innermost first, and then those of the modules in scope. */
function ownValues(from: Viewpoint): Listed[] {
  const { program } = from;
  const values = visibleFrom(from, "value").flatMap((value): Listed[] =>
    value.kind === "value" && value.place
      ? [[valueName(value.name), "", shapeOf(typeOfName(program, value.type))]]
      : [],
  );
  // Another file is loaded only if this one names it anyway.
  const modules = visibleFrom(from, "module").flatMap((one) =>
    one.kind === "unknown" && program.file.text.includes(one.name)
      ? (program.outer.find("module", one.name) ?? [])
      : one,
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
  return writtenNames(
    from,
    members.filter(({ args }) => args.length === 0),
  );
}
