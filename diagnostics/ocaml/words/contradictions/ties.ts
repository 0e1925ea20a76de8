// Puts the ties of a path into words.
import { descendantsOf, isFormat, type Node, type Place, type SourceFile } from "../../../../inference/index.js";
import { quoted } from "../../../core/english.js";
import { type Remark, remarkAt } from "../../../core/story.js";
import type { Tie } from "../../contradiction/ties.js";
import { parentOf } from "../../queries/ancestors.js";
import { tailsOf } from "../../queries/branches.js";
import { binderOfFunction, isPattern, valueAt } from "../../queries/forms.js";
import { mention } from "../../queries/naming.js";
import { spanOf } from "./ends.js";
import { joinOf } from "./joins.js";

export interface Told extends Remark {
  readonly tie: Tie;
  /** It only restates the code, or lies inside a call that is told as a whole. */
  readonly isMinor: boolean;
  /** The code that it quotes. */
  readonly names: readonly Node[];
}

export function toldTies(ties: readonly Tie[], isCycle = false): Told[] {
  let insideUntil = -1;
  return ties.map((tie) => {
    const told = tell(tie, isCycle);
    if (tie.to <= insideUntil) return { ...told, isMinor: true };
    if (tie.kind !== "joined" || tie.to <= tie.from + 1) return told;
    // One of the user's own functions is told by its inside, where its type alone says too little.
    if (!joinOf(tie.links, tie.parameter).isPlain && tie.links[0].node.kind === "variable")
      return { ...told, isMinor: told.isMinor || isOwn(tie) };
    insideUntil = tie.to;
    return told;
  });
}

const isOwn = ({ links: [link] }: Tie & { kind: "joined" }): boolean => valueAt(link.node)?.origin !== undefined;

/** In a cycle, how data is built is the very point. Elsewhere it only restates the code. */
function tell(tie: Tie, isCycle: boolean): Told {
  const { file } = tie;
  const name = (node: Node): string => mention({ file, node });
  const told = (at: Node, message: string, names: readonly Node[], isMinor = false): Told => ({
    ...remarkAt(file, at.kind === "cons" || at.kind === "construct" ? at.at : spanOf({ file, node: at }), message),
    tie,
    isMinor,
    names,
  });
  switch (tie.kind) {
    case "passed": {
      const { argument, callee, parameter } = tie;
      if (!parameter) return told(argument, `${name(argument)} is passed to ${name(callee)}`, [argument]);
      return told(argument, passedAs(tie, parameter), [argument, parameter.node]);
    }
    case "called":
      return told(tie.call, `${name(tie.callee)} is called in ${name(tie.call)}`, [], !isCycle);
    case "calledBoth": {
      const [a, b] = tie.calls;
      return told(b, `${name(a)} and ${name(b)} are both results of ${name(tie.callee)}`, [], name(a) === name(b));
    }
    case "passedBoth": {
      const [a, b] = tie.arguments;
      return told(b, `${name(tie.callee)} is given both ${name(a)} and ${name(b)}`, [a, b], name(a) === name(b));
    }
    case "joined": {
      const { sentence, names, isTrivial } = joinOf(tie.links, tie.parameter);
      const isFormatted = tie.links.some(({ within }) => within.some(({ head }) => isFormat(head)));
      const { node } = tie.links[0];
      return isFormatted
        ? told(node, `${name(node)} takes its arguments as its format says`, [], true)
        : told(node, sentence, names, isTrivial);
    }
    case "parameter": {
      const { owner, pattern } = tie;
      const verb = owner.kind === "function" ? "has the case" : "takes";
      return told(
        pattern,
        `${functionName(tie, owner)} ${verb} ${name(pattern)}`,
        [pattern],
        pattern.kind === "binder",
      );
    }
    case "returned":
      return told(
        tie.value,
        `${functionName(tie, tie.owner)} ${hasOneResult(tie.owner) ? "returns" : "can return"} ${name(tie.value)}`,
        [tie.value],
      );
    case "defined":
      return told(
        tie.binder,
        `${name(tie.binder)} ${tie.isWhole ? "is" : "can be"} ${name(tie.value)}`,
        [tie.value],
        name(tie.binder) === name(tie.value),
      );
    case "matched":
      return told(tie.pattern, `${name(tie.value)} is matched against ${name(tie.pattern)}`, [tie.value, tie.pattern]);
    case "siblings":
      return told(tie.parts[1], siblings(tie, name), tie.parts);
    case "consed":
      return told(tie.owner, `\`::\` makes ${name(tie.head)} one element of a list`, [tie.head], !isCycle);
    case "listed":
      return told(
        tie.owner,
        `${name(tie.element)} is in the ${tie.owner.kind} ${name(tie.owner)}`,
        [tie.element],
        !isCycle || isArgument(file, tie.owner),
      );
    case "alternatives":
      return told(tie.binder, `${name(tie.binder)} has one type in all alternatives`, []);
  }
}

