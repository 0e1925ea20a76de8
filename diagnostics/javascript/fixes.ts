// Proposes fixes for JavaScript. Each kind is a function here.
import { javascript as js, similarNames, type TextEdit } from "../../inference/index.js";
import type { Fix } from "../core/diagnostic.js";
import { insertion, replacement } from "../core/edits.js";
import { quoted } from "../core/english.js";
import { textOf } from "../core/spans.js";
import { useAt } from "./steps.js";
import type { Suspect } from "./suspects.js";
import { nameOf } from "./words.js";

/** It becomes a fix once a trial has shown that it cures the error. */
export type Proposal = Fix;

interface Case {
  readonly script: js.Script;
  readonly mismatch: js.Mismatch;
  readonly suspects: readonly Suspect[];
}

const MOST_ARGUMENTS = 5;

function swappedArguments({ script: { file }, suspects }: Case): Proposal[] {
  return suspects.flatMap(({ node: { syntax }, call, inner }) => {
    const calls = inner && call ? [call, call.callee].filter(js.isCall) : call && call !== syntax ? [call] : [];
    const pairs = calls.flatMap(({ arguments: args }) =>
      args.slice(0, MOST_ARGUMENTS).flatMap((b, i) => args.slice(0, i).map((a) => [a, b])),
    );
    return pairs
      .filter((pair) => inner || pair.some((arg) => arg === syntax))
      .map(([a, b]) => {
        const edits = [
          replacement(js.spanOf(a), textOf(file, js.spanOf(b))),
          replacement(js.spanOf(b), textOf(file, js.spanOf(a))),
        ];
        return { title: `swap ${nameOf(file, a)} and ${nameOf(file, b)}`, edits, sure: false };
      });
  });
}

function misspeltProperty({ script: { file }, mismatch: { missing, links, value } }: Case): Proposal[] {
  if (!missing) return [];
  const { label, others, meant, read } = missing;
  const names = meant ? [meant] : similarNames(label, others);
  const { syntax } = read.node;
  const key = js.isMember(syntax) ? syntax.property : syntax.type === "ObjectProperty" ? syntax.key : undefined;
  const renamed = (property: js.Syntax, old: js.Syntax, name: string): TextEdit[] => {
    const text = old.type === "StringLiteral" ? JSON.stringify(name) : name;
    return [
      replacement(
        js.spanOf(old),
        "shorthand" in property && property.shorthand ? `${text}: ${textOf(file, js.spanOf(old))}` : text,
      ),
    ];
  };
  const atRead =
    key && read.node.file === file
      ? names.map((name) => ({
          title: `write ${quoted(name)}`,
          edits: renamed(syntax, key, name),
          sure: name === meant,
        }))
      : [];
  const made = links[0]?.node;
  const properties =
    made?.file === file && made.syntax.type === "ObjectExpression" && value.form === "literal"
      ? made.syntax.properties
      : [];
  if (properties.length === 0) return atRead;
  const words = [...new Set([file, read.node.file])].flatMap(({ text }) => text.split(/[^\p{L}\d_$]+/u));
  const mentions = (name: string): number => words.filter((word) => word === name).length;
  const atLiteral = properties.slice(0, 8).flatMap((property) => {
    const old = "key" in property ? js.keyName(property.key, property.computed) : undefined;
    // Of two spellings, the one that is written less often is the slip.
    const isPlausible = old !== undefined && names.includes(old) && mentions(old) <= mentions(label);
    return "key" in property && isPlausible
      ? [
          {
            title: `rename the property ${quoted(old)} to ${quoted(label)}`,
            edits: renamed(property, property.key, label),
            sure: false,
          },
        ]
      : [];
  });
  return [...atRead, ...atLiteral];
}

/** The expressions of this file that have the whole value, in the order in which it reaches them. */
function carriers({ script: { file }, mismatch: { links } }: Case): js.Syntax[] {
  const whole = links.filter(
    (link) =>
      link.node.file === file &&
      (link.reason === "use" ? link.within.length === 0 : useAt(link)?.index === 0 && link.within.length === 1),
  );
  return [...new Set(whole.map(({ node }) => node.syntax))]
    .filter((syntax) => syntax.type === "Identifier" || js.isMember(syntax) || js.isCall(syntax))
    .slice(0, 4);
}

function missingCall(one: Case): Proposal[] {
  const { value } = one.mismatch;
  const takesNothing =
    value.form === "closure"
      ? value.node.params.length === 0
      : value.form === "instance" && value.shape.signatures(false).some(({ required }) => required === 0);
  return (takesNothing ? carriers(one) : []).map((syntax) => ({
    title: `call ${nameOf(one.script.file, syntax)}`,
    edits: [insertion(js.endOf(syntax), "()")],
    sure: false,
  }));
}

function missingNew({ script: { file }, mismatch: { use, value } }: Case): Proposal[] {
  const applies = js.isClass(value) && use.does === "call" && use.node.file === file;
  return applies
    ? [{ title: "make an object with `new`", edits: [insertion(use.node.at.start, "new ")], sure: true }]
    : [];
}

function spareCall({ script: { file }, mismatch: { use, missing } }: Case): Proposal[] {
  const { syntax } = use.node;
  if (
    missing ||
    use.does !== "call" ||
    use.node.file !== file ||
    syntax.type !== "CallExpression" ||
    syntax.arguments.length > 0 ||
    !js.isMember(syntax.callee)
  )
    return [];
  const edits = [replacement({ start: file.text.lastIndexOf("(", js.endOf(syntax)), end: js.endOf(syntax) }, "")];
  return [{ title: `remove the parentheses after ${nameOf(file, syntax.callee)}`, edits, sure: false }];
}

function missingAwait(one: Case): Proposal[] {
  const { file, survey } = one.script;
  return (js.builtinName(one.mismatch.value) === "Promise" ? carriers(one) : []).flatMap((syntax) => {
    const chain = js.chainTo(survey.program, js.spanOf(syntax));
    const [parent, enclosing] = [chain[chain.indexOf(syntax) - 1], chain.findLast(js.isFunction)];
    if (enclosing ? !enclosing.async : survey.program.sourceType !== "module") return [];
    const isHead = parent && (js.isMember(parent) || js.isCall(parent)) && js.partsOf(parent)[0] === syntax;
    const edits = [
      insertion(js.startOf(syntax), isHead ? "(await " : "await "),
      ...(isHead ? [insertion(js.endOf(syntax), ")")] : []),
    ];
    return [{ title: `wait for ${nameOf(file, syntax)} with \`await\``, edits, sure: false }];
  });
}

/** Likeliest first. */
export function proposalsFor(one: Case): Proposal[] {
  return [missingAwait, missingCall, missingNew, swappedArguments, misspeltProperty, spareCall].flatMap((kind) =>
    kind(one),
  );
}
