// Checks the items of structures and signatures, and brings what they define into scope.
import { declaredValue, type Entity, type Module, namespaceOf, type Opening, unknown } from "../names/entities.js";
import { PREDEFINED } from "../names/predefined.js";
import { type Contents, Signature, UNKNOWN_MODULE } from "../names/signature.js";
import type { Problem } from "../problems.js";
import type { Item, Name, Node, UnsupportedItem, ValueItem } from "../syntax/tree.js";
import { checkBindings } from "../typing/bindings.js";
import type { Checker } from "../typing/checker.js";
import { inferExpression } from "../typing/expressions.js";
import { TypeVariables, translate } from "../typing/type-expressions.js";
import { defineConstructor, defineTypes } from "./declarations.js";
import { checkModule, checkModuleType, inModule } from "./expressions.js";

/** An `include` of a module that may have any component. It hides all that came before. */
export interface OpenEnd extends Opening {
  readonly included: true;
}

export interface Enclosure {
  readonly inSignature: boolean;
  /** What the items so far have bound. */
  readonly bound: (Entity | Opening)[];
}

export function contentsOf(bound: readonly (Entity | Opening)[]): Contents {
  const end = bound.findLastIndex((entry) => "included" in entry);
  const isComponent = (entry: Entity | Opening): entry is Entity =>
    entry.kind !== "open" && !("hidden" in entry && entry.hidden);
  return { components: bound.slice(end + 1).filter(isComponent), incomplete: end >= 0 };
}

export function checkItems(c: Checker, items: readonly Item[], inSignature: boolean): Signature {
  const before = c.scope.newest;
  const enclosure: Enclosure = { inSignature, bound: [] };
  const declared = new Map<string, Node>();
  for (const item of items) {
    // Inside an expression, what is unknown around the module still counts.
    if (!c.typeVariables) c.beSure();
    c.problems.push(...claimNames(item, declared));
    checkItem(c, item, enclosure);
  }
  c.scope.restore(before);
  const contents = contentsOf(enclosure.bound);
  const signature = new Signature(() => contents);
  c.owned.push(signature);
  return signature;
}

/** The names of an item that no other item of its structure may have, each with a word for its kind. */
function uniqueNames(item: Item): [string, Name][] {
  switch (item.kind) {
    case "typeItem":
      return item.definitions.flatMap(({ name, operator, constructors = [] }): [string, Name][] => {
        if (operator === "+=") return constructors.map((member) => ["exception", member.name]);
        return operator === "=" ? [["type", name]] : [];
      });
    case "exceptionItem":
      return [["exception", item.definition.name]];
    case "moduleItem":
    case "moduleSpecification":
      return item.name.name === "_" ? [] : [["module", item.name]];
    case "moduleTypeItem":
      return [["module type", item.name]];
    default:
      return [];
  }
}

/** Adds the item's unique names to those that are `declared`, and returns a problem for each that is taken. */
export function claimNames(item: Item, declared: Map<string, Node>): Problem[] {
  if (item.kind === "letItem") return [];
  return uniqueNames(item).flatMap(([what, node]): Problem[] => {
    const first = declared.get(`${what} ${node.name}`);
    if (!first) declared.set(`${what} ${node.name}`, node);
    return first ? [{ kind: "duplicate", node, what, name: node.name, first }] : [];
  });
}

export function checkItem(c: Checker, item: Item, enclosure: Enclosure): void {
  if (item.kind === "letItem") {
    for (const value of checkBindings(c, item, true).values) enclosure.bound.push(value);
    return;
  }
  for (const entry of definedBy(c, item, enclosure.inSignature)) {
    c.scope.add(entry);
    enclosure.bound.push(entry);
  }
}

