// `Printf` and `Format` mixed up, or `sprintf` for `asprintf`. Each hands its printers another kind of channel.
import {
  descendantsOf,
  type Node,
  PRECEDENCE,
  PREDEFINED,
  type Program,
  type Syntax,
} from "../../../../inference/index.js";
import { quoted } from "../../../core/english.js";
import { textOf } from "../../../core/spans.js";
import { fitting } from "../../../core/story.js";
import type { Contradiction } from "../../contradiction/contradiction.js";
import { replaced } from "../../fixes/editing.js";
import { LIKELIHOOD } from "../../fixes/proposal.js";
import { ancestorsOf } from "../../queries/ancestors.js";
import { wholeCallAround } from "../../queries/calls.js";
import { Describer } from "../../queries/describer.js";
import { valueAt } from "../../queries/forms.js";
import { structureIn, valueNamed } from "../../queries/meanings.js";
import { headOf } from "../../queries/types.js";
import type { Cause, Recogniser } from "../cause.js";
import { failureMark, nodesOnPath } from "./clash.js";

type Family = "Printf" | "Format";

const CHANNELS = { Printf: "an `out_channel`", Format: "a `Format.formatter`" };

function familyOf({ outer }: Program, node: Node): Family | undefined {
  if (node.kind !== "variable" || !/^[efs]?printf$/.test(node.name)) return undefined;
  const has = (family: Family): boolean =>
    structureIn(outer.find("module", family))?.find("value", node.name) === valueAt(node);
  return (["Printf", "Format"] as const).find(has);
}

const argumentsAt = ({ file }: Program, use: Node): readonly Node[] => wholeCallAround(file, use)?.args ?? [];

/** `@.` and `@[` are instructions to `Format`, and plain text to `Printf`. */
function hasInstructions(program: Program, use: Node): boolean {
  return argumentsAt(program, use).some((arg) => arg.kind === "constant" && arg.text.includes("@"));
}

/** Whether the names that the author chose show which family the call was written for. */
function isWrittenFor(program: Program, use: Syntax.Variable, family: Family): boolean {
  const [channel] = use.name === "fprintf" ? argumentsAt(program, use) : [];
  const names = family === "Format" ? /^(ppf|fmt|formatter)$/ : /^(oc|chan|channel|stdout|stderr)$/;
  return (
    (channel?.kind === "variable" && names.test(channel.name)) || (family === "Format" && hasInstructions(program, use))
  );
}

/** The calls that write to the same channel, which must all change together. */
function fellowsOf(program: Program, use: Syntax.Variable): Node[] {
  const channelAt = (node: Node) => argumentsAt(program, node).slice(0, 1).map(valueAt)[0];
  const channel = use.name === "fprintf" ? channelAt(use) : undefined;
  const root = channel?.binding === "parameter" ? [...ancestorsOf(program.file, use)].at(-1) : undefined;
  return root
    ? descendantsOf(root).filter((node) => valueAt(node) === valueAt(use) && channelAt(node) === channel)
    : [use];
}

function causeAt(contradiction: Contradiction, use: Syntax.Variable, family: Family): Cause {
  const { program } = contradiction;
  const { file } = program;
  const isString = use.name === "sprintf";
  const other: Family = isString || family === "Printf" ? "Format" : "Printf";
  const name = isString ? "asprintf" : use.name;
  const isOpen = use.modules.length === 0 && family === other && valueNamed(program, use, { modules: [], name });
  const code = isOpen ? name : `${other}.${name}`;
  const edits = fellowsOf(program, use).flatMap((node) => replaced({ file, node }, code, PRECEDENCE.atom));
  // The two families buffer their output apart, so only a change that makes the same string is sure.
  const isSure = isString && (family === "Format" || !hasInstructions(program, use));
  const written = quoted(textOf(file, use.at));
  return {
    node: use,
    mistake: isString ? "`sprintf` for `asprintf`" : "`Printf` and `Format` mixed up",
    headline: isString
      ? fitting(
          `${written} cannot use a \`Format\` printer for \`%a\`; ${quoted(code)} can`,
          `${written} cannot use a \`Format\` printer`,
        )
      : fitting(`${written} writes to ${CHANNELS[family]}, not to ${CHANNELS[other]}`),
    label: isString ? "this gives its printers `()`, and wants a string back" : `this is from ${quoted(family)}`,
    mark: failureMark(contradiction, new Describer(file)),
    proposals: [
      { node: use, title: `use ${quoted(code)}`, edits, likelihood: isSure ? LIKELIHOOD.telling : LIKELIHOOD.high },
    ],
  };
}

export const printerFamily: Recogniser = {
  inContradiction(contradiction) {
    const { program, trace } = contradiction;
    const names = trace.ends.map((end) => headOf(end)?.name);
    const isMixed = names.includes("formatter") && names.includes("out_channel");
    const isString = names.includes("formatter")
      ? names.includes("unit")
      : names.includes("unit") && names.includes(PREDEFINED.string.name);
    if (!isMixed && !isString) return [];
    const found = nodesOnPath(contradiction).flatMap((use) => {
      const family = familyOf(program, use);
      if (!family || use.kind !== "variable" || (use.name === "sprintf") !== isString) return [];
      const hasPrinter = argumentsAt(program, use).some((arg) => arg.kind === "constant" && /%[at]/.test(arg.text));
      if (isString ? !hasPrinter : family === "Format" && hasInstructions(program, use)) return [];
      const isMisfit = isWrittenFor(program, use, family === "Printf" ? "Format" : "Printf");
      return [{ cause: causeAt(contradiction, use, family), isMisfit }];
    });
    return found.sort((a, b) => Number(b.isMisfit) - Number(a.isMisfit)).map(({ cause }) => cause);
  },
};
