// Finds the whole type that one side of a path gives to a piece of code.
import {
  type Applied,
  type Descent,
  type Node,
  type Program,
  type Type,
  UNKNOWN,
} from "../../../../inference/index.js";
import type { Route } from "../../contradiction/route.js";
import type { Stop } from "../../contradiction/stops.js";
import type { Describer } from "../../queries/describer.js";
import { differenceOf, headOf, partAt, sameWay, skeleton } from "../../queries/types.js";
import type { Effect } from "../../trials/runner.js";

export class WholeTypes {
  constructor(
    private readonly program: Program,
    private readonly route: Route,
    private readonly cuts: ReadonlyMap<Node, Effect | undefined>,
  ) {}

  /** What the subject is. */
  own(): Type {
    const { subject } = this.route;
    return this.at(subject, subject.within, 0, this.cuts.get(subject.node)?.has);
  }

  /** What the subject must be. */
  needed(): Type {
    const { subject, wanted } = this.route;
    return this.at(subject, wanted, 1, this.cuts.get(subject.node)?.needs);
  }

  /** What code after the subject is, or must be. */
  later(stop: Stop, isOwn: boolean): Type {
    const cut = this.cuts.get(stop.node);
    if (isOwn && sameWay(stop.within, this.route.wanted)) return this.needed();
    return this.at(stop, stop.within, 1, isOwn ? cut?.has : cut?.needs);
  }

  ofAnchor(anchor: Stop): Type {
    return this.at(anchor, anchor.within, 0, undefined);
  }

  /** A cut or the solution may know more than the path. Either is used only if it agrees with the path. */
  private at({ file, node }: Stop, within: readonly Descent[], side: 0 | 1, cut: Type | undefined): Type {
    const end = this.route.ends[side];
    if (this.route.anchor) return skeleton(within.slice(0, Math.max(0, within.length - this.route.anchor.common)), end);
    const agrees = (type: Type | undefined): type is Type => headOf(partAt(type, within)) === headOf(end);
    if (agrees(cut)) return cut;
    const [solved] = file === this.program.file && node.at.type >= 0 ? this.program.typing.read(node.at.type) : [];
    return agrees(solved) ? solved : skeleton(within, end);
  }
}

const LONG = 40;
const MOST_PARTS = 200;

/** Of two long types, only what differs is kept, and `_` stands for the rest. */
export function contrasted(has: Type, needs: Type, words: Describer): [Type, Type] {
  const [a, b] = unlettered([has, needs]);
  return [a, b].some((type) => words.code(type).length > LONG) ? [elided(a, b), elided(b, a)] : [a, b];
}

/** A variable that occurs only once says nothing, and its letter would suggest that it does. */
export function unlettered(types: readonly Type[]): Type[] {
  const counts = new Map<Type, number>();
  let left = MOST_PARTS;
  const count = (type: Type): void => {
    counts.set(type, (counts.get(type) ?? 0) + 1);
    if (type.kind === "applied" && left-- > 0) (type.alias ?? type).args.forEach(count);
  };
  types.forEach(count);
  const blank = (type: Type): Type => {
    if (type.kind !== "applied") return counts.get(type) === 1 ? UNKNOWN : type;
    return type.alias
      ? { ...type, alias: { ...type.alias, args: type.alias.args.map(blank) } }
      : { ...type, args: type.args.map(blank) };
  };
  return left > 0 ? types.map(blank) : [...types];
}

function elided(type: Type, other: Type, depth = 0): Type {
  // Where a tuple meets something else, the functions in the tuple are beside the point.
  if (type.kind === "applied" && type.head.kind === "tuple" && !type.alias && headOf(other) !== type.head)
    return { ...type, args: type.args.map((arg) => (headOf(arg)?.kind === "arrow" ? UNKNOWN : arg)) };
  if (type.kind !== "applied" || other.kind !== "applied" || type.head !== other.head || depth > 12) return type;
  if (type.alias && type.alias.head !== other.alias?.head) return type;
  const [own, theirs]: Applied[] = type.alias && other.alias ? [type.alias, other.alias] : [type, other];
  const args = own.args.map((arg, i) =>
    differenceOf(arg, theirs.args[i]) ? elided(arg, theirs.args[i], depth + 1) : UNKNOWN,
  );
  return type.alias ? { ...type, alias: { ...own, args } } : { ...type, args };
}
