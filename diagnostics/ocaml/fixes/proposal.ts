// What the kinds of fix are given, and what they give back.
import type { Entry, Expression, Node, Program, SourceFile, TextEdit, Type, Value } from "../../../inference/index.js";
import { descendantsOf } from "../../../inference/index.js";
import type { Contradiction } from "../contradiction/contradiction.js";
import { parentOf } from "../queries/ancestors.js";
import { valueAt } from "../queries/forms.js";
import { boundBefore, unhidden } from "../queries/scope.js";
import { differenceOf } from "../words/types.js";

/** How likely an edit is to be what the author meant, given that it cures the error. Each step is a factor of e. */
export const LIKELIHOOD = {
  /** The error has all the marks of one well-known mistake. */
  telling: 4,
  /** It keeps all that was written, and changes only how it is put. */
  high: 2,
  fair: 1,
  low: 0,
  /** It throws code away. */
  remote: -1.5,
} as const;

/** An edit that has yet to be checked. */
export interface Proposal {
  /** The node that is wrong, if this is the right fix. */
  readonly node: Node;
  readonly title: string;
  readonly edits: readonly TextEdit[];
  readonly likelihood: number;
  /** For a telling one: the mistake in words, to stand in place of the usual headline. */
  readonly headline?: string;
  readonly mistake?: string;
}

/** An expression that may be to blame. The types are those that it has and needs when it is cut loose. */
export interface TypedSuspect {
  readonly program: Program;
  readonly file: SourceFile;
  readonly node: Expression;
  readonly parent: Node | undefined;
  readonly has: Type;
  readonly needs: Type;
  /** Whether cutting it loose cures the error. */
  readonly cures: boolean;
}

export interface Kind {
  /** Proposals for one expression. */
  readonly at?: (suspect: TypedSuspect) => Proposal[];
  /** Proposals that come from the shape of the whole contradiction. */
  readonly about?: (contradiction: Contradiction) => Proposal[];
}

/** A quick test that spares most hopeless proposals their trial. */
export function mayBe(type: Type, wanted: Type): boolean {
  return differenceOf(type, wanted) === undefined;
}

export interface Nearby {
  readonly name: string;
  readonly type: Type;
  /** Nothing in its definition's phrase uses it, which suggests that it was meant to be used. */
  readonly isUnused: boolean;
  readonly isLocal: boolean;
}

const MOST_NEARBY = 14;

function variablesIn(root: Node): Node[] {
  return descendantsOf(root).filter(({ kind }) => kind === "variable");
}

const usedInPhrase = new WeakMap<Node, Set<Node | undefined>>();

/** The user's own values that are in scope at an expression, innermost first. */
export function nearbyValues({ program, node }: { program: Program; node: Node }): Nearby[] {
  const { item } = program.units[program.indexAt(node.at.start)].phrase;
  const used = usedInPhrase.get(item) ?? new Set(variablesIn(item).map((variable) => valueAt(variable)?.place?.node));
  usedInPhrase.set(item, used);
  const own = unhidden(
    boundBefore(program, node.at.start, node.at.scope as Entry | undefined),
    "value",
    4 * MOST_NEARBY,
  ).filter(
    (entity): entity is Value =>
      entity.kind === "value" && entity.place?.file === program.file && /^[a-z]/.test(entity.name),
  );
  return own.slice(0, MOST_NEARBY).map(({ name, type, place }) => {
    const isLocal = place !== undefined && place.node.at.start >= item.at.start;
    const isOwnName = place !== undefined && parentOf(place.file, parentOf(place.file, place.node) ?? item) === item;
    const known = place && place.node.at.type >= 0 && isLocal ? program.typing.read(place.node.at.type)[0] : type;
    return { name, type: known, isUnused: isLocal && !isOwnName && !used.has(place.node), isLocal };
  });
}
