// The modules that a path names, and the path that names a constructor or field.
import { visibleAt } from "../../diagnostics/index.js";
import {
  type Constructor,
  type Entity,
  type Entry,
  type Field,
  moduleName,
  type Program,
  type Signature,
} from "../../inference/index.js";

/** A place in a program, with the local names there. */
export interface Viewpoint {
  readonly program: Program;
  readonly offset: number;
  readonly local: Entry | undefined;
}

export const signatureOf = (entity: Entity | undefined): Signature | undefined =>
  entity?.kind === "module" && entity.module.kind === "structure" ? entity.module : undefined;

export function moduleAt(
  { program, offset, local }: Viewpoint,
  [first, ...rest]: readonly string[],
): Entity | undefined {
  const listed = visibleAt(program, offset, local, "module").find(({ name }) => name === first);
  // Other files are listed by name only.
  const outermost = listed?.kind === "unknown" ? program.outer.find("module", first) : listed;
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
