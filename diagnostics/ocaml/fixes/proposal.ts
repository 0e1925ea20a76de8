// What the kinds of fix are given, and what they give back.
import type { Expression, Node, Program, SourceFile, TextEdit, Type } from "../../../inference/index.js";
import type { Contradiction } from "../contradiction/contradiction.js";
import { differenceOf } from "../queries/types.js";

/** How likely an edit is to be what the author meant, given that it cures the error. Each step is a factor of e. */
export const LIKELIHOOD = {
  /** The error has all the marks of one well-known mistake. */
  telling: 4,
  /** It keeps all that was written, and changes only how it is put. */
  high: 2,
  fair: 1,
  low: 0,
  /** It is not worth offering, and only shows that a change in that place would do. */
  remote: -1.5,
} as const;

/** An edit that has yet to be checked. */
export interface Proposal {
  /** The node that is wrong, if this is the right fix. */
  readonly node: Node;
  readonly title: string;
  readonly edits: readonly TextEdit[];
  readonly likelihood: number;
  /** What it rises to if the edit cures several errors, which is evidence in itself. */
  readonly ifWide?: number;
  /** For a telling one: the mistake in words, to stand in place of the usual headline. */
  readonly headline?: string;
  /** With it, what stands at the caret. The two then take the place of the chains of reasons. */
  readonly label?: string;
  /** It puts one name in place of another, which throws the first away. */
  readonly replacesName?: boolean;
  /** It only adds, moves or removes parentheses. */
  readonly regroups?: boolean;
  /** It takes code away, and puts none in its place. */
  readonly deletes?: boolean;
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

export const isMatched = ({ node, parent }: TypedSuspect): boolean =>
  parent?.kind === "match" && parent.subject === node;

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
