// Applies functors. They are applicative: the same functor on the same module gives the same types, in any file.
import { UNKNOWN } from "../../core/types.js";
import type { Functor, Module, ModuleType, Owned, TypeDeclaration } from "../names/entities.js";
import { Signature, UNKNOWN_MODULE } from "../names/signature.js";
import { Copier, type CopyOptions, reachable } from "./copier.js";

type Where = Pick<CopyOptions, "path" | "home">;

const results = new WeakMap<Functor, WeakMap<object, ModuleType>>();

/** Has `copier` put the types of `actual` in place of the owned ones that have the same path in `required`. */
export function pairUp(copier: Copier, required: ModuleType, actual: Module): void {
  for (const [part, path] of reachable(required.module, new Set(required.owned))) {
    const signature = signatureAt(actual, path);
    if (part instanceof Signature) copier.identities.set(part, signature.identity);
    else if (part.kind === "type") copier.types.set(part, counterpart(part, signature));
  }
}

function signatureAt(module: Module, path: readonly string[]): Signature {
  if (module.kind !== "structure") return UNKNOWN_MODULE;
  if (path.length === 0) return module;
  const inner = module.find("module", path[0]);
  return inner?.kind === "module" ? signatureAt(inner.module, path.slice(1)) : UNKNOWN_MODULE;
}

function counterpart(required: TypeDeclaration, signature: Signature): TypeDeclaration {
  const actual = signature.find("type", required.name);
  return actual?.kind === "type" && actual.arity === required.arity ? actual : { ...required, manifest: UNKNOWN };
}

function instantiate(functor: Functor, argument: Module, where: Where): ModuleType {
  const { parameter, result } = functor;
  const copier = new Copier({ module: result.module, owned: [...(parameter?.owned ?? []), ...result.owned] }, where);
  if (parameter) pairUp(copier, parameter, argument);
  for (const part of parameter?.owned ?? []) if (part.kind === "functor") copier.opaque.add(part);
  return copier.moduleType(result);
}

/** The one result that all applications of this functor to this argument are equal to. */
export function canonicalResult(functor: Functor, argument: Module): ModuleType {
  const byArgument = results.get(functor) ?? new WeakMap<object, ModuleType>();
  results.set(functor, byArgument);
  const identity = argument.kind === "structure" ? argument.identity : argument;
  let result = byArgument.get(identity);
  if (!result) {
    result = instantiate(functor, argument, { path: [] });
    byArgument.set(identity, result);
    result.owned.forEach((part, index) => {
      if (part.kind === "type") part.application = { functor, argument, index };
    });
  }
  return result;
}

/** The result, with types named after where it stands, and what of it is new. Without an argument, all of it is. */
export function applyFunctor(functor: Functor, argument: Module | undefined, where: Where): ModuleType {
  if (!argument) return instantiate(functor, UNKNOWN_MODULE, where);
  const canonical = canonicalResult(functor, argument);
  // Only `M` of `F(X) = struct module M = X end` is reached but not owned; it already has its own name.
  const named: Owned[] = [...reachable(canonical.module, new Set(canonical.owned)).keys()];
  const renaming = { module: canonical.module, owned: named };
  return new Copier(renaming, { ...where, equal: true }).moduleType(renaming);
}
