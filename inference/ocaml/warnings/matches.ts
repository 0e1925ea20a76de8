// Warns of a match that misses a value, and of a case that no value can reach.
import { Budget, OutOfBudget } from "../../../unifier/index.js";
import { type Constructor, type Field, original, targetOf } from "../names/entities.js";
import { PREDEFINED } from "../names/predefined.js";
import type { Problem } from "../problems.js";
import type { Constant, FunctionCases, Match, Pattern, RecordPattern } from "../syntax/tree.js";
import { ANY, type Example, type Form, type Shape, shown, uncovered } from "./coverage.js";
import { isPlainlyComplete } from "./simple.js";

const WORK = 200_000;
const [CONS, CALL, ATOM] = [0, 1, 2];

function single(arity: number, show: Form["show"], tightness = ATOM): Form {
  return { key: "", arity, other: () => undefined, show, tightness };
}

const tuple = (args: readonly Example[]): string => `(${args.map((arg) => shown(arg)).join(", ")})`;
const forms = new WeakMap<Constructor, Form>();

function constructorForm(member: Constructor): Form {
  const { name, args, owner } = member;
  const siblings = owner.constructors;
  const form = forms.get(member) ?? {
    // Two exceptions may have one name.
    key: siblings ? name : `${name} ${member.place?.file.path} ${member.place?.node.at.start ?? owner.modules}`,
    arity: args.length,
    tightness: name === "::" ? CONS : args.length > 0 ? CALL : ATOM,
    other(seen) {
      const absent = siblings?.find((sibling) => !seen.has(sibling.name));
      return siblings ? absent && constructorForm(absent) : single(0, () => "_");
    },
    show(parts) {
      if (name === "::") return `${shown(parts[0], CALL)} :: ${shown(parts[1])}`;
      return parts.length === 0 ? name : `${name} ${parts.length > 1 ? tuple(parts) : shown(parts[0], ATOM)}`;
    },
  };
  forms.set(member, form);
  return form;
}

/** One of endlessly many, or of `count`. `nth` gives each by its number. */
function among(
  key: Form["key"],
  arity: number,
  show: Form["show"],
  nth: (n: number) => Form,
  count = Number.POSITIVE_INFINITY,
): Form {
  const other = (seen: ReadonlySet<Form["key"]>): Form | undefined => {
    for (let n = 0; n < count; n++) if (!seen.has(nth(n).key)) return nth(n);
    return undefined;
  };
  return { key, arity, other, show, tightness: ATOM };
}

const ESCAPES: Readonly<Record<string, number>> = { n: 10, t: 9, b: 8, r: 13 };

function codeOf({ text }: Constant): number {
  if (text[1] !== "\\") return text.charCodeAt(1);
  const escaped = text.slice(2, -1);
  return escaped.length === 1
    ? (ESCAPES[escaped] ?? escaped.charCodeAt(0))
    : Number(/^\d/.test(escaped) ? escaped : `0${escaped}`);
}

function characterForm(code: number): Form {
  const text = /[ -&(-[\]-~]/.test(String.fromCharCode(code))
    ? String.fromCharCode(code)
    : `\\${String(code).padStart(3, "0")}`;
  return among(
    code,
    0,
    () => `'${text}'`,
    (n) => characterForm((n + 97) % 256),
    256,
  );
}

function constantForm(literal: Constant["literal"], text: string): Form {
  const suffix = { int32: "l", int64: "L", nativeint: "n", float: ".", int: "", string: "", char: "" }[literal];
  const number = Number(text.replace(/_|[lLn]$/g, ""));
  const key = literal === "string" || !Number.isSafeInteger(number) ? text : number;
  return among(
    key,
    0,
    () => text,
    (n) => constantForm(literal, literal === "string" ? `"${"a".repeat(n)}"` : n + suffix),
  );
}

const arrayForm = (length: number): Form =>
  among(length, length, (args) => `[|${args.map((arg) => shown(arg)).join("; ")}|]`, arrayForm);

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

function shapeOf(node: Pattern, budget: Budget, depth = 0): Shape {
  budget.spend(depth > 200 ? Number.POSITIVE_INFINITY : 1);
  const inner = (part: Pattern): Shape => shapeOf(part, budget, depth + 1);
  const [empty, cons] = (PREDEFINED.list.constructors ?? []).map(constructorForm);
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
      return node.elements.reduceRight<Shape>((tail, head) => ({ form: cons, args: [inner(head), tail] }), {
        form: empty,
        args: [],
      });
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
    case "construct": {
      const member = targetOf(node.kind === "cons" ? node.operator : node.name);
      if (
        member?.kind !== "constructor" ||
        !original(member.owner) ||
        member.owner.constructors?.some(({ generalised }) => generalised)
      )
        throw new Untyped();
      const argument = node.kind === "cons" ? undefined : node.argument;
      if (member.args.length > 1 && argument?.kind === "annotated") throw new Untyped();
      const written =
        node.kind === "cons"
          ? [node.head, node.tail]
          : member.args.length > 1 && argument?.kind === "tuple"
            ? argument.elements
            : [argument];
      return {
        form: constructorForm(member),
        args: member.args.map((_, i) => inner(written[i] ?? { kind: "wildcard", at: node.at })),
      };
    }
    default:
      throw new Untyped();
  }
}

/** It is silent where a pattern is not understood, or the patterns are too many to compare. */
export function matchWarnings(node: FunctionCases | Match): Problem[] {
  if (isPlainlyComplete(node.cases)) return [];
  const budget = new Budget(WORK);
  const problems: Problem[] = [];
  const rows: Shape[][] = [];
  try {
    for (const { pattern, guard, body } of node.cases.filter((one) => one.pattern.kind !== "exceptionPattern")) {
      const row = [shapeOf(pattern, budget)];
      if (rows.length > 0 && body.kind !== "refutation" && !uncovered(rows, row, budget))
        problems.push({ kind: "unused-case", node: pattern });
      if (!guard) rows.push(row);
    }
    const [missing] = (node.kind !== "try" && uncovered(rows, [ANY], budget)) || [];
    const guarded = node.cases.some(({ guard }) => guard);
    return missing ? [{ kind: "missing-case", node, example: shown(missing), guarded }, ...problems] : problems;
  } catch (error) {
    if (error instanceof Untyped || error instanceof OutOfBudget) return [];
    throw error;
  }
}
