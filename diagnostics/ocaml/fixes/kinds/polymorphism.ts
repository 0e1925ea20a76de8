// A definition that is less general than its uses need: the value restriction, recursion at two types, and format strings.
import {
  type Descent,
  isFormat,
  PRECEDENCE,
  PREDEFINED,
  quantified,
  type Syntax,
  type Type,
  TypePrinter,
} from "../../../../inference/index.js";
import { insertion, replacement } from "../../../core/edits.js";
import { quoted } from "../../../core/english.js";
import { textOf } from "../../../core/spans.js";
import type { Contradiction } from "../../contradiction/contradiction.js";
import { parentOf } from "../../queries/ancestors.js";
import { bindingOf, valueAt } from "../../queries/forms.js";
import { headOf, spineOf } from "../../queries/types.js";
import { passedTo, wrapped } from "../editing.js";
import { type Kind, LIKELIHOOD, type Proposal } from "../proposal.js";

/** A name that says what the parameter is, and that the definition does not use. */
function parameterName(type: Type, text: string): string {
  const head = headOf(spineOf(type).parameters[0]);
  const base = head === PREDEFINED.list || head === PREDEFINED.array ? "items" : "x";
  const taken = new Set(text.match(/[\w']+/g));
  let name = base;
  for (let i = 2; taken.has(name); i++) name = base + i;
  return name;
}

function etaExpansion({ program: { file }, restrictions }: Contradiction): Proposal[] {
  return restrictions.flatMap(({ value, cause }) => {
    const binding = cause === "effect" && value.place?.file === file ? bindingOf(value) : undefined;
    if (!binding || binding.annotation || headOf(value.type)?.kind !== "arrow") return [];
    const name = parameterName(value.type, textOf(file, binding.at));
    const edits = [
      insertion(binding.pattern.at.outerEnd, ` ${name}`),
      ...wrapped({ file, node: binding.value }, "", ` ${name}`, PRECEDENCE.apply, PRECEDENCE.apply),
    ];
    const headline = `${quoted(value.name)} is used at two types, but is not polymorphic`;
    // Anything but a plain call may hold state, which the expansion would make afresh each time.
    const likelihood = binding.value.kind === "apply" ? LIKELIHOOD.telling : LIKELIHOOD.low;
    return [
      {
        node: binding.value,
        title: `give ${quoted(value.name)} a parameter, and pass it on`,
        edits,
        likelihood,
        headline,
        label: "the result of a call gets one type, from its first use (the value restriction)",
      },
    ];
  });
}

/** The type with a variable at one place, and with `everywhere` also wherever that same part recurs. */
function generalised(type: Type, within: readonly Descent[], everywhere: boolean): Type {
  const variable = quantified(-1);
  const part = within.reduce((outer, { index }) => (outer.kind === "applied" ? outer.args[index] : outer), type);
  let left = 200;
  const copy = (inner: Type, rest: readonly Descent[] | undefined): Type => {
    if (rest?.length === 0 || (everywhere && inner === part)) return variable;
    if (inner.kind !== "applied" || left-- <= 0) return inner;
    return {
      ...inner,
      alias: undefined,
      args: inner.args.map((arg, i) => copy(arg, rest?.[0].index === i ? rest.slice(1) : undefined)),
    };
  };
  return copy(type, within);
}

function annotated(
  { program: { file } }: Contradiction,
  { pattern, value }: Syntax.Binding,
  type: string,
): Proposal["edits"] {
  const annotation = ` : ${[...new Set(type.match(/'\w+/g))].join(" ")}. ${type}`;
  if (value.kind !== "fun" || !value.implicit) return [insertion(pattern.at.outerEnd, annotation)];
  const end = value.parameters[value.parameters.length - 1].at.outerEnd;
  const equals = file.text.indexOf("=", end);
  return [insertion(pattern.at.outerEnd, `${annotation} = fun`), replacement({ start: equals, end: equals + 1 }, "->")];
}

function explicitPolymorphism(contradiction: Contradiction): Proposal[] {
  const { program, restrictions, trace } = contradiction;
  return restrictions.flatMap((restriction) => {
    const { value, place } = restriction;
    const isGeneric = restriction.cause === "recursive" && restriction.looksGeneric;
    const binding = isGeneric && place.file === program.file ? bindingOf(value) : undefined;
    const within = trace.links.find(({ node, reason }) => reason === "use" && valueAt(node) === value)?.within;
    if (!binding || !within || binding.annotation || binding.pattern.at.type < 0) return [];
    const [type] = program.typing.read(binding.pattern.at.type);
    const headline = `${quoted(value.name)} is used at two types inside its own \`let rec\``;
    return [false, true].map((everywhere) => {
      const edits = annotated(contradiction, binding, new TypePrinter().print(generalised(type, within, everywhere)));
      return {
        node: binding.pattern,
        title: `declare ${quoted(value.name)} polymorphic, with an annotation`,
        edits,
        likelihood: LIKELIHOOD.telling,
        headline,
        label: "until its definition ends, it can have only one type",
      };
    });
  });
}

function stringForFormat({ program: { file }, trace }: Contradiction): Proposal[] {
  const side = trace.ends.findIndex((end) => headOf(end) === PREDEFINED.string);
  if (side < 0 || !isFormat(headOf(trace.ends[1 - side]))) return [];
  const links = side === 0 ? trace.links : trace.links.toReversed();
  const [source] = links;
  if (source.file === file && source.node.kind === "constant") {
    const headline = "a string becomes a format only where it is passed as one, and not when named";
    return [
      {
        node: source.node,
        title: "make it a format with `format_of_string`",
        edits: passedTo(source, "format_of_string"),
        likelihood: LIKELIHOOD.telling,
        headline,
      },
    ];
  }
  const argument = links.findLast(
    ({ node, reason }, i) =>
      reason !== "call" &&
      links[i + 1]?.reason === "call" &&
      parentOf(file, node) === links[i + 1].node &&
      links[i + 1].within.at(-1)?.index === 0,
  );
  if (argument?.file !== file) return [];
  return [
    {
      node: argument.node,
      title: 'print the string with the format `"%s"`',
      edits: [insertion(argument.node.at.outerStart, '"%s" ')],
      likelihood: LIKELIHOOD.high,
    },
  ];
}

export const polymorphism: Kind = {
  about: (contradiction) =>
    [etaExpansion, explicitPolymorphism, stringForFormat].flatMap((propose) => propose(contradiction)),
};
