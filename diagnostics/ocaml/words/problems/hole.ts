// A `_` in the place of an expression.
import { type ProblemOf, type Program, TypePrinter } from "../../../../inference/index.js";
import type { PartialDiagnostic } from "../../../core/diagnostic.js";
import { quoted } from "../../../core/english.js";

/** To the compiler it is a syntax error, and so it has that code. */
export function typedHole({ file, typing }: Program, { node }: ProblemOf<"hole">): PartialDiagnostic {
  const [type] = typing.read(node.at.type);
  const message =
    type.kind === "applied"
      ? `this hole needs a value of type ${quoted(new TypePrinter({ from: file }).print(type))}`
      : "this hole needs a value, whose type is not known yet";
  return { code: "syntax-error", message };
}
