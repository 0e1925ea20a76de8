// An `if` that has no `else`.
import { PRECEDENCE, PREDEFINED, type SourceFile, type Syntax, type Type } from "../../../../inference/index.js";
import { insertion } from "../../../core/edits.js";
import { quoted } from "../../../core/english.js";
import { textOf } from "../../../core/spans.js";
import type { Contradiction } from "../../contradiction/contradiction.js";
import { parentOf } from "../../queries/ancestors.js";
import { operatorOf } from "../../queries/forms.js";
import { headOf } from "../../queries/types.js";
import { isEnclosed, operand, replacedByNode } from "../editing.js";
import { type Kind, LIKELIHOOD, type Proposal } from "../proposal.js";

const OPPOSITES: Readonly<Record<string, string>> = {
  "<": ">=",
  ">=": "<",
  ">": "<=",
  "<=": ">",
  "=": "<>",
  "<>": "=",
};

/** Whether one comparison holds exactly when the other does not. */
function areOpposite(file: SourceFile, a: Syntax.Expression, b: Syntax.Expression): boolean {
  const [first, second] = [a, b].map((node) =>
    node.kind === "apply" ? [node.callee, ...node.args].map(({ at }) => textOf(file, at)) : [],
  );
  return first.length === 3 && OPPOSITES[first[0]] === second[0] && first[1] === second[1] && first[2] === second[2];
}

function lastTest(file: SourceFile, node: Syntax.If): Proposal[] {
  const parent = parentOf(file, node);
  if (parent?.kind !== "if" || parent.alternative !== node || !areOpposite(file, parent.condition, node.condition))
    return [];
  const title = "drop the last test, so that this is a plain `else`";
  const likelihood = LIKELIHOOD.telling;
  const headline = "this `if` has no `else`; OCaml cannot tell that the tests cover every case";
  return [
    {
      node,
      title,
      edits: replacedByNode({ file, node }, node.consequent),
      likelihood,
      headline,
      label: "without `else`, this must give `()`",
    },
  ];
}

/** `if c then a; b` was meant as `if c then a else b`. */
function semicolonForElse(file: SourceFile, node: Syntax.If): Proposal[] {
  const parent = parentOf(file, node);
  if (parent?.kind !== "sequence" || parent.elements.at(-2) !== node || isEnclosed(node)) return [];
  const semicolon = file.text.indexOf(";", node.at.end);
  return [
    {
      node,
      title: "write `else` in place of the `;`",
      edits: [{ start: semicolon, end: semicolon + 1, text: " else" }],
      likelihood: LIKELIHOOD.fair,
    },
  ];
}

/** What the branch builds on, as `seen` in `if c then x :: seen`, or else the "nothing" of a list or an option. */
function otherwise(file: SourceFile, node: Syntax.If, type: Type): string[] {
  const { consequent } = node;
  const operands = consequent.kind === "apply" && operatorOf(consequent) ? consequent.args : [];
  const built = (consequent.kind === "cons" ? [consequent.tail] : operands).find((one) => one.kind === "variable");
  if (built) return [built.name];
  // A name that is given a value on a condition mostly keeps an earlier one otherwise.
  if (parentOf(file, node)?.kind === "binding" || consequent.kind === "let") return [];
  return headOf(type) === PREDEFINED.list ? ["[]"] : headOf(type) === PREDEFINED.option ? ["None"] : [];
}

function withElse(file: SourceFile, node: Syntax.If, value: string): Proposal {
  const { consequent } = node;
  const isClosed =
    operand(file, consequent, PRECEDENCE.assign) === textOf(file, consequent.at) || isEnclosed(consequent);
  const edits = isClosed
    ? [insertion(node.at.end, ` else ${value}`)]
    : [insertion(consequent.at.start, "("), insertion(node.at.end, `) else ${value}`)];
  return { node, title: `add ${quoted(`else ${value}`)}`, edits, likelihood: LIKELIHOOD.fair };
}

function missingElse({ program: { file }, trace }: Contradiction): Proposal[] {
  const type = trace.ends.find((end) => headOf(end) !== PREDEFINED.unit);
  const ends = [trace.links[0], trace.links[trace.links.length - 1]];
  return ends.flatMap(({ node, file: own }) => {
    if (own !== file || node.kind !== "if" || node.alternative || !type) return [];
    const added = otherwise(file, node, type).map((value) => withElse(file, node, value));
    return [...lastTest(file, node), ...semicolonForElse(file, node), ...added];
  });
}

export const branches: Kind = { about: missingElse };
