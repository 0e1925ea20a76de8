// Warns of a match that misses a value, and of a case that no value can reach.
import { Budget, OutOfBudget } from "../../../unifier/index.js";
import { type Field, original, targetOf } from "../names/entities.js";
import { PREDEFINED } from "../names/predefined.js";
import type { Problem } from "../problems.js";
import type { Cons, Construct, FunctionCases, Match, Pattern, RecordPattern } from "../syntax/tree.js";
import { ANY, type Example, type Shape, shown, uncovered } from "./coverage.js";
import { ATOM, arrayForm, CALL, characterForm, codeOf, constantForm, constructorForm, single, tuple } from "./forms.js";
import { isPlainlyComplete } from "./simple.js";

const WORK = 200_000;

class Untyped extends Error {}

function recordShape({ fields }: RecordPattern, shapeOf: (pattern: Pattern) => Shape): Shape {
  const first = targetOf(fields[0].name);
  const all: readonly Field[] | undefined = first?.kind === "field" ? first.owner.fields : undefined;
  if (!all) throw new Untyped();
  const show = (args: readonly Example[]): string => {
    const given = all.flatMap(({ name }, i) => (args[i].form ? [`${name} = ${shown(args[i])}`] : []));
    return `{ ${[...given, ...(given.length < all.length ? ["_"] : [])].join("; ")} }`;
  };
  const values = new Map(fields.map(({ name, value }) => [name.name, shapeOf(value)]));
  return { form: single(all.length, show), args: all.map(({ name }) => values.get(name) ?? ANY) };
}

function constructorShape(node: Cons<Pattern> | Construct<Pattern>, shapeOf: (pattern: Pattern) => Shape): Shape {
  const member = targetOf(node.kind === "cons" ? node.operator : node.name);
  if (member?.kind !== "constructor" || !original(member.owner)) throw new Untyped();
  const argument = node.kind === "cons" ? undefined : node.argument;
  const isRefining = member.owner.constructors?.some(({ generalised }) => generalised);
  if (isRefining || (member.args.length > 1 && argument?.kind === "annotated")) throw new Untyped();
  const spread = member.args.length > 1 && argument?.kind === "tuple" ? argument.elements : [argument];
  const written = node.kind === "cons" ? [node.head, node.tail] : spread;
  return { form: constructorForm(member), args: member.args.map((_, i) => (written[i] ? shapeOf(written[i]) : ANY)) };
}

function listShape(elements: readonly Shape[]): Shape {
  const [empty, cons] = (PREDEFINED.list.constructors ?? []).map(constructorForm);
  return elements.reduceRight<Shape>((tail, head) => ({ form: cons, args: [head, tail] }), { form: empty, args: [] });
}

function shapeOf(node: Pattern, budget: Budget, depth = 0): Shape {
  budget.spend(depth > 200 ? Number.POSITIVE_INFINITY : 1);
  const inner = (part: Pattern): Shape => shapeOf(part, budget, depth + 1);
  switch (node.kind) {
    case "wildcard":
    case "binder":
      return ANY;
    case "alias":
    case "annotated":
    case "openPattern":
      return inner(node.inner);
    case "or":
      return { alternatives: node.elements.map(inner) };
    case "tuple":
      return { form: single(node.elements.length, tuple), args: node.elements.map(inner) };
    case "lazy":
      return { form: single(1, ([arg]) => `lazy ${shown(arg, ATOM)}`, CALL), args: [inner(node.inner)] };
    case "array":
      return { form: arrayForm(node.elements.length), args: node.elements.map(inner) };
    case "list":
      return listShape(node.elements.map(inner));
    case "constant":
      return {
        form: node.literal === "char" ? characterForm(codeOf(node)) : constantForm(node.literal, node.text),
        args: [],
      };
    case "range": {
      const [low, high] = [codeOf(node.first), codeOf(node.last)].sort((a, b) => a - b);
      return {
        alternatives: Array.from({ length: high - low + 1 }, (_, i) => ({ form: characterForm(low + i), args: [] })),
      };
    }
    case "recordPattern":
      return recordShape(node, inner);
    case "cons":
    case "construct":
      return constructorShape(node, inner);
    default:
      throw new Untyped();
  }
}

/** Gives nothing where a pattern is not understood, or the patterns are too many to compare. */
function comparing<T>(work: (budget: Budget) => T[]): T[] {
  try {
    return work(new Budget(WORK));
  } catch (error) {
    if (error instanceof Untyped || error instanceof OutOfBudget) return [];
    throw error;
  }
}

export function matchWarnings(node: FunctionCases | Match): Problem[] {
  if (isPlainlyComplete(node.cases)) return [];
  const problems: Problem[] = [];
  const rows: Shape[][] = [];
  return comparing((budget) => {
    for (const { pattern, guard, body } of node.cases.filter((one) => one.pattern.kind !== "exceptionPattern")) {
      const row = [shapeOf(pattern, budget)];
      if (rows.length > 0 && body.kind !== "refutation" && !uncovered(rows, row, budget))
        problems.push({ kind: "unused-case", node: pattern });
      if (!guard) rows.push(row);
    }
    const [missing] = (node.kind !== "try" && uncovered(rows, [ANY], budget)) || [];
    const guarded = node.cases.some(({ guard }) => guard);
    return missing ? [{ kind: "missing-case", node, example: shown(missing), guarded }, ...problems] : problems;
  });
}

const MOST_MISSING = 100;

/** One case cannot be written for each number or string, so `_` stands for all that are left. */
function generalised(example: Example): Example {
  const { form, args } = example;
  if (!form || form.isOneOfMany || shown(example) === "_") return ANY;
  const parts = args.map(generalised);
  // A tuple or record, which has the empty key, says no more than `_` if none of its parts does.
  return form.key === "" && parts.every((part) => part === ANY) ? ANY : { form, args: parts };
}

/** Patterns that complete a match if they follow its cases, none of them needless. */
export function missingPatterns({ cases }: FunctionCases | Match): string[] {
  return comparing((budget) => {
    const counted = cases.filter(({ pattern, guard }) => !guard && pattern.kind !== "exceptionPattern");
    const rows = counted.map(({ pattern }) => [shapeOf(pattern, budget)]);
    const patterns: string[] = [];
    for (let found = uncovered(rows, [ANY], budget); found; found = uncovered(rows, [ANY], budget)) {
      const example = patterns.length < MOST_MISSING ? generalised(found[0]) : ANY;
      rows.push([example]);
      patterns.push(shown(example));
    }
    return patterns;
  });
}
