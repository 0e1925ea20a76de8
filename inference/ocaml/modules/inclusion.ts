// Checks that a module has all that a module type requires.
import type { Vertex } from "../../../unifier/index.js";
import { partsOf, type Type, UNKNOWN } from "../../core/types.js";
import {
  type Constructor,
  type Entity,
  type Field,
  type Functor,
  genericType,
  isDeclaration,
  type Module,
  type ModuleType,
  namespaceOf,
  original,
  type TypeDeclaration,
  type Value,
} from "../names/entities.js";
import { type Signature, UNKNOWN_MODULE } from "../names/signature.js";
import type { Mismatch } from "../problems.js";
import type { Node, Requirement } from "../syntax/tree.js";
import type { Checker } from "../typing/checker.js";
import { RigidVariables } from "../typing/rigid.js";
import { Copier } from "./copier.js";
import { isInlineRecord } from "./declarations.js";
import { applyFunctor, pairUp } from "./functors.js";

type Counterparts = ReadonlyMap<TypeDeclaration, TypeDeclaration>;

/**
 * `node` is the module's expression. Faults are reported there, unless they lie in a definition inside it.
 * Gives the module's type for each of those that are required.
 */
export function checkInclusion(c: Checker, node: Node, actual: Module, required: ModuleType): Counterparts {
  return new Inclusion(c, node, required, []).check(actual);
}

class Inclusion {
  private readonly copier: Copier;

  constructor(
    private readonly c: Checker,
    private readonly node: Node,
    private readonly required: ModuleType,
    private path: readonly string[],
  ) {
    this.copier = new Copier(required);
  }

  check(actual: Module): Counterparts {
    pairUp(this.copier, this.required, actual);
    if (!this.modules(actual, this.required.module)) this.c.breaks(this.node, "functor-argument");
    return this.copier.types;
  }

  /** False if one is a functor and the other is not. */
  private modules(actual: Module, required: Module): boolean {
    if (actual === required || actual === UNKNOWN_MODULE || required === UNKNOWN_MODULE) return true;
    if (actual.kind === "structure" && required.kind === "structure") this.signatures(actual, required);
    else if (actual.kind === "functor" && required.kind === "functor") return this.functors(actual, required);
    return actual.kind === required.kind;
  }

  private functors(actual: Functor, written: Functor): boolean {
    const required = this.copier.module(written) as Functor;
    const argument = required.parameter?.module;
    if (!argument !== !actual.parameter) return false;
    if (argument && actual.parameter) new Inclusion(this.c, this.node, actual.parameter, this.path).check(argument);
    new Inclusion(this.c, this.node, required.result, this.path).check(
      applyFunctor(actual, argument, { path: this.path }).module,
    );
    return true;
  }

  private signatures(signature: Signature, specification: Signature): void {
    for (const required of specification.visible()) {
      // Fields and the constructors of ordinary variants are compared as part of their types.
      const isMember = required.kind === "field" || (required.kind === "constructor" && required.owner.constructors);
      if (isMember || required.kind === "unknown") continue;
      const actual = signature.find(namespaceOf(required), required.name);
      if (actual === required || actual?.kind === "unknown") continue;
      if (!actual && required.kind === "value" && required.recent) continue;
      const mismatch = actual ? this.components(actual, required) : "missing";
      if (mismatch)
        this.c.report(this.blamed(actual), { kind: "signature", mismatch, path: this.path, required, actual });
    }
  }

  private components(actual: Entity, required: Entity): Mismatch | undefined {
    if (actual.kind === "value" && required.kind === "value") return void this.values(actual, required);
    if (actual.kind === "type" && required.kind === "type") return this.types(actual, required);
    if (actual.kind === "constructor" && required.kind === "constructor") {
      return this.sameConstructors(actual, required, this.parameters(required.owner.arity)) ? undefined : "definition";
    }
    if (actual.kind !== "module" || required.kind !== "module") return undefined;
    const { path } = this;
    this.path = [...path, required.name];
    const fits = this.modules(actual.module, required.module);
    this.path = path;
    return fits ? undefined : "kind";
  }

