// Fixes for problems that have one place: misspelt names, constructors' arguments, and the like.
import {
  type Node,
  PRECEDENCE,
  type Problem,
  type ProblemOf,
  type Program,
  similarNames,
} from "../../../../inference/index.js";
import type { Fix } from "../../../core/diagnostic.js";
import { insertion, replacement } from "../../../core/edits.js";
import { quoted } from "../../../core/english.js";
import { textOf } from "../../../core/spans.js";
import { isPattern } from "../../queries/forms.js";
import { Allowance, type TrialRunner } from "../../trials/runner.js";
import { fixesAmong } from "../checking.js";
import { operand, removed, replaced, replacedByNode, separatorBetween, spaced } from "../editing.js";
import { LIKELIHOOD, type Proposal } from "../proposal.js";
import { addRec } from "./shadowing.js";
import { suggestionsFor } from "./spelling.js";

function respellings({ file }: Program, node: Node, old: string, names: readonly string[]): Proposal[] {
  const start = node.at.start + textOf(file, node.at).lastIndexOf(old);
  // Names that differ in a number, as `int8` and `int16` do, are two names and no slip.
  const digits = (name: string): string => name.replace(/\D/g, "");
  const likelihood = LIKELIHOOD.high + Number(names.length === 1 && digits(names[0]) === digits(old));
  return names.map((name) => ({
    node,
    title: `write ${quoted(name)}`,
    edits: [spaced(file, { start, end: start + old.length }, name)],
    likelihood,
  }));
}

function forUnbound(program: Program, problem: ProblemOf<"unbound">): Proposal[] {
  const { node, name, namespace, within } = problem;
  const recursive = namespace === "value" && !within ? addRec({ program }, node, name) : [];
  return recursive.length > 0 ? recursive : respellings(program, node, name, suggestionsFor(program, problem));
}

function forArity({ file }: Program, { node, constructor: member, given }: ProblemOf<"constructor-arity">): Proposal[] {
  if (node.kind !== "construct") return [];
  const { argument } = node;
  const wanted = member.args.length;
  const propose = (title: string, edits: Proposal["edits"]): Proposal => ({
    node,
    title,
    edits,
    likelihood: LIKELIHOOD.fair,
  });
  if (!argument)
    return isPattern({ file, node })
      ? [propose("add `_` for its argument", replaced({ file, node }, `${textOf(file, node.at)} _`, PRECEDENCE.apply))]
      : [];
  if (wanted === 0) return [propose("remove the argument", replacedByNode({ file, node }, node.name))];
  const parts = argument.kind === "tuple" ? argument.elements : [argument];
  if (given === wanted + 1)
    return parts.map((part, i) => propose(`remove ${quoted(operand(file, part, 0))}`, removed(parts, i))).reverse();
  if (given > wanted || !isPattern({ file, node })) return [];
  const text = `(${[textOf(file, argument.at), ...new Array<string>(wanted - given).fill("_")].join(", ")})`;
  return [propose("add `_` for each argument that is left", replaced({ file, node: argument }, text, PRECEDENCE.atom))];
}

function proposalsFor(program: Program, problem: Problem): Proposal[] {
  const { node } = problem;
  const { file } = program;
  if (problem.kind === "unbound") return forUnbound(program, problem);
  if (problem.kind === "constructor-arity") return forArity(program, problem);
  if (problem.kind === "foreign-field")
    return respellings(
      program,
      node,
      problem.name,
      similarNames(problem.name, problem.owner.fields?.map(({ name }) => name) ?? []),
    );
  if (problem.kind === "immutable-field" && problem.field.place?.file === file) {
    return [
      {
        node,
        title: "declare the field `mutable`",
        edits: [insertion(problem.field.place.node.at.start, "mutable ")],
        likelihood: LIKELIHOOD.fair,
      },
    ];
  }
  if (problem.kind !== "rule" || problem.rule !== "assign-to-name" || node.kind !== "assign") return [];
  const edits = [replacement(separatorBetween(file, node.target, node.value), ":=")];
  return [{ node, title: "use `:=` to change a reference", edits, likelihood: LIKELIHOOD.telling }];
}

export function fixesForProblem(program: Program, runner: TrialRunner, problem: Problem): Fix[] {
  const fixes = fixesAmong(proposalsFor(program, problem), problem, runner, new Allowance());
  return fixes.map(({ title, edits, likelihood }) => ({
    title,
    edits,
    sure: fixes.length === 1 && likelihood > LIKELIHOOD.high,
  }));
}
