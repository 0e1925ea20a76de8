// The evidence about each suspect, as numbers for the model.
//
// None of it is a name that the user chose, layout, or a position in the file, so that it carries over to other programs.
import { childrenOf, type Node, PREDEFINED, type Type } from "../../../inference/index.js";
import { contains } from "../../core/spans.js";
import { type Contradiction, pathsOf } from "../contradiction/contradiction.js";
import { isDemand } from "../contradiction/ends.js";
import type { UnrankedFix } from "../fixes/checking.js";
import { mayBe } from "../fixes/proposal.js";
import { ancestorsOf, parentOf } from "../queries/ancestors.js";
import { callAround, definitionAt, isPattern, isType, valueAt } from "../queries/forms.js";
import { type Nearby, nearbyValues, usesIn } from "../queries/scope.js";
import { differenceOf, headOf, spineOf } from "../queries/types.js";
import type { Suspect } from "../trials/suspects.js";

export type Features = ReadonlyMap<string, number>;
type Numbers = Readonly<Record<string, number>>;

const NONE = -9;
const BASIC = new Set<unknown>([
  PREDEFINED.int,
  PREDEFINED.float,
  PREDEFINED.string,
  PREDEFINED.bool,
  PREDEFINED.unit,
  PREDEFINED.list,
]);

function classOf(type: Type | undefined): string {
  const head = headOf(type);
  return !head ? "any" : head.kind !== "type" ? head.kind : BASIC.has(head) ? head.name : "other";
}

function formOf(node: Node | undefined): string {
  if (node?.kind === "apply") return node.form;
  if (node?.kind === "list" && node.elements.length === 0) return "empty";
  return node && isType(node) ? "type" : (node?.kind ?? "none");
}

/** The number of nodes, counted no further than a limit. */
function sizeOf(root: Node, limit = 24): number {
  const nodes = [root];
  for (const node of nodes) if (nodes.length < limit) nodes.push(...childrenOf(node).slice(0, limit));
  return Math.min(limit, nodes.length);
}

export class FeatureReader {
  private readonly paths: Node[][][];
  private readonly sliced: ReadonlySet<Node>;
  private readonly values = new Map<object | undefined, Nearby[]>();
  /** The features of the current suspect that say which of several kinds something is. */
  private flags: string[] = [];
  private readonly sizes = new Map<Node, number>();
  private readonly curing: readonly Node[];

  constructor(
    private readonly contradiction: Contradiction,
    private readonly suspects: readonly Suspect[],
    private readonly fixes: readonly UnrankedFix[],
  ) {
    this.paths = pathsOf(contradiction);
    this.sliced = new Set(contradiction.slice.map(({ node }) => node));
    this.curing = suspects.filter(({ effect }) => effect?.cured.has(contradiction.problem)).map(({ node }) => node);
  }

  about(suspect: Suspect): Features {
    const { node } = suspect;
    this.flags = [];
    const parts = [
      this.form(node),
      this.context(node),
      this.cut(suspect),
      this.standIns(suspect),
      this.path(node),
      this.votes(node),
      this.mending(node),
    ];
    const features = new Map<string, number>();
    for (const part of parts) for (const name in part) features.set(name, part[name]);
    for (const name of this.flags) features.set(name, 1);
    return features;
  }

  private form(node: Node): Numbers {
    const { file } = this.contradiction.program;
    const parent = parentOf(file, node);
    const call = callAround(file, node);
    const subject = valueAt(node.kind === "apply" ? node.callee : node);
    this.flags.push(
      `is ${formOf(node)}`,
      `in ${formOf(parent)}`,
      `names ${subject ? (subject.place ? subject.binding : "library") : "nothing"}`,
    );
    return {
      pattern: Number(isPattern({ file, node })),
      callee: Number(call?.position === -1),
      argumentsAfter: call && call.position >= 0 ? call.args.length - 1 - call.position : NONE,
      argumentOfOwn: Number(call !== undefined && valueAt(call.callee)?.place !== undefined),
      arguments: node.kind === "apply" ? node.args.length : NONE,
      size: sizeOf(node),
      uses: this.usesOf(subject?.place?.file === file ? subject.place.node : undefined),
    };
  }

