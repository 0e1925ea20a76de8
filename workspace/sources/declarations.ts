// What a file declares, going by its syntax alone.
import { descendantsOf, type Namespace, type Node, type Syntax } from "../../inference/index.js";

export interface Named {
  readonly namespace: Namespace;
  readonly name: string;
}

export interface Declaration extends Named {
  /** Its name. */
  readonly node: Node;
  readonly whole: Node;
  /** What a type, module or module type has inside. */
  readonly children: readonly Declaration[];
  /** What a module's own `sig … end` says of those. */
  readonly promised: readonly Declaration[];
}

/** The declarations around one, outermost first, and then that one. */
export type Trail = readonly Declaration[];

type ModuleNode = Syntax.ModuleExpression | Syntax.ModuleTypeExpression;

function declared(
  namespace: Namespace,
  node: Node & { readonly name: string },
  whole: Node,
  children: readonly Declaration[] = [],
  promised: readonly Declaration[] = [],
): Declaration[] {
  return node.name ? [{ namespace, name: node.name, node, whole, children, promised }] : [];
}

export function declarationsOf(item: Syntax.Item): Declaration[] {
  switch (item.kind) {
    case "letItem":
      return item.bindings.flatMap((binding) =>
        descendantsOf(binding.pattern).flatMap((node) =>
          node.kind === "binder" ? declared("value", node, binding) : [],
        ),
      );
    case "valueItem":
      return declared("value", item.binder, item);
    case "typeItem":
      return item.definitions.flatMap((type) =>
        declared("type", type.name, type, [
          ...(type.constructors ?? []).flatMap((member) => declared("constructor", member.name, member)),
          ...(type.fields ?? []).flatMap((member) => declared("field", member.name, member)),
        ]),
      );
    case "exceptionItem":
      return declared("constructor", item.definition.name, item);
    case "moduleItem":
      return declared("module", item.name, item, inside(item.module), promisedBy(item.module));
    case "moduleSpecification":
      return declared("module", item.name, item, inside(item.type));
    case "moduleTypeItem":
      return declared("moduleType", item.name, item, inside(item.type));
    default:
      return [];
  }
}

function inside(node: ModuleNode | undefined): Declaration[] {
  if (node?.kind === "structure" || node?.kind === "signature") return node.items.flatMap(declarationsOf);
  if (node?.kind === "functor" || node?.kind === "functorType") return inside(node.body);
  return node?.kind === "ascription" || node?.kind === "with" ? inside(node.inner) : [];
}

function promisedBy(node: Syntax.ModuleExpression): Declaration[] {
  return node.kind === "functor" ? promisedBy(node.body) : node.kind === "ascription" ? inside(node.type) : [];
}

/** Completion asks about a thousand names at a time, so each list is indexed once. */
const byName = new WeakMap<readonly Declaration[], Map<string, Declaration>>();
const byNode = new WeakMap<readonly Declaration[], Map<Node, Trail>>();

const keyOf = ({ namespace, name }: Named): string => `${namespace} ${name}`;

function lastNamed(declarations: readonly Declaration[], named: Named): Declaration | undefined {
  const index = byName.get(declarations) ?? new Map(declarations.map((one) => [keyOf(one), one]));
  byName.set(declarations, index);
  return index.get(keyOf(named));
}

/** The way to the declaration of which a node is the name. Undefined for a local name. */
export function trailTo(declarations: readonly Declaration[], node: Node): Trail | undefined {
  const index =
    byNode.get(declarations) ??
    new Map(allTrails(declarations, true).map((trail) => [trail[trail.length - 1].node, trail]));
  byNode.set(declarations, index);
  return index.get(node);
}

/** Goes down by names, to the last of each. With `prefersPromised`, it takes a module's signature where there is one. */
export function follow(
  declarations: readonly Declaration[],
  [first, ...rest]: readonly Named[],
  prefersPromised = false,
): Trail | undefined {
  if (!first) return [];
  const found = lastNamed(declarations, first);
  const inner = prefersPromised && found?.promised.length ? found.promised : found?.children;
  const trail = inner && follow(inner, rest, prefersPromised);
  return found && trail && [found, ...trail];
}

/** A trail to each declaration, at any depth. */
export function allTrails(declarations: readonly Declaration[], withPromised = false): Trail[] {
  return declarations.flatMap((one) => {
    const inner = allTrails(withPromised ? [...one.children, ...one.promised] : one.children, withPromised);
    return [[one], ...inner.map((trail) => [one, ...trail])];
  });
}
