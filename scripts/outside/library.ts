// The sources of the compiler's library: no errors, and ocamlc's types.
import { check, type FileReport } from "../../index.js";
import { canonical } from "../../inference/testing/cases.js";
import { ocamlc, valuesIn } from "../../inference/testing/ocamlc.js";
import { librarySources } from "../slips.js";
import type { Measured } from "./measure.js";

type Pair = readonly [ours: string, theirs: string, value: string];

/** ocamlc judges whether two spellings are one type: each must do for the other. */
function areSame(text: string, pairs: readonly Pair[]): boolean {
  const claims = pairs.map(
    ([ours, theirs], i) => `module Same${i} (A : sig val v : ${ours} end) (B : sig val v : ${theirs} end) = struct
      module C : sig val v : ${theirs} end = A module D : sig val v : ${ours} end = B end`,
  );
  return pairs.length === 0 || ocamlc(`${text}\n${claims.join("\n")}`).accepted;
}

function differentTypes(
  name: string,
  text: string,
  values: FileReport["values"],
): { values: number; different: number } {
  const ours = new Map(values.map((value) => [value.name, value.type]));
  const theirs = valuesIn(ocamlc(text).output);
  const pairs = theirs
    .map((value): Pair => [ours.get(value.name.replace(/^\( (.*) \)$/, "$1")) ?? "missing", value.type, value.name])
    .filter(([a, b]) => canonical(a) !== canonical(b));
  const different = areSame(text, pairs) ? [] : pairs.filter((pair) => !areSame(text, [pair]));
  for (const [a, b, value] of different) console.error(`${name}: ${value} is ${a}, not ${b}`);
  return { values: theirs.length, different: different.length };
}

export function library(): Measured {
  const figures = { files: 0, withErrors: 0, whollyTyped: 0, values: 0, types: 0 };
  let different = 0;
  for (const { name, text } of librarySources()) {
    const { diagnostics, values } = check(text);
    const errors = diagnostics.filter(({ severity }) => severity === "error");
    for (const { range, message } of errors) console.error(`${name}:${range.start.line + 1}: ${message}`);
    figures.files++;
    figures.withErrors += Number(errors.length > 0);
    if (diagnostics.some(({ code }) => code === "unsupported")) continue;
    const compared = differentTypes(name, text, values);
    figures.whollyTyped++;
    figures.values += compared.values;
    different += compared.different;
  }
  figures.types = 100 - (100 * different) / figures.values;
  return { figures, holds: figures.withErrors === 0 && figures.whollyTyped >= 45 && figures.types >= 99 };
}
