// Finds the words for each problem that has one place.

import { type Problem, type Program, TYPE_DEPTH_LIMIT, TYPE_SIZE_LIMIT } from "../../../../inference/index.js";
import type { PartialDiagnostic } from "../../../core/diagnostic.js";
import { numeral, quoted } from "../../../core/english.js";
import { ownTokens } from "../../queries/tokens.js";
import { typedHole } from "./hole.js";
import { constructorArity, duplicateName, foreignField, immutableField, missingFields, typeArity } from "./members.js";
import { signatureMismatch, strayArgument } from "./modules.js";
import { RULES } from "./rules.js";
import { unboundName } from "./unbound.js";
import { missingCase, UNUSED_CASE, unusedValue } from "./warnings.js";

const TOO_LARGE: PartialDiagnostic = {
  code: "limit",
  message: `a type here has more than ${numeral(TYPE_SIZE_LIMIT)} parts, or more than ${numeral(TYPE_DEPTH_LIMIT)} levels`,
};

export function describeProblem(
  program: Program,
  problem: Exclude<Problem, { kind: "contradiction" }>,
): PartialDiagnostic {
  switch (problem.kind) {
    case "unbound":
      return unboundName(program, problem);
    case "constructor-arity":
      return constructorArity(problem);
    case "type-arity":
      return typeArity(problem);
    case "missing-fields":
      return missingFields(problem);
    case "foreign-field":
      return foreignField(problem);
    case "immutable-field":
      return immutableField(problem);
    case "duplicate":
      return duplicateName(program, problem);
    case "uneven-alternatives":
      return {
        code: "invalid-pattern",
        message: `${quoted(problem.name)} must be bound on both sides of \`|\`, or on neither`,
      };
    case "format":
      return {
        code: "invalid-literal",
        message: `${quoted(problem.text)} means nothing in a format`,
        notes: ["a percent sign is written `%%`"],
      };
    case "label":
      return strayArgument(program, problem);
    case "signature":
      return signatureMismatch(problem);
    case "hole":
      return typedHole(program, problem);
    case "rule":
      return RULES[problem.rule];
    case "missing-case":
      return missingCase(program, problem);
    case "unused-case":
      return UNUSED_CASE;
    case "unused-value":
      return unusedValue(program, problem);
    case "limit":
      return { ...TOO_LARGE, at: ownTokens({ file: program.file, node: problem.node })[0] };
    case "unsupported":
      return unsupported(problem.feature);
  }
}

function unsupported(feature: string): PartialDiagnostic {
  if (feature === "toplevel directives")
    return { code: "unsupported", message: "this directive is for the interactive toplevel, and is skipped" };
  return { code: "unsupported", message: `${feature} are not checked, so any type is accepted here` };
}
