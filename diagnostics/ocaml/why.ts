// Answers "why does this have this type?" for code that need not be wrong.

import { type Descent, type Node, type Program, type Type, traceType } from "../../inference/index.js";
import type { Reasons } from "../core/reasons.js";
import { Describer } from "./queries/describer.js";
import { nameOf } from "./queries/naming.js";
import { stepsOf } from "./words/contradictions/steps.js";
import { holds } from "./words/types.js";

const MOST_PARTS = 6;

export function whyType(program: Program, node: Node): Reasons {
  const { typing, file } = program;
  const words = new Describer(file);
  const [type] = typing.read(node.at.type);
  const name = nameOf({ file, node });
  const message = `${name} has the type ${words.code(type)}${type.kind === "variable" ? ": nothing restricts it" : ""}`;
  const traces = decidedParts(type).flatMap(([within, part]) => {
    const trace = traceType(typing, node.at.type, within);
    return trace ? [{ trace, message: holds(within, name, part, words) }] : [];
  });
  const parts = traces.map(({ trace, message }) => ({ message, steps: stepsOf({ trace, words, suspect: node }) }));
  return { at: node.at, message, parts, slice: traces.flatMap(({ trace }) => trace.links) };
}

/** That a function is a function needs no reason, if there is anything to say about its parameters or result. */
function decidedParts(whole: Type): [Descent[], Type][] {
  const parts: [Descent[], Type][] = [];
  let visits = 200;
  const visit = (type: Type, within: Descent[]): void => {
    if (type.kind !== "applied" || parts.length === MOST_PARTS || visits-- <= 0) return;
    if (type.head.kind === "type") parts.push([within, type]);
    type.args.forEach((arg, index) => void visit(arg, [...within, { head: type.head, index }]));
  };
  visit(whole, []);
  return parts.length === 0 && whole.kind === "applied" ? [[[], whole]] : parts;
}
