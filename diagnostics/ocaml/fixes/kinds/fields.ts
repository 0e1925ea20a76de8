// A whole record where one of its fields was meant.
import { isDeclaration, PRECEDENCE } from "../../../../inference/index.js";
import { quoted } from "../../../core/english.js";
import { mention } from "../../queries/naming.js";
import { headOf, isReference } from "../../queries/types.js";
import { wrapped } from "../editing.js";
import { type Kind, LIKELIHOOD, mayBe } from "../proposal.js";

export const fields: Kind = {
  at(suspect) {
    const { node, has, needs, cures } = suspect;
    const record = headOf(has);
    if (!cures || !headOf(needs) || !isDeclaration(record) || isReference(record) || node.kind === "record") return [];
    const fitting = (record.fields ?? []).filter(({ type }) => mayBe(type, needs));
    // Among several that fit, nothing says which was meant.
    if (fitting.length > 1) return [];
    return fitting.map(({ name }) => ({
      node,
      title: `take the field ${quoted(name)} of ${mention(suspect)}`,
      edits: wrapped(suspect, "", `.${name}`, PRECEDENCE.atom, PRECEDENCE.atom),
      likelihood: LIKELIHOOD.fair + 0.25,
    }));
  },
};
