// Says what a polymorphic function does with the arguments of one call.
import {
  type Descent,
  isDeclaration,
  type Link,
  type Node,
  type Place,
  PREDEFINED,
} from "../../../../inference/index.js";
import { counted, ordinal, quoted } from "../../../core/english.js";
import { contains } from "../../../core/spans.js";
import { definitionAt, valueAt } from "../../queries/forms.js";
import { mention, nameOf } from "../../queries/naming.js";
import { applicationOf, narrowed, portOf } from "../../queries/ports.js";
import { functionPart, partAt, sameWay } from "../../queries/types.js";

/** One of the two places in the function's type that have the same variable. */
interface Side {
  /** A value that it is given, what it gives to a function that it is given, what that returns, or its result. */
  readonly role: "argument" | "input" | "output" | "result";
  readonly name: string;
  readonly node?: Node;
  readonly position: number;
  /** From there down to the variable. */
  readonly rest: readonly Descent[];
  /** If not, the two only happen to have a type in common, and nothing follows about their values. */
  readonly isGeneric: boolean;
  /** Of an output: how many arguments it comes after, if the function is written with more parameters. */
  readonly given?: number;
  /** Of an input: the parameter that takes it, if the function is written out. */
  readonly taker?: Node;
}

export interface Join {
  readonly sentence: string;
  /** It says what happens, and not merely that two things have to do with each other. */
  readonly isPlain: boolean;
  /** It says no more than that a result is like its argument. */
  readonly isTrivial: boolean;
  /** The arguments that it quotes. */
  readonly names: readonly Node[];
}

const ROLES: readonly Side["role"][] = ["argument", "output", "input", "result"];

function sideOf(link: Link<Node>): Side {
  const scheme = valueAt(link.node)?.type;
  const depth = link.within.findIndex((_, i) => partAt(scheme, link.within.slice(0, i + 1))?.kind === "variable");
  const within = depth < 0 ? link.within : link.within.slice(0, depth + 1);
  const [port, part] = [portOf(link, within), functionPart(within)];
  const isGeneric = partAt(scheme, within)?.kind !== "applied";
  if (!part?.isParameter)
    return { role: "result", name: "its result", position: 9, rest: part?.rest ?? within, isGeneric };
  const given = port?.argument && narrowed(port.argument, part.rest);
  const unnamed = part.label ? quoted(part.label) : `its ${ordinal(part.passed)} argument`;
  const name = given ? mention({ file: link.file, node: given.node }) : unnamed;
  const rest = given?.rest ?? part.rest;
  const inner = functionPart(rest);
  const role = !inner ? "argument" : inner.isParameter ? "input" : "output";
  const definition = given && (definitionAt(given.node) ?? given.node);
  const isEarly =
    inner && definition?.kind === "fun" && definition.parameters.length > inner.passed && inner.rest.length === 0;
  return {
    role,
    name,
    given: isEarly ? inner.passed : undefined,
    taker: inner?.isParameter && definition?.kind === "fun" ? definition.parameters[inner.passed] : undefined,
    node: given?.node,
    position: part.passed,
    rest: inner?.rest ?? rest,
    isGeneric,
  };
}

const isCollection = ({ head }: Descent): boolean => head === PREDEFINED.list || head === PREDEFINED.array;

/** Undefined if the part lies too deep to be named. */
function phraseOf({ role, name, rest, given }: Side): string | undefined {
  const whole =
    role === "output"
      ? `what ${name} returns${given ? ` for ${counted(given, "argument")}` : ""}`
      : role === "input"
        ? `what ${name} takes`
        : name;
  if (rest.length !== 1) return rest.length === 0 ? whole : undefined;
  const [{ head, index }] = rest;
  if (role === "output" || role === "input") return undefined;
  if (isCollection(rest[0])) return `the elements of ${whole}`;
  if (head.kind === "tuple") return `the ${ordinal(index)} part of ${whole}`;
  const isTable = isDeclaration(head) && head.modules.at(-1) === "Hashtbl";
  return isTable ? `the ${index === 0 ? "keys" : "values"} of ${whole}` : `what ${whole} holds`;
}

