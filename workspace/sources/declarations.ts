// What a file declares, going by its syntax alone.
import { descendantsOf, type Namespace, type Node, type Span, type Syntax } from "../../inference/index.js";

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

/** The way to the declaration whose name stands at a span. Undefined for a local name. */
export function trailTo(declarations: readonly Declaration[], at: Span): Trail | undefined {
  const around = declarations.filter(({ whole }) => whole.at.start <= at.start && at.end <= whole.at.end);
  for (const one of around) {
    const rest = one.node.at.start === at.start ? [] : trailTo([...one.children, ...one.promised], at);
    if (rest) return [one, ...rest];
  }
  return undefined;
}

/** Goes down by names, to the last of each. With `prefersPromised`, it takes a module's signature where there is one. */
export function follow(
  declarations: readonly Declaration[],
  [first, ...rest]: readonly Named[],
  prefersPromised = false,
): Trail | undefined {
  if (!first) return [];
  const found = declarations.findLast(({ name, namespace }) => name === first.name && namespace === first.namespace);
  const inner = prefersPromised && found?.promised.length ? found.promised : found?.children;
  const trail = inner && follow(inner, rest, prefersPromised);
  return found && trail && [found, ...trail];
}

/** A trail to each declaration, at any depth. */
export function allTrails(declarations: readonly Declaration[]): Trail[] {
  return declarations.flatMap((one) => [[one], ...allTrails(one.children).map((trail) => [one, ...trail])]);
}
