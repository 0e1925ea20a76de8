// What a file's place in a project adds to its diagnostics, and takes away.
import { descendantsOf, type Node, type Problem, type Program } from "../../../../inference/index.js";
import type { PartialDiagnostic } from "../../../core/diagnostic.js";
import { listed, quoted } from "../../../core/english.js";

/** All that diagnostics are told of the project around a file. */
export interface ProjectFacts {
  /** Libraries that are used but cannot be seen, and so may provide any module. */
  readonly unseenLibraries: readonly string[];
  /** Rewriters of the syntax tree, which may define any name. */
  readonly rewriters: readonly string[];
  /** The build makes modules that have no source. */
  readonly generatesModules: boolean;
  /** A program runs over the text first, so it need not be OCaml at all. */
  readonly rewritesText: boolean;
  /** The modules of a dependency cycle that the file is in, from itself round to itself. */
  readonly cycle?: readonly string[];
}

export const NO_PROJECT: ProjectFacts = {
  unseenLibraries: [],
  rewriters: [],
  generatesModules: false,
  rewritesText: false,
};

/** If a missing name may come from something that we cannot see, the warning that says so. */
export function excuseFor(project: ProjectFacts, problem: Problem): PartialDiagnostic | undefined {
  if (problem.kind !== "unbound" && problem.kind !== "signature") return undefined;
  const isMissingModule = problem.kind === "unbound" && problem.namespace === "module" && !problem.within;
  const isMissing = problem.kind === "unbound" || problem.mismatch === "missing";
  const sources = [...(isMissingModule ? project.unseenLibraries : []), ...(isMissing ? project.rewriters : [])].map(
    quoted,
  );
  if (isMissingModule && project.generatesModules) sources.push("the rules of the `dune` file");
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
