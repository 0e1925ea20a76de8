// A value whose labels differ between its signature and its definition.
import {
  PREDEFINED,
  type Program,
  type Syntax,
  type TextEdit,
  type Type,
  TypePrinter,
  type Value,
} from "../../../../inference/index.js";
import { replacement } from "../../../core/edits.js";
import { quoted } from "../../../core/english.js";
import { textOf } from "../../../core/spans.js";
import { fitting, remarkAt } from "../../../core/story.js";
import { LIKELIHOOD } from "../../fixes/proposal.js";
import { parentOf } from "../../queries/ancestors.js";
import { Describer } from "../../queries/describer.js";
import { bindingOf } from "../../queries/forms.js";
import { typeOfValue } from "../../queries/solved.js";
import { outerSpan } from "../../queries/tokens.js";
import { spineOf } from "../../queries/types.js";
import type { Cause, Recogniser } from "../cause.js";
import { isOptional } from "./labelled-calls.js";
import { isLabelClash, withLabel } from "./labelled-function.js";

/** For each label of `wanted`, the position in `own` of the parameter that stands for it, or -1. */
function counterparts(own: readonly string[], wanted: readonly string[]): number[] {
  const left = [...own.keys()].filter((i) => !own[i] || !wanted.some((label) => label.slice(1) === own[i].slice(1)));
  let extra = wanted.length - own.length;
  return wanted.map((label) => {
    const same = label ? own.findIndex((other) => other.slice(1) === label.slice(1)) : -1;
    return same >= 0 ? same : isOptional(label) && extra-- > 0 ? -1 : (left.shift() ?? -1);
  });
}

function inDefinition({ file }: Program, actual: Value, wanted: readonly string[]): TextEdit[] {
  const definition = actual.place?.file === file ? bindingOf(actual)?.value : undefined;
  const parameters = definition?.kind === "fun" ? definition.parameters.filter((one) => one.kind === "parameter") : [];
  const order = counterparts(
    parameters.map(({ label }) => label),
    wanted.slice(0, parameters.length),
  );
  if (order.includes(-1)) return [];
  return order.flatMap((from, i) => {
    const [edit] = withLabel(file, parameters[from], wanted[i]);
    const text = edit?.text ?? textOf(file, outerSpan(parameters[from]));
    return edit || from !== i ? [replacement(outerSpan(parameters[i]), text)] : [];
  });
}

function inSignature({ file }: Program, required: Value, type: Type): TextEdit[] {
  const item = required.place?.file === file ? parentOf(file, required.place.node) : undefined;
  const arrows: Syntax.ArrowType[] = [];
  for (let rest = item?.kind === "valueItem" && item.type; rest && rest.kind === "arrowType"; rest = rest.result)
    arrows.push(rest);
  const { labels, parameters } = spineOf(type);
  const last = arrows.at(-1);
  if (!last || labels.length < arrows.length) return [];
  const texts = counterparts(
    arrows.map(({ label }) => label),
    labels,
  ).map((from, i) => {
    const own = parameters[i];
    const inner = own.kind === "applied" && own.head === PREDEFINED.option && isOptional(labels[i]) ? own.args[0] : own;
    const text =
      from < 0 ? new TypePrinter({ from: file }).printAtom(inner) : textOf(file, outerSpan(arrows[from].parameter));
    return labels[i] ? `${labels[i].replace("~", "")}:${text}` : text;
  });
  if (texts.length === arrows.length)
    return arrows.map(({ at, parameter }, i) => replacement({ start: at.start, end: parameter.at.outerEnd }, texts[i]));
  return [replacement({ start: arrows[0].at.start, end: last.parameter.at.outerEnd }, texts.join(" -> "))];
}

function headlineOf(name: string, own: readonly string[], wanted: readonly string[]): string {
  const [extra, lacking] = [
    own.find((one) => one && !wanted.includes(one)),
    wanted.find((one) => one && !own.includes(one)),
  ];
  const fallback = [
    `${name} has other labels than its signature says`,
    "this has other labels than its signature says",
  ];
  if (extra && lacking)
    return fitting(`${name} takes ${quoted(extra)}, but its signature says ${quoted(lacking)}`, ...fallback);
  if (extra) return fitting(`${name} takes ${quoted(extra)}, but its signature has no such label`, ...fallback);
  if (lacking)
    return fitting(`${name} has no label ${quoted(lacking)}, but its signature says that it does`, ...fallback);
  return fitting(`${name} takes its labels in another order than its signature says`, ...fallback);
}

export const signatureLabels: Recogniser = {
  inContradiction(contradiction) {
    const { program, problem } = contradiction;
    const { node } = problem;
    if (node.kind !== "requirement" || !isLabelClash(contradiction)) return [];
    const [actual, required] = [node.actual(), node.required()];
    const [has, needs] = [actual, required].map((value) => typeOfValue(program, value));
    const [own, wanted] = [has, needs].map((type) => spineOf(type).labels);
    if (own.join() === wanted.join()) return [];
    const [defined, declared] = [has, needs].map((type) => new Describer(program.file).code(type));
    const common = {
      mistake: "a label that differs from the signature",
      headline: headlineOf(quoted(actual.name), own, wanted),
    };
    const likelihood = LIKELIHOOD.high;
    const { place } = required;
    const atDefinition: Cause = {
      ...common,
      node,
      label: `defined as ${defined}`,
      mark: place && remarkAt(place.file, place.node.at, `declared as ${declared}`),
      notes: place ? [] : [`the signature says ${declared}`],
      proposals: [
        {
          node,
          title: "take the arguments as the signature says",
          edits: inDefinition(program, actual, wanted),
          likelihood,
        },
      ],
    };
    const edits = inSignature(program, required, has);
    const atSignature: Cause[] = (place ? [place.node] : []).map((binder) => ({
      ...common,
      node: binder,
      label: `declared as ${declared}`,
      mark: remarkAt(program.file, node.at, `defined as ${defined}`),
      proposals: [{ node: binder, title: "give the signature the labels of the definition", edits, likelihood }],
    }));
    // A label is more often forgotten than made up, so the side with fewer is mended first.
    const isSignatureShort = wanted.filter(Boolean).length < own.filter(Boolean).length;
    const tried = isSignatureShort ? [...atSignature, atDefinition] : [atDefinition, ...atSignature];
    return [...tried, { ...atDefinition, proposals: [], isCertain: true }];
  },
};
