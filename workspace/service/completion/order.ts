// Which suggestion comes first. Editors ask at the first letter and then only narrow the list, so its order must last.
import { spineOf } from "../../../diagnostics/index.js";
import { descendantsOf, type Entity, type Node, type Probe, type Program, targetOf } from "../../../inference/index.js";
import { byRank } from "../../search/search.js";
import { typeOfName } from "../viewpoint.js";

/** How well a name suits the type that is expected. */
export const FIT = { well: 0, perhaps: 1, not: 2 } as const;
export const ORIGIN = { local: 0, file: 1, keyword: 2, outside: 3 } as const;

export interface Rated {
  readonly name: string;
  readonly fit: number;
  readonly origin: number;
}

/** Whether the word starts a case, and another case takes all that a constructor makes. */
function isCovered(chain: readonly Node[], member: Entity): boolean {
  const [, parent, match] = chain.toReversed();
  if (parent?.kind !== "case" || parent.pattern !== chain.at(-1) || !("cases" in match)) return false;
  const isPlain = (part: Node): boolean => /^(binder|wildcard|tuple)$/.test(part.kind);
  return match.cases.some(
    ({ pattern, guard }) =>
      !guard &&
      pattern.kind === "construct" &&
      targetOf(pattern.name) === member &&
      (!pattern.argument || descendantsOf(pattern.argument).every(isPlain)),
  );
}

/** A function fits by its result too, though as an argument it would need parentheses. */
export function fitOf(program: Program, { chain, fits }: Probe, entity: Entity): number {
  if (entity.kind === "field" || entity.kind === "type") return FIT.well;
  if (entity.kind === "constructor")
    return !fits(entity.result) ? FIT.not : isCovered(chain, entity) ? FIT.perhaps : FIT.well;
  if (entity.kind !== "value") return FIT.perhaps;
  if (fits(entity.type)) return FIT.well;
  const [node, parent] = chain.toReversed();
  const isArgument =
    parent.kind === "apply" && parent.form === "call" && node !== parent.callee && node.at.outerStart === node.at.start;
  const type = typeOfName(program, entity.type);
  if (spineOf(type).result.kind !== "applied") return type.kind === "applied" ? FIT.perhaps : FIT.not;
  for (let rest = type; rest.kind === "applied" && rest.head.kind === "arrow"; rest = rest.args[1])
    if (fits(rest.args[1])) return isArgument ? FIT.perhaps : FIT.well;
  return FIT.not;
}

export function originOf(program: Program, offset: number, { place }: Entity): number {
  if (place?.file !== program.file) return ORIGIN.outside;
  return place.node.at.start >= (program.units[program.indexAt(offset)]?.phrase.start ?? 0)
    ? ORIGIN.local
    : ORIGIN.file;
}

/**
 * An exact match goes before all, so that an editor which takes the first suggestion on Enter leaves a finished word as
 * it is. Before any letter is typed, the author's own names keep the order in which they are given.
 */
export function inOrder<T extends Rated>(all: readonly T[], prefix: string): T[] {
  const rankOf = ({ name, fit, origin }: Rated): number[] => [
    Number(name !== prefix),
    Number(!name.startsWith(prefix)),
    fit,
    origin,
    prefix || origin === ORIGIN.outside ? name.length : 0,
  ];
  return all
    .map((one) => ({ one, rank: rankOf(one) }))
    .sort(byRank)
    .map(({ one }) => one);
}
