// Gives meaning to module expressions and module types.
import { UNKNOWN } from "../../core/types.js";
import {
  type Entity,
  type Functor,
  genericType,
  type Module,
  type ModuleType,
  type Namespace,
  original,
  type TypeDeclaration,
} from "../names/entities.js";
import type { Names } from "../names/scope.js";
import { type Signature, UNKNOWN_MODULE } from "../names/signature.js";
import type * as tree from "../syntax/tree.js";
import type { Checker } from "../typing/checker.js";
import { lookUp } from "../typing/lookup.js";
import { Copier, reachable } from "./copier.js";
import { manifestOf } from "./declarations.js";
import { applyFunctor, canonicalResult, pairUp } from "./functors.js";
import { checkInclusion } from "./inclusion.js";
import { checkItems } from "./items.js";

export function checkModule(c: Checker, node: tree.ModuleExpression): Module {
  switch (node.kind) {
    case "name":
      return lookUp(c, "module", node)?.module ?? UNKNOWN_MODULE;
    case "structure":
      return checkItems(c, node.items, false);
    case "functor":
      return defineFunctor(c, node, () => checkModule(c, node.body));
    case "moduleApply":
      return checkApply(c, node);
    case "ascription":
      return checkAscription(c, node);
    default:
      return skipped(c, node);
  }
}

function checkAscription(c: Checker, node: tree.Ascription): Module {
  const module = checkModule(c, node.inner);
  const required = checkModuleType(c, node.type);
  const counterparts = checkInclusion(c, node.inner, module, required);
  const isFunctor = node.inner.kind === "functor" && node.type.kind === "functorType";
  for (const [type, actual] of isFunctor ? resultTypes(module, required.module) : counterparts) {
    if (type.manifest || type.private || !c.home) continue;
    type.seal = { file: c.home, node, path: type.modules.slice(c.modulePath.length), written: actual, actual };
  }
  return required.module;
}

/** For each type of the result that a functor's type promises, the functor's own. */
function resultTypes(actual: Module, required: Module): ReadonlyMap<TypeDeclaration, TypeDeclaration> {
  if (actual.kind !== "functor" || required.kind !== "functor" || !required.parameter) return new Map();
  const copier = new Copier(required.result);
  pairUp(copier, required.result, canonicalResult(actual, required.parameter.module).module);
  return copier.types;
}

function skipped(c: Checker, node: tree.Unsupported | tree.Missing): Module {
  if (node.kind === "unsupported") c.unsupported(node, node.feature);
  return UNKNOWN_MODULE;
}

/** A module together with all that was made while `make` ran. */
function owning(c: Checker, make: () => Module): ModuleType {
  const first = c.owned.length;
  const module = make();
  return { module, owned: c.owned.slice(first) };
}

function adopted(c: Checker, { module, owned }: ModuleType): Module {
  for (const part of owned) c.owned.push(part);
  return module;
}

export function inModule<T>(c: Checker, path: readonly string[], work: () => T): T {
  const outer = c.modulePath;
  c.modulePath = path;
  const result = work();
  c.modulePath = outer;
  return result;
}

function defineFunctor(c: Checker, node: tree.Functor<string, unknown>, body: () => Module): Functor {
  const before = c.scope.newest;
  const { parameter: name, parameterType } = node;
  const parameterName = name?.name ?? "_";
  const parameter = parameterType && inModule(c, [parameterName], () => checkModuleType(c, parameterType));
  if (name && parameter) {
    const binding = { kind: "module", name: name.name, place: c.placeOf(name), module: parameter.module } as const;
    c.refer(name, binding);
    c.scope.add(binding);
  }
  const functor: Functor = { kind: "functor", parameterName, parameter, result: owning(c, body) };
  c.scope.restore(before);
  c.owned.push(functor);
  return functor;
}

/** For the abbreviations made since `c.owned` had the length `first`. A functor's abstract result has no better name. */
export function markNameless(c: Checker, first: number): void {
  for (const part of c.owned.slice(first)) {
    if (part.kind === "type" && !original(part)?.application) part.nameless = true;
  }
}

function checkApply(c: Checker, node: tree.ModuleApply): Module {
  const functor = checkModule(c, node.functor);
  const first = c.owned.length;
  const argument = node.argument && checkModule(c, node.argument);
  if (node.argument?.kind === "structure") markNameless(c, first);
  if (functor.kind !== "functor") {
    if (functor !== UNKNOWN_MODULE) c.breaks(node.functor, "not-a-functor");
    return UNKNOWN_MODULE;
  }
  if (!functor.parameter && node.argument && node.argument.kind !== "structure") c.breaks(node, "functor-argument");
  const actual = argument ?? checkItems(c, [], false);
  if (functor.parameter) checkInclusion(c, node.argument ?? node, actual, functor.parameter);
  return adopted(c, applyFunctor(functor, functor.parameter && actual, { path: c.modulePath, home: c.home }));
}

/** All that the result owns is new, so the caller may keep it or change it. */
export function checkModuleType(c: Checker, node: tree.ModuleTypeExpression): ModuleType {
  return owning(c, () => describedModule(c, node));
}