function definedBy(
  c: Checker,
  item: Exclude<Item, { kind: "letItem" }>,
  inSignature: boolean,
): readonly (Entity | Opening)[] {
  switch (item.kind) {
    case "valueItem":
      return [declareValue(c, item, inSignature)];
    case "typeItem":
      return defineTypes(c, item);
    case "exceptionItem":
      return [located(c, defineConstructor(c, item.definition, PREDEFINED.exn, []))];
    case "moduleItem":
      return [bindModule(c, item.name, () => checkModule(c, item.module), item.module.kind === "name")];
    case "moduleSpecification":
      return [bindModule(c, item.name, () => checkModuleType(c, item.type).module)];
    case "moduleTypeItem": {
      const type = item.type ? checkModuleType(c, item.type) : { module: UNKNOWN_MODULE, owned: [] };
      return [defined(c, item.name, { kind: "moduleType", name: item.name.name, place: c.placeOf(item.name), type })];
    }
    case "openItem":
      return [{ kind: "open", signature: structure(c, item.inner, checkModule(c, item.inner)) }];
    case "includeItem":
      return included(structure(c, item.inner, checkModule(c, item.inner)));
    case "includeSpecification":
      return included(structure(c, item.inner, checkModuleType(c, item.inner).module));
    case "expressionItem": {
      const outer = c.typeVariables;
      c.typeVariables = { named: new Map(), level: c.typing.mark() };
      inferExpression(c, item.inner);
      c.typeVariables = outer;
      return [];
    }
    case "unsupportedItem":
      return skipItem(c, item);
    case "conformance":
    case "missing":
      return [];
  }
}

function defined(c: Checker, node: Node, entity: Entity): Entity {
  c.refer(node, entity);
  return located(c, entity);
}

function located(c: Checker, entity: Entity): Entity {
  return c.home ? entity : { ...entity, libraryPath: c.modulePath };
}

function declareValue(c: Checker, item: ValueItem, inSignature: boolean): Entity {
  if (!inSignature && item.primitive === undefined) c.breaks(item, "val-in-structure");
  const type = translate(c, item.type, new TypeVariables());
  const value = declaredValue(item.binder.name, c.placeOf(item.binder), type);
  const marks = item.primitive === '"recent"' && !c.home ? { recent: true } : { primitive: item.primitive };
  return defined(c, item.binder, item.primitive ? { ...value, ...marks } : value);
}

function bindModule(c: Checker, name: Name, check: () => Module, isAlias = false): Entity {
  const module = inModule(c, [...c.modulePath, name.name], check);
  return defined(c, name, { kind: "module", name: name.name, place: c.placeOf(name), module, isAlias });
}

function structure(c: Checker, node: Node, module: Module): Signature {
  if (module.kind === "structure") return module;
  c.breaks(node, "not-a-structure");
  return UNKNOWN_MODULE;
}

const OPEN_END: OpenEnd = { kind: "open", signature: UNKNOWN_MODULE, included: true };

function included(signature: Signature): readonly (Entity | Opening)[] {
  const { components, incomplete } = signature.contents;
  return incomplete ? [OPEN_END, ...components] : components;
}

function skipItem(c: Checker, item: UnsupportedItem): (Entity | Opening)[] {
  c.unsupported(item, item.feature);
  return [
    ...(item.open ? [OPEN_END] : []),
    ...item.values.map((name) => unknown("value", name)),
    ...item.types.map((name) => unknown("type", name)),
    ...item.modules.map((name) => unknown("module", name)),
  ];
}

/** Stand-ins for all that an item that could not be checked may have meant to define. */
export function unknownNames(names: readonly string[], partial: readonly (Entity | Opening)[]): (Entity | Opening)[] {
  const namespaces = (name: string) =>
    /^[A-Z]/.test(name) ? (["constructor", "module", "moduleType"] as const) : (["value", "type", "field"] as const);
  return [
    ...partial.map((entry) => (entry.kind === "open" ? entry : unknown(namespaceOf(entry), entry.name))),
    ...names.flatMap((name) => namespaces(name).map((namespace) => unknown(namespace, name))),
  ];
}
