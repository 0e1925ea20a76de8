// Copies modules, with new types in place of those that they own, and given ones in place of others.
import type { SourceFile } from "../../core/site.js";
import { type Applied, type Type, UNKNOWN } from "../../core/types.js";
import {
  type Constructor,
  type Entity,
  type Field,
  type Functor,
  genericType,
  isDeclaration,
  type Module,
  type ModuleType,
  type Owned,
  type TypeDeclaration,
} from "../names/entities.js";
import { Signature } from "../names/signature.js";
import { canonicalResult } from "./functors.js";

export interface CopyOptions {
  /** Where the copy will stand. Its types are named after that. */
  readonly path?: readonly string[];
  readonly home?: SourceFile;
  /** Each new type equals the one that it copies, so the copy is the same module under another name. */
  readonly equal?: boolean;
}

/** The types and structures that can be named through a module, each with the path to it. */
export function reachable(
  module: Module,
  within?: ReadonlySet<Owned>,
  path: readonly string[] = [],
): Map<Owned, readonly string[]> {
  const found = new Map<Owned, readonly string[]>();
  if (module.kind !== "structure" || within?.has(module) === false) return found;
  found.set(module, path);
  for (const entity of module.visible()) {
    if (entity.kind === "type" && within?.has(entity) !== false) found.set(entity, path);
    if (entity.kind !== "module") continue;
    for (const [part, at] of reachable(entity.module, within, [...path, entity.name]))
      if (!found.has(part)) found.set(part, at);
  }
  return found;
}

export class Copier {
  /** What stands in for a type. A caller may fill in some before it asks for copies. */
  readonly types = new Map<TypeDeclaration, TypeDeclaration>();
  /** The identity that the copy of a structure gets, if not a new one. */
  readonly identities = new Map<Signature, object>();
  /** Functors that stand for a parameter's. What they make is not followed, and becomes unknown. */
  readonly opaque = new Set<Owned>();
  private readonly modules = new Map<Module, Module>();
  private readonly parts = new Map<Type, Type>();
  private readonly owned: ReadonlySet<Owned>;
  private readonly paths: ReadonlyMap<Owned, readonly string[]>;

  constructor(
    root: ModuleType,
    private readonly options: CopyOptions = {},
  ) {
    this.owned = new Set(root.owned);
    this.paths = options.path ? reachable(root.module, this.owned, options.path) : new Map();
  }

  moduleType({ module, owned }: ModuleType): ModuleType {
    const copies = owned.map((part) => (part.kind === "type" ? this.declaration(part) : this.module(part)));
    return { module: this.module(module), owned: copies };
  }

  module(module: Module): Module {
    if (!this.owned.has(module)) return module;
    const copy =
      this.modules.get(module) ?? (module.kind === "functor" ? this.functor(module) : this.signature(module));
    this.modules.set(module, copy);
    return copy;
  }

  type(type: Type): Type {
    if (type.kind !== "applied") return type;
    const copy = this.parts.get(type) ?? this.applied(type);
    if (type.slot >= 0) this.parts.set(type, copy);
    return copy;
  }

  declaration(declaration: TypeDeclaration): TypeDeclaration {
    const known = this.types.get(declaration);
    if (known || !this.owned.has(declaration)) return known ?? this.foreign(declaration);
    const modules = this.paths.get(declaration);
    const copy: TypeDeclaration = {
      ...declaration,
      ...(modules && { modules, home: this.options.home }),
      application: undefined,
    };
    this.types.set(declaration, copy);
    const { manifest, constructors, fields, seal } = declaration;
    copy.manifest = manifest ? this.type(manifest) : this.options.equal ? genericType(declaration) : undefined;
    copy.constructors = constructors?.map((member) => this.variant(member));
    copy.fields = fields?.map((member) => this.field(member));
    copy.seal = seal && !copy.manifest ? { ...seal, actual: this.declaration(seal.actual) } : undefined;
    return copy;
  }

  /** An abbreviation that `:=` removed is in no signature, yet what it stands for may be replaced. */
  private foreign(declaration: TypeDeclaration): TypeDeclaration {
    const { manifest, hidden, application } = declaration;
    if (application || !hidden || !manifest) return this.reapplied(declaration);
    return { ...declaration, manifest: this.type(manifest) };
  }

  /** `Set.Make(X).t` becomes `Set.Make(A).t` when `X` becomes `A`. */
  private reapplied(declaration: TypeDeclaration): TypeDeclaration {
    const { application } = declaration;
    if (!application) return declaration;
    if (this.opaque.has(application.functor)) return { ...declaration, manifest: UNKNOWN, application: undefined };
    const [functor, argument] = [this.module(application.functor), this.module(application.argument)];
    if (functor.kind !== "functor" || (functor === application.functor && argument === application.argument))
      return declaration;
    const counterpart = canonicalResult(functor, argument).owned[application.index];
    return counterpart.kind === "type" ? counterpart : declaration;
  }

  private applied(type: Applied): Applied {
    const head = isDeclaration(type.head) ? this.declaration(type.head) : type.head;
    const alias = type.alias && this.applied(type.alias);
    return { ...type, head, args: type.args.map((arg) => this.type(arg)), alias, vertex: -1 };
  }

  private signature(signature: Signature): Signature {
    const load = (): Signature["contents"] => {
      const { components, incomplete } = signature.contents;
      return { components: components.map((entity) => this.entity(entity)), incomplete };
    };
    return new Signature(load, this.options.equal ? signature.identity : this.identities.get(signature));
  }

  private functor(functor: Functor): Functor {
    const parameter = functor.parameter && this.moduleType(functor.parameter);
    return { ...functor, parameter, result: this.moduleType(functor.result) };
  }

  private entity(entity: Entity): Entity {
    switch (entity.kind) {
      case "value":
        // The paths inside the definition speak of the old types, so from here on it counts as declared.
        return { ...entity, type: this.type(entity.type), origin: undefined, binding: "declared" };
      case "type":
        return this.declaration(entity);
      case "constructor":
        return this.variant(entity);
      case "field":
        return this.field(entity);
      case "module":
        return { ...entity, module: this.module(entity.module) };
      case "moduleType":
        return { ...entity, type: this.moduleType(entity.type) };
      case "unknown":
        return entity;
    }
  }

  private variant(member: Constructor): Constructor {
    const [args, result] = [member.args.map((arg) => this.type(arg)), this.type(member.result)];
    return { ...member, owner: this.declaration(member.owner), args, result };
  }

  private field(member: Field): Field {
    return { ...member, owner: this.declaration(member.owner), type: this.type(member.type) };
  }
}
