// `List.assoc`, where an `open` has brought in another `List` that lacks it.
import type { Entity, ProblemOf, Program } from "../../../../inference/index.js";
import { insertion } from "../../../core/edits.js";
import { quoted } from "../../../core/english.js";
import { remarkAt } from "../../../core/story.js";
import { LIKELIHOOD } from "../../fixes/proposal.js";
import { isInStdlib, meaningsAt, openerOf, spelt, structureIn } from "../../queries/meanings.js";
import type { Cause, Recogniser } from "../cause.js";
import { REBOUND, reboundHeadline, sourceOf } from "./rebound-words.js";

function causesOf(program: Program, { node, namespace }: ProblemOf<"unbound">): Cause[] {
  if (namespace !== "value" || node.kind !== "variable" || node.modules.length === 0) return [];
  const [hider, ...hidden] = meaningsAt(program, node, "module", node.modules[0]);
  const has = (module: Entity): boolean =>
    isInStdlib(program, module) &&
    structureIn(module, node.modules.slice(1))?.find("value", node.name)?.kind === "value";
  if (!hidden.some(has)) return [];
  const code = spelt({ modules: ["Stdlib", ...node.modules], name: node.name });
  const source = sourceOf(program, hider, openerOf(program, node, hider));
  const edits = [insertion(node.at.start, "Stdlib.")];
  return [
    {
      node,
      mistake: REBOUND,
      headline: reboundHeadline(program, hider, openerOf(program, node, hider), "the standard one"),
      label: `this ${quoted(hider.name)} has no ${quoted(node.name)}`,
      mark: source && remarkAt(source.file, source.node.at, `hides the standard ${quoted(hider.name)}, which has one`),
      proposals: [{ node, title: `use ${quoted(code)}`, edits, likelihood: LIKELIHOOD.high }],
    },
  ];
}

export const lostMember: Recogniser = {
  inProblem: (program, problem) => (problem.kind === "unbound" ? causesOf(program, problem) : []),
};
