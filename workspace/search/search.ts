// Finds values by their type, up to the order of arguments, currying and the order of tuples.

import { describeProblem, syntaxError, type TypedName } from "../../diagnostics/index.js";
import { type Program, readType, type Type } from "../../inference/index.js";
import { Budget, OutOfBudget, Store, unifiers, type Vertex } from "../../unifier/index.js";
import { libraryValues } from "./catalogue.js";
import {
  argumentsOf,
  FUNCTION,
  type Listed,
  listValues,
  nameOf,
  PRODUCT,
  type Shape,
  shapeOf,
  sidesOf,
} from "./shapes.js";

export class BadQuery extends Error {}

const WORK_PER_VALUE = 150;
/** What it costs to make the query less general than it was asked, against making a value less general. */
const QUERY_WEIGHT = 6;

/** The values of the library, and of a program that may be empty. The closest come first. */
export function searchByType(text: string, program: Program): TypedName[] {
  const { type: written, file, syntax, problem } = readType(program, text);
  const error = syntax ? syntaxError(file, syntax) : problem && describeProblem(program, problem);
  if (error) throw new BadQuery(`cannot read the type: ${error.message}`);
  const found = ranked(shapeOf(written), listValues(program.exported().visible()));
  return found.map(({ name, type }) => ({ name, type }));
}

/** The same for an inferred type, among given values and the library's. Those of the library are not hidden by one, nor vague. */
export function valuesLike(wanted: Type, own: readonly Listed[]): { own: string[]; library: string[] } {
  const found = ranked(shapeOf(wanted), own);
  const given = new Set(own.map(([name]) => name));
  const library = wanted.kind === "applied" ? found.filter(({ name, isVague }) => !given.has(name) && !isVague) : [];
  return { own: found.flatMap(({ name, isOwn }) => (isOwn ? [name] : [])), library: library.map(({ name }) => name) };
}

interface Ranked {
  readonly rank: readonly number[];
}

/** The first part in which two ranks differ decides. */
export const byRank = (a: Ranked, b: Ranked): number => a.rank.map((part, i) => part - b.rank[i]).find(Boolean) ?? 0;

interface Match extends TypedName, Ranked {
  readonly isOwn: boolean;
  readonly isVague: boolean;
}

function ranked(query: Shape, own: readonly Listed[]): Match[] {
  const scorer = new Scorer(query);
  const matches = [...own, ...libraryValues()].flatMap(([name, type, shape], i): Match[] => {
    const distance = mayFit(query, shape) ? scorer.distanceTo(shape) : undefined;
    if (distance === undefined) return [];
    const [isOwn, isBent] = [i < own.length, distance > 0 && !namesAType(shape)];
    const rank = [Number(isCatchAll(shape)), Number(isBent), distance, Number(!isOwn), disorder(query, shape)];
    return [{ name, type, isOwn, isVague: isCatchAll(shape) || isBent || takesAnything(shape), rank }];
  });
  return matches.sort(byRank);
}

/** A test by the heads of the parameters and the result, which spares most values the unification. */
export function mayFit(query: Shape, shape: Shape): boolean {
  if (typeof query === "number" || typeof shape === "number") return true;
  if (query[0] !== shape[0]) return false;
  const [[asked, wanted], [taken, given]] = [sidesOf(query), sidesOf(shape)];
  if (typeof wanted !== "number" && typeof given !== "number" && wanted[0] !== given[0]) return false;
  const covers = (these: Shape[], those: Shape[]): boolean =>
    these.some((one) => typeof one === "number") ||
    those.every((other) => typeof other === "number" || these.some((one) => nameOf(one) === other[0]));
  return covers(asked, taken) && covers(taken, asked);
}

/** It gives a value of any type at all, so it fits almost every query: it raises, or it is unsafe. */
function isCatchAll(shape: Shape): boolean {
  const [parameters, result] = sidesOf(shape);
  const mentions = (part: Shape): boolean => part === result || argumentsOf(part).some(mentions);
  return typeof result === "number" && !parameters.some(mentions);
}

/** Like `ignore` and `Hashtbl.hash`, it has a parameter of any type that nothing else in its type depends on. */
function takesAnything(shape: Shape): boolean {
  const count = (part: Shape, variable: number): number =>
    Number(part === variable) + argumentsOf(part).reduce<number>((sum, arg) => sum + count(arg, variable), 0);
  return sidesOf(shape)[0].some((parameter) => typeof parameter === "number" && count(shape, parameter) === 1);
}

/** Plumbing such as `fst` and `( |> )` names none, and can be bent to fit many queries. */
function namesAType(shape: Shape): boolean {
  return (
    typeof shape !== "number" &&
    ((shape[0] !== PRODUCT && shape[0] !== FUNCTION) || argumentsOf(shape).some(namesAType))
  );
}

/** Among equal fits, one that needs no rearranging comes first. */
function disorder(query: Shape, shape: Shape): number {
  const [[asked], [taken]] = [sidesOf(query), sidesOf(shape)];
  return asked.filter((parameter, i) => nameOf(parameter) !== nameOf(taken[i] ?? 0)).length;
}

export class Scorer {
  private readonly store = new Store();
  private readonly symbols = new Map([[PRODUCT, 0]]);
  private readonly variables: Vertex[] = [];
  private readonly query: Vertex;

  constructor(query: Shape) {
    this.store.ac.add(0);
    this.query = this.term(query, this.variables);
  }

  /** How much must be put for variables to make the types equal; undefined if no way was found. */
  distanceTo(shape: Shape): number | undefined {
    // A value that is at least as general as the query is the usual fit, and matching finds it with little branching.
    return (
      this.best(shape, this.store.graph.vertexCount) ?? (this.variables.length > 0 ? this.best(shape, 0) : undefined)
    );
  }

  private best(shape: Shape, frozenBelow: Vertex): number | undefined {
    const { store } = this;
    const mark = store.mark();
    let best: number | undefined;
    [store.budget, store.frozenBelow] = [new Budget(WORK_PER_VALUE), frozenBelow];
    try {
      const own: Vertex[] = [];
      for (const _ of unifiers(store, [[this.query, this.term(shape, own)]])) {
        best = Math.min(best ?? Number.POSITIVE_INFINITY, this.cost(own) + QUERY_WEIGHT * this.cost(this.variables));
        if (best === 0) break;
      }
    } catch (error) {
      if (!(error instanceof OutOfBudget)) throw error;
    }
    store.undo(mark);
    return best;
  }

  private term(shape: Shape, variables: Vertex[]): Vertex {
    const { graph } = this.store;
    if (typeof shape === "number") {
      variables[shape] ??= graph.variable();
      return variables[shape];
    }
    const symbol = this.symbols.get(shape[0]) ?? this.symbols.size;
    this.symbols.set(shape[0], symbol);
    return graph.term(
      symbol,
      argumentsOf(shape).map((arg) => this.term(arg, variables)),
    );
  }

  /** Nothing for a mere renaming. Each symbol costs, a product more, and so does making two variables one. */
  private cost(variables: readonly Vertex[]): number {
    const { store } = this;
    const values = variables.flatMap((variable) => store.resolve(variable));
    const sizes = new Map<Vertex, number>();
    const own = (vertex: Vertex): number => (store.graph.isVariable(vertex) ? 0 : store.isSum(vertex) ? 3 : 1);
    const size = (term: Vertex): number =>
      store.fold(term, sizes, (vertex, args) => args.reduce((a, b) => a + b, own(vertex)));
    return values.reduce((sum, value) => sum + size(value), values.length - new Set(values).size);
  }
}
