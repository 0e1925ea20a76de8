// Warnings about code that is well-typed, but probably wrong.
import { type ProblemOf, type Program, partsOf, SignaturePrinter, type Unit } from "../../../../inference/index.js";
import type { PartialDiagnostic } from "../../../core/diagnostic.js";
import { counted, quoted } from "../../../core/english.js";
import { textOf } from "../../../core/spans.js";
import { Describer } from "../../queries/describer.js";
import { nameOf } from "../../queries/naming.js";
import { focusOf } from "../../queries/tokens.js";
import { spineOf } from "../../queries/types.js";

export function missingCase(
  { file }: Program,
  { node, example, guarded }: ProblemOf<"missing-case">,
): PartialDiagnostic {
  return {
    code: "missing-case",
    message: `this ${quoted(node.kind)} has no case for ${example === "_" ? "the remaining values" : quoted(example)}`,
    at: focusOf({ file, node }),
    notes: guarded ? ["a case with `when` does not count, since its condition may fail"] : [],
  };
}

export const UNUSED_CASE: PartialDiagnostic = {
  code: "unused-case",
  message: "this case is never reached: the cases before it match all that it does",
};

export function unusedValue({ file, typing }: Program, { node }: ProblemOf<"unused-value">): PartialDiagnostic {
  const [type] = typing.read(node.at.type);
  const name = nameOf({ file, node });
  const missing = spineOf(type).labels.filter((label) => !label.startsWith("?")).length;
  if (missing > 0)
    return {
      code: "unused-value",
      message: `${name} does nothing: it is a function that still waits for ${counted(missing, "argument")}`,
    };
  const isComparison = node.kind === "apply" && node.callee.kind === "variable" && node.callee.name === "=";
  const note = isComparison
    ? "`=` compares; `:=` changes a reference, and `<-` a field"
    : "if that is meant, pass it to `ignore`";
  return {
    code: "unused-value",
    message: `${name} is ${new Describer(file).describe(type)}, which is thrown away`,
    notes: [note],
  };
}

/** Only the end of the file tells whether a weak variable stays undecided. */
export function weakTypes({ phrase, open, bound }: Unit): PartialDiagnostic[] {
  if (!open || phrase.item.kind !== "letItem") return [];
  return bound.flatMap((value): PartialDiagnostic[] => {
    if (value.kind !== "value" || value.unsure || !value.origin || !value.place) return [];
    if (![...partsOf(value.origin.typing.settle(value.type))].some(({ kind }) => kind === "shared")) return [];
    const message = `the type of ${quoted(value.name)} is left undecided: ${quoted(new SignaturePrinter().valueType(value))}`;
    const remedy = spineOf(value.type).labels.length > 0 ? "give the function a parameter" : "add an annotation";
    return [
      {
        code: "weak-type",
        message,
        at: value.place.node.at,
        notes: [`it cannot be polymorphic, and ocamlc refuses to compile it as it is; ${remedy}`],
      },
    ];
  });
}

const WARNING_ATTRIBUTE = /\[(@{1,3})\s*(?:ocaml\.)?warning\b/;

/** Code that sets the compiler's warnings has an author who knows, so ours keep quiet there. */
export function setsWarnings({ file }: Program, { phrase }: Unit, fileWide: number): boolean {
  return (fileWide >= 0 && fileWide < phrase.start) || WARNING_ATTRIBUTE.test(textOf(file, phrase));
}

export const fileWideSetting = ({ file }: Program): number => file.text.search(/\[@@@\s*(?:ocaml\.)?warning\b/);