  /** How often a name is used, if the phrase that fails binds it. */
  private usesOf(binder: Node | undefined): number {
    const { program, problem } = this.contradiction;
    const { item } = program.units[program.indexAt(problem.node.at.start)].phrase;
    return binder && contains(item.at, binder.at) ? Math.min(6, usesIn(item).get(binder) ?? 0) : NONE;
  }

  /** The definition that the node is in, and how much of the contradiction lies there. */
  private context(node: Node): Numbers {
    const { program, problem, slice } = this.contradiction;
    const { file } = program;
    const ancestors: Node[] = [];
    for (const ancestor of ancestorsOf(file, node)) if (ancestors.push(ancestor) === 30) break;
    const binding = ancestors.find((ancestor) => ancestor.kind === "binding");
    if (binding && !this.sizes.has(binding)) this.sizes.set(binding, sizeOf(binding, 60));
    const within = (outer: Node | undefined): number =>
      outer
        ? slice.slice(0, 40).filter((place) => contains(outer.at, place.node.at)).length / Math.min(40, slice.length)
        : NONE;
    const defined = definitionAt(node);
    const [first, second] = childrenOf(node);
    const isPassedThrough = ({ kind }: Node): boolean => ["let", "if", "match", "case", "sequence"].includes(kind);
    this.flags.push(
      `two above ${formOf(ancestors[1])}`,
      `first part ${formOf(first)}`,
      `second part ${formOf(second)}`,
      `defined as ${formOf(defined)}`,
      `result of ${formOf(ancestors.find((ancestor) => !isPassedThrough(ancestor)))}`,
      `within a definition of ${formOf(binding?.value)}`,
    );
    return {
      definitionsAround: ancestors.filter(({ kind }) => kind === "binding").length,
      definitionSize: binding ? (this.sizes.get(binding) ?? NONE) : NONE,
      sliceInDefinition: within(binding),
      sliceInParent: within(ancestors[0]),
      failsInDefinition: Number(binding !== undefined && contains(binding.at, problem.node.at)),
      unusedInScope: this.valuesAt(node).filter(({ isUnused }) => isUnused).length,
      errorsInPhrase: Math.min(6, program.units[program.indexAt(node.at.start)].problems.length),
    };
  }

  private valuesAt(node: Node): readonly Nearby[] {
    const { program } = this.contradiction;
    const { scope } = node.at;
    if (scope && !this.values.has(scope)) this.values.set(scope, nearbyValues({ program, node }));
    return this.values.get(scope) ?? [];
  }

  private cut({ node, effect }: Suspect): Numbers {
    const { has, needs } = effect ?? {};
    const difference = has && needs && differenceOf(has, needs);
    const most = Math.max(
      ...this.suspects.map((other) => (other.effect ? other.effect.cured.size - other.effect.caused : 0)),
    );
    const inside = this.curing.filter((other) => other !== node && contains(node.at, other.at)).length;
    this.flags.push(
      `has ${classOf(has)}`,
      `needs ${classOf(needs)}`,
      `has part ${classOf(difference?.left)}`,
      `needs part ${classOf(difference?.right)}`,
    );
    return {
      cures: Number(effect?.cured.has(this.contradiction.problem) ?? false),
      cured: effect?.cured.size ?? NONE,
      caused: effect?.caused ?? NONE,
      behindBestCut: effect ? most - effect.cured.size + effect.caused : NONE,
      differenceDepth: difference?.within.length ?? NONE,
      spareArrows: has && needs ? spineOf(has).parameters.length - spineOf(needs).parameters.length : NONE,
      curingInside: inside,
      curingOutside: this.curing.filter((other) => other !== node && contains(other.at, node.at)).length,
      curingInAll: this.curing.length,
    };
  }

