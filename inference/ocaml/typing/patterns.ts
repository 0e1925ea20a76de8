// Types patterns, and collects the variables that they bind.
import type { Vertex } from "../../../unifier/index.js";
import { tupleHead } from "../../core/types.js";
import { type Constructor, type Field, unknown } from "../names/entities.js";
import { PREDEFINED } from "../names/predefined.js";
import type { Entry } from "../names/scope.js";
import { UNKNOWN_MODULE } from "../names/signature.js";
import type { Alias, Binder, Collection, Construct, OpenPattern, Pattern, RecordPattern } from "../syntax/tree.js";
import type { Checker } from "./checker.js";
import { checkConstant } from "./constants.js";
import { checkFormat, isFormat } from "./formats.js";
import { lookUp, lookUpConstructor } from "./lookup.js";
import * as members from "./members.js";
import { annotationType } from "./type-expressions.js";

export interface Bound {
  readonly binder: Binder;
  readonly vertex: Vertex;
  /** Its type may have variables of its own, even as a parameter: it is an alias, or a polymorphic field. */
  readonly general: boolean;
  /** The same variable in the other alternatives of or-patterns. */
  readonly repeats: Binder[];
}

function catches(node: Pattern): boolean {
  if (node.kind === "or") return node.elements.some(catches);
  return (
    node.kind === "exceptionPattern" ||
    ((node.kind === "openPattern" || node.kind === "annotated") && catches(node.inner))
  );
}

/** Checks the patterns that bind their variables together: one, or all those of a `let … and`. */
export class Patterns {
  bound: Bound[] = [];
  readonly modules: string[] = [];
  private general = false;
  /** Inside an alias: the type of each pattern, and the constructor or fields that it uses. */
  private aliased: Map<Pattern, { type: Vertex; members: (Constructor | Field | undefined)[] }> | undefined;

  /** `refines` says that a GADT's constructor was matched. Nothing is concluded from the patterns after it. */
  constructor(
    private readonly c: Checker,
    public refines = false,
  ) {}

  check(pattern: Pattern, expected: Vertex): void {
    let parts = this.partsOf(pattern, expected);
    // The last part is checked in this loop, so that a long chain of `::` needs no call stack.
    for (let last = parts.pop(); last; last = parts.pop()) {
      for (const part of parts) this.check(part[0], part[1]);
      parts = this.partsOf(last[0], last[1]);
    }
  }

  /** Only at the top of a case of `match`, and among its alternatives, may a pattern catch an exception. */
  checkCase(pattern: Pattern, expected: Vertex, exception: () => Vertex): void {
    if (pattern.kind === "exceptionPattern") this.check(pattern.inner, exception());
    else if (pattern.kind === "or" && catches(pattern))
      this.alternatives(pattern, (part) => this.checkCase(part, expected, exception));
    else if (pattern.kind === "openPattern" && catches(pattern))
      this.opened(pattern, () => this.checkCase(pattern.inner, expected, exception));
    else if (pattern.kind === "annotated" && catches(pattern)) this.checkCase(pattern.inner, expected, exception);
    else this.check(pattern, expected);
  }

  private partsOf(node: Pattern, outer: Vertex): members.Parts<Pattern> {
    const { c } = this;
    const expected = c.enter(node, this.refines ? c.typing.fresh() : outer);
    this.aliased?.set(node, { type: expected, members: [] });
    switch (node.kind) {
      case "binder":
        return this.bind(node, expected);
      case "construct":
        return this.constructParts(node, expected);
      case "cons":
        return members.consParts<Pattern>(c, node, expected);
      case "tuple":
        return members.tupleParts<Pattern>(c, node, expected);
      case "list":
      case "array":
        return members.elementParts<Pattern>(c, node, expected);
      case "or":
        return this.alternatives(node, (part) => this.check(part, expected));
      case "alias":
        return this.alias(node, expected);
      case "recordPattern":
        return this.record(node, expected);
      case "openPattern":
        return this.opened(node, () => this.check(node.inner, expected));
      default:
        return this.otherParts(node, expected);
    }
  }

  private otherParts(node: Pattern, expected: Vertex): members.Parts<Pattern> {
    const { c } = this;
    if (node.kind === "constant") {
      const head = c.typing.headOf(expected);
      if (node.literal === "string" && isFormat(head)) checkFormat(c, node, expected, head);
      else checkConstant(c, node, expected);
    } else if (node.kind === "range") {
      if (node.first.literal !== "char" || node.last.literal !== "char") c.breaks(node, "character-range");
      else c.equate(expected, c.typing.apply(PREDEFINED.char), node, "form");
    } else if (node.kind === "annotated") {
      if (this.refines) return members.unconstrained(c, [node.inner]);
      const type = c.via(annotationType(c, node.annotation), node.annotation, "annotation");
      c.equate(expected, type, node, "result");
      return [[node.inner, type]];
    } else if (node.kind === "lazy") {
      const inner = c.typing.fresh();
      c.equate(expected, c.typing.apply(PREDEFINED.lazy, [inner]), node, "form");
      return [[node.inner, inner]];
    } else if (node.kind === "exceptionPattern") {
      c.breaks(node, "misplaced-exception");
      return members.unconstrained(c, [node.inner]);
    } else if (node.kind === "unsupported") {
      c.unsupported(node, node.feature);
      this.modules.push(...node.binds);
      this.refines ||= node.feature === "effects" || node.feature === "extension nodes";
      return members.unconstrained(c, node.parts as readonly Pattern[]);
    }
    return [];
  }

