// Lists what is in scope at an offset.
import {
  descendantsOf,
  type Entity,
  type Entry,
  type Namespace,
  type Node,
  namespaceOf,
  type Opening,
  type Program,
  type Syntax,
  type Type,
  type Value,
} from "../../../inference/index.js";
import { contains } from "../../core/spans.js";
import { ancestorsOf, parentOf } from "./ancestors.js";
import { bindingOf, valueAt } from "./forms.js";

/** Everything that the file binds before an offset, innermost first, hidden names included. `local` is the scope noted there. */
function* boundBefore(program: Program, offset: number, local: Entry | undefined): Generator<Entity> {
  const flattened = (bound: Entity | Opening): readonly Entity[] =>
    bound.kind === "open" ? bound.signature.contents.components.toReversed() : [bound];
  for (let entry = local; entry; entry = entry.previous) yield* flattened(entry.bound);
  for (let index = program.indexAt(offset) - 1; index >= 0; index--) {
    for (const bound of program.units[index].bound.toReversed()) yield* flattened(bound);
  }
}

/** The names of a kind among the first `limit` entities that are not hidden. */
function unhidden(entities: Iterable<Entity>, namespace: Namespace, limit: number): Entity[] {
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

export interface Nearby {
  readonly name: string;
  readonly type: Type;
  /** Nothing in its definition's phrase uses it, which suggests that it was meant to be used. */
  readonly isUnused: boolean;
  readonly isLocal: boolean;
  readonly isParameter: boolean;
}

const MOST_NEARBY = 14;

const usesInPhrase = new WeakMap<Node, Map<Node | undefined, number>>();

function isOwnCall(use: Node): boolean {
  const value = valueAt(use);
  const definition = value?.binding === "recursive" ? bindingOf(value) : undefined;
  return definition !== undefined && contains(definition.at, use.at);
}

/** For each binder, how often a phrase uses it. A function's calls of itself do not count. */
export function usesIn(item: Node): ReadonlyMap<Node | undefined, number> {
  const known = usesInPhrase.get(item);
  if (known) return known;
  const uses = new Map<Node | undefined, number>();
  for (const node of descendantsOf(item)) {
    const binder = node.kind === "variable" ? valueAt(node)?.place?.node : undefined;
    if (binder && !isOwnCall(node)) uses.set(binder, (uses.get(binder) ?? 0) + 1);
  }
  usesInPhrase.set(item, uses);
  return uses;
}

/** How often the phrase around a use of a name uses that name. */
export function useCount(program: Program, use: Node): number {
  const binder = valueAt(use)?.place?.node;
  return (binder && usesIn(program.units[program.indexAt(use.at.start)].phrase.item).get(binder)) ?? 0;
}

/** The user's own values that are in scope at an expression, innermost first. */
export function nearbyValues({ program, node }: { program: Program; node: Node }): Nearby[] {
  const { item } = program.units[program.indexAt(node.at.start)].phrase;
  const used = usesIn(item);
  const own = unhidden(
    boundBefore(program, node.at.start, node.at.scope as Entry | undefined),
    "value",
    4 * MOST_NEARBY,
  ).filter(
    (entity): entity is Value =>
      entity.kind === "value" && entity.place?.file === program.file && /^[a-z]/.test(entity.name),
  );
  const beingDefined = new Set(
    [...ancestorsOf(program.file, node)].flatMap((one) =>
      one.kind === "binding" && one.pattern.kind === "binder" ? [one.pattern.name] : [],
    ),
  );
  return own.slice(0, MOST_NEARBY).map(({ name, type, place, binding }) => {
    const isLocal = place !== undefined && place.node.at.start >= item.at.start;
    const isExported =
      place !== undefined && parentOf(place.file, parentOf(place.file, place.node) ?? item)?.kind === "letItem";
    const isUnused = isLocal && !isExported && !beingDefined.has(name) && !used.has(place.node);
    const known = place && place.node.at.type >= 0 && isLocal ? program.typing.read(place.node.at.type)[0] : type;
    return { name, type: known, isUnused, isLocal, isParameter: binding === "parameter" };
  });
}

const defines = ({ pattern }: Syntax.Binding, name: string): boolean =>
  pattern.kind === "binder" && pattern.name === name;

/** The binding of this name that a node is inside of, if its `let` has no `rec`. */
export function unrecursiveBinding(
  { file }: Program,
  node: Node,
  name: string,
): { owner: Node; binding: Syntax.Binding } | undefined {
  for (const ancestor of ancestorsOf(file, node)) {
    const owner = ancestor.kind === "binding" ? parentOf(file, ancestor) : undefined;
    if ((owner?.kind !== "let" && owner?.kind !== "letItem") || owner.recursive) continue;
    const binding = owner.bindings.find(
      (other) => defines(other, name) && ["fun", "function"].includes(other.value.kind),
    );
    if (binding) return { owner, binding };
  }
  return undefined;
}
