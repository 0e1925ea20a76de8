// What the recognisers of this folder ask about a contradiction.
import type { Head, Node, Type } from "../../../../inference/index.js";
import { type Remark, remarkAt } from "../../../core/story.js";
import type { Contradiction } from "../../contradiction/contradiction.js";
import { parentOf } from "../../queries/ancestors.js";
import { argumentsOf, type WholeCall, wholeCall, wholeCallAround } from "../../queries/calls.js";
import type { Describer } from "../../queries/describer.js";
import { isPattern } from "../../queries/forms.js";
import { errorsIn, sidesAt } from "../../queries/solved.js";
import { headOf } from "../../queries/types.js";

const MOST = { nodes: 40, calls: 12, levels: 4 };

/** A question that several recognisers ask is answered once for each contradiction. */
export function remembered<T>(answer: (contradiction: Contradiction) => T): (contradiction: Contradiction) => T {
  const known = new WeakMap<Contradiction, T>();
  return (contradiction) => {
    const result = known.get(contradiction) ?? answer(contradiction);
    known.set(contradiction, result);
    return result;
  };
}

/** The two ends, starting with one whose head passes a test. */
export function endsFrom({ trace }: Contradiction, test: (head: Head) => boolean): [Type, Type] | undefined {
  const side = trace.ends.findIndex((end) => end.kind === "applied" && test(end.head));
  return side < 0 || trace.kind !== "clash" ? undefined : [trace.ends[side], trace.ends[1 - side]];
}

/** The nodes of this file that the path runs through, from where it failed outwards. */
export const nodesOnPath = remembered(({ trace: { links }, program, problem }): readonly Node[] => {
  const failed = Math.max(
    0,
    links.findIndex(({ node }) => node === problem.node),
  );
  const first = Math.max(0, failed - MOST.nodes);
  const near = links.slice(first, failed + MOST.nodes).map((link, i) => ({ link, away: Math.abs(first + i - failed) }));
  const own = near.filter(({ link }) => link.file === program.file).sort((a, b) => a.away - b.away);
  return [...new Set(own.map(({ link }) => link.node))];
});

/** The calls just around the failure, and those on the path. */
export const callsInvolved = remembered((contradiction): readonly WholeCall[] => {
  const { file } = contradiction.program;
  const around: Node[] = [];
  for (let node: Node | undefined = contradiction.problem.node; node && around.length < MOST.levels; ) {
    around.push(node);
    node = parentOf(file, node);
  }
  const applies = [...around, ...nodesOnPath(contradiction)].filter((node) => node.kind === "apply");
  const calls = new Map(applies.map((node) => wholeCall(file, node)).map((call) => [call.node, call]));
  return [...calls.values()].slice(0, MOST.calls);
});

/** Whether the argument that failed has changed places with another, as far as their types tell. */
export function isSwapped({ program, problem }: Contradiction): boolean {
  const call = wholeCallAround(program.file, problem.node);
  const { has, needs } = sidesAt(program, problem);
  const others: Node[] = call ? argumentsOf(call).filter((arg) => arg !== problem.node) : [];
  return (call ? errorsIn(program, call.whole) : []).some((other) => {
    if (other.kind !== "contradiction" || !others.includes(other.node)) return false;
    const sides = sidesAt(program, other);
    return headOf(sides.has) === headOf(needs) && headOf(sides.needs) === headOf(has);
  });
}

export const mustBe = (words: Describer, has: Type, needs: Type): string =>
  `this is ${words.code(has)}, but must be ${words.code(needs)}`;

/** Both whole types, at the place where they met. */
export function failureMark({ program, problem }: Contradiction, words: Describer): Remark {
  const { file } = program;
  const { node } = problem;
  const { has, needs } = sidesAt(program, problem);
  if (isPattern({ file, node }))
    return remarkAt(file, node.at, `this matches ${words.code(has)}, but the value is ${words.code(needs)}`);
  if (program.typing.reasonOf(problem.equation) !== "call" || node.kind !== "apply")
    return remarkAt(file, node.at, mustBe(words, has, needs));
  return remarkAt(file, node.at, `this calls ${words.code(has)} as if it were ${words.code(needs)}`);
}
