// Finds the fixes for a contradiction. A new kind of fix is a file in this folder and a line in the list here.
import type { Expression, Node, Type } from "../../../../inference/index.js";
import type { Contradiction } from "../../contradiction/contradiction.js";
import { parentOf } from "../../queries/ancestors.js";
import { isExpression, valueAt } from "../../queries/forms.js";
import { headOf } from "../../queries/types.js";
import { type Allowance, curesBeyond, type TrialRunner } from "../../trials/runner.js";
import type { Suspect } from "../../trials/suspects.js";
import { fixesAmong, type UnrankedFix } from "../checking.js";
import { isCall } from "../editing.js";
import { type Kind, LIKELIHOOD, type TypedSuspect } from "../proposal.js";
import { missingArguments } from "./arguments.js";
import { arithmetic } from "./arithmetic.js";
import { branches } from "./branches.js";
import { constructors } from "./constructors.js";
import { conversions } from "./conversions.js";
import { currying } from "./currying.js";
import { fields } from "./fields.js";
import { grouping } from "./grouping.js";
import { literals } from "./literals.js";
import { names } from "./names.js";
import { nesting } from "./nesting.js";
import { operators } from "./operators.js";
import { polymorphism } from "./polymorphism.js";
import { reorder } from "./reorder.js";
import { separators } from "./separators.js";
import { shadowing } from "./shadowing.js";
import { spare } from "./spare.js";
import { tuples } from "./tuples.js";
import { wrappers } from "./wrappers.js";

/** Each with the mistake that it mends. */
const KINDS: readonly [Kind, string][] = [
  [arithmetic, "the wrong operator"],
  [branches, "a branch that is missing, or of another type"],
  [constructors, "a missing constructor"],
  [conversions, "a missing conversion"],
  [currying, "arguments in the wrong order or form"],
  [fields, "a record in place of its field"],
  [grouping, "missing parentheses"],
  [literals, "a constant of the wrong kind"],
  [missingArguments, "a missing argument"],
  [names, "the wrong name"],
  [nesting, "brackets in the wrong place"],
  [operators, "the wrong operator"],
  [polymorphism, "a value that is not polymorphic"],
  [reorder, "arguments in the wrong order or form"],
  [separators, "the wrong separator"],
  [shadowing, "a missing `rec`, or a hidden name"],
  [spare, "something too many"],
  [tuples, "a missing argument"],
  [wrappers, "a missing `Some`, `!`, `[ ]` or call"],
];

export function fixesForContradiction(
  contradiction: Contradiction,
  suspects: readonly Suspect[],
  runner: TrialRunner,
  allowance: Allowance,
): UnrankedFix[] {
  const { program, problem, trace, slice } = contradiction;
  const { file } = program;
  // With no trial affordable, none of the proposals could be checked.
  if (!suspects.some(({ effect }) => effect)) return [];
  const typed = suspects.flatMap(({ node, effect }): TypedSuspect[] => {
    if (!effect?.has || !effect.needs || !isExpression({ file, node })) return [];
    return [
      {
        program,
        file,
        node: node as Expression,
        parent: parentOf(file, node),
        has: effect.has,
        needs: neededOf(contradiction, node, effect.has, effect.needs),
        cures: effect.cured.has(problem),
      },
    ];
  });
  const proposals = KINDS.flatMap(([{ at, about }, mistake]) =>
    [...(about?.(contradiction) ?? []), ...(at ? typed.flatMap(at) : [])].map((proposal) => ({ mistake, ...proposal })),
  );
  // Any regrouping of `f f` that compiles is an accident.
  const isSelfApplied = trace.kind === "cycle" && slice.some(({ node }) => appliesItself(node));
  const fixes = fixesAmong(
    proposals.filter(({ replacesName }) => replacesName || !isSelfApplied),
    problem,
    runner,
    allowance,
  );
  return fixes.map((fix) =>
    fixes.some((other) => outdoes(other, fix))
      ? { ...fix, likelihood: Math.min(fix.likelihood, LIKELIHOOD.fair) }
      : fix,
  );
}

/** Whether a good fix elsewhere cures all that this one does and more, so that this one only mends an effect. */
function outdoes(other: UnrankedFix, fix: UnrankedFix): boolean {
  const isGood = other.likelihood >= LIKELIHOOD.high && !other.replacesName && !other.deletes;
  return isGood && other.node !== fix.node && curesBeyond(other, fix);
}

function appliesItself(node: Node): boolean {
  const callee = isCall(node) ? valueAt(node.callee) : undefined;
  return (
    isCall(node) &&
    callee !== undefined &&
    callee.binding !== "recursive" &&
    node.args.some((arg) => valueAt(arg) === callee)
  );
}

/** What a `let` binds may be polymorphic once it is cut loose, and then seems to need nothing. The path says what it does. */
function neededOf({ trace }: Contradiction, node: Node, has: Type, needs: Type): Type {
  const isWhole =
    trace.kind === "clash" &&
    trace.links.some((link) => link.node === node && link.within.length === 0 && link.reason !== "call");
  return (!headOf(needs) && isWhole && headOf(has) && trace.ends.find((end) => headOf(end) !== headOf(has))) || needs;
}