  /** What else has the type that is needed here: a name in scope, or a part of the node itself. */
  private standIns({ node, effect }: Suspect): Numbers {
    const { program, problem } = this.contradiction;
    const needs = effect?.cured.has(problem) ? effect.needs : undefined;
    if (!needs) return { fittingNames: NONE, fittingLocals: NONE, fittingUnused: NONE, fittingParts: NONE };
    const names = this.valuesAt(node).filter(({ type }) => mayBe(type, needs));
    const ownType = (part: Node): Type | undefined =>
      this.suspects.find((other) => other.node === part)?.effect?.has ??
      (part.at.type < 0 ? undefined : program.typing.read(part.at.type)[0]);
    const parts = childrenOf(node).slice(0, 6).map(ownType);
    return {
      fittingNames: names.filter(({ type }) => headOf(type)).length,
      fittingLocals: names.filter(({ isLocal }) => isLocal).length,
      fittingUnused: names.filter(({ isUnused }) => isUnused).length,
      fittingParts: parts.filter((type) => type && mayBe(type, needs)).length,
    };
  }

  private path(node: Node): Numbers {
    const { trace, problem, program, slice } = this.contradiction;
    const { links } = trace;
    const own = links.flatMap((link, i) => (link.node === node ? [i] : []));
    const ends = [links[0], links[links.length - 1]];
    const end = ends.find((link) => link.node === node || (node.kind === "apply" && link.node === node.callee));
    this.flags.push(`fails by ${program.typing.reasonOf(problem.equation)}`);
    return {
      cycle: Number(trace.kind === "cycle"),
      inSlice: Number(this.sliced.has(node)),
      sliceSize: Math.min(40, slice.length),
      sliceInside:
        this.suspects.filter((other) => this.sliced.has(other.node) && contains(node.at, other.node.at)).length /
        Math.min(40, slice.length),
      links: own.length,
      fromEnd: own.length > 0 ? Math.min(own[0], links.length - 1 - own[own.length - 1]) : NONE,
      end: end ? (isDemand(end) ? 1 : 2) : 0,
      demandingEnds: ends.filter(isDemand).length,
      endsInside: ends.filter((link) => contains(node.at, link.node.at)).length,
      partDepth: own.length > 0 ? links[own[0]].within.length : NONE,
      definitionDepth: own.length > 0 ? links[own[0]].depth : NONE,
      failed: Number(node === problem.node),
      holdsFailed: Number(contains(node.at, problem.node.at)),
      inFailedPhrase: Number(program.indexAt(node.at.start) === program.indexAt(problem.node.at.start)),
    };
  }

  /** How many places agree with each side, and how many of their paths run through the node. */
  private votes(node: Node): Numbers {
    const through = this.paths.map((side) => side.filter((path) => path.includes(node)).length);
    const side = through[1] > through[0] ? 1 : through[0] > 0 ? 0 : NONE;
    if (side === NONE) return { side, agreeing: NONE, opposing: NONE, outvoted: NONE, shareOfPaths: NONE };
    const [agreeing, opposing] = [this.paths[side].length, this.paths[1 - side].length];
    return { side, agreeing, opposing, outvoted: opposing - agreeing, shareOfPaths: through[side] / agreeing };
  }

  private mending(node: Node): Numbers {
    const { fixes, contradiction } = this;
    const best = (some: readonly UnrankedFix[]): number => Math.max(NONE, ...some.map(({ likelihood }) => likelihood));
    const own = fixes.filter((fix) => fix.node === node);
    const touches = ({ edits }: UnrankedFix): boolean =>
      edits.some(({ start, end }) => start <= node.at.outerStart && node.at.outerEnd <= end);
    const parent = parentOf(contradiction.program.file, node);
    return {
      fixes: own.length,
      bestFix: best(own),
      behindBestFix: own.length > 0 ? best(fixes) - best(own) : NONE,
      fixCures: Math.max(0, ...own.map(({ cured }) => cured.size)),
      bestFixInside: best(fixes.filter((fix) => fix.node !== node && contains(node.at, fix.node.at))),
      bestFixOfParent: best(fixes.filter((fix) => fix.node === parent)),
      bestFixThatReplaces: best(fixes.filter(touches)),
      bestFixOfAll: best(fixes),
    };
  }
}
