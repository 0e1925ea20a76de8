// What a file's place in a project adds to its diagnostics, and takes away.
import { descendantsOf, type Node, type Problem, type Program } from "../../../../inference/index.js";
import type { Project } from "../../../../workspace/project/scope.js";
import type { PartialDiagnostic } from "../../../core/diagnostic.js";
import { listed, quoted } from "../../../core/english.js";

/** If a missing name may come from something that we cannot see, the warning that says so. */
export function excuseFor(project: Project | undefined, problem: Problem): PartialDiagnostic | undefined {
  const { unseen = [], dune } = project?.neighbours() ?? {};
  if (!dune || (problem.kind !== "unbound" && problem.kind !== "signature")) return undefined;
  const isMissingModule = problem.kind === "unbound" && problem.namespace === "module" && !problem.within;
  const isMissing = problem.kind === "unbound" || problem.mismatch === "missing";
  const sources = [...(isMissingModule ? unseen : []), ...(isMissing ? dune.rewriters : [])].map(quoted);
  if (isMissingModule && dune.generates) sources.push("the rules of the `dune` file");
  if (sources.length === 0) return undefined;
  return {
    code: "unknown-library",
    message: `what may come from ${listed(sources, "or")} cannot be seen, so it is not checked`,
  };
}

export const UNREADABLE: PartialDiagnostic = {
  code: "unknown-library",
  message: "the `dune` file runs a preprocessor over this file, so it is not checked",
};

export function dependencyCycle(program: Program, cycle: readonly string[]): PartialDiagnostic {
  const next = cycle[1];
  const refers = (node: Node): boolean =>
    (node.kind === "variable" || node.kind === "name") && (node.modules[0] ?? node.name) === next;
  const index = program.units.findIndex(({ uses }) =>
    uses.some(({ namespace, name }) => namespace === "module" && name === next),
  );
  const at = index < 0 ? undefined : descendantsOf(program.phraseAt(index).item).find(refers)?.at;
  return {
    code: "dependency-cycle",
    message: `these modules depend on each other in a circle: ${cycle.map(quoted).join(" → ")}`,
    at,
    notes: ["move what they have in common into a module of its own"],
  };
}
