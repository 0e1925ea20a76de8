// The types and exceptions that are built into the language.
import { applied, quantified, type Type, tupleHead } from "../../core/types.js";
import { abstractType, type Constructor, genericType, type TypeDeclaration } from "./entities.js";
import { Signature } from "./signature.js";

function builtIn(name: string, ...weak: boolean[]): TypeDeclaration {
  return { ...abstractType(name, [], weak.length, undefined), weak };
}

export const PREDEFINED = {
  int: builtIn("int"),
  char: builtIn("char"),
  string: builtIn("string"),
  bytes: builtIn("bytes"),
  float: builtIn("float"),
  bool: builtIn("bool"),
  unit: builtIn("unit"),
  exn: builtIn("exn"),
  array: builtIn("array", true),
  list: builtIn("list", false),
  option: builtIn("option", false),
  int32: builtIn("int32"),
  int64: builtIn("int64"),
  nativeint: builtIn("nativeint"),
  lazy: builtIn("lazy_t", false),
  extensionConstructor: builtIn("extension_constructor"),
  floatarray: builtIn("floatarray"),
} as const;

function constructorsOf(owner: TypeDeclaration, cases: Record<string, Type[]>): Constructor[] {
  const result = genericType(owner);
  return Object.entries(cases).map(([name, args]) => {
    return { kind: "constructor", name, place: undefined, owner, args, result, generalised: false };
  });
}

const { bool, unit, list, option, exn } = PREDEFINED;
const [int, string] = [applied(PREDEFINED.int), applied(PREDEFINED.string)];
const location = applied(tupleHead(3), [string, int, int]);

bool.constructors = constructorsOf(bool, { false: [], true: [] });
unit.constructors = constructorsOf(unit, { "()": [] });
list.constructors = constructorsOf(list, { "[]": [], "::": [quantified(0), genericType(list)] });
option.constructors = constructorsOf(option, { None: [], Some: [quantified(0)] });
exn.extensible = true;

const exceptions = constructorsOf(exn, {
  Match_failure: [location],
  Assert_failure: [location],
  Undefined_recursive_module: [location],
  Invalid_argument: [string],
  Failure: [string],
  Sys_error: [string],
  Not_found: [],
  Out_of_memory: [],
  Stack_overflow: [],
  End_of_file: [],
  Division_by_zero: [],
  Sys_blocked_io: [],
});

export const PREDEFINED_NAMES = new Signature(() => {
  const types = Object.values(PREDEFINED);
  return {
    components: [...types, ...types.flatMap((type) => type.constructors ?? []), ...exceptions],
    incomplete: false,
  };
});
