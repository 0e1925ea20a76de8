// A checker for the paper's logic P^U. It reads only the graph, and shares no code with the unifier that it checks.
import type { Graph, Vertex } from "./graph.js";
import { EMPTY, edgeOf, isConcatenation, isEquation, type Path } from "./paths.js";

/** The label of a branch: a function symbol of some arity, and which of its children is taken. */
export interface Projection {
  readonly symbol: number;
  readonly arity: number;
  readonly index: number;
}

/** `path : from --signature--> to`. An empty signature says that the two are equal. */
export interface Judgement {
  readonly from: Vertex;
  readonly to: Vertex;
  readonly signature: readonly Projection[];
}

/** A stretch of path that may still wait for the second half of rule DN: `open` lists its unmatched steps up. */
interface Stretch extends Judgement {
  readonly open: readonly Projection[];
}

const NOTHING = "empty";
type Meaning = Stretch | typeof NOTHING | undefined;

/** The type of a path expression that starts at `from`, or undefined if the logic gives it none. */
export function judge(graph: Graph, path: Path, from: Vertex): Judgement | undefined {
  const known = new Map<Path, Meaning>();
  const meaning = (part: Path): Meaning => {
    if (part === EMPTY) return NOTHING;
    if (!isConcatenation(part)) return edge(graph, part);
    return part > 0 ? known.get(part) : symmetry(known.get(-part));
  };
  for (const part of graph.paths.parts(path).order) {
    known.set(part, transitivity(meaning(graph.paths.first(part)), meaning(graph.paths.second(part))));
  }
  const whole = meaning(path);
  if (whole === NOTHING) return { from, to: from, signature: [] };
  if (!whole || whole.from !== from || whole.open.length > 0) return undefined;
  return { from, to: whole.to, signature: whole.signature };
}

function edge(graph: Graph, letter: Path): Meaning {
  const index = edgeOf(letter);
  if (isEquation(letter)) {
    const forwards = { from: graph.left(index), to: graph.right(index), signature: [], open: [] };
    return letter > 0 ? forwards : symmetry(forwards);
  }
  const [parent, child] = [graph.source(index), graph.target(index)];
  const label = [{ symbol: graph.symbol(parent), arity: graph.arity(parent), index: graph.position(index) }];
  return letter > 0
    ? { from: parent, to: child, signature: label, open: [] }
    : { from: child, to: parent, signature: [], open: label };
}

function symmetry(stretch: Meaning): Meaning {
  if (!stretch || stretch === NOTHING) return stretch;
  if (stretch.signature.length > 0 || stretch.open.length > 0) return undefined;
  return { ...stretch, from: stretch.to, to: stretch.from };
}

/** Rule TRANS, and rule DN wherever a step up in the first half meets a step down in the second. */
function transitivity(first: Meaning, second: Meaning): Meaning {
  if (first === NOTHING) return second;
  if (second === NOTHING) return first;
  if (!first || !second || first.to !== second.from) return undefined;
  const matched = Math.min(first.open.length, second.signature.length);
  for (let i = 0; i < matched; i++) {
    const [up, down] = [first.open[first.open.length - 1 - i], second.signature[i]];
    if (up.symbol !== down.symbol || up.arity !== down.arity || up.index !== down.index) return undefined;
  }
  return {
    from: first.from,
    to: second.to,
    signature: [...first.signature, ...second.signature.slice(matched)],
    open: [...first.open.slice(0, first.open.length - matched), ...second.open],
  };
}
