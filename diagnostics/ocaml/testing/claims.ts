// Checks what an explanation says against the bare path, without the code that turned that path into words.
import {
  callOf,
  embeddedLibrary,
  type Link,
  type Node,
  Program,
  type Trace,
  type Type,
} from "../../../inference/index.js";
import { contains } from "../../core/spans.js";
import { contradictionOf } from "../contradiction/contradiction.js";
import { investigate } from "../investigate.js";
import { nameOf } from "../queries/naming.js";
import { headOf, partAt } from "../queries/types.js";
import { TrialRunner } from "../trials/runner.js";
import { explainContradiction } from "../words/contradictions/explain.js";
import { type Claim, Teller } from "../words/contradictions/teller.js";

type Way = Link<Node>["within"];

/** The ways into a node's type that a link may stand for: a call has its arguments' types in it, and so on. */
function waysAt({ node, within, reason }: Link<Node>, claimed: Node): Way[] {
  const suffixes = within.map((_, i) => within.slice(i + 1));
  if (node === claimed) return reason === "member" ? [within, ...suffixes] : [within];
  const isArgument = node.kind === "apply" && callOf(node).args.some(({ at }) => contains(at, claimed.at));
  const isRecord = node.kind === "name" && claimed.at.outerEnd < node.at.start;
  return (reason === "call" && isArgument) || (reason === "member" && isRecord) ? suffixes : [];
}

/** In a clash the path gives a node one of its two ends. In a cycle it gives it the variable that goes round. */
export function isGiven({ node, type }: Claim, { links, ends, kind, loop }: Trace<Node>): boolean {
  const ways = links.flatMap((link) =>
    waysAt({ ...link, within: [...link.within, ...loop.slice(link.descents)] }, node),
  );
  if (kind === "clash") return ways.some((way) => ends.some((end) => headOf(partAt(type, way)) === headOf(end)));
  const reachesVariable = (way: Way): boolean =>
    Array.from({ length: way.length + 1 }, (_, i) => partAt(type, way.slice(0, i))).some(
      (part: Type | undefined) => part?.kind === "variable",
    );
  return ways.some((way) => reachesVariable([...way, ...loop, ...loop]));
}

/** How many types the errors of a program give to its code, and those that the path does not give. */
export function checkClaims(text: string): { claims: number; unfounded: string[] } {
  const program = new Program("case.ml", text, embeddedLibrary());
  const runner = new TrialRunner(program);
  const verdicts = program.units.flatMap((unit) =>
    program.problemsOf(unit).flatMap((problem) => {
      if (problem.kind !== "contradiction") return [];
      const contradiction = contradictionOf(program, unit, problem);
      const { suspects, fixes } = investigate(contradiction, runner);
      const teller = new Teller(program.file, suspects[0].node);
      const { message } = explainContradiction(contradiction, suspects, fixes, teller);
      return teller.claims.map((claim) =>
        isGiven(claim, contradiction.trace)
          ? ""
          : `${nameOf(claim)} is not ${teller.words.code(claim.type)}, in: ${message}`,
      );
    }),
  );
  return { claims: verdicts.length, unfounded: verdicts.filter(Boolean) };
}
