// Where a name is defined, where it is declared, and where its type is.
import { spineOf, typedNodeAt } from "../../diagnostics/index.js";
import {
  type Entity,
  isDeclaration,
  isInterface,
  namespaceOf,
  type Program,
  type Type,
  type TypeDeclaration,
} from "../../inference/index.js";
import { type Located, otherPath, type Sources } from "../sources/sources.js";
import { mentionAt } from "./names.js";
import { signatureOf } from "./viewpoint.js";

/** How many `include`s are followed from file to file. */
const MOST_HOPS = 8;

/** In an `.ml` file if there is one, and past a module's signature. */
export function definitionAt(sources: Sources, program: Program, offset: number): Located | undefined {
  const mention = mentionAt(program, offset);
  if (!mention) return undefined;
  const { entity, container } = mention;
  const located = definitionOf(sources, entity);
  // A named signature is shared by all the modules that have it, so only the module in front of the name tells which.
  const isShared = located?.trail?.slice(0, -1).some(({ namespace }) => namespace === "moduleType");
  const outer = isShared && container ? definitionOf(sources, container) : undefined;
  const own = { namespace: namespaceOf(entity), name: entity.name };
  return (outer?.trail && sources.reach(outer.file, [...outer.trail, own])) ?? located;
}

function definitionOf(sources: Sources, entity: Entity, hops = MOST_HOPS): Located | undefined {
  const located = sources.locate(entity);
  const { file, trail } = located ?? {};
  if (!located || !file || !trail) return located;
  if (!isInterface(file.path)) {
    const isPromised = trail.some((one, i) => trail[i - 1]?.promised.includes(one));
    return (isPromised && sources.reach(file, trail)) || located;
  }
  const found = sources.counterpart(located);
  const [own] = trail.slice(-1);
  if (entity.place) {
    const included = !found && hops > 0 ? exportedFor(sources, located) : undefined;
    return found ?? (included && definitionOf(sources, included, hops - 1)) ?? located;
  }
  const isFunctors = entity.kind === "value" && trail.some(({ namespace }) => namespace === "moduleType");
  return (isFunctors && sources.anywhere(sources.fileAt(otherPath(file.path)), own, false)) || found || located;
}

/** What the implementation gives for a declaration of its interface, if it does not define that itself. */
function exportedFor(sources: Sources, { file, trail = [] }: Located): Entity | undefined {
  const module = sources.files.exported(otherPath(file.path));
  const whole = module && ({ kind: "module", name: "", place: undefined, module } as const);
  return trail.reduce<Entity | undefined>(
    (outer, { namespace, name }) => signatureOf(outer)?.find(namespace, name),
    whole,
  );
}

/** In an `.mli` file or a signature if there is one, and otherwise the definition. */
export function declarationAt(sources: Sources, program: Program, offset: number): Located | undefined {
  const entity = mentionAt(program, offset)?.entity;
  const located = entity && sources.locate(entity);
  if (!located?.trail || isInterface(located.file.path)) return located;
  const isHidden = sources.reach(located.file, located.trail)?.at.start !== located.at.start;
  return isHidden
    ? located
    : (sources.counterpart(located) ?? sources.reach(located.file, located.trail, true) ?? located);
}

/** The named types in a type as it is shown, outermost first. Of a function, those of its result come first. */
function namesIn(whole: Type): TypeDeclaration[] {
  const parts = new Set([whole.kind === "applied" && whole.alias ? whole : spineOf(whole).result, whole]);
  const names: TypeDeclaration[] = [];
  for (const part of parts) {
    if (part.kind !== "applied") continue;
    const { head, args } = part.alias ?? part;
    if (isDeclaration(head)) names.push(head);
    for (const arg of args) parts.add(arg);
  }
  return names;
}

/** The author's own types go before the library's, so that `shape list` leads to `shape`. */
export function typeDefinitionAt(sources: Sources, program: Program, offset: number): Located | undefined {
  const entity = mentionAt(program, offset)?.entity;
  const node = typedNodeAt(program, offset);
  const written = entity?.kind === "field" || (entity?.kind === "value" && !node) ? entity.type : undefined;
  const type = written ?? (node && program.typing.read(node.at.type)[0]);
  const named = entity?.kind === "type" ? entity : entity?.kind === "constructor" ? entity.owner : undefined;
  const all = named ? [named] : type ? namesIn(type) : [];
  return [...all.filter(({ place }) => place), ...all.filter(({ place }) => !place)]
    .map((one) => definitionOf(sources, one))
    .find(Boolean);
}
