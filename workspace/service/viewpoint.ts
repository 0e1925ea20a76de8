// Names as they are seen from a place in a program: the module behind a path, the path to a member, and their types.
import { visibleAt } from "../../diagnostics/index.js";
import {
  type Constructor,
  type Entity,
  type Entry,
  type Field,
  isDeclaration,
  moduleName,
  type Namespace,
  type Node,
  type Program,
  type Signature,
  type Type,
  type TypeDeclaration,
} from "../../inference/index.js";

/** A place in a program, with the local names there. */
export interface Viewpoint {
  readonly program: Program;
  readonly offset: number;
  readonly local: Entry | undefined;
}

export const viewpointAt = (program: Program, { at }: Node): Viewpoint => ({
  program,
  offset: at.start,
  local: at.scope as Entry | undefined,
});

export const visibleFrom = ({ program, offset, local }: Viewpoint, namespace: Namespace): Entity[] =>
  visibleAt(program, offset, local, namespace);

export const signatureOf = (entity: Entity | undefined): Signature | undefined =>
  entity?.kind === "module" && entity.module.kind === "structure" ? entity.module : undefined;

export function moduleAt(from: Viewpoint, [first, ...rest]: readonly string[]): Entity | undefined {
  const listed = visibleFrom(from, "module").find(({ name }) => name === first);
  // Other files are listed by name only.
  const outermost = listed?.kind === "unknown" ? from.program.outer.find("module", first) : listed;
  return rest.reduce((outer, name) => signatureOf(outer)?.find("module", name), outermost);
}

/** The modules to write before a member that is not in scope. Empty if none lead to it. */
export function pathTo(from: Viewpoint, { owner, kind, name }: Constructor | Field): string[] {
  const whole = [...(owner.home ? [moduleName(owner.home.path)] : []), ...owner.modules];
  const leadsThere = (path: string[]): boolean => {
    const found = signatureOf(moduleAt(from, path))?.find(kind, name);
    return found !== undefined && "owner" in found && found.owner === owner;
  };
  return whole.map((_, i) => whole.slice(i)).findLast(leadsThere) ?? [];
}

/** Each with the modules that it needs before it. */
export function writtenNames(from: Viewpoint, members: readonly Constructor[]): string[] {
  const inScope = new Set(visibleFrom(from, "constructor"));
  return members.map((member) => [...(inScope.has(member) ? [] : pathTo(from, member)), member.name].join("."));
}

/** The type of a name that has only one is in the graph. */
export function typeOfName({ typing }: Program, type: Type): Type {
  return type.kind === "shared" && type.owner === typing ? typing.read(type.vertex)[0] : type;
}

/** The named type that an expression or pattern is known to have. */
export function typeNamedAt({ typing }: Program, node: Node | undefined): TypeDeclaration | undefined {
  const head = node && node.at.type >= 0 ? typing.headOf(node.at.type) : undefined;
  return isDeclaration(head) ? head : undefined;
}
