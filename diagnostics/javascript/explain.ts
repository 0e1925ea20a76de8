// Turns a value and the use that it cannot satisfy into a diagnostic.
import { applied, javascript as js, type Place } from "../../inference/index.js";
import type { Diagnostic } from "../core/diagnostic.js";
import { quoted } from "../core/english.js";
import { fitting } from "../core/story.js";
import { type Draft, folded, WEIGHT } from "./folding.js";
import { draft, draftsOf, leftOut } from "./steps.js";
import { storyOf } from "./story.js";
import { operandOf, type Suspect, subjectOf } from "./suspects.js";
import { calleeName, claim, declaredIn, declaredNoun, describe, nameOf, partName } from "./words.js";

/** What a use does to "it": as a clause of its own, and after the name of a function. */
function deed({ use, value }: js.Mismatch): [string, string] {
  const { syntax } = use.node;
  const operator = "operator" in syntax ? quoted(syntax.operator) : "this";
  switch (use.does) {
    case "read":
      return [`${quoted(use.label)} is read from it`, `reads its property ${quoted(use.label)}`];
    case "call":
      if (js.isClass(value)) return ["it is called without `new`", "calls it without `new`"];
      return use.isNew
        ? ["it is used with `new`", "uses it with `new`"]
        : ["it is called as a function", "calls it as a function"];
    case "index":
      return ["an element is taken from it", "takes an element from it"];
    case "iterate":
      return ["it is used as a list of values", "uses it as a list of values"];
    case "print":
      return operator === "this"
        ? ["it is put into a string", "puts it into a string"]
        : ["it is used with `+`", "uses it with `+`"];
    case "compare":
      return [`it is compared with ${operator}`, `compares it with ${operator}`];
    case "name": {
      const clause = {
        key: "it is used as a key",
        condition: "it is tested without being called, which is always true",
        statement: "it is not called here, so nothing happens",
        equal: "it is compared with a constant",
        result: "a comment declares a result of another type",
      }[use.as];
      return [clause, clause];
    }
    case "add":
      return ["it is added to a number", "adds it to a number"];
    case "fit": {
      const wanted = declaredNoun(use.type);
      const name = quoted(use.declaration.name);
      return [
        use.role.includes("its ") ? `${name} needs ${wanted} as ${use.role}` : `${use.role}${name} must be ${wanted}`,
        `needs ${wanted} there`,
      ];
    }
    default:
      return ["it is used as a number", "uses it as a number"];
  }
}

function demand(mismatch: js.Mismatch): Draft {
  const { use, operand, links } = mismatch;
  const { syntax } = use.node;
  const isArithmetic = use.does === "count" && "operator" in syntax;
  const clause = isArithmetic ? `${quoted(syntax.operator)} needs a number` : deed(mismatch)[0];
  const source = use.does === "fit" ? ` (${declaredIn(use.declaration)})` : "";
  const at = use.does === "call" && !use.caller ? operandOf(use, operand, links).at : undefined;
  return draft(use.node, `${clause}${source}`, WEIGHT.essential, "end", at);
}

function isMethod({ use, missing }: js.Mismatch): boolean {
  const read = missing?.read.node;
  return use.does === "call" || read?.file.text[read.at.end] === "(";
}

