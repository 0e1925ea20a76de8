// Lists what is in scope at a place.
import {
  type Entity,
  type Entry,
  type Namespace,
  namespaceOf,
  type Opening,
  type Program,
} from "../../../inference/index.js";

/** Everything that the file binds before a place, innermost first, hidden names included. `local` is the scope noted there. */
export function* boundBefore(program: Program, offset: number, local: Entry | undefined): Generator<Entity> {
  const flattened = (bound: Entity | Opening): readonly Entity[] =>
    bound.kind === "open" ? bound.signature.contents.components.toReversed() : [bound];
  for (let entry = local; entry; entry = entry.previous) yield* flattened(entry.bound);
  for (let index = program.indexAt(offset) - 1; index >= 0; index--) {
    for (const bound of program.units[index].bound.toReversed()) yield* flattened(bound);
  }
}

/** The names of a kind among the first `limit` entities that are not hidden. */
export function unhidden(entities: Iterable<Entity>, namespace: Namespace, limit: number): Entity[] {
  const visible = new Map<string, Entity>();
  let left = limit;
  for (const entity of entities) {
    if (namespaceOf(entity) === namespace && !visible.has(entity.name)) visible.set(entity.name, entity);
    if (--left === 0) break;
  }
  return [...visible.values()];
}

const MOST_VISIBLE = 5000;

/** Innermost first, and the library's last. */
export function visibleAt(program: Program, offset: number, local: Entry | undefined, namespace: Namespace): Entity[] {
  const own = unhidden(boundBefore(program, offset, local), namespace, MOST_VISIBLE);
  return unhidden([...own, ...program.outer.all(namespace)], namespace, 2 * MOST_VISIBLE);
}