function describedModule(c: Checker, node: tree.ModuleTypeExpression): Module {
  switch (node.kind) {
    case "name": {
      const type = lookUp(c, "moduleType", node)?.type;
      return type ? renewed(c, type) : UNKNOWN_MODULE;
    }
    case "signature":
      return checkItems(c, node.items, true);
    case "functorType":
      return defineFunctor(c, node, () => describedModule(c, node.body));
    case "with": {
      const module = describedModule(c, node.inner);
      for (const equation of node.equations) refine(c, module, equation);
      return module;
    }
    case "typeOf":
      return typeOf(c, node.inner);
    default:
      return skipped(c, node);
  }
}

function renewed(c: Checker, type: ModuleType): Module {
  return adopted(c, new Copier(type, { path: c.modulePath, home: c.home }).moduleType(type));
}

/** Whether a path leads through an alias. The modules of the standard library are aliases in `Stdlib`. */
function isAlias(c: Checker, { modules, name }: tree.Name): boolean {
  let names: Names = c.scope;
  for (const part of [...modules, name]) {
    const found: Entity[] = [];
    names.collect("module", part, found);
    const [binding] = found;
    if (binding?.kind !== "module") return false;
    if (found.some((same) => same.kind === "module" && same.module === binding.module && same.isAlias)) return true;
    if (binding.module.kind !== "structure") return false;
    names = binding.module;
  }
  return false;
}

/** The types that a named module declares become abstract. Those of an alias, or that a `struct` includes, stay. */
function typeOf(c: Checker, node: tree.ModuleExpression): Module {
  const { module, owned } = owning(c, () => checkModule(c, node));
  if (module === UNKNOWN_MODULE) return module;
  const all = [...reachable(module).keys()];
  const first = c.owned.length;
  const described = renewed(c, {
    module,
    owned: node.kind === "name" && !isAlias(c, node) ? all : [...new Set([...owned, ...all.filter(isStructure)])],
  });
  // The new types may stand for those of any module, so nothing in particular is behind them.
  for (const part of c.owned.slice(first)) if (part.kind === "type") part.seal = undefined;
  return described;
}

const isStructure = (part: { kind: string }): boolean => part.kind === "structure";

/** `with type t = u` and `with module M = N`. */
function refine(c: Checker, module: Module, equation: tree.TypeDefinition | tree.ModuleEquation): void {
  const isType = equation.kind === "typeDefinition";
  const found = componentAt(c, module, equation.name, isType ? "type" : "module");
  const manifest = isType ? manifestOf(c, equation) : undefined;
  const actual = isType ? undefined : checkModule(c, equation.module);
  if (!found) return;
  const { signature, entity } = found;
  const removes = isType ? equation.operator === ":=" : equation.removes;
  let replacement: Entity[] = [entity];
  if (isType && entity.kind === "type") {
    const fits = entity.arity === equation.parameters.length;
    if (!fits) c.report(equation.name, { kind: "type-arity", declaration: entity, given: equation.parameters.length });
    if (c.owned.includes(entity)) Object.assign(entity, { manifest: fits ? manifest : UNKNOWN, hidden: removes });
  } else if (actual && entity.kind === "module") {
    equateTypes(c, entity.module, actual, removes);
    replacement = [{ ...entity, module: actual }];
  }
  const isMember = (other: Entity): boolean => removes && "owner" in other && other.owner === entity;
  if (!c.owned.includes(signature)) return;
  signature.rewrite(
    signature.contents.components.flatMap((other) =>
      other === entity ? (removes ? [] : replacement) : isMember(other) ? [] : [other],
    ),
  );
}

function equateTypes(c: Checker, required: Module, actual: Module, removes: boolean): void {
  const actuals = new Map([...reachable(actual)].map(([part, path]) => [pathKey(part, path), part]));
  for (const [part, path] of reachable(required, new Set(c.owned))) {
    const twin = actuals.get(pathKey(part, path));
    if (part.kind !== "type") continue;
    part.manifest = twin?.kind === "type" && twin.arity === part.arity ? genericType(twin) : UNKNOWN;
    part.hidden = removes;
  }
}

function pathKey(part: Module | TypeDeclaration, path: readonly string[]): string {
  return [...path, part.kind === "type" ? part.name : ""].join(".");
}

function componentAt(
  c: Checker,
  module: Module,
  node: tree.Name,
  namespace: Namespace,
): { signature: Signature; entity: Entity } | undefined {
  let signature = module;
  for (const [i, name] of [...node.modules, node.name].entries()) {
    if (signature.kind !== "structure") return void c.breaks(node, "not-a-structure");
    const wanted = i < node.modules.length ? "module" : namespace;
    const entity = signature.find(wanted, name);
    if (!entity)
      c.report(node, { kind: "unbound", namespace: wanted, name, within: { signature, path: [] }, scope: undefined });
    if (entity && i === node.modules.length) return { signature, entity };
    if (entity?.kind !== "module") break;
    signature = entity.module;
  }
  return undefined;
}
