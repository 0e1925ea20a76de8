// A string that is written to. Only `bytes` can be, and a conversion at the write would change a copy that nobody sees.
import { type Node, PREDEFINED, type Program, type TextEdit, type Value } from "../../../../inference/index.js";
import { insertion } from "../../../core/edits.js";
import { quoted } from "../../../core/english.js";
import { lineNumber } from "../../../core/lines.js";
import { fitting, remarkAt } from "../../../core/story.js";
import type { Contradiction } from "../../contradiction/contradiction.js";
import { passedTo } from "../../fixes/editing.js";
import { LIKELIHOOD } from "../../fixes/proposal.js";
import { ancestorsOf } from "../../queries/ancestors.js";
import { tailsOf } from "../../queries/branches.js";
import type { WholeCall } from "../../queries/calls.js";
import { Describer } from "../../queries/describer.js";
import { valueAt } from "../../queries/forms.js";
import { subjectOf } from "../../queries/naming.js";
import { sidesAt, typeOfValue } from "../../queries/solved.js";
import { headOf } from "../../queries/types.js";
import type { Cause, Recogniser } from "../cause.js";
import { asBytes, MIXED_TEXT, useAsBytes, usesOf, writerOf } from "./byte-edits.js";
import { isTextClash } from "./bytes.js";
import { failureMark, nodesOnPath } from "./clash.js";

const MOST_NAMES = 4;
const RULE = "a string cannot be changed; only `bytes` can";

/** The author's own names on the path that hold text. */
function namesOnPath(contradiction: Contradiction): Value[] {
  const { program } = contradiction;
  const values = nodesOnPath(contradiction).flatMap((node) => (node.kind === "variable" ? (valueAt(node) ?? []) : []));
  const isText = (value: Value): boolean =>
    ["string", "bytes"].includes(headOf(typeOfValue(program, value))?.name ?? "");
  return [...new Set(values)]
    .filter((value) => value.place?.file === program.file && isText(value))
    .slice(0, MOST_NAMES);
}

/** A function that changes its parameter and returns it can work on a copy, since its callers get the changes. */
function onCopy(program: Program, value: Value): TextEdit[] {
  const { file } = program;
  const around = value.place && value.binding === "parameter" ? [...ancestorsOf(file, value.place.node)] : [];
  const body = around.find((node) => node.kind === "fun")?.body;
  if (!body || !tailsOf(body).every((tail) => valueAt(tail) === value)) return [];
  const indent = /\n[ \t]*$/.exec(file.text.slice(0, body.at.outerStart).slice(-200))?.[0] ?? " ";
  const copy = insertion(body.at.outerStart, `let ${value.name} = Bytes.of_string ${value.name} in${indent}`);
  return [copy, ...usesOf(program, value).flatMap((use) => useAsBytes(program, use, true))];
}

/** The caret goes to the write if that is edited, and otherwise to the first place of the name that is. */
function causeWith(
  program: Program,
  value: Value,
  writer: WholeCall,
  title: string,
  edits: readonly TextEdit[],
): Cause[] {
  const { file } = program;
  const lines = new Set(edits.map(({ start }) => lineNumber(file, start)));
  const uses = usesOf(program, value);
  const written = uses.filter((use) => writerOf(program, use));
  const places: Node[] = [...written, ...(value.place ? [value.place.node] : []), ...uses];
  const node = places.find(({ at }) => lines.has(lineNumber(file, at.start)));
  if (!node) return [];
  const isWrite = written.some((use) => use === node);
  return [
    {
      node,
      mistake: MIXED_TEXT,
      headline: fitting(`${quoted(value.name)} is used as a string, but ${RULE}`, RULE),
      label: isWrite ? "this is `string`, but must be `bytes`" : "this is `string`",
      mark: isWrite ? undefined : remarkAt(file, writer.node.at, "this changes it, and so needs `bytes`"),
      proposals: [{ node, title, edits, likelihood: LIKELIHOOD.high }],
    },
  ];
}

function atFailure(contradiction: Contradiction, writer: WholeCall): Cause {
  const { file } = contradiction.program;
  const { node } = contradiction.problem;
  // No name holds a constant, so nobody can miss the changes to its copy.
  const edits = node.kind === "constant" ? passedTo({ file, node }, "Bytes.of_string") : [];
  return {
    node,
    mistake: MIXED_TEXT,
    headline: fitting(`${subjectOf({ file, node })} is a string, but ${RULE}`, RULE),
    label: failureMark(contradiction, new Describer(file)).message,
    mark: writerOf(contradiction.program, node) ? undefined : remarkAt(file, writer.node.at, "this changes it"),
    notes: edits.length > 0 ? [] : ["`Bytes.of_string` makes a copy, so give that a name and use it from then on"],
    proposals: [{ node, title: "convert it with `Bytes.of_string`", edits, likelihood: LIKELIHOOD.fair }],
    isCertain: true,
  };
}

export const changedString: Recogniser = {
  inContradiction(contradiction) {
    const { program, problem } = contradiction;
    if (!isTextClash(contradiction)) return [];
    const names = namesOnPath(contradiction);
    const writersOf = (nodes: readonly Node[]): WholeCall[] => nodes.flatMap((node) => writerOf(program, node) ?? []);
    const [writer] = writersOf([...nodesOnPath(contradiction), ...names.flatMap((value) => usesOf(program, value))]);
    if (!writer) return [];
    const copies = names.flatMap((value) =>
      causeWith(program, value, writer, "change a copy, and return that", onCopy(program, value)),
    );
    if (headOf(sidesAt(program, problem).has) !== PREDEFINED.string) return copies;
    const strings = names.filter((value) => headOf(typeOfValue(program, value)) === PREDEFINED.string);
    const retyped = strings.flatMap((value) =>
      causeWith(program, value, writer, `turn ${quoted(value.name)} into \`bytes\``, asBytes(program, value)),
    );
    return [...copies, ...retyped, atFailure(contradiction, writer)];
  },
};
