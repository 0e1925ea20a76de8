// The places that may be to blame for a mismatch.
import { type Descent, javascript as js, type SourceFile } from "../../inference/index.js";
import { quoted } from "../core/english.js";
import { contains } from "../core/spans.js";
import { type Passing, parameterOf, passingAt, useAt, type Way } from "./steps.js";
import { nameOf, partName } from "./words.js";

export interface Suspect {
  readonly node: js.Node;
  /** From the suspect down to the value. */
  readonly within: readonly Descent[];
  /** The call that it is an argument of, or that it is. */
  readonly call?: js.Call;
  /** The parameter that it is passed as. */
  readonly parameter?: string;
  /** It is a call that only brings together the functions between which the value goes. This one holds the value. */
  readonly inner?: Suspect;
}

/** The part of a suspect that is at fault. An argument that is too long to quote goes by its parameter's name. */
export function subjectOf({ node, within, parameter }: Suspect): string {
  const name = nameOf(node.file, node.syntax);
  return partName(within, parameter && within.length > 0 && !/^`[\w$.]+`$/.test(name) ? quoted(parameter) : name);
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
export function operandOf({ node: { file, syntax }, does }: js.Use, operand: number, way: Way): js.Node {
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

/** The last call that gives the whole promise, which is where an `await` would go. */
function unawaited(way: Way): Suspect[] {
  const link = way.findLast((one) => js.isCall(one.node.syntax) && useAt(one)?.index === 0 && one.within.length === 1);
  return link ? [{ node: link.node, within: [] }] : [];
}

/** Likeliest first, and all in `file`. */
export function suspectsOf(file: SourceFile, { use, entry, operand, links, missing, value }: js.Mismatch): Suspect[] {
  const passed = (use.does === "name" ? [] : openCalls(links)).map(({ node, call, link, index }) => ({
    parameter: parameterOf(links[links.indexOf(link) + 1], index),
    node,
    call,
    within: link.within.slice(1),
  }));
  const [{ node: made, reason } = { node: use.node, reason: "form" }] = links;
  const omitted =
    reason === "optional" && js.isCall(made.syntax) ? [{ node: made, within: [], call: made.syntax }] : [];
  const promised = js.builtinName(value) === "Promise" ? unawaited(links) : [];
  const read = missing?.read.does === "read" ? missing.read.node : undefined;
  const used = {
    node:
      read && js.isMember(read.syntax)
        ? new js.Node(read.file, read.syntax.property)
        : (read ?? operandOf(use, operand, links)),
    within: [],
  };
  const all =
    missing?.meant && read
      ? [used, ...passed]
      : [...promised, ...omitted, ...outermost(entry, passed[0]), ...passed, used];
  const rest = [made, ...links.map(({ node }) => node)].map((node) => ({ node, within: [] }));
  const own = [...all, ...rest.slice(0, all.some(({ node }) => node.file === file) ? 1 : undefined)].filter(
    ({ node }) => node.file === file,
  );
  return own.filter(({ node }, i) => own.findIndex((other) => other.node.syntax === node.syntax) === i);
}
