// Types in a form in which argument order, currying and tuple order make no difference.
import { type Entity, isDeclaration, SignaturePrinter, type Type, valueName } from "../../inference/index.js";

/** A variable's number, or a name with arguments. The parameters of a function and the parts of a tuple are a PRODUCT. */
export type Shape = number | readonly [string, ...Shape[]];
export const [PRODUCT, FUNCTION] = ["*", "->"];

/** A value's name, its type as it is shown, and its shape. */
export type Listed = readonly [string, string, Shape];

/** The shape of a type that shares parts can be exponentially large. Past this size, parts count as variables. */
const MOST_PARTS = 300;

export const argumentsOf = (shape: Shape): Shape[] => (typeof shape === "number" ? [] : (shape.slice(1) as Shape[]));
export const nameOf = (shape: Shape): string | undefined => (typeof shape === "number" ? undefined : shape[0]);
const factorsOf = (shape: Shape): Shape[] => (nameOf(shape) === PRODUCT ? argumentsOf(shape) : [shape]);

/** The parameters and the result. */
export function sidesOf(shape: Shape): [Shape[], Shape] {
  const [parameters, result] = argumentsOf(shape);
  return nameOf(shape) === FUNCTION ? [factorsOf(parameters), result] : [[], shape];
}

function product(parts: readonly Shape[]): Shape {
  return parts.length === 1 ? parts[0] : [PRODUCT, ...parts.flatMap(factorsOf)];
}

/** Abbreviations are expanded, optional parameters left out, and labels ignored. */
export function shapeOf(whole: Type): Shape {
  const numbers = new Map<number | Type, number>();
  let left = MOST_PARTS;
  const variable = (key: number | Type): number => numbers.get(key) ?? numbers.set(key, numbers.size).size - 1;
  const shape = (type: Type, given?: readonly Shape[]): Shape => {
    if (type.kind === "variable") return given?.[type.slot] ?? variable(type.slot);
    if (type.kind !== "applied" || left-- <= 0) return variable(type);
    const { head } = type;
    const args = type.args.map((arg) => shape(arg, given));
    if (head.manifest) return shape(head.manifest, args);
    if (isDeclaration(head))
      return [[...head.modules, head.name].join(".") + (head.place ? `@${head.place.node.at.start}` : ""), ...args];
    if (head.kind === "tuple") return product(args);
    const [more, result] = sidesOf(args[1]);
    return head.name.startsWith("?") ? args[1] : [FUNCTION, product([args[0], ...more]), result];
  };
  return shape(whole);
}

/** The values among some entities and in their modules. */
export function listValues(entities: readonly Entity[], prefix = "", printer = new SignaturePrinter()): Listed[] {
  return entities.flatMap((entity): Listed[] => {
    if (entity.kind === "module" && entity.module.kind === "structure")
      return listValues(entity.module.visible(), `${prefix}${entity.name}.`, printer);
    if (entity.kind !== "value") return [];
    return [
      [
        prefix + valueName(entity.name),
        printer.valueType(entity),
        shapeOf(entity.origin?.typing.settle(entity.type) ?? entity.type),
      ],
    ];
  });
}