function headlineOf(mismatch: js.Mismatch, suspect: Suspect): string {
  const { node, within, call, inner } = suspect;
  if (inner) return headlineOf(mismatch, inner);
  const { missing, type, value, use } = mismatch;
  const read = missing?.read.node;
  const isAtLabel = read && js.isMember(read.syntax) && read.syntax.property === node.syntax;
  const whole =
    isAtLabel && js.isMember(read.syntax)
      ? nameOf(node.file, read.syntax.object)
      : read?.syntax === node.syntax && missing?.read.does === "read"
        ? "this object"
        : undefined;
  const subject = whole ? partName(within, whole) : subjectOf(suspect);
  const callee = call && calleeName(node.file, call);
  const claims = [claim(subject, type), claim(subject, type).replace(/ \(`.*`\)$/, "")];
  if (missing) {
    const lacks = `has no ${isMethod(mismatch) ? "method" : "property"} ${quoted(missing.label)}`;
    const ending = missing.meant
      ? `; did you mean ${quoted(missing.meant)}?`
      : callee
        ? `, but ${callee} needs one`
        : "";
    const isPlain = value.form === "literal" || describe(type).endsWith(subject);
    const facts = isPlain ? [`${subject} ${lacks}`] : claims.map((one) => `${one}, which ${lacks}`);
    return fitting(...facts.map((fact) => fact + ending), ...facts, `this ${lacks}`);
  }
  const [clause, predicate] = deed(mismatch);
  if (call === node.syntax) {
    const omission = `${callee} is called without ${leftOut(mismatch.links)}`;
    return fitting(`${omission}, but ${predicate}`, omission);
  }
  const isDeclaredHere = use.does === "fit" && use.node.syntax === call;
  const objection = callee && !isDeclaredHere ? `${callee} ${predicate}` : clause;
  const shorter = objection.replace(/ as its parameter .*/, " here");
  return fitting(
    ...[objection, shorter].flatMap((end) => claims.map((one) => `${one}, but ${end}`)),
    `${claim("this", type).replace(/ \(`.*`\)$/, "")}, but ${shorter}`,
  );
}

function stepsOf(mismatch: js.Mismatch): Draft[] {
  const { links, type, missing, use } = mismatch;
  const way = draftsOf(links, type);
  if (!missing) return [...way, demand(mismatch)];
  const { read, label, onwards } = missing;
  const kind = isMethod(mismatch) ? "method" : "property";
  if (read.does === "fit")
    return [
      ...way,
      draft(
        read.node,
        `${quoted(read.declaration.name)} (${declaredIn(read.declaration)}) needs the property ${quoted(label)}`,
        WEIGHT.essential,
        "end",
      ),
    ];
  const isImmediate = read === use || (use.does === "call" && js.partsOf(use.node.syntax)[0] === read.node.syntax);
  if (isImmediate) return [...way, draft(read.node, `it has no ${kind} ${quoted(label)}`, WEIGHT.essential, "end")];
  const absent = applied(js.PRIMITIVES.undefined);
  const lacking = draft(read.node, `it has no property ${quoted(label)}, so this is \`undefined\``, WEIGHT.essential);
  return [...way, lacking, ...draftsOf(onwards, absent, false), demand({ ...mismatch, links: onwards })];
}

function notesOf({ type, value, use, missing }: js.Mismatch): string[] {
  if (describe(type).startsWith("a promise"))
    return ["a promise stands for a value that comes later; `await` gives that value"];
  return value === js.WORD && !missing && use.does === "count" ? ["this text is not a numeral"] : [];
}

export function sliceOf(nodes: readonly js.Node[]): Place[] {
  return [...new Map(nodes.map((node) => [node.syntax, { file: node.file, node }])).values()].filter(
    ({ node }) => node.kind !== "Program",
  );
}

export function explainMismatch(mismatch: js.Mismatch, suspects: readonly Suspect[]): Omit<Diagnostic, "fixes"> {
  const { links, missing, use } = mismatch;
  const nodes = [...links, ...(missing?.onwards ?? [])].map(({ node }) => node);
  return {
    code: "type-clash",
    message: headlineOf(mismatch, suspects[0]),
    at: suspects[0].node.at,
    blame: suspects.slice(0, 10).map(({ node }, i) => ({ at: node.at, score: 0.5 ** (i + 1) })),
    slice: sliceOf([...nodes, (missing?.read ?? use).node, use.node, ...(suspects[0].inner ? [suspects[0].node] : [])]),
    ...storyOf(mismatch, suspects[0], folded(stepsOf(mismatch))),
    notes: notesOf(mismatch),
  };
}