function passedAs({ file, argument, callee }: Tie & { kind: "passed" }, parameter: Place<Node>): string {
  const [value, taker, name] = [mention({ file, node: argument }), mention({ file, node: callee }), mention(parameter)];
  if (value === name) return `${value} is passed to ${taker}`;
  if (parameter.node.kind !== "binder") {
    const verb = parentOf(parameter.file, parameter.node)?.kind === "parameter" ? "takes" : "matches it against";
    return `${value} is passed to ${taker}, which ${verb} ${name}`;
  }
  return hasNamesake(file, argument, parameter.node)
    ? `${value} becomes the parameter ${name} of ${taker}`
    : `${value} becomes ${name} in ${taker}`;
}

/** Whether a parameter's name means something else in the call itself, so that the bare name would mislead. */
function hasNamesake(file: SourceFile, argument: Node, parameter: Node): boolean {
  const isNamesake = (part: Node): boolean =>
    part.kind === "variable" &&
    parameter.kind === "binder" &&
    part.name === parameter.name &&
    valueAt(part)?.place?.node !== parameter;
  return descendantsOf(parentOf(file, argument) ?? argument).some(isNamesake);
}

/** A tuple that is only there to be passed is told as part of its call. */
const isArgument = (file: SourceFile, node: Node): boolean =>
  node.kind === "tuple" && parentOf(file, node)?.kind === "apply";

function hasOneResult(owner: Node): boolean {
  const bodies =
    owner.kind === "fun" ? [owner.body] : owner.kind === "function" ? owner.cases.map(({ body }) => body) : [];
  return bodies.flatMap(tailsOf).length === 1;
}

function functionName({ file }: Tie, owner: Node): string {
  const binder = binderOfFunction(file, owner);
  return binder ? quoted(binder.name) : "the function";
}

function siblings({ file, owner, parts }: Tie & { kind: "siblings" }, name: (node: Node) => string): string {
  const [a, b] = parts.toSorted((x, y) => x.at.start - y.at.start).map(name);
  if (owner.kind === "cons") return `\`::\` puts ${name(owner.head)} in front of ${name(owner.tail)}`;
  if (owner.kind === "construct") return `${quoted(owner.name.name)} holds ${a} and ${b}`;
  if (owner.kind === "list" || owner.kind === "array") return `${a} and ${b} are in one ${owner.kind}`;
  const isDirect = (part: Node): boolean => {
    const parent = parentOf(file, part);
    return parent === owner || (parent?.kind === "case" && parentOf(file, parent) === owner);
  };
  if (!isPattern({ file, node: parts[0] }))
    return parts.every(isDirect)
      ? `${a} and ${b} are ${owner.kind === "if" ? "branches" : "cases"} of one ${quoted(owner.kind)}`
      : `one ${quoted(owner.kind)} can give both ${a} and ${b}`;
  return owner.kind === "match"
    ? `${name(owner.subject)} is matched against ${a} and ${b}`
    : `${a} and ${b} match the same value`;
}
