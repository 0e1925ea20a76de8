// The names in a program, and what each stands for.

import { chainAt, textOf } from "../../diagnostics/index.js";
import {
  descendantsOf,
  type Entity,
  type Entry,
  INTERFACE,
  type Module,
  type Node,
  namespaceOf,
  type Place,
  type Program,
  type SourceFile,
  type Span,
  targetOf,
} from "../../inference/index.js";
import { moduleAt } from "./viewpoint.js";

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

export function nameAt(program: Program, offset: number): { node: NameNode; entity: Entity } | undefined {
  const node = chainAt(program, offset).at(-1);
  const entity = node && targetOf(node);
  return node && entity && isWrittenName(node) ? { node, entity } : undefined;
}

/** A name, or one of the modules before it. `container` is the module that is written in front of that. */
export interface Mention {
  readonly at: Span;
  readonly entity: Entity;
  readonly container: Entity | undefined;
  /** Undefined for a module in front of a name. */
  readonly node: NameNode | undefined;
}

export function mentionAt(program: Program, offset: number): Mention | undefined {
  const node = chainAt(program, offset).at(-1);
  if (!node || !isWrittenName(node)) return undefined;
  const modules = "modules" in node ? node.modules : [];
  const from = { program, offset, local: node.at.scope as Entry | undefined };
  const moduleUpTo = (count: number): Entity | undefined =>
    count > 0 ? moduleAt(from, modules.slice(0, count)) : undefined;
  const written = [...textOf(program.file, node.at).matchAll(/[A-Z][\w']*/g)].slice(0, modules.length);
  const index = written.findIndex((word) => offset <= node.at.start + word.index + word[0].length);
  const entity = index < 0 ? targetOf(node) : moduleUpTo(index + 1);
  if (!entity || entity.kind === "unknown") return undefined;
  if (index < 0) return { at: node.at, entity, container: moduleUpTo(modules.length), node };
  const start = node.at.start + written[index].index;
  return { at: { start, end: start + modules[index].length }, entity, container: moduleUpTo(index), node: undefined };
}

/** In the order of the text. With `name`, only the phrases that mention it are looked through. */
export function namesIn(program: Program, name = ""): NameNode[] {
  const phrases = program.units
    .map(({ phrase }) => phrase)
    .filter((phrase) => textOf(program.file, phrase).includes(name));
  return phrases.flatMap(({ item }) => descendantsOf(item).filter(isWrittenName));
}

/** For the definitions of an `.ml` file, the declarations of them in its `.mli`. */
function declarationsIn(program: Program): Map<Node, Node> {
  const pairs = new Map<Node, Node>();
  const pair = (actual: Module, required: Module): void => {
    if (actual.kind !== "structure" || required.kind !== "structure" || actual === required) return;
    for (const entity of required.visible()) {
      const own = actual.find(namespaceOf(entity), entity.name);
      if (own?.place && entity.place) pairs.set(own.place.node, entity.place.node);
      if (own?.kind === "module" && entity.kind === "module") pair(own.module, entity.module);
    }
  };
  const declared = program.outer.find("moduleType", INTERFACE);
  if (declared?.kind === "moduleType") pair(program.exported(), declared.type.module);
  return pairs;
}

/**
 * Gives what tells definitions apart in some programs. Copies of an entity, as a functor or an edit makes them, are the
 * same definition, and so is its declaration in an interface.
 */
export function identities(programs: readonly Program[]): (entity: Entity | undefined) => object | undefined {
  const declarations = new Map(programs.flatMap((program) => [...declarationsIn(program)]));
  return (entity) => (entity?.place ? (declarations.get(entity.place.node) ?? entity.place.node) : entity);
}

/** The definition and all uses. */
export function referencesTo(programs: readonly Program[], entity: Entity): Place<NameNode>[] {
  const identityOf = identities(programs);
  return programs.flatMap((program) =>
    namesIn(program, entity.name)
      .filter((node) => identityOf(targetOf(node)) === identityOf(entity))
      .map((node) => ({ file: program.file, node })),
  );
}
