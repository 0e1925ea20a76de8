// Turns a value and the use that it cannot satisfy into a diagnostic.
import { applied, type Descent, javascript as js, type Place, type SourceFile } from "../../inference/index.js";
import type { Diagnostic } from "../core/diagnostic.js";
import { quoted, withArticle } from "../core/english.js";
import { type Draft, folded, WEIGHT } from "../core/folding.js";
import { contains } from "../core/spans.js";
import { shownSteps } from "../core/story.js";
import { draft, draftsOf, leftOut, type Passing, passingAt, useAt, type Way } from "./steps.js";
import { calleeName, claim, declaredIn, describe, nameOf, partName } from "./words.js";

export interface Suspect {
  readonly node: js.Node;
  /** From the suspect down to the value. */
  readonly within: readonly Descent[];
  /** The call that it is an argument of, or that it is. */
  readonly call?: js.Call;
  /** It is a call that only brings together the functions between which the value goes. This one holds the value. */
  readonly inner?: Suspect;
}

/** The calls that the value is passed into and does not come back from, outermost first. */
function openCalls(way: Way): Passing[] {
  const open: Passing[] = [];
  for (const link of way) {
    const passing = passingAt(link);
    const { use, index } = useAt(link) ?? {};
    const returnsFrom =
      use?.does === "call" && !use.caller && index === 0
        ? open.findLastIndex(({ call }) => call === link.node.syntax)
        : -1;
    if (returnsFrom >= 0) open.length = returnsFrom;
    if (passing) open.push(passing);
  }
  return open;
}

/** The expression that a use is applied to. */
function operandOf({ node: { file, syntax }, does }: js.Use, operand: number, way: Way): js.Node {
  const parts = js.partsOf(syntax);
  const contained = way.findLast(({ node }) => node.file === file && parts.includes(node.syntax))?.node.syntax;
  const source = way.findLast(({ node }) => node.file === file && !contains(js.spanOf(syntax), node.at))?.node;
  if (source && /Pattern$/.test(syntax.type) && js.isCall(source.syntax)) return source;
  const isOwn =
    does === "print" || does === "iterate"
      ? !("operator" in syntax)
      : parts.length === 0 || /Pattern|Property/.test(syntax.type);
  return new js.Node(file, isOwn ? syntax : (contained ?? parts[operand - js.SUBJECT] ?? syntax));
}

function outermost(entry: js.Node | undefined, inner: Suspect | undefined): Suspect[] {
  if (
    !entry ||
    !inner ||
    !js.isCall(entry.syntax) ||
    (entry.file === inner.node.file && contains(entry.at, inner.node.at))
  )
    return [];
  return [{ node: entry, within: [], call: entry.syntax, inner }];
}

/** Likeliest first, and all in `file`. */
export function suspectsOf(file: SourceFile, { use, entry, operand, links, missing }: js.Mismatch): Suspect[] {
  const passed = (use.does === "name" ? [] : openCalls(links)).map(({ node, call, link }) => ({
    node,
    call,
    within: link.within.slice(1),
  }));
  const [{ node: made, reason } = { node: use.node, reason: "form" }] = links;
  const omitted =
    reason === "optional" && js.isCall(made.syntax) ? [{ node: made, within: [], call: made.syntax }] : [];
  const read = missing?.read.does === "read" ? missing.read.node : undefined;
  const used = {
    node:
      read && js.isMember(read.syntax)
        ? new js.Node(read.file, read.syntax.property)
        : (read ?? operandOf(use, operand, links)),
    within: [],
  };
  const all =
    missing?.meant && read ? [used, ...passed] : [...omitted, ...outermost(entry, passed[0]), ...passed, used];
  const rest = [made, ...links.map(({ node }) => node)].map((node) => ({ node, within: [] }));
  const own = [...all, ...rest.slice(0, all.some(({ node }) => node.file === file) ? 1 : undefined)].filter(
    ({ node }) => node.file === file,
  );
  return own.filter(({ node }, i) => own.findIndex((other) => other.node.syntax === node.syntax) === i);
}

/** What a use does to "it": as a clause of its own, and after the name of a function. */
function deed({ use, value }: js.Mismatch): [string, string] {
  const { syntax } = use.node;
  const operator = "operator" in syntax ? quoted(syntax.operator) : "this";
  switch (use.does) {
    case "read":
      return [`that has no ${quoted(use.label)}`, `reads its property ${quoted(use.label)}`];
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
      const type = quoted(js.printDeclared(use.type));
      const wanted =
        use.type.kind === "object" && use.type.shape.signatures(false).length > 0 ? "a function" : withArticle(type);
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
  return draft(use.node, `but ${clause}${source}`, WEIGHT.essential, "end", at);
}

function isMethod({ use, missing }: js.Mismatch): boolean {
  const read = missing?.read.node;
  return use.does === "call" || read?.file.text[read.at.end] === "(";
}

function headlineOf(mismatch: js.Mismatch, { node, within, call, inner }: Suspect): string {
  if (inner) return `in this call, ${headlineOf(mismatch, inner)}`;
  const { missing, type, value, use } = mismatch;
  const read = missing?.read.node;
  const isAtLabel = read && js.isMember(read.syntax) && read.syntax.property === node.syntax;
  const whole =
    isAtLabel && js.isMember(read.syntax)
      ? nameOf(node.file, read.syntax.object)
      : read?.syntax === node.syntax && missing?.read.does === "read"
        ? "this object"
        : nameOf(node.file, node.syntax);
  const subject = partName(within, whole);
  const callee = call && calleeName(node.file, call);
  if (missing) {
    const lacks = `has no ${isMethod(mismatch) ? "method" : "property"} ${quoted(missing.label)}`;
    const ending = missing.meant
      ? `; did you mean ${quoted(missing.meant)}?`
      : callee
        ? `, but ${callee} needs one`
        : "";
    return `${value.form === "literal" || describe(type).endsWith(subject) ? `${subject} ${lacks}` : `${claim(subject, type)}, which ${lacks}`}${ending}`;
  }
  const [clause, predicate] = deed(mismatch);
  if (call === node.syntax) return `${callee} is called without ${leftOut(mismatch.links)}, but ${predicate}`;
  const isDeclaredHere = use.does === "fit" && use.node.syntax === call;
  return `${claim(subject, type)}, but ${callee && !isDeclaredHere ? `${callee} ${predicate}` : clause}`;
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
        `but ${quoted(read.declaration.name)} (${declaredIn(read.declaration)}) needs the property ${quoted(label)}`,
        WEIGHT.essential,
        "end",
      ),
    ];
  const isImmediate = read === use || (use.does === "call" && js.partsOf(use.node.syntax)[0] === read.node.syntax);
  if (isImmediate) return [...way, draft(read.node, `but it has no ${kind} ${quoted(label)}`, WEIGHT.essential, "end")];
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
    slice: sliceOf([...nodes, (missing?.read ?? use).node, use.node]),
    label: "",
    marks: shownSteps({ steps: folded(stepsOf(mismatch)) }),
    chains: [],
    steps: folded(stepsOf(mismatch)),
    notes: notesOf(mismatch),
  };
}
