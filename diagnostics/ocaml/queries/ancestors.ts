// Finds the nodes around a node, or around an offset.
import { childrenOf, type Node, nodesAt, type Program, programOf, type SourceFile } from "../../../inference/index.js";

/** Filled for a whole phrase when one of its nodes is first asked about. */
const parents = new WeakMap<Node, Node | undefined>();

export function parentOf(file: SourceFile, node: Node): Node | undefined {
  const program = parents.has(node) ? undefined : programOf(file);
  const index = program?.indexAt(node.at.start) ?? 0;
  const unit = program?.units[index];
  if (program && unit?.dormant && node.kind === "name") return parentOfForgotten(program.phraseAt(index).item, node);
  if (unit && !parents.has(unit.phrase.item)) noteParents(unit.phrase.item);
  return parents.get(node);
}

function noteParents(root: Node): void {
  parents.set(root, undefined);
  const pending: Node[] = [root];
  for (let parent = pending.pop(); parent; parent = pending.pop()) {
    for (const child of childrenOf(parent)) {
      parents.set(child, parent);
      pending.push(child);
    }
  }
}

/** Of a large file's type definitions only the names are kept. Each takes the place of its twin in a new tree. */
function parentOfForgotten(root: Node, name: Node): Node | undefined {
  noteParents(root);
  parents.set(name, nodesAt(root, name.at.start).at(-2));
  return parents.get(name);
}

/** From the parent outwards. */
export function* ancestorsOf(file: SourceFile, node: Node): Generator<Node> {
  for (let parent = parentOf(file, node); parent; parent = parentOf(file, parent)) yield parent;
}

/** The nodes around an offset, outermost first. */
export function chainAt(program: Program, offset: number): Node[] {
  const item = program.units[program.indexAt(offset)]?.phrase.item;
  return item && item.at.start <= offset && offset <= item.at.end ? nodesAt(item, offset) : [];
}

/** The innermost expression or pattern at an offset. */
export function typedNodeAt(program: Program, offset: number): Node | undefined {
  return chainAt(program, offset).findLast(({ at }) => at.type >= 0);
}