/** What well-known functions do with two of their arguments, in the order in which they take them. */
const DEEDS: readonly [RegExp, (first: string, second: string) => string][] = [
  [/^(=|<>|<|>|<=|>=|==|!=|compare|min|max)$/, (a, b) => `compares ${a} with ${b}`],
  [/^(@|append|rev_append)$/, (a, b) => `joins ${a} and ${b}`],
  [/^:=$/, (a, b) => `stores ${b} in ${a}`],
  [/^(mem|memq|assoc|assoc_opt|mem_assoc)$/, (a, b) => `looks for ${a} in ${b}`],
];

function deedOf(callee: Node, a: Side, b: Side): string | undefined {
  const value = valueAt(callee);
  const isKnown = value && !value.place && a.role === "argument" && b.role === "argument";
  // The tables and sets have the collection first, and a `mem` of their own.
  if (!isKnown || (value.name.startsWith("mem") && a.rest.length > 0)) return undefined;
  return DEEDS.find(([names]) => names.test(value.name))?.[1](a.name, b.name);
}

function plainDeed(a: Side, b: Side, parameter: string | undefined): string | undefined {
  const [first, second] = [a, b].map(phraseOf);
  const isLambda = /^`fun(ction)? /.test(b.name);
  if (a.role === "result" || !first) return undefined;
  if (b.role === "input" && a.role !== "input" && b.rest.length === 0) {
    const target = !parameter ? b.name : isLambda ? parameter : `${b.name} as ${parameter}`;
    return a.role === "output" && a.position === b.position
      ? `passes ${first} back ${parameter ? `as ${parameter}` : "to it"}`
      : `passes ${first} to ${target}`;
  }
  if (!second || first === second) return undefined;
  const own =
    a.role === "input" && parameter && a.rest.length === 0
      ? /^`fun(ction)? /.test(a.name)
        ? parameter
        : `${parameter} in ${a.name}`
      : first;
  if (b.role !== "result") return `needs the same type for ${own} and ${second}`;
  if (b.rest.length === 0) return a.role === "output" ? `gives ${first}` : `returns the same type as ${own}`;
  if (isCollection(b.rest[0]))
    return a.role === "output"
      ? `collects ${first}`
      : `makes ${b.rest[0].head.name === "list" ? "a list" : "an array"} from ${own}`;
  return `puts ${own} in its result`;
}

export function joinOf(links: readonly [Link<Node>, Link<Node>], parameter: Place<Node> | undefined): Join {
  const [link] = links;
  const [a, b] = links
    .map(sideOf)
    .sort((x, y) => ROLES.indexOf(x.role) - ROLES.indexOf(y.role) || x.position - y.position);
  const name = nameOf(link);
  // The path may go on into a later parameter, which is a part of what the function returns.
  const isTaker = [a, b].some(({ taker }) => taker && parameter && contains(taker.at, parameter.node.at));
  const deed = a.isGeneric
    ? (deedOf(link.node, a, b) ?? plainDeed(a, b, parameter && isTaker ? mention(parameter) : undefined))
    : undefined;
  const isLike = a.role === "argument" && b.role === "result" && sameWay(a.rest, b.rest);
  const isTrivial =
    valueAt(link.node)?.name === "!" ||
    (isLike && a.rest.length > 0 && applicationOf(link) !== undefined && !valueAt(link.node)?.place);
  const like =
    a.rest[0] && isCollection(a.rest[0]) ? `gives elements like those of ${a.name}` : `gives a value like ${a.name}`;
  const vague =
    a.name === b.name
      ? `ties two parts of ${a.name} together`
      : `ties the type of ${a.name} to ${b.role === "result" ? b.name : `that of ${b.name}`}`;
  return {
    sentence: `${name} ${isLike && a.rest.length > 0 ? like : (deed ?? vague)}`,
    names: [a, b].flatMap(({ node, role }) => (node && role === "argument" ? [node] : [])),
    isPlain: deed !== undefined,
    isTrivial,
  };
}
