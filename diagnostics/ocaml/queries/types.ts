// Takes types apart, and finds where two differ.
import { applied, type Descent, type Head, isDeclaration, type Type, UNKNOWN } from "../../../inference/index.js";

export const isReference = (head: Head | undefined): boolean =>
  isDeclaration(head) && head.name === "ref" && !head.place;
export const headOf = (type: Type | undefined): Head | undefined => (type?.kind === "applied" ? type.head : undefined);

/** The way into a function's type: past some parameters, then into the next one or, with no more arrows, the result. */
export interface FunctionPart {
  readonly passed: number;
  readonly isParameter: boolean;
  readonly label: string;
  readonly rest: readonly Descent[];
}

export function functionPart(within: readonly Descent[]): FunctionPart | undefined {
  if (within[0]?.head.kind !== "arrow") return undefined;
  let passed = 0;
  while (within[passed]?.head.kind === "arrow" && within[passed].index === 1) passed++;
  const isParameter = within[passed]?.head.kind === "arrow";
  const label = isParameter ? within[passed].head.name : "";
  const rest = within.slice(passed + Number(isParameter));
  return { passed, isParameter, label, rest: label.startsWith("?") ? rest.slice(1) : rest };
}

export function partAt(type: Type | undefined, within: readonly Descent[]): Type | undefined {
  return within.reduce<Type | undefined>(
    (outer, { head, index }) => (outer?.kind === "applied" && outer.head === head ? outer.args[index] : undefined),
    type,
  );
}

export interface Difference {
  readonly within: readonly Descent[];
  readonly left: Type;
  readonly right: Type;
}

/** The first place where two types have different heads. */
export function differenceOf(left: Type, right: Type, seen = new Set<Type>()): Difference | undefined {
  if (left.kind !== "applied" || right.kind !== "applied" || left === right || seen.has(left)) return undefined;
  if (left.head !== right.head) return { within: [], left, right };
  if (left.slot >= 0 && right.slot >= 0) seen.add(left);
  for (let index = 0; index < left.args.length; index++) {
    const inner = differenceOf(left.args[index], right.args[index], seen);
    if (inner) return { ...inner, within: [{ head: left.head, index }, ...inner.within] };
  }
  return undefined;
}

/** The types of a function's parameters, and of its result. */
export function spineOf(type: Type): { parameters: Type[]; labels: string[]; result: Type } {
  const [parameters, labels]: [Type[], string[]] = [[], []];
  let result = type;
  for (; result.kind === "applied" && result.head.kind === "arrow"; result = result.args[1]) {
    parameters.push(result.args[0]);
    labels.push(result.head.name);
  }
  return { parameters, labels, result };
}

const arityOf = (head: Head): number =>
  isDeclaration(head) ? head.arity : head.kind === "arrow" ? 2 : Number(head.name);

/** The least that is known of a type with `part` at a place in it. */
export function skeleton(within: readonly Descent[], part: Type): Type {
  return within.reduceRight<Type>(
    (inner, { head, index }) =>
      applied(
        head,
        Array.from({ length: arityOf(head) }, (_, i) => (i === index ? inner : UNKNOWN)),
      ),
    part,
  );
}

/** Nothing but a type's head, unless it has a name of its own. */
export function bare(type: Type): Type {
  if (type.kind !== "applied" || type.alias) return type;
  return applied(
    type.head,
    type.args.map(() => UNKNOWN),
  );
}

export function sameWay(a: readonly Descent[], b: readonly Descent[]): boolean {
  return a.length === b.length && a.every(({ head, index }, i) => head === b[i].head && index === b[i].index);
}
