// Finds and ranks the fixes for a contradiction. A new kind of fix is a file in kinds/ and a line in the list here.
import type { Expression, Node, Type } from "../../../../inference/index.js";
import type { Fix } from "../../../core/diagnostic.js";
import type { Contradiction } from "../../contradiction/contradiction.js";
import { parentOf } from "../../queries/ancestors.js";
import { isExpression } from "../../queries/forms.js";
import { headOf } from "../../queries/types.js";
import type { RankedSuspect } from "../../ranking/suspects.js";
import type { Allowance, TrialRunner } from "../../trials/runner.js";
import type { Suspect } from "../../trials/suspects.js";
import { type CheckedFix, fixesAmong } from "../checking.js";
import { type Kind, LIKELIHOOD, type TypedSuspect } from "../proposal.js";
import { missingArguments } from "./arguments.js";
import { branches } from "./branches.js";
import { conversions } from "./conversions.js";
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
import { wrappers } from "./wrappers.js";

/** Each with the mistake that it mends. */
const KINDS: readonly [Kind, string][] = [
  [branches, "a branch that is missing, or of another type"],
  [conversions, "a missing conversion"],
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
  [wrappers, "a missing `Some`, `!`, `[ ]` or call"],
];

export function fixesFor(
  contradiction: Contradiction,
  suspects: readonly Suspect[],
  runner: TrialRunner,
  allowance: Allowance,
): CheckedFix[] {
  const { program, problem } = contradiction;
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
    [...(about?.(contradiction) ?? []), ...(at ? typed.flatMap(at) : [])].map((proposal) => ({ ...proposal, mistake })),
  );
  return fixesAmong(proposals, problem, runner, allowance);
}

/** What a `let` binds may be polymorphic once it is cut loose, and then seems to need nothing. The path says what it does. */
function neededOf({ trace }: Contradiction, node: Node, has: Type, needs: Type): Type {
  const isWhole =
    trace.kind === "clash" &&
    trace.links.some((link) => link.node === node && link.within.length === 0 && link.reason !== "call");
  return (!headOf(needs) && isWhole && headOf(has) && trace.ends.find((end) => headOf(end) !== headOf(has))) || needs;
}

const MOST_OFFERED = 5;
/** How far the best fix must be ahead of the next to be called sure. */
const SURE_MARGIN = 1.5;
/** A fix that is this far behind the best is noise. */
const WORST_LAG = 5;

/** Best first: by the suspicion on its node, by its kind, and by how many errors it cures. */
export function rankedFixes(fixes: readonly CheckedFix[], suspects: readonly RankedSuspect[]): (CheckedFix & Fix)[] {
  const suspicion = new Map(suspects.map(({ node, score }) => [node, score]));
  const merit = ({ node, likelihood, cured }: CheckedFix): number =>
    likelihood + 0.7 * Math.log(suspicion.get(node) ?? 0.05) + 1.5 * Math.log(cured.size);
  const seen = new Map<string, number>();
  // A second fix of one kind is worth less than the first of another.
  const discounts = new Map(
    fixes
      .toSorted((a, b) => merit(b) - merit(a))
      .map((fix) => {
        const kind = fix.title.replace(/`.*/, "");
        return [fix, 0.8 * (seen.set(kind, (seen.get(kind) ?? -1) + 1).get(kind) ?? 0)];
      }),
  );
  const worth = (fix: CheckedFix): number => merit(fix) - (discounts.get(fix) ?? 0);
  const ranked = fixes.toSorted((a, b) => worth(b) - worth(a));
  const [best, next] = ranked;
  const isSure = best && best.likelihood > LIKELIHOOD.high && (!next || merit(best) - merit(next) >= SURE_MARGIN);
  const distinct = ranked.filter(
    (fix, i) => merit(best) - merit(fix) < WORST_LAG && ranked.findIndex(({ title }) => title === fix.title) === i,
  );
  return distinct.slice(0, MOST_OFFERED).map((fix) => ({ ...fix, sure: isSure && fix === best }));
}
