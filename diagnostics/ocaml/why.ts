// Answers "why does this have this type?" for code that need not be wrong.

import {
  type Descent,
  type Node,
  type Program,
  type Trace,
  type Type,
  traceSameness,
  traceType,
  type Value,
} from "../../inference/index.js";
import { ordinal, quoted } from "../core/english.js";
import type { Reasons } from "../core/reasons.js";
import { type Clause, stepAt } from "../core/story.js";
import { tiesOf } from "./contradiction/ties.js";
import { bindingOf, valueAt } from "./queries/forms.js";
import { mention, nameOf } from "./queries/naming.js";
import { focusOf } from "./queries/tokens.js";
import { functionPart, partAt } from "./queries/types.js";
import { clausesOf } from "./words/contradictions/chains.js";
import { endRemark } from "./words/contradictions/ends.js";
import { Teller } from "./words/contradictions/teller.js";
import { type Told, toldTies } from "./words/contradictions/ties.js";

const MOST = { traces: 8, visits: 200 };

type Way = readonly Descent[];

/** Paths that answer one question. Those of a sameness have no ends. */
interface Question {
  readonly title: string;
  readonly traces: readonly Trace<Node>[];
}

export function whyType(program: Program, node: Node): Reasons {
  const { typing, file } = program;
  const teller = new Teller(file, node);
  const [type] = typing.read(node.at.type);
  const own = teller.words.code(type);
  const message = `${nameOf({ file, node })} has the type ${own}${type.kind === "variable" ? ": nothing restricts it" : ""}`;
  const questions = [...samenesses(program, node, type, teller), ...decisions(program, node, type, teller)];
  const said = new Set<string>();
  const parts = questions.map((question) => answer(question, teller, said)).filter(({ clauses }) => clauses.length > 0);
  return {
    at: focusOf({ file, node }),
    message,
    parts: [...inGeneral(program, node, type, teller), ...parts],
    slice: questions.flatMap(({ traces }) => traces.flatMap(({ links }) => links)),
  };
}

/** Nothing is said twice, even if two questions have it in their answers. */
function answer({ title, traces }: Question, teller: Teller, said: Set<string>): Reasons["parts"][number] {
  const isNew = ({ message }: Clause): boolean => !said.has(message) && Boolean(said.add(message));
  const passed = new Set<Node>();
  const isNewCall = ({ tie, names }: Told): boolean =>
    !tie.kind.startsWith("passed") || names.filter((node) => !passed.has(node) && passed.add(node)).length > 0;
  const clauses = traces.flatMap(({ links, ends: [cause] }) => {
    const ties = toldTies(tiesOf(links, cause.kind !== "applied"))
      .reverse()
      .filter(isNewCall);
    const end =
      cause.kind === "applied" && links[0] ? { link: links[0], remark: endRemark(links[0], cause, teller) } : undefined;
    const told = clausesOf(ties, end);
    return (told.length > 0 ? told : ties).filter(isNew);
  });
  const steps = clauses.toReversed().map((one, i) => stepAt(one.file, one, one.message, i === 0 ? "start" : "way"));
  return { title, clauses, steps };
}

/** The ways to each part of a type. Parts that the unifier made one are the same object. */
function waysIn(whole: Type): Map<Type, Way[]> {
  const ways = new Map<Type, Way[]>();
  let left = MOST.visits;
  const visit = (type: Type, within: Way): void => {
    if (left-- <= 0 || ways.get(type)?.push(within)) return;
    ways.set(type, [within]);
    if (type.kind !== "applied" || type.alias) return;
    type.args.forEach((arg, index) => void visit(arg, [...within, { head: type.head, index }]));
  };
  visit(whole, []);
  return ways;
}

/** One question for each parameter and for the result. That a function is a function needs no reason beside those. */
function decisions({ typing }: Program, node: Node, whole: Type, { words }: Teller): Question[] {
  const heads = [...waysIn(whole)].filter(([type]) => type.kind === "applied");
  const named = heads.filter(([type]) => type.kind === "applied" && (type.head.kind === "type" || type.alias));
  const hasVariables = [...waysIn(whole)].some(([type, ways]) => type.kind === "variable" && ways.length > 1);
  const questions = new Map<string, Trace<Node>[]>();
  for (const [, [within]] of (named.length > 0 || hasVariables ? named : heads.slice(0, 1)).slice(0, MOST.traces)) {
    const part = functionPart(within);
    const top = partAt(whole, within.slice(0, within.length - (part?.rest.length ?? within.length))) ?? whole;
    const name = !part ? undefined : part.isParameter ? parameterName(valueAt(node), part.passed) : "the result";
    const title = `why ${name ? `${name} is ` : ""}${words.describe(top)}`;
    const trace = traceType(typing, node.at.type, within);
    if (trace) questions.set(title, [...(questions.get(title) ?? []), trace]);
  }
  return [...questions].map(([title, traces]) => ({ title, traces }));
}

function parameterName(value: Value | undefined, index: number): string {
  const definition = value && bindingOf(value)?.value;
  const parameter = definition?.kind === "fun" ? definition.parameters[index] : undefined;
  const isNamed = parameter?.kind === "parameter" && parameter.pattern.kind === "binder";
  return isNamed ? quoted(parameter.pattern.name) : `its ${ordinal(index)} argument`;
}

/** A variable that occurs more than once. For a polymorphic name, it is its definition that makes them the same. */
function samenesses(program: Program, node: Node, own: Type, { words }: Teller): Question[] {
  const origin = valueAt(node)?.origin;
  const { typing, vertex } = origin ?? { typing: program.typing, vertex: node.at.type };
  const [type] = origin && node.kind !== "binder" ? typing.read(vertex) : [own];
  const repeated = [...waysIn(type)].filter(([part, ways]) => part.kind === "variable" && ways.length > 1);
  const letters = words.lettersOf(type);
  return repeated.slice(0, MOST.traces).map(([variable, ways]) => ({
    title: `why ${ways.length === 2 ? "both" : "all"} ${letters(variable)} are the same`,
    traces: ways.slice(1, MOST.traces).flatMap((way, i) => traceSameness(typing, vertex, [ways[i], way]) ?? []),
  }));
}

function inGeneral({ file }: Program, node: Node, own: Type, { words }: Teller): Reasons["parts"] {
  const value = node.kind === "variable" ? valueAt(node) : undefined;
  if (!value || (!value.origin && value.binding !== "declared")) return [];
  const [general, here] = [value.origin?.typing.read(value.origin.vertex)[0] ?? value.type, own].map((type) =>
    words.lettersOf(type)(type),
  );
  if (general === here) return [];
  const place = value.place ?? { file, node };
  const step = stepAt(place.file, place.node.at, `${mention({ file, node })} is ${general}`, "start");
  return [{ title: "in general", clauses: [step], steps: [step] }];
}
