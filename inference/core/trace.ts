// Turns a failure, or a question about a type, into the minimal chain of equations that answers it.
import {
  type Equation,
  edgeOf,
  type Failure,
  isEquation,
  normalise,
  type Path,
  shrink,
  Unifier,
  type Vertex,
} from "../../unifier/index.js";
import { Expansion, type Tie } from "./expansion.js";
import { neighbourhoodOf } from "./sides.js";
import type { SourceFile, SyntaxNode } from "./site.js";
import type { Head, Type } from "./types.js";
import type { Origin, Reason, Typing } from "./typing.js";

/** One step down into a type. */
export interface Descent {
  readonly head: Head;
  readonly index: number;
}

export interface Link<Node extends SyntaxNode> {
  readonly node: Node;
  readonly reason: Reason;
  readonly file: SourceFile;
  /** Where in the equation's type the part in question is, outermost first. */
  readonly within: readonly Descent[];
  /** Whether the path goes from the context's side of the equation to the node's own. */
  readonly inwards: boolean;
  /** How many polymorphic definitions were entered to get here. */
  readonly depth: number;
  /** In a cycle, how many of the loop's steps down the path has taken before it. */
  readonly descents?: number;
}

export interface Trace<Node extends SyntaxNode> {
  readonly kind: Failure["kind"];
  /** In order from one end to the other. */
  readonly links: readonly Link<Node>[];
  /** The types at the two ends, with their variables in common. A cycle has the same at both. */
  readonly ends: readonly [Type, Type];
  /** For a cycle, where the type lies inside itself. */
  readonly loop: readonly Descent[];
  readonly ties: readonly Tie<Node>[];
}

/** If entering all definitions takes too much, fewer are entered. */
const DEPTHS = [Number.POSITIVE_INFINITY, 2, 0];
const TIE_STATES = 20_000;
const PROBE: Head = { kind: "type", name: "?", manifest: undefined };

function expand<Node extends SyntaxNode>(typing: Typing<Node>, ...paths: Path[]): Expansion<Node> | undefined {
  for (const depth of DEPTHS) {
    const expansion = new Expansion(typing, depth);
    if (paths.every((path) => expansion.add(path))) return expansion;
    if (expansion.root.inner.size === 0) break;
  }
  return undefined;
}

/** Undefined only if even the path within the file is too long to write out. */
export function traceFailure<Node extends SyntaxNode>(typing: Typing<Node>, failure: Failure): Trace<Node> | undefined {
  const expansion = expand(typing, failure.path);
  return expansion && minimalTrace(expansion);
}

/**
 * Why the part `within` the type of `vertex` has its head. The chain runs from the cause to the vertex.
 * It is found as the failure that the opposite claim would give.
 */
export function traceType<Node extends SyntaxNode>(
  typing: Typing<Node>,
  vertex: Vertex,
  within: readonly Descent[],
): Trace<Node> | undefined {
  const trace = probed(typing, vertex, [within]);
  return trace && (trace.ends[0].kind === "unknown" ? reversed(trace) : trace);
}

/** Why two parts of the type of `vertex` are the same variable. */
export function traceSameness<Node extends SyntaxNode>(
  typing: Typing<Node>,
  vertex: Vertex,
  parts: readonly [readonly Descent[], readonly Descent[]],
): Trace<Node> | undefined {
  return probed(typing, vertex, parts);
}

