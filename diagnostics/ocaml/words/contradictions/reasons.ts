// The two chains of reasons, and the whole path as steps. Both are made of the same sentences.
import type { Node } from "../../../../inference/index.js";
import { counted, listed } from "../../../core/english.js";
import { contains } from "../../../core/spans.js";
import { type Chain, type Clause, type Remark, remarkAt, type Step, type Story, stepAt } from "../../../core/story.js";
import { type Tie, tiesOf } from "../../contradiction/ties.js";
import { ancestorsOf } from "../../queries/ancestors.js";
import { bindingOf, isPattern, operatorOf, valueAt } from "../../queries/forms.js";
import { mention } from "../../queries/naming.js";
import { focusOf } from "../../queries/tokens.js";
import { bare } from "../../queries/types.js";
import { chosen, clausesOf, type End, type IsNear } from "./chains.js";
import { cycleTopic } from "./cycles.js";
import { endRemark } from "./ends.js";
import type { Marks } from "./marks.js";
import type { Scene } from "./scene.js";
import { type Told, toldTies } from "./ties.js";

/** The chains start where the headline and the marks leave off. */
export function reasonsOf(scene: Scene, { told, showsAnchor }: Marks): Pick<Story, "chains" | "steps"> {
  const { links, subject, anchor } = scene.route;
  const [before, after] = tiesAround(scene);
  const [first, last] = [endOf(scene, 0), endOf(scene, 1)];
  const isNear = nearness(scene);
  // Of a cycle's anchor there is nothing to say if it is the subject, or if its type is only a variable.
  const isPlainAnchor =
    anchor !== undefined && (mention(anchor) === mention(subject) || anchor.within.length === anchor.common);
  const own = before.toReversed();
  const others = after.filter((one) => one.tie.to > told && (anchor || !restatesDemand(scene, one)));
  const sibling =
    scene.demand?.kind === "sibling" && scene.demand.other.index === told ? scene.demand.other.node : undefined;
  const isEvident = (ties: readonly Told[], end: End, node: Node | undefined): boolean =>
    chosen(ties, isNear).length === 0 && node !== undefined && !anchor && makes(node, end.link.node);
  const needsNoReason = chosen(others, isNear).length === 0 && (told >= links.length - 2 || anchor !== undefined);
  const chains: Chain[] = [
    {
      title: titleOf(scene, 0),
      clauses: isEvident(own, first, subject.node)
        ? []
        : clausesOf(own, showsAnchor || isPlainAnchor ? undefined : first, isNear),
    },
    {
      title: titleOf(scene, 1),
      clauses:
        needsNoReason || isEvident(others, last, sibling)
          ? []
          : aboutIt(scene, clausesOf(others, anchor ? undefined : last, isNear)),
    },
  ];
  const arity = arityChain(scene);
  const start = subject.index === 0 ? [] : [stepOf(first.remark, "start")];
  const shown = new Set([...chosen(own, isNear), ...chosen(after, isNear)]);
  const way = (ties: readonly Told[]): Step[] =>
    ties.map((one) => ({ ...stepOf(one, "way"), folded: !shown.has(one) }));
  return {
    chains: arity ? [arity] : chains.filter(({ clauses }) => clauses.length > 0),
    steps: [
      ...start,
      ...way(before),
      subjectStep(scene, start.length > 0 ? "way" : "start"),
      ...way(after),
      stepOf(last.remark, "end"),
    ],
  };
}

/** Where a call has too many arguments, the parameters that were written say more than the type of the result. */
function arityChain({ surplus, route: { subject } }: Scene): Chain | undefined {
  const value = surplus && valueAt(subject.node);
  const definition = value && bindingOf(value)?.value;
  if (!value?.place || definition?.kind !== "fun" || definition.parameters.length !== surplus?.taken) return undefined;
  const { file } = value.place;
  const names = listed(definition.parameters.map((node) => mention({ file, node })));
  const clause = remarkAt(file, value.place.node.at, `${mention(subject)} is defined with ${names}`);
  return { title: `why ${counted(surplus.taken, "argument")}`, clauses: [clause] };
}

