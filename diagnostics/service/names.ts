// The names in a program, and what each stands for.
import {
  descendantsOf,
  type Entity,
  type Node,
  nodesAt,
  type Program,
  type SourceFile,
  type Span,
  targetOf,
} from "../../inference/index.js";
import type { Spot } from "../finding.js";
import { textOf } from "../tree.js";

export type NameNode = Node & { readonly name: string };

/** The function behind `a.(i)` is a name too, but it is not written. */
export function isWrittenName(node: Node): node is NameNode {
  return (node.kind === "variable" || node.kind === "binder" || node.kind === "name") && node.at.start < node.at.end;
}

/** Without the modules before it, or the parentheses around an operator. */
export function nameSpan(file: SourceFile, node: NameNode): Span {
  const index = textOf(file, node.at).lastIndexOf(node.name);
  return index < 0 ? node.at : { start: node.at.start + index, end: node.at.start + index + node.name.length };
}

/** The nodes around an offset, outermost first. */
export function chainAt(program: Program, offset: number): Node[] {
  const item = program.units[program.indexAt(offset)]?.phrase.item;
  return item && item.at.start <= offset && offset <= item.at.end ? nodesAt(item, offset) : [];
}

export function nameAt(program: Program, offset: number): { node: NameNode; entity: Entity } | undefined {
  const node = chainAt(program, offset).at(-1);
  const entity = node && targetOf(node);
  return node && entity && isWrittenName(node) ? { node, entity } : undefined;
}

/** In the order of the text. With `name`, only the phrases that mention it are looked through. */
export function namesIn(program: Program, name = ""): NameNode[] {
  const phrases = program.units
    .map(({ phrase }) => phrase)
    .filter((phrase) => textOf(program.file, phrase).includes(name));
  return phrases.flatMap(({ item }) => descendantsOf(item).filter(isWrittenName));
}

/** Copies of an entity, as a functor or an edit makes them, are still the same definition. */
export function identityOf(entity: Entity | undefined): object | undefined {
  return entity?.place?.node ?? entity;
}

/** The definition and all uses. */
export function referencesTo(programs: readonly Program[], entity: Entity): (Spot & { readonly node: NameNode })[] {
  return programs.flatMap((program) =>
    namesIn(program, entity.name)
      .filter((node) => identityOf(targetOf(node)) === identityOf(entity))
      .map((node) => ({ file: program.file, node })),
  );
}
