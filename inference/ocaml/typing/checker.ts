// The state of inference within a file, and the few operations that every syntactic form uses.
import type { Vertex } from "../../../unifier/index.js";
import type { Place, SourceFile } from "../../core/site.js";
import type { Head } from "../../core/types.js";
import type { Reason, Typing } from "../../core/typing.js";
import type { Entity, Owned } from "../names/entities.js";
import { type Names, Scope } from "../names/scope.js";
import type { Problem, ProblemDetail, Rule } from "../problems.js";
import { NOTHING } from "../syntax/cursor.js";
import type { Expression, FunctionCases, Match, Node } from "../syntax/tree.js";

/** A node that is checked apart from its context, to learn what it is and what it would have to be. */
export interface Cut {
  readonly node: Node;
  has: Vertex;
  needs: Vertex;
}

/** The reasons whose equation has the node's own type on its right. */
const OWN_TYPE: ReadonlySet<Reason> = new Set(["form", "use", "result", "format"]);

export class Checker {
  readonly scope: Scope;
  problems: Problem[] = [];
  /** False in a trial: no witnesses are built. */
  explains = true;
  /** False while a tree is checked again that must keep what was noted on it. */
  notes = true;
  cut: Cut | undefined;
  /** Whether the phrase defines something that later ones can still change the type of. */
  exportsSharedParts = false;
  /** The named type variables of the enclosing definition, and their level. */
  typeVariables: { readonly named: Map<string, Vertex>; readonly level: number } | undefined;
  /** What to look at for warnings, once the phrase is typed. */
  matches: (FunctionCases | Match)[] = [];
  statements: Expression[] = [];
  modulePath: readonly string[] = [];
  /** The types and modules made so far, so that a functor or signature can tell which are its own. */
  owned: Owned[] = [];
  /** Applications that leave out their first parameter, and so run no code. */
  readonly suspended = new WeakSet<Node>();
  private unknownsBefore = 0;

  /** With `placed` false, entities do not remember where they were declared. */
  constructor(
    readonly typing: Typing<Node>,
    outer: Names,
    private readonly placed = true,
  ) {
    this.scope = new Scope(outer);
  }

  /**
   * Whether the current definition has met anything unknown. If so, a type that looks undecided may be one that the
   * compiler knows, and nothing may be concluded from its being undecided.
   */
  get unsure(): boolean {
    return this.typing.unknowns > this.unknownsBefore;
  }

  beUnsure(): void {
    this.typing.unknowns++;
  }

  beSure(): void {
    this.unknownsBefore = this.typing.unknowns;
  }

  /** Prepares for the next top-level phrase. */
  reset(): void {
    this.scope.clear();
    this.problems = [];
    this.owned = [];
    this.exportsSharedParts = false;
    this.typeVariables = undefined;
    this.modulePath = NOTHING;
    this.matches = [];
    this.statements = [];
    this.beSure();
  }

  /** The file that new types belong to; undefined in the library. */
  get home(): SourceFile | undefined {
    return this.placed ? this.typing.file : undefined;
  }

  placeOf(node: Node): Place<Node> | undefined {
    return this.placed ? { file: this.typing.file, node } : undefined;
  }

  /** Called first for each expression and pattern. It gives the type to check the node against. */
  enter(node: Node, expected: Vertex): Vertex {
    if (this.notes) {
      node.at.type = expected;
      node.at.scope = this.scope.newest;
    }
    if (this.cut?.node !== node) return expected;
    this.cut.needs = expected;
    this.cut.has = this.typing.fresh();
    return this.cut.has;
  }

  refer(node: Node, entity: Entity): void {
    if (this.notes) node.at.target = entity;
  }

  /** A failed equation is recorded and leaves no other trace, so that inference can go on. */
  equate(expected: Vertex, actual: Vertex, node: Node, reason: Reason): boolean {
    const { unifier } = this.typing;
    const equation = this.typing.equation(expected, actual, node, reason);
    const failure = this.explains ? unifier.solve(equation) : undefined;
    if (this.explains ? !failure : unifier.attempt(equation)) return true;
    this.problems.push({ kind: "contradiction", node, equation, failure });
    if (this.notes && OWN_TYPE.has(reason)) node.at.type = actual;
    return false;
  }

  /** A new variable that equals `type`, so that whatever is checked against it has this equation on its path. */
  via(type: Vertex, node: Node, reason: Reason): Vertex {
    const variable = this.typing.fresh();
    this.equate(variable, type, node, reason);
    return variable;
  }

  demand(head: Head, node: Node, reason: Reason): Vertex {
    return this.via(this.typing.apply(head), node, reason);
  }

  report(node: Node, detail: ProblemDetail): void {
    this.problems.push({ ...detail, node });
  }

  breaks(node: Node, rule: Rule): void {
    this.report(node, { kind: "rule", rule });
  }

  unsupported(node: Node, feature: string): void {
    this.report(node, { kind: "unsupported", feature });
    this.beUnsure();
  }

  /** Reports each name that an earlier one repeats. */
  distinct(what: string, names: readonly (Node & { readonly name: string })[]): void {
    if (names.length < 2 || (names.length === 2 && names[0].name !== names[1].name)) return;
    const seen = new Map<string, Node>();
    for (const node of names) {
      const first = seen.get(node.name);
      if (first) this.report(node, { kind: "duplicate", what, name: node.name, first });
      else seen.set(node.name, node);
    }
  }

  /** Resolves the names in some code, but learns nothing about types from it, and finds no fault in it but a hole. */
  muted(check: () => void): void {
    const { problems, explains } = this;
    const checkpoint = this.typing.unifier.checkpoint();
    [this.problems, this.explains] = [[], false];
    try {
      check();
    } finally {
      this.typing.unifier.undo(checkpoint);
      problems.push(...this.problems.filter(({ kind }) => kind === "hole"));
      [this.problems, this.explains] = [problems, explains];
    }
  }
}
