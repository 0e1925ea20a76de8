// The fields of a constructor's own record, written without the constructor.
import { type Entry, isDeclaration, PRECEDENCE, type Type } from "../../../../inference/index.js";
import { quoted } from "../../../core/english.js";
import { fitting, remarkAt } from "../../../core/story.js";
import { wrapped } from "../../fixes/editing.js";
import { LIKELIHOOD } from "../../fixes/proposal.js";
import { ancestorsOf } from "../../queries/ancestors.js";
import { visibleAt } from "../../queries/scope.js";
import { headOf } from "../../queries/types.js";
import type { Recogniser } from "../cause.js";

function hasFields(type: Type | undefined, names: readonly string[]): boolean {
  const head = headOf(type);
  const fields = isDeclaration(head) && /^[A-Z]/.test(head.name) ? head.fields : undefined;
  return fields !== undefined && names.every((name) => fields.some((field) => field.name === name));
}

export const inlineRecord: Recogniser = {
  inProblem(program, problem) {
    const { file } = program;
    if (problem.kind !== "foreign-field" && (problem.kind !== "unbound" || problem.namespace !== "field")) return [];
    const [, node] = ancestorsOf(file, problem.node);
    if (node?.kind !== "record" && node?.kind !== "recordPattern") return [];
    const names = node.fields.map(({ name }) => name.name);
    return visibleAt(program, node.at.start, node.at.scope as Entry | undefined, "constructor").flatMap((owner) => {
      if (owner.kind !== "constructor" || !hasFields(owner.args[0], names)) return [];
      const name = quoted(owner.name);
      const edits = wrapped({ file, node }, `${owner.name} `, "", PRECEDENCE.atom, PRECEDENCE.apply);
      return {
        node,
        mistake: "a missing constructor",
        headline: fitting(
          `these fields belong to the constructor ${name}, which is missing`,
          "the constructor of these fields is missing",
        ),
        label: `needs ${name} before it`,
        mark: owner.place && remarkAt(owner.place.file, owner.place.node.at, "its fields exist only together with it"),
        proposals: [{ node, title: `write ${name} before the record`, edits, likelihood: LIKELIHOOD.high }],
      };
    });
  },
};
