// A module that does not fit a signature, and a call whose labels do not fit the function.
import {
  type Entity,
  namespaceOf,
  type ProblemOf,
  type Program,
  SignaturePrinter,
  similarNames,
} from "../../../../inference/index.js";
import type { PartialDiagnostic } from "../../../core/diagnostic.js";
import { listed, quoted } from "../../../core/english.js";
import { nameOf } from "../../queries/naming.js";
import { declarationStep } from "./members.js";

const NOUNS = {
  value: "value",
  type: "type",
  constructor: "exception",
  field: "field",
  module: "module",
  moduleType: "module type",
};

function declaration(entity: Entity): string {
  const within = entity.kind === "type" ? entity.modules : [];
  const text = new SignaturePrinter()
    .entity(entity, within)
    .map((line) => line.trim())
    .join(" ");
  return quoted(text.length > 100 ? `${text.slice(0, 100)}…` : text);
}

export function signatureMismatch({ mismatch, path, required, actual }: ProblemOf<"signature">): PartialDiagnostic {
  const name = `${NOUNS[namespaceOf(required)]} ${quoted([...path, required.name].join("."))}`;
  const messages = {
    missing: `the signature requires the ${name}, but it is not defined`,
    arity: `the ${name} has a different number of parameters than the signature says`,
    definition: `the ${name} is not defined as the signature says`,
    kind: `the ${name} is not the kind of module that the signature says`,
  };
  const steps = [
    ...(actual ? declarationStep(actual, `it is defined as ${declaration(actual)}`) : []),
    ...declarationStep(required, `the signature says ${declaration(required)}`),
  ];
  const notes = required.place ? [] : [`the signature says ${declaration(required)}`];
  return { code: "module-mismatch", message: messages[mismatch], steps, notes };
}

export function strayArgument({ file }: Program, { callee, label, open }: ProblemOf<"label">): PartialDiagnostic {
  const name = nameOf({ file, node: callee });
  const labels = open.filter(Boolean);
  const required = labels.filter((other) => other.startsWith("~"));
  if (!label) {
    const wanted = listed(
      required.map((other) => quoted(`${other}:`)),
      "or",
    );
    return { code: "wrong-label", message: `this argument of ${name} needs a label: ${wanted}` };
  }
  const [similar] = similarNames(
    label.slice(1),
    labels.map((other) => other.slice(1)),
  );
  const message = `${name} has no ${open.length > 0 ? "" : "further "}parameter ${quoted(label)}`;
  if (similar) return { code: "wrong-label", message: `${message}; did you mean ${quoted(`~${similar}`)}?` };
  const note =
    labels.length > 0 ? `it still takes ${listed(labels.map(quoted))}` : "its other parameters have no labels";
  return { code: "wrong-label", message, notes: open.length > 0 ? [note] : [] };
}
