// Inferred types as hints beside the code, and as annotations in it.

import { chainAt, type Fix, quoted } from "../../diagnostics/index.js";
import {
  descendantsOf,
  type Node,
  type Program,
  type Span,
  type Syntax,
  type TextEdit,
  TypePrinter,
} from "../../inference/index.js";
import { isHarmless } from "./harmless.js";

/** A place that lacks an annotation: a parameter, or the end of the left side of a binding. */
interface Gap {
  readonly parameter: Node | undefined;
  readonly offset: number;
  readonly type: string;
}

function gapsOf({ typing, file }: Program, { pattern, annotation, value, operator }: Syntax.Binding): Gap[] {
  if (pattern.kind !== "binder" || annotation || operator || pattern.at.type < 0) return [];
  const isFunction = value.kind === "fun" && value.implicit;
  const written = isFunction ? value.parameters : [];
  const parameters = written.flatMap((node) =>
    node.kind === "parameter" && !node.label && node.pattern.kind === "binder" ? [node.pattern] : [],
  );
  const result = isFunction ? value.body : pattern;
  const typed = [...parameters, ...(result.kind === "annotated" ? [] : [result])].filter(({ at }) => at.type >= 0);
  const printer = new TypePrinter({ from: file });
  const types = typing.read(...typed.map(({ at }) => at.type)).map((type) => printer.print(type));
  const end = (written.at(-1) ?? pattern).at.outerEnd;
  return typed.map((node, i) =>
    node === result
      ? { parameter: undefined, offset: end, type: types[i] }
      : { parameter: node, offset: node.at.end, type: types[i] },
  );
}

/** Hints are the annotations that could be written, so they read as OCaml. */
export function hintsIn(program: Program, { start, end }: Span): TextEdit[] {
  const units = program.units.slice(program.indexAt(start), program.indexAt(end) + 1);
  const bindings = units.flatMap(({ phrase }) => descendantsOf(phrase.item).filter((node) => node.kind === "binding"));
  const edits = bindings.flatMap((binding) => editsFor(gapsOf(program, binding), (type) => type));
  return edits.filter((edit) => start <= edit.start && edit.start <= end);
}

function editsFor(gaps: readonly Gap[], spell: (type: string) => string): TextEdit[] {
  const inserts = new Map<number, string>();
  const insert = (offset: number, text: string): void => void inserts.set(offset, (inserts.get(offset) ?? "") + text);
  for (const { parameter, offset, type } of gaps) {
    const isBare = parameter !== undefined && parameter.at.outerStart === parameter.at.start;
    if (isBare) insert(parameter.at.start, "(");
    insert(offset, ` : ${spell(type)}${isBare ? ")" : ""}`);
  }
  return [...inserts].map(([offset, text]) => ({ start: offset, end: offset, text }));
}

/**
 * Writes out the types of the binding whose left side is at an offset. A named variable is shared by a whole top-level
 * definition, which can make a local function less polymorphic; then `_` is written instead.
 */
export function annotationAt(program: Program, offset: number): Fix | undefined {
  const chain = chainAt(program, offset);
  const binding = chain.findLast((node) => node.kind === "binding");
  const body = binding?.value.kind === "fun" && binding.value.implicit ? binding.value.body : binding?.value;
  const unit = program.units[program.indexAt(offset)];
  if (binding?.pattern.kind !== "binder" || !body || offset >= body.at.outerStart || unit.phrase.problem)
    return undefined;
  const gaps = gapsOf(program, binding);
  const isLocal = chain.some((node) => node.kind === "let");
  const edits = editsFor(gaps, (type) => (isLocal ? type.replace(/'\w+/g, "_") : type));
  const title = `write out the type of ${quoted(binding.pattern.name)}`;
  return gaps.length > 0 && isHarmless(program, edits) ? { title, edits, sure: true } : undefined;
}
