// Makes values of declared types.
import type { Vertex } from "../../../unifier/index.js";
import type { Declared, Typed } from "../declared/types.js";
import { Node } from "../syntax/tree.js";
import { quietly, type Solver } from "./solver.js";
import type { Setting } from "./uses.js";
import { instanceOf, PRIMITIVES } from "./values.js";

/** What type parameters stand for. One that is not here is unknown. */
export type Environment = ReadonlyMap<string, Vertex>;
export const NO_PARAMETERS: Environment = new Map();

/** The type arguments of a value of a declared type. */
export function environmentOf(s: Solver, vertex: Vertex, node: Node): Environment {
  const value = s.valueAt(vertex);
  if (value?.form !== "instance") return NO_PARAMETERS;
  const args = s.open(vertex, node, "member");
  const own = value.parameters.map((name, i) => [name, args[i]] as const);
  return new Map(value.shape.name ? [...own, ["this", vertex]] : own);
}

export function joined(s: Solver, sources: readonly Vertex[], node: Node, setting: Setting): Vertex {
  return sources.length > 1 ? s.use({ does: "join" }, node, sources, setting) : (sources[0] ?? s.typing.fresh());
}

export function arrayOf(s: Solver, element: Vertex, node: Node): Vertex {
  const shape = s.builtins().shape("Array");
  return shape ? s.make(instanceOf(shape), [element], node) : s.typing.fresh();
}

/** The value gets its path from the declaration, at the node of `at`. */
export function build(
  s: Solver,
  at: Setting & { readonly use: { readonly node: Node } },
  { type, declaration }: Typed,
  environment: Environment,
): Vertex {
  const { file, syntax } = at.use.node;
  const node = new Node(file, syntax, declaration);
  const known = (part: Declared): boolean => part.kind !== "parameter" || environment.has(part.name);
  const term = (part: Declared): Vertex => {
    switch (part.kind) {
      case "primitive":
        // What is declared to return nothing may return anything, unless it is built in.
        return part.name === "undefined" && declaration.authority !== "builtin"
          ? s.typing.fresh()
          : s.make(PRIMITIVES[part.name], [], node);
      case "parameter": {
        const given = environment.get(part.name);
        return given === undefined ? s.typing.fresh() : s.via(given, node, "signature");
      }
      case "union":
        return joined(s, part.args.filter(known).map(term), node, at);
      case "awaited":
        return s.use({ does: "await" }, node, part.args.map(term), quietly(at));
      case "object":
        // As an annotation, `Object` means any object at all.
        if (part.shape.name === "Object" && declaration.authority !== "builtin") return s.typing.fresh();
        return part.shape.name
          ? s.make(instanceOf(part.shape, part.shape.parameters, declaration), part.args.map(term), node)
          : s.make(instanceOf(part.shape, [...environment.keys()], declaration), [...environment.values()], node);
      default:
        return s.typing.fresh();
    }
  };
  return term(type);
}