/** The failure of claiming, for each of some parts of a type, a head that nothing else has. */
function probed<Node extends SyntaxNode>(
  typing: Typing<Node>,
  vertex: Vertex,
  ways: readonly (readonly Descent[])[],
): Trace<Node> | undefined {
  const { unifier } = typing;
  const descents = ways.map((within) => {
    const parts = [unifier.resolve(vertex)];
    for (const { index } of within) parts.push(unifier.resolve(typing.graph.child(parts[parts.length - 1], index)));
    return parts;
  });
  const pathTo = (parts: readonly Vertex[], k: number): Path =>
    unifier.pathDown(
      vertex,
      ways[k].map(({ index }, i) => typing.graph.branch(parts[i], index)),
      parts[parts.length - 1],
    );
  const expansion = typing.tentatively(() => expand(typing, ...descents.map(pathTo)));
  if (!expansion) return undefined;
  const { graph } = expansion;
  const probes = ways.map((within, k) => {
    const claim = within.reduceRight(
      (inner, { head, index }, i) => {
        const children = typing.graph.children(descents[k][i]).map((_, n) => (n === index ? inner : graph.variable()));
        return graph.term(expansion.symbolOf(head), children);
      },
      graph.term(expansion.symbolOf({ ...PROBE })),
    );
    return expansion.join(expansion.point(expansion.root, vertex), claim);
  });
  return minimalTrace(expansion, probes);
}

/**
 * The equations inside a definition that tie a part of its type to something outside, and so kept that part from
 * being generalised. None if the value restriction did.
 */
export function traceTie<Node extends SyntaxNode>(
  { typing, mark, equations }: Origin<Node>,
  shared: Vertex,
): Link<Node>[] {
  const { graph } = typing;
  let first = equations;
  while (first > 0 && Math.max(graph.left(first - 1), graph.right(first - 1)) >= mark) first--;
  const word = neighbourhoodOf(typing, first, equations).outwards(shared, mark, TIE_STATES) ?? [];
  const expansion = typing.tentatively(() => expand(typing, graph.paths.join(word)));
  return (expansion?.sources ?? []).flatMap((source) =>
    source && !source.tie ? [linkOf(source.context, source.equation, [], true)] : [],
  );
}

export function reversed<Node extends SyntaxNode>(trace: Trace<Node>): Trace<Node> {
  const links = trace.links.map((link) => ({ ...link, inwards: !link.inwards })).reverse();
  return { ...trace, links, ends: [trace.ends[1], trace.ends[0]] };
}

function linkOf<Node extends SyntaxNode>(
  { typing, depth }: Expansion<Node>["root"],
  equation: Equation,
  within: readonly Descent[],
  inwards: boolean,
): Link<Node> {
  return {
    node: typing.nodeOf(equation),
    reason: typing.reasonOf(equation),
    file: typing.file,
    within,
    inwards,
    depth,
  };
}

function minimalTrace<Node extends SyntaxNode>(
  expansion: Expansion<Node>,
  probes: readonly Equation[] = [],
): Trace<Node> | undefined {
  const { graph, sources } = expansion;
  const isReal = (equation: Equation): boolean =>
    probes.includes(equation) || (sources[equation] !== undefined && !sources[equation].tie);
  const given = graph.allEquations().filter((equation) => !isReal(equation));
  const failure = new Unifier(graph).solveAll([...given, ...shrink(graph, graph.allEquations().filter(isReal), given)]);
  if (!failure) return undefined;
  const [links, ties, loop]: [Link<Node>[], Tie<Node>[], Descent[]] = [[], [], []];
  let within: Descent[] = [];
  for (const letter of normalise(graph.paths, failure.path)) {
    const edge = edgeOf(letter);
    if (isEquation(letter)) {
      const source = sources[edge];
      if (source?.tie) ties.push(source.tie);
      else if (source)
        links.push({ ...linkOf(source.context, source.equation, within, letter > 0), descents: loop.length });
      continue;
    }
    const step = { head: expansion.heads[graph.symbol(graph.source(edge))], index: graph.position(edge) };
    if (letter > 0 && within.length === 0) loop.push(step);
    within = letter < 0 ? [step, ...within] : within.slice(1);
  }
  return { kind: failure.kind, links, ties, loop, ends: readEnds(expansion, failure) };
}

function readEnds<Node extends SyntaxNode>({ originals }: Expansion<Node>, { from, to }: Failure): [Type, Type] {
  const [a, b] = [originals.get(from), originals.get(to)];
  if (a && b && a.typing === b.typing) return a.typing.read(a.vertex, b.vertex) as [Type, Type];
  const read = (end: typeof a): Type => end?.typing.read(end.vertex)[0] ?? { kind: "unknown" };
  return [read(a), read(b)];
}
