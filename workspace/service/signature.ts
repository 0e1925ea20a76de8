// The parameters of the function that is being called at the cursor, and which of them is being given.
import { chainAt, spineOf, textOf, wholeCall } from "../../diagnostics/index.js";
import {
  applied,
  type Entity,
  type Node,
  type Program,
  planCall,
  type Span,
  type Type,
  TypePrinter,
  targetOf,
  UNKNOWN,
} from "../../inference/index.js";

export interface CallSignature {
  /** As in `f : int -> label:string -> unit`. */
  readonly text: string;
  /** Where each parameter stands in `text`. */
  readonly parameters: readonly Span[];
  readonly active: number;
  readonly entity: Entity | undefined;
}

/** `position` is that of the argument at the cursor, whose label is among `labels` even if it is yet to be written. */
interface OpenCall {
  readonly callee: Node;
  readonly labels: readonly string[];
  readonly position: number;
}

/** Inside these, a call around them is too far away to be of interest. */
const BARRIERS = new Set(["fun", "function", "let", "match", "try"]);

export function signatureAt(program: Program, offset: number): CallSignature | undefined {
  const { text } = program.file;
  const blanks = /\s*$/.exec(text.slice(Math.max(0, offset - 200), offset))?.[0] ?? "";
  // At the left margin, a new definition starts.
  if (blanks.endsWith("\n")) return undefined;
  const end = offset - blanks.length;
  const chain = chainAt(program, end - 1).toReversed();
  for (const [i, node] of chain.entries()) {
    const isClosed = node.at.end < end && end === node.at.outerEnd;
    if (isClosed) continue;
    if (BARRIERS.has(node.kind)) break;
    const call = openCall(program, node, chain[i + 1], end, offset);
    const signature = call && signatureOf(program, call);
    if (signature) return signature;
  }
  return undefined;
}

/** `end` is where the last token before the cursor ends. */
function openCall(
  program: Program,
  node: Node,
  parent: Node | undefined,
  end: number,
  offset: number,
): OpenCall | undefined {
  if (node.kind === "variable" || node.kind === "getField") {
    const isInCall = parent?.kind === "apply" && parent.form === "call" && node.at.outerStart === node.at.start;
    const isOperator = parent?.kind === "apply" && parent.callee === node;
    const isAlone = node.at.end === end && end < offset && !isInCall && !isOperator;
    return isAlone ? { callee: node, labels: [""], position: 0 } : undefined;
  }
  if (node.kind !== "apply" || node.form !== "call" || offset <= node.callee.at.outerEnd || end > node.at.end)
    return undefined;
  const { callee, args, labels } = wholeCall(program.file, node);
  const position = args.findIndex(({ at }) => offset <= at.outerEnd || (at.start === at.end && end <= at.end));
  return position < 0 ? { callee, labels: [...labels, ""], position: args.length } : { callee, labels, position };
}

function signatureOf({ typing, file }: Program, call: OpenCall): CallSignature | undefined {
  const { callee } = call;
  if (callee.at.type < 0) return undefined;
  const entity = targetOf(callee.kind === "getField" ? callee.name : callee);
  const [instance] = typing.read(callee.at.type);
  const general = entity?.kind === "value" && entity.type.kind !== "shared" ? typing.settle(entity.type) : instance;
  // A format gives a call more parameters than its function has in general.
  const type = [general, instance].find((one) => activeIn(one, call) >= 0);
  if (!type || (!entity && callee.kind === "variable")) return undefined;
  const printer = new TypePrinter({ from: file });
  const parameters: Span[] = [];
  let text = `${callee.kind === "variable" || callee.kind === "getField" ? textOf(file, callee.at) : "_"} : `;
  let rest = type;
  for (; isArrow(rest) && (!rest.alias || parameters.length <= activeIn(type, call)); rest = rest.args[1]) {
    const parameter = printer.print(applied(rest.head, [rest.args[0], UNKNOWN])).replace(/ -> _$/, "");
    parameters.push({ start: text.length, end: text.length + parameter.length });
    text += `${parameter} -> `;
  }
  return { text: text + printer.print(rest), parameters, active: activeIn(type, call), entity };
}

const isArrow = (type: Type): type is Type & { kind: "applied" } =>
  type.kind === "applied" && type.head.kind === "arrow";

/** -1 if no parameter is left for the argument. */
function activeIn(type: Type, { labels, position }: OpenCall): number {
  const parameters = spineOf(type).labels;
  const isFree = (label: string): boolean =>
    !labels.some((given, i) => i !== position && given.slice(1) === label.slice(1));
  const free = parameters.filter((label) => label && isFree(label));
  const typed = labels[position];
  // A label may be only begun. Without one, the argument is next in line, or else it will get the first label that is due.
  const meant = typed
    ? (free.find((label) => label.slice(1) === typed.slice(1)) ??
      free.find((label) => label.startsWith(typed.slice(1), 1)))
    : "";
  if (meant !== "") return parameters.indexOf(meant ?? "~");
  const slot = planCall(parameters, true, labels).slots.findIndex(({ argument }) => argument === position);
  return slot < parameters.length ? slot : parameters.findIndex((label) => label.startsWith("~") && isFree(label));
}