  private bind(binder: Binder, type: Vertex, general = this.general): [] {
    const vertex = this.c.via(type, binder, "bind");
    if (this.c.notes) binder.at.type = vertex;
    const bound = { binder, vertex, general, repeats: [] };
    // Most patterns bind one variable, and `push` would make room for 17.
    if (this.bound.length === 0) this.bound = [bound];
    else this.bound.push(bound);
    return [];
  }

  private constructParts(node: Construct<Pattern>, expected: Vertex): members.Parts<Pattern> {
    const { c } = this;
    const member = lookUpConstructor(c, node.name, expected);
    if (member?.generalised) c.unsupported(node, "GADTs");
    // A constructor that we cannot see may be a GADT's too.
    this.refines ||= member ? member.generalised : this.c.problems.at(-1)?.node !== node.name;
    const usable = member?.generalised ? undefined : member;
    this.aliased?.get(node)?.members.push(usable);
    // In `C (x, y : t)` the annotation is on all the arguments together. It is not checked.
    const inner =
      node.argument?.kind === "annotated" && usable && usable.args.length > 1 ? node.argument.inner : undefined;
    return members.constructParts<Pattern>(c, node, usable, expected, inner);
  }

  private alternatives(node: Collection<"or", Pattern>, check: (alternative: Pattern) => void): [] {
    const outer = this.bound;
    const [first, ...others] = node.elements.map((alternative) => {
      this.bound = [];
      check(alternative);
      return this.bound;
    });
    others.forEach((other, i) => void this.join(first, other, node.elements[i + 1]));
    this.bound = outer.concat(first);
    return [];
  }

  /** Both alternatives must bind the same names, to the same types. */
  private join(first: Bound[], other: readonly Bound[], node: Pattern): void {
    const named = (list: readonly Bound[], { binder }: Bound): Bound | undefined =>
      list.find((bound) => bound.binder.name === binder.name);
    const lonely = first.find((bound) => !named(other, bound)) ?? other.find((bound) => !named(first, bound));
    if (lonely) this.c.report(node, { kind: "uneven-alternatives", name: lonely.binder.name });
    for (const bound of other) {
      const twin = named(first, bound);
      if (!twin) first.push(bound);
      else {
        twin.repeats.push(bound.binder, ...bound.repeats);
        this.c.equate(twin.vertex, bound.vertex, bound.binder, "alternative");
      }
    }
  }

  private record(node: RecordPattern, expected: Vertex): [] {
    const { c, general } = this;
    const fields = members.lookUpFields(c, node.fields, expected, false);
    this.aliased?.get(node)?.members.push(...fields);
    node.fields.forEach(({ name, value }, i) => {
      const [field, type] = [fields[i], c.typing.fresh()];
      if (field) members.useField(c, name, field, expected, type);
      this.general = general || !field || field.variables.length > 0;
      this.check(value, type);
    });
    this.general = general;
    return [];
  }

  private opened(node: OpenPattern, check: () => void): [] {
    const { scope } = this.c;
    const before: Entry | undefined = scope.newest;
    const module = lookUp(this.c, "module", node.module)?.module;
    scope.add({ kind: "open", signature: module?.kind === "structure" ? module : UNKNOWN_MODULE });
    check();
    scope.restore(before);
    return [];
  }

  private alias(node: Alias, expected: Vertex): [] {
    const outer = this.aliased;
    this.aliased ??= new Map();
    this.check(node.inner, expected);
    this.bind(node.binder, this.rebuilt(node.inner, expected), true);
    this.aliased = outer;
    return [];
  }

  /** The type that the pattern would have as an expression. In `Error _ as e`, `e` fits any type of `Ok`. */
  private rebuilt(node: Pattern, matched: Vertex): Vertex {
    const { c } = this;
    const { type = matched, members: used = [] } = this.aliased?.get(node) ?? {};
    const fresh = c.typing.fresh();
    const same = (a: Vertex, part: Pattern): void => void c.equate(a, this.rebuilt(part, a), node, "alternative");
    const [member] = used;
    if (node.kind === "alias") return this.rebuilt(node.inner, type);
    if (node.kind === "or") for (const alternative of node.elements) same(fresh, alternative);
    else if (node.kind === "list" && node.elements.length === 0 && c.typing.headOf(type) === PREDEFINED.list) {
      c.equate(fresh, c.typing.apply(PREDEFINED.list, [c.typing.fresh()]), node, "form");
    } else if (node.kind === "tuple") {
      const parts = node.elements.map((part) => this.rebuilt(part, c.typing.fresh()));
      c.equate(fresh, c.typing.apply(tupleHead(parts.length), parts), node, "form");
    } else if (node.kind === "construct" && member?.kind === "constructor" && member.owner.arity > 0) {
      const written =
        member.args.length > 1 && node.argument?.kind === "tuple" ? node.argument.elements : [node.argument];
      const matchedArgs = members.useConstructor(c, node, member, c.typing.headOf(type) ? type : c.typing.fresh());
      members.useConstructor(c, node, member, fresh).forEach((arg, i) => {
        const part = written[i];
        if (part && this.aliased?.has(part)) same(arg, part);
        else c.equate(arg, matchedArgs[i], node, "alternative");
      });
    } else return type;
    return fresh;
  }

  /** Reports variables that are bound twice, and brings any unpacked modules into scope. */
  finish(): readonly Bound[] {
    if (this.bound.length > 1)
      this.c.distinct(
        "variable",
        this.bound.map(({ binder }) => binder),
      );
    for (const name of this.modules) this.c.scope.add(unknown("module", name));
    return this.bound;
  }
}
