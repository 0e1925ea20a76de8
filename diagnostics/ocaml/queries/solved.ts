// The types that inference ended with, and the errors that it found on the way.

import {
  genericType,
  isError,
  type Node,
  original,
  type Problem,
  type ProblemOf,
  type Program,
  type Type,
  type TypeDeclaration,
  targetOf,
  type Value,
} from "../../../inference/index.js";
import { contains } from "../../core/spans.js";
import { headOf, spineOf } from "./types.js";

/** The type that a constructor or a record's field gives away. */
function ownerOf(node: Node): TypeDeclaration | undefined {
  const name =
    node.kind === "construct"
      ? node.name
      : node.kind === "cons"
        ? node.operator
        : node.kind === "record"
          ? node.fields[0]?.name
          : undefined;
  const member = name && targetOf(name);
  return member && "owner" in member ? original(member.owner) : undefined;
}

/** Where a node did not fit its context, this is its own type. Elsewhere the context has had its say too. */
export function typeAt({ typing }: Program, node: Node): Type {
  const noted: Type = node.at.type >= 0 ? typing.read(node.at.type)[0] : { kind: "unknown" };
  const owner = ownerOf(node);
  return owner && headOf(noted) !== owner ? genericType(owner) : noted;
}

/** With its abbreviations expanded, and untouched by its uses if it is polymorphic. */
export function typeOfValue({ typing }: Program, { type }: Value): Type {
  return typing.settle(type);
}

/** What the node that failed is, and what it would have to be. */
export function sidesAt(program: Program, { equation, node }: ProblemOf<"contradiction">): { has: Type; needs: Type } {
  const { typing } = program;
  const [has, needs] = typing.read(typing.graph.right(equation), typing.graph.left(equation));
  const isMember = typing.reasonOf(equation) === "member" && ownerOf(node) !== undefined;
  // A constructor is typed as a function from its arguments.
  const last = (type: Type): Type =>
    isMember && headOf(has)?.kind === "arrow" ? resultAfter(type, spineOf(has).parameters.length) : type;
  return { has: last(has), needs: last(needs) };
}

function resultAfter(type: Type, count: number): Type {
  return count > 0 && type.kind === "applied" && type.head.kind === "arrow"
    ? resultAfter(type.args[1], count - 1)
    : type;
}

/** The errors at a node and inside it. */
export function errorsIn(program: Program, { at }: Node): Problem[] {
  const { problems } = program.units[program.indexAt(at.start)];
  return problems.filter((problem) => contains(at, problem.node.at) && isError(problem));
}

const NEXT = { phrases: 500, errors: 30 };

/** The next few errors, from the phrase that a node is in onwards. */
export function errorsFrom(program: Program, { at }: Node): Problem[] {
  const first = program.indexAt(at.start);
  const errors: Problem[] = [];
  for (const { problems } of program.units.slice(first, first + NEXT.phrases)) {
    if (problems.length > 0) errors.push(...problems.slice(0, NEXT.errors).filter(isError));
    if (errors.length >= NEXT.errors) break;
  }
  return errors;
}
