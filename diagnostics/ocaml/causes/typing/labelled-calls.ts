// Calls beside the parameters of their callees, and the edits that change an argument's label.
import type { Expression, Program, SourceFile, Span, Syntax, TextEdit, Type } from "../../../../inference/index.js";
import { replacement } from "../../../core/edits.js";
import { listed, quoted } from "../../../core/english.js";
import { type Remark, remarkAt } from "../../../core/story.js";
import { isEnclosed } from "../../fixes/editing.js";
import type { WholeCall } from "../../queries/calls.js";
import { Describer } from "../../queries/describer.js";
import { valueAt } from "../../queries/forms.js";
import { nameOf } from "../../queries/naming.js";
import { typeAt, typeOfValue } from "../../queries/solved.js";
import { spineOf } from "../../queries/types.js";
import { callsInvolved, remembered } from "./clash.js";

export interface LabelledCall extends WholeCall {
  /** The callee, quoted. */
  readonly name: string;
  readonly type: Type;
  /** The callee's labels, one for each parameter. */
  readonly parameters: readonly Syntax.Label[];
  /** Those of its labels that the call does not give. */
  readonly omitted: readonly Syntax.Label[];
}

export const isRequired = (label: Syntax.Label): boolean => label.startsWith("~");
export const isOptional = (label: Syntax.Label): boolean => label.startsWith("?");
export const isSameName = (a: Syntax.Label, b: Syntax.Label): boolean => a.slice(1) === b.slice(1);
export const labelList = (labels: readonly Syntax.Label[]): string => listed(labels.map(quoted));

const MOST_ARGUMENTS = 12;

/** None if neither the call nor its callee has a label. */
export function withLabels(program: Program, call: WholeCall): LabelledCall[] {
  const { callee, labels, node } = call;
  if (labels.length > MOST_ARGUMENTS || (node.kind === "apply" && node.form !== "call")) return [];
  const value = valueAt(callee);
  const type = value ? typeOfValue(program, value) : typeAt(program, callee);
  const parameters = spineOf(type).labels;
  if (!parameters.some(Boolean) && !labels.some(Boolean)) return [];
  const omitted = parameters.filter((label) => label && !labels.some((given) => isSameName(given, label)));
  return [{ ...call, name: nameOf({ file: program.file, node: callee }), type, parameters, omitted }];
}

export const labelledCalls = remembered((contradiction): readonly LabelledCall[] =>
  callsInvolved(contradiction).flatMap((call) => withLabels(contradiction.program, call)),
);

export function calleeMark({ file }: Program, { callee, type }: LabelledCall): Remark {
  return remarkAt(file, callee.at, `this is ${new Describer(file).code(type)}`);
}

/** What stands before an argument: `~label:`, only the `~` of `~name`, or nothing. */
export function labelSpan({ text }: SourceFile, { at }: Expression, label: Syntax.Label): Span {
  return { start: label ? text.lastIndexOf(label[0], at.outerStart - 1) : at.outerStart, end: at.outerStart };
}

/** Either label may be empty. */
export function relabelled(file: SourceFile, arg: Expression, old: Syntax.Label, label: Syntax.Label): TextEdit {
  const span = labelSpan(file, arg, old);
  const isBare = arg.kind === "variable" && arg.modules.length === 0 && !isEnclosed(arg);
  const isPun = isBare && arg.name === label.slice(1) && (!old || arg.punned);
  return replacement(span, isPun ? label[0] : label && `${label}:`);
}

/** The ways to choose `count` of some items in order, the one that keeps their order first. */
export function* arrangements<T>(items: readonly T[], count: number): Generator<T[]> {
  if (count === 0) return yield [];
  for (const [i, item] of items.entries())
    for (const rest of arrangements(items.toSpliced(i, 1), count - 1)) yield [item, ...rest];
}

/** A quick test that spares an arrangement its trial: a `fun` is a function, and a constant is not. */
export function mayTake(parameter: Type | undefined, { kind }: Expression): boolean {
  if (parameter?.kind !== "applied") return true;
  return parameter.head.kind === "arrow" ? kind !== "constant" : kind !== "fun" && kind !== "function";
}
