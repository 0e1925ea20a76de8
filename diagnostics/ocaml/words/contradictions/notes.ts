// Background that a contradiction needs beside its reasons.
import { isDeclaration, isRigid, type Node, PREDEFINED, type Trace } from "../../../../inference/index.js";
import { quoted } from "../../../core/english.js";
import { lineNumber } from "../../../core/lines.js";
import type { Describer } from "../../queries/describer.js";
import { valueAt } from "../../queries/forms.js";
import { headOf } from "../../queries/types.js";

/** Two types with one name are the most bewildering clash of all. */
export function namesakeNote({ ends }: Trace<Node>, words: Describer): string[] {
  const [a, b] = ends.map(headOf).filter(isDeclaration);
  if (
    !a ||
    !b ||
    a === b ||
    a.name !== b.name ||
    a.modules.join() !== b.modules.join() ||
    (a.home !== b.home && a.home && b.home) ||
    isRigid(a)
  )
    return [];
  const [older, newer] = (a.place?.node.at.start ?? -1) < (b.place?.node.at.start ?? -1) ? [a, b] : [b, a];
  words.spellOut(a.name);
  const [first, second] = [older, newer].map((type) => {
    const where = type.place
      ? `defined on line ${lineNumber(type.place.file, type.place.node.at.start)}`
      : "of the standard library";
    return `${quoted(words.printer.nameOf(type))} is the one ${where}`;
  });
  return [`there are two different types named ${quoted(a.name)}: ${first}, and ${second}`];
}

export function rigidNote({ ends }: Trace<Node>): string[] {
  const rigid = ends.map(headOf).find((head) => isRigid(head));
  return rigid
    ? [`the code must work whatever type ${quoted(rigid.name)} stands for, so it cannot assume anything about it`]
    : [];
}

/** Where a value is missing, only its author knows which. We say what type it needs. */
export function elseNote({ links, ends }: Trace<Node>, words: Describer): string[] {
  const lacksElse = [links[0], links.at(-1)].some(
    (link) => link?.reason === "noElse" || (link?.node.kind === "if" && link.reason === "form"),
  );
  const other = ends.find((end) => headOf(end) !== PREDEFINED.unit);
  return lacksElse && other ? [`an \`else\` would have to give ${words.describe(other)} too`] : [];
}

/** The commonest surprise of all, for where no fix can say it. */
export function numberNote({ links, ends }: Trace<Node>): string[] {
  const heads = ends.map(headOf);
  const [operator] = [links[0], links.at(-1)].flatMap(
    (link) => /^[-+*/]\.?$/.exec((link && valueAt(link.node)?.name) ?? "") ?? [],
  );
  if (!operator || !heads.includes(PREDEFINED.int) || !heads.includes(PREDEFINED.float)) return [];
  return [`${quoted(operator[0])} is for ints, and ${quoted(`${operator[0]}.`)} for floats; \`float_of_int\` converts`];
}
