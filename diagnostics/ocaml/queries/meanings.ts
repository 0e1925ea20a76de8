// What a name means at an expression, and what it would mean if that were not hiding another.
import {
  type Entity,
  type Entry,
  isOperator,
  type Namespace,
  type Node,
  namespaceOf,
  type Program,
  type Signature,
  type Syntax,
  targetOf,
  type Value,
} from "../../../inference/index.js";
import { ancestorsOf } from "./ancestors.js";

const MOST = { locals: 500, meanings: 6 };

/** Newest first. */
export function meaningsAt(program: Program, node: Node, namespace: Namespace, name: string): Entity[] {
  const found: Entity[] = [];
  let entry = node.at.scope as Entry | undefined;
  for (let left = MOST.locals; entry && left > 0; left--, entry = entry.previous) {
    const { bound } = entry;
    if (bound.kind === "open") bound.signature.collect(namespace, name, found);
    else if (bound.name === name && namespaceOf(bound) === namespace) found.push(bound);
  }
  if (entry) return found.slice(0, MOST.meanings);
  program.scope.startAt(program.indexAt(node.at.start));
  // The other files of a project are only ever found one by one.
  const newest = program.scope.find(namespace, name);
  if (newest) found.push(newest);
  program.scope.collect(namespace, name, found);
  return [...new Set(found.slice(0, MOST.meanings))];
}

/** The structure that a module is, or that a path leads to from it. */
export function structureIn(module: Entity | undefined, path: readonly string[] = []): Signature | undefined {
  if (module?.kind !== "module" || module.module.kind !== "structure") return undefined;
  return path.length === 0 ? module.module : structureIn(module.module.find("module", path[0]), path.slice(1));
}

export function structureAt(program: Program, node: Node, path: readonly string[]): Signature | undefined {
  return path.length > 0 ? structureIn(meaningsAt(program, node, "module", path[0])[0], path.slice(1)) : undefined;
}

/** The value that a name would stand for, if it were written at a node. */
export function valueNamed(program: Program, node: Node, { modules, name }: Syntax.Qualified): Value | undefined {
  const found =
    modules.length > 0
      ? structureAt(program, node, modules)?.find("value", name)
      : meaningsAt(program, node, "value", name)[0];
  return found?.kind === "value" ? found : undefined;
}

/** The name of the module whose `open` brings an entity to a node. */
export function openerOf(program: Program, node: Node, entity: Entity): Syntax.Name | undefined {
  const around = [...ancestorsOf(program.file, node)].flatMap((ancestor) => {
    if (ancestor.kind === "local") return [ancestor.item];
    return ancestor.kind === "structure" ? ancestor.items.toReversed() : [];
  });
  const before = program.units.slice(0, program.indexAt(node.at.start)).map(({ phrase }) => phrase.item);
  for (const item of [...around, ...before.reverse()]) {
    if (item.kind !== "openItem" || item.inner.kind !== "name" || item.at.start > node.at.start) continue;
    if (structureIn(targetOf(item.inner))?.find(namespaceOf(entity), entity.name) === entity) return item.inner;
  }
  return undefined;
}

/** A name as code: an operator goes in parentheses. */
export function spelt({ modules, name }: Syntax.Qualified): string {
  return [...modules, isOperator(name) ? `( ${name} )` : name].join(".");
}

/** Whether `Stdlib.` in front of its name would name a value or a module. */
export function isInStdlib({ outer }: Program, { kind, name, place }: Entity): boolean {
  const stdlib = structureIn(outer.find("module", "Stdlib"));
  return !place && stdlib?.find(kind === "module" ? kind : "value", name) !== undefined;
}
