// Faults in the use of constructors, fields and type names.
import {
  constructorText,
  type Entity,
  type ProblemOf,
  type Program,
  similarNames,
} from "../../../../inference/index.js";
import type { PartialDiagnostic } from "../../../core/diagnostic.js";
import { counted, listed, quoted } from "../../../core/english.js";
import { type Step, stepAt } from "../../../core/story.js";

export function declarationStep({ place }: Entity, message: string): Step[] {
  return place ? [stepAt(place.file, place.node.at, message)] : [];
}

export function constructorArity({ constructor: member, given }: ProblemOf<"constructor-arity">): PartialDiagnostic {
  const name = quoted(member.name);
  const wanted = member.args.length;
  const example = `${member.name} (${member.args.map((_, i) => `x${i + 1}`).join(", ")})`;
  return {
    code: "constructor-arity",
    message: `${name} takes ${counted(wanted, "argument")}, but it is given ${given || "none"}`,
    steps: declarationStep(member, `it is defined as ${quoted(constructorText(member))}`),
    notes: wanted > 1 && given === 1 ? [`its arguments must be written out, with commas: ${quoted(example)}`] : [],
  };
}

export function typeArity({ declaration, given }: ProblemOf<"type-arity">): PartialDiagnostic {
  const { name, arity } = declaration;
  const example = arity === 1 ? `int ${name}` : `(${new Array(arity).fill("int").join(", ")}) ${name}`;
  return {
    code: "type-arity",
    message: `the type ${quoted(name)} takes ${counted(arity, "type argument")}, but it is given ${given || "none"}`,
    steps: declarationStep(declaration, "it is defined here"),
    notes: arity > 0 ? [`arguments go before the name, as in ${quoted(example)}`] : [],
  };
}

export function missingFields({ owner, fields }: ProblemOf<"missing-fields">): PartialDiagnostic {
  const names = listed(fields.map(({ name }) => quoted(name)));
  return {
    code: "missing-field",
    message: `this record lacks the field${fields.length > 1 ? "s" : ""} ${names}`,
    steps: declarationStep(fields[0], `every ${quoted(owner.name)} has this field`),
  };
}

export function foreignField({ owner, name }: ProblemOf<"foreign-field">): PartialDiagnostic {
  const own = owner.fields?.map((field) => field.name) ?? [];
  const [similar] = similarNames(name, own);
  return {
    code: "unknown-field",
    message: `the record type ${quoted(owner.name)} has no field ${quoted(name)}${similar ? `; did you mean ${quoted(similar)}?` : ""}`,
    steps: declarationStep(owner, `its fields are ${listed(own.map(quoted))}`),
  };
}

export function immutableField({ field }: ProblemOf<"immutable-field">): PartialDiagnostic {
  return {
    code: "not-mutable",
    message: `the field ${quoted(field.name)} cannot be changed`,
    steps: declarationStep(field, "it is not marked `mutable`"),
    notes: [`${quoted(`{ r with ${field.name} = … }`)} makes a changed copy of a record \`r\``],
  };
}

export function duplicateName({ file }: Program, { what, name, first }: ProblemOf<"duplicate">): PartialDiagnostic {
  const isPattern = what === "variable";
  return {
    code: "duplicate-name",
    message: `the ${what} ${quoted(name)} is ${isPattern ? "bound" : what === "field" ? "named" : "defined"} twice`,
    steps: first ? [stepAt(file, first.at, "this is the first")] : [],
    notes: isPattern ? ["to ask for two equal values, use two names and a guard: `(x, y) when x = y`"] : [],
  };
}