  private blamed(actual: Entity | undefined): Node {
    const place = actual?.place;
    const { start, end } = this.node.at;
    const isWhole = this.node.kind === "conformance";
    const isInside =
      place?.file === this.c.typing.file && (isWhole || (start <= place.node.at.start && place.node.at.end <= end));
    return isInside ? place.node : this.node;
  }

  /** The value must have the required type whatever that type's variables stand for. */
  private values(actual: Value, required: Value): void {
    const { c } = this;
    const node: Requirement = {
      kind: "requirement",
      at: this.blamed(actual).at,
      actual: () => actual,
      required: () => required,
    };
    const type = this.copier.type(required.type);
    const slots = [...partsOf(type)].flatMap((part) => (part.kind === "variable" ? [part.slot] : []));
    const unique = [...new Set(slots)].sort((a, b) => a - b);
    const rigid = new RigidVariables(
      c,
      unique.map((_, i) => String.fromCharCode(97 + (i % 26))),
      node,
    );
    const given: Vertex[] = [];
    for (const [i, slot] of unique.entries()) given[slot] = rigid.vertices[i];
    c.beSure();
    if (actual.unsure || required.unsure) c.beUnsure();
    const expected = c.via(c.typing.instantiate(type, given), node, "signature");
    const before = c.problems.length;
    c.equate(expected, c.typing.use(actual, node), node, "use");
    // What is unknown may hide labels, or the equations of a GADT.
    if (actual.unsure && !actual.origin) c.problems.length = before;
    rigid.reportEscapes();
  }

  private parameters(arity: number): Vertex[] {
    return new RigidVariables(this.c, new Array<string>(arity).fill("a"), this.node).vertices;
  }

  private types(actual: TypeDeclaration, required: TypeDeclaration): Mismatch | undefined {
    if (actual.arity !== required.arity) return "arity";
    if (!original(actual) || !original(required)) return undefined;
    const slots = this.parameters(required.arity);
    const isOwned = this.copier.types.has(required);
    const equation = isOwned ? required.manifest : genericType(required);
    if (equation && !this.same(genericType(actual), equation, slots)) return "definition";
    if (required.extensible && !actual.extensible) return "definition";
    if (!required.constructors && !required.fields) return undefined;
    if (actual.private && !required.private) return "definition";
    const fits = required.fields
      ? this.sameFields(actual.fields, required.fields, slots)
      : pairwise(actual.constructors, required.constructors ?? [], (a, b) => this.sameConstructors(a, b, slots));
    return fits ? undefined : "definition";
  }

  private sameFields(actual: readonly Field[] | undefined, required: readonly Field[], slots: Vertex[]): boolean {
    return pairwise(
      actual,
      required,
      (a, b) => a.name === b.name && a.mutable === b.mutable && this.same(a.type, b.type, slots),
    );
  }

  private sameConstructors(actual: Constructor, required: Constructor, slots: Vertex[]): boolean {
    if (actual.name !== required.name) return false;
    if (actual.generalised || required.generalised) return true;
    return pairwise(actual.args, required.args, (a, b) => {
      if (!isInlineRecord(a) || !isInlineRecord(b)) return this.same(a, b, slots);
      const [ours, theirs] = [a, b].map((type) =>
        type.kind === "applied" && isDeclaration(type.head) ? type.head.fields : [],
      );
      return this.sameFields(ours, theirs ?? [], slots);
    });
  }

  private same(actual: Type, required: Type, slots: readonly Vertex[]): boolean {
    if (actual === UNKNOWN || required === UNKNOWN) return true;
    const { typing } = this.c;
    const [left, right] = [
      typing.instantiate(actual, [...slots]),
      typing.instantiate(this.copier.type(required), [...slots]),
    ];
    return typing.unifier.attempt(typing.equation(left, right, this.node, "signature"));
  }
}

function pairwise<T>(actual: readonly T[] | undefined, required: readonly T[], same: (a: T, b: T) => boolean): boolean {
  return actual?.length === required.length && required.every((part, i) => same(actual[i], part));
}
