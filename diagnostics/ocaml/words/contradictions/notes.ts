// Background that a contradiction needs beside its reasons.
import { isDeclaration, isRigid, type Node, PREDEFINED, type Trace } from "../../../../inference/index.js";
import { quoted } from "../../../core/english.js";
import { lineNumber } from "../../../core/lines.js";
import type { Route } from "../../contradiction/route.js";
import { parentOf } from "../../queries/ancestors.js";
import type { Describer } from "../../queries/describer.js";
import { binderOfFunction, isPattern, operatorOf, valueAt } from "../../queries/forms.js";
import { mention } from "../../queries/naming.js";
import { applicationOf } from "../../queries/ports.js";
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

/** A reason names values by their names, which misleads where a function has two parameters of one name. */
export function twinNote({ links }: Trace<Node>): string[] {
  for (const { file, node } of links) {
    if (node.kind !== "fun") continue;
    const names = node.parameters.flatMap((one) =>
      one.kind === "parameter" && one.pattern.kind === "binder" ? [one.pattern.name] : [],
    );
    const twin = names.find((name, i) => names.indexOf(name) < i);
    if (twin)
      return [`${mention({ file, node })} has two parameters named ${quoted(twin)}, and the second hides the first`];
    const own = binderOfFunction(file, node)?.name;
    if (own && names.includes(own)) return [`inside the function ${quoted(own)}, that name means its own parameter`];
  }
  return [];
}

/** Where a value is missing, only its author knows which. We say where it goes, and what type it needs. */
export function elseNote({ links }: Trace<Node>): string[] {
  const lacksElse = [links[0], links.at(-1)].some((link) => link?.reason === "noElse");
  return lacksElse ? ["to give a value, an `if` needs an `else` that gives one of the same type as `then`"] : [];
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

/** Nothing marks a call but that two things stand side by side. */
export function callNote({ subject, ends: [has, needs] }: Route): string[] {
  const isCalled = subject.within.length === 0 && applicationOf(subject) !== undefined;
  return isCalled && headOf(needs)?.kind === "arrow" && headOf(has)?.kind !== "arrow"
    ? ["values side by side are a call: put a function first, or an operator or `,` between them"]
    : [];
}

/** A learner may write what a function should give, in place of the function. */
export function functionNote({ subject, ends: [has, needs] }: Route): string[] {
  const { file, node, within } = subject;
  const isWritten = node.kind === "tuple" || operatorOf(node) !== undefined;
  const isPassed = /^(apply|tuple)$/.test(parentOf(file, node)?.kind ?? "") && !applicationOf(subject);
  const isForFunction = within.length === 0 && headOf(needs)?.kind === "arrow" && headOf(has)?.kind !== "arrow";
  return isWritten && isPassed && isForFunction && !isPattern(subject)
    ? ["this is worked out once; a function that works it out for each `x` is written `fun x -> …`"]
    : [];
}

/** `a < b < c` is well-formed, and means something else than in mathematics. */
export function chainNote({ links }: Trace<Node>): string[] {
  const compares = (node: Node): boolean => /^(=|<>|[<>]=?)$/.test(operatorOf(node)?.name ?? "");
  const chain = links.find(({ file, node }) => {
    const outer = parentOf(file, node);
    return compares(node) && node.at.outerStart === node.at.start && outer !== undefined && compares(outer);
  });
  return chain ? [`the bool that ${mention(chain)} gives is itself compared; \`&&\` joins two comparisons`] : [];
}

export function comparisonNote({ links, ends }: Trace<Node>): string[] {
  const compares = [links[0], links.at(-1)].some(
    (link, side) =>
      link && valueAt(link.node)?.name === "=" && !valueAt(link.node)?.place && headOf(ends[side]) === PREDEFINED.bool,
  );
  return compares ? ["here `=` compares two values; it neither defines a name nor changes one"] : [];
}
