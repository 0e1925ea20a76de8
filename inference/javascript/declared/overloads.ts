// Makes one signature of the overloads that a call may mean. What they disagree on is unknown.
import { type Declared, OPAQUE, type Signature } from "./types.js";

export function parameterAt(
  { parameters, hasRest }: Signature,
  index: number,
): Signature["parameters"][number] | undefined {
  return parameters[hasRest ? Math.min(index, parameters.length - 1) : index];
}

const typesOf = ({ parameters, result }: Signature): Declared[] => [...parameters.map(({ type }) => type), result];

function isAlike(a: Declared, b: Declared): boolean {
  if (a.kind === "object" && b.kind === "object") return a.shape === b.shape;
  return a.kind === b.kind && (!("name" in a) || !("name" in b) || a.name === b.name);
}

/** Whether some choice of its own type parameters makes one signature the other, as with the two of `reduce`. */
function generalises(general: Signature, special: Signature): boolean {
  const chosen = new Map<string, Declared>();
  const all = (a: readonly Declared[], b: readonly Declared[], depth: number): boolean =>
    a.length === b.length && a.every((type, i) => matches(type, b[i], depth));
  const matches = (a: Declared, b: Declared, depth: number): boolean => {
    if (a.kind === "parameter" && general.typeParameters.includes(a.name))
      return isAlike(chosen.get(a.name) ?? chosen.set(a.name, b).get(a.name) ?? a, b);
    if (a.kind !== "object" || b.kind !== "object" || a.shape === b.shape || depth > 1) return isAlike(a, b);
    const [[first], [second]] = [a.shape.signatures(false), b.shape.signatures(false)];
    return Boolean(first && second) && all(typesOf(first), typesOf(second), depth + 1);
  };
  return (
    special.typeParameters.length === 0 &&
    general.typeParameters.length > 0 &&
    all(typesOf(general), typesOf(special), 0)
  );
}

function common(a: Declared, b: Declared): Declared {
  const names = [a, b].map((type) => (type.kind === "object" && type.shape.isBuiltin ? type.shape.name : ""));
  const iterable = names.includes("ReadonlyArray") ? [a, b][names.indexOf("Iterable")] : undefined;
  if (iterable || !isAlike(a, b)) return iterable ?? OPAQUE;
  return "args" in a && "args" in b ? { ...a, args: a.args.map((arg, i) => common(arg, b.args[i] ?? OPAQUE)) } : a;
}

/** `count` is undefined if some argument is spread. */
export function signatureFor(overloads: readonly Signature[], count: number | undefined): Signature | undefined {
  const narrowed = (list: readonly Signature[], keeps: (one: Signature) => boolean): readonly Signature[] =>
    list.some(keeps) ? list.filter(keeps) : list;
  const fitting = narrowed(
    overloads,
    (one) => count === undefined || (one.required <= count && (one.hasRest || count <= one.parameters.length)),
  );
  const plain = narrowed(fitting, ({ isPredicate }) => !isPredicate);
  const [first, ...others] = plain.filter((one) => !plain.some((other) => generalises(other, one)));
  if (others.length === 0) return first;
  const parameters = Array.from({ length: count ?? 1 }, (_, i) => ({
    name: parameterAt(first, i)?.name ?? "",
    type: [first, ...others]
      .map((one) => (count === undefined ? OPAQUE : (parameterAt(one, i)?.type ?? OPAQUE)))
      .reduce(common),
  }));
  return {
    typeParameters: plain.flatMap(({ typeParameters }) => typeParameters),
    parameters,
    required: Math.min(...plain.map(({ required }) => required)),
    hasRest: count === undefined,
    result: others.reduce((result, other) => common(result, other.result), first.result),
    isPredicate: false,
  };
}