/** A cycle has no end to skip to, so all of it counts as near. */
function nearness({ route: { subject, anchor }, culprit }: Scene): IsNear {
  const homes = [subject.node, culprit].flatMap(
    (node) => [...ancestorsOf(subject.file, node)].findLast(({ kind }) => kind === "binding") ?? [],
  );
  return (remark) =>
    anchor !== undefined || (remark.file === subject.file && homes.some(({ at }) => contains(at, remark)));
}

/** The marked code need not be quoted again, unless it is a name. */
function aboutIt({ carrier: { stop } }: Scene, clauses: readonly Clause[]): Clause[] {
  const name = `${mention(stop)} `;
  const isQuoted = stop.node.kind !== "variable" && clauses[0]?.message.startsWith(name);
  return clauses.map((one, i) =>
    i === 0 && isQuoted ? { ...one, message: `it ${one.message.slice(name.length)}` } : one,
  );
}

const stepOf = (remark: Remark, role: Step["role"]): Step => stepAt(remark.file, remark, remark.message, role);

/** A call that the subject lies inside of is not told as a whole, so each side is read on its own. */
function tiesAround({ route: { links, subject, anchor } }: Scene): [Told[], Told[]] {
  const isCycle = anchor !== undefined;
  const all = tiesOf(links, isCycle).filter(
    ({ kind, from, to }) => kind !== "joined" || to <= subject.index || from > subject.index || to === from + 1,
  );
  // The tie of a pattern to its value, or of a function to its call, stands at its own link and leads to its context.
  const isOwn = ({ kind, from, to }: Tie): boolean =>
    to < subject.index ||
    (to === subject.index && (from < to || (!isPattern(subject) && kind !== "passed" && kind !== "called")));
  return [
    toldTies(all.filter(isOwn), isCycle),
    toldTies(
      all.filter((tie) => !isOwn(tie)).map((tie) => ({ ...tie, to: Math.max(tie.to, subject.index + 1) })),
      isCycle,
    ),
  ];
}

/** The headline has said that the value is passed to this function. */
function restatesDemand({ demand, carrier }: Scene, { tie, message }: Told): boolean {
  return (
    demand?.kind === "call" &&
    tie.kind === "passed" &&
    tie.callee === demand.callee.node &&
    / is passed to `[^`]*`$/.test(message) &&
    contains(tie.argument.at, carrier.stop.node.at)
  );
}

/** Whether code shows its type by itself, as a literal or the call of a library function does. */
function makes(node: Node, end: Node): boolean {
  return (
    node === end ||
    (contains(node.at, end.at) &&
      (end.kind !== "variable" || operatorOf(node) === end || node.at.start === end.at.outerStart))
  );
}

function endOf({ route: { links, ends, anchor }, types, teller }: Scene, side: 0 | 1): End {
  const link = links[side === 0 ? 0 : links.length - 1];
  if (!anchor) return { link, remark: endRemark(link, ends[side], teller) };
  const type = teller.words.code(teller.claim(anchor, types.ofAnchor(anchor)));
  return {
    link,
    remark: stepAt(anchor.file, focusOf(anchor), `${mention(anchor)} is ${side === 0 ? "" : "again "}${type}`),
  };
}

function titleOf(scene: Scene, side: 0 | 1): string {
  const {
    route: { ends, anchor, subject },
    shown,
    teller: { words },
  } = scene;
  if (anchor) return `why ${cycleTopic(scene, side)}`;
  const nouns = ends.map((end) => words.outline(bare(end)));
  // Of a list of lists, "a list" would not say which is meant.
  const isAmbiguous = subject.within.length > 0 && nouns.includes(words.outline(shown[0]));
  if (isAmbiguous && shown.every((type) => words.code(type).length < 30)) return `why ${words.code(shown[side])}`;
  return `why ${nouns[0] === nouns[1] ? words.code(ends[side]) : nouns[side]}`;
}

function subjectStep({ route: { subject }, shown, teller: { words } }: Scene, role: Step["role"]): Step {
  const [has, needs] = shown.map((type) => words.code(type));
  const [is, be] = isPattern(subject) && subject.node.kind !== "binder" ? ["matches", "match"] : ["is", "be"];
  return stepAt(subject.file, focusOf(subject), `${mention(subject)} ${is} ${has}, but must ${be} ${needs}`, role);
}
