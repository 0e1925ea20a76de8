// Writes a slice as a program with holes, as Choppella and Haynes do: whatever fills them, the error stays.
import { applyEdits, type Place, type SourceFile, type Span, type SyntaxNode } from "../../inference/index.js";
import { linesOf } from "./lines.js";

export const HOLE = "□";

export interface HoledLine {
  readonly file: SourceFile;
  /** From zero. */
  readonly line: number;
  readonly text: string;
}

/** What is needed of a language's syntax trees. */
export interface Tree<Node extends SyntaxNode> {
  parentOf(place: Place<Node>): Node | undefined;
  childrenOf(place: Place<Node>): readonly Node[];
  /** It is never a hole itself, though its parts may be. */
  isFixed(place: Place<Node>): boolean;
  outerSpan(node: Node): Span;
  tokensOf(place: Place<Node>): readonly Span[];
}

/** Nobody would read more. */
const MOST = { nodes: 2000, lines: 200 };

export function withHoles<Node extends SyntaxNode>(slice: readonly Place<Node>[], tree: Tree<Node>): HoledLine[] {
  const places = slice.slice(0, MOST.nodes);
  return [...new Set(places.map(({ file }) => file))].flatMap((file) => {
    const own = places.filter((place) => place.file === file);
    const kept = withAncestors(own, tree);
    const holes = holesAround(file, kept, tree);
    const lines = linesOf(file);
    // A line is shown if the slice has a token on it, or if something that holds a part of the slice starts there.
    const starts = [
      ...own.flatMap((place) => tree.tokensOf(place).slice(0, MOST.lines)),
      ...[...kept].map(({ at }) => at),
    ];
    const numbers = [...new Set(starts.map(({ start }) => lines.position(start).line))].sort((a, b) => a - b);
    return numbers.slice(0, MOST.lines).map((line) => ({ file, line, text: holedText(file, lines.line(line), holes) }));
  });
}

function withAncestors<Node extends SyntaxNode>(places: readonly Place<Node>[], tree: Tree<Node>): Set<Node> {
  const kept = new Set<Node>();
  for (const { file, node: first } of places)
    for (let node: Node | undefined = first; node && !kept.has(node); node = tree.parentOf({ file, node }))
      kept.add(node);
  return kept;
}

function holesAround<Node extends SyntaxNode>(file: SourceFile, kept: ReadonlySet<Node>, tree: Tree<Node>): Span[] {
  const holes: Span[] = [];
  const open = new Set(kept);
  for (const parent of open) {
    for (const node of tree.childrenOf({ file, node: parent })) {
      if (kept.has(node) || node.at.start === node.at.end) continue;
      if (tree.isFixed({ file, node })) open.add(node);
      else holes.push(tree.outerSpan(node));
    }
  }
  return holes.sort((a, b) => a.start - b.start);
}

/** A hole that spans lines shows on each of them. */
function holedText({ text }: SourceFile, line: Span, holes: readonly Span[]): string {
  const indent = line.start + (/^[ \t]*/.exec(text.slice(line.start, line.end))?.[0].length ?? 0);
  const edits = holes
    .filter(({ start, end }, i) => start < line.end && end > indent && start >= (holes[i - 1]?.end ?? 0))
    .map(({ start, end }) => ({ start: Math.max(start, indent), end: Math.min(end, line.end), text: HOLE }));
  return applyEdits(text, edits, line.start, line.end).trimEnd();
}
