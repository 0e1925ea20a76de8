// Checks one top-level phrase, and records what it saw of the rest of the program.
import { TypeTooLarge } from "../../core/limits.js";
import { sameScheme } from "../../core/types.js";
import { checkItem, type Enclosure, unknownNames } from "../modules/items.js";
import type { Entity, Opening, Owned, Value } from "../names/entities.js";
import { isError, type Problem } from "../problems.js";
import { NOTHING, trimmed } from "../syntax/cursor.js";
import type { Phrase } from "../syntax/phrases.js";
import type { Item, Node } from "../syntax/tree.js";
import { descendantsOf } from "../syntax/walk.js";
import type { Checker } from "../typing/checker.js";
import { warningsOf } from "../warnings/warnings.js";
import type { FileScope, Use } from "./file-scope.js";
import { checkConformance } from "./interface.js";

export interface Unit {
  readonly phrase: Phrase;
  readonly bound: (Entity | Opening)[];
  /** The types and modules that it made. */
  readonly owned: readonly Owned[];
  readonly problems: readonly Problem[];
  readonly uses: readonly Use[];
  /** The first of its equations, and the one after its last. */
  readonly equations: readonly [number, number];
  /** It defines something whose type later phrases can still change, such as `ref []`. */
  readonly open: boolean;
  /** It uses such a thing. */
  readonly dependsOnOpen: boolean;
  /** Its number of syntax nodes. */
  readonly size: number;
  /** Its tree and equations were forgotten. */
  readonly dormant: boolean;
}

export function checkUnit(c: Checker, scope: FileScope, index: number, phrase: Phrase, inSignature: boolean): Unit {
  const { typing } = c;
  const { vertexCount: firstVertex, equationCount: firstEquation } = typing.graph;
  const uses = scope.startAt(index);
  c.reset();
  typing.oldestShared = firstVertex;
  const enclosure: Enclosure = { inSignature, bound: [] };
  let { bound } = enclosure;
  try {
    if (phrase.item.kind === "conformance") checkConformance(c, scope, phrase.item);
    else checkItem(c, phrase.item, enclosure);
  } catch (error) {
    if (!(error instanceof TypeTooLarge)) throw error;
    c.problems = [{ kind: "limit", node: phrase.item }];
    bound = unknownNames(namesIn(phrase.item), []);
  }
  // What is half written is typed for the editor's sake, but nothing is concluded from it.
  if (phrase.problem) bound = unknownNames(phrase.mayDefine, bound);
  const isFaultless = c.explains && !c.problems.some(isError);
  const problems = phrase.problem ? [] : isFaultless ? c.problems.concat(warningsOf(c)) : c.problems;
  const dependsOnOpen = typing.oldestShared < firstVertex;
  const equations = [firstEquation, typing.graph.equationCount] as const;
  return {
    phrase,
    bound,
    owned: c.owned,
    problems,
    uses,
    equations,
    open: c.exportsSharedParts,
    dependsOnOpen,
    size: phrase.sites.length,
    dormant: false,
  };
}

const FORGETTABLE: ReadonlySet<Item["kind"]> = new Set(["letItem", "expressionItem", "typeItem"]);

/** Whether nothing but what it defines will be needed again, unless an error leads into it. */
export function canSleep({ phrase, problems, open, dependsOnOpen }: Unit): boolean {
  const isPlain = problems.every(({ kind }) => kind === "missing-case" || kind === "unused-case");
  return FORGETTABLE.has(phrase.item.kind) && !phrase.problem && isPlain && !open && !dependsOnOpen;
}

/** The warning about a match needs only its place. */
function withoutTree(problem: Problem): Problem {
  if (problem.kind !== "missing-case") return problem;
  const subject = { kind: "missing", at: problem.node.at } as const;
  return { ...problem, node: { ...problem.node, subject, cases: NOTHING } as Node };
}

export function asleep(unit: Unit): Unit {
  const item = { kind: "missing", at: unit.phrase.item.at } as const;
  return {
    ...unit,
    phrase: { ...unit.phrase, item, sites: NOTHING },
    bound: trimmed(unit.bound),
    uses: trimmed(unit.uses.filter(usesOwn)),
    owned: unit.owned.length > 0 ? trimmed(unit.owned) : NOTHING,
    problems: unit.problems.length > 0 ? unit.problems.map(withoutTree) : NOTHING,
    dormant: true,
  };
}

const isOwn = (entity: Entity | undefined): boolean => entity?.place !== undefined;

/** Only what a phrase uses of the user's own code can lead to it, or from it. */
function usesOwn({ found }: Use): boolean {
  return Array.isArray(found) ? found.some(isOwn) : isOwn(found as Entity | undefined);
}

function namesIn(item: Item): string[] {
  const roots =
    item.kind === "letItem" ? item.bindings.map(({ pattern }) => pattern) : "name" in item ? [item.name] : [];
  return roots
    .flatMap(descendantsOf)
    .flatMap((node) => (node.kind === "binder" || node.kind === "name" ? [node.name] : []));
}

/** Whether code that uses one value would be typed just the same with the other. */
export function interchangeable(a: Entity | Opening | undefined, b: Entity | Opening): a is Value {
  if (a?.kind !== "value" || b.kind !== "value" || !a.origin || !b.origin) return false;
  return a.name === b.name && a.unsure === b.unsure && sameScheme(a.type, b.type);
}
