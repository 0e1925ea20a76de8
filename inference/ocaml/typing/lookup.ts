// Finds what names stand for. A result of undefined means "unknown": any error has been reported.
import type { Vertex } from "../../../unifier/index.js";
import {
  type Constructor,
  type Entity,
  type EntityOf,
  type Field,
  isDeclaration,
  type Namespace,
  original,
  type TypeDeclaration,
} from "../names/entities.js";
import type { Names } from "../names/scope.js";
import { Signature, UNKNOWN_MODULE } from "../names/signature.js";
import type { Name, Node, Qualified } from "../syntax/tree.js";
import type { Checker } from "./checker.js";

export function lookUp<N extends Namespace>(c: Checker, namespace: N, node: Node & Qualified): EntityOf<N> | undefined {
  const names = namesAt(c, node, node.modules);
  const found = names.find(namespace, node.name);
  if (!found) reportUnbound(c, namespace, node, node, names);
  return known(c, namespace, node, found);
}

function known<N extends Namespace>(c: Checker, namespace: N, node: Node, found?: Entity): EntityOf<N> | undefined {
  if (found?.kind !== namespace) return void c.beUnsure();
  c.refer(node, found);
  return found as EntityOf<N>;
}

function namesAt(c: Checker, node: Node, path: readonly string[]): Names {
  let names: Names = c.scope;
  if (path.length > 0 && c.notes) node.at.scope = c.scope.newest;
  for (let i = 0; i < path.length; i++) {
    const found = names.find("module", path[i]);
    if (!found) reportUnbound(c, "module", node, { modules: path.slice(0, i), name: path[i] }, names);
    if (found?.kind !== "module") return UNKNOWN_MODULE;
    if (found.module.kind === "functor") {
      c.breaks(node, "not-a-structure");
      return UNKNOWN_MODULE;
    }
    names = found.module;
  }
  return names;
}

function reportUnbound(c: Checker, namespace: Namespace, node: Node, { modules, name }: Qualified, names: Names): void {
  const within = names instanceof Signature ? { signature: names, path: modules } : undefined;
  c.report(node, { kind: "unbound", namespace, name, within, scope: c.scope.newest });
}

/** The type that `vertex` is known to be at this point of inference. */
export function declarationOf(c: Checker, vertex: Vertex): TypeDeclaration | undefined {
  const head = c.typing.headOf(vertex);
  return isDeclaration(head) ? head : undefined;
}

/** The constructors and fields of a type may be given by one of its other names. */
function membersOf(c: Checker, vertex: Vertex): TypeDeclaration | undefined {
  const alias = c.typing.aliasAt(c.typing.unifier.resolve(vertex))?.head;
  return isDeclaration(alias) && (alias.constructors ?? alias.fields) ? alias : declarationOf(c, vertex);
}

/** As in ocamlc: the one that belongs to the expected type if that is known by now, and otherwise the newest. */
export function lookUpConstructor(c: Checker, name: Name, expected: Vertex): Constructor | undefined {
  const outside = membersOf(c, expected)?.constructors?.find((member) => member.name === name.name);
  return choose(c, "constructor", name, name.modules, expected, outside, () => true);
}

export interface FieldContext {
  /** The record's type. */
  readonly expected: Vertex;
  /** All the fields that are named together with this one. */
  readonly names: readonly Name[];
  /** They are meant to be all of the record's. */
  readonly closed: boolean;
}

/** Without a known type, it is the newest record that has all the fields that are named. */
export function lookUpField(c: Checker, name: Name, { expected, names, closed }: FieldContext): Field | undefined {
  const modules = name.modules.length > 0 ? name.modules : (names.find((n) => n.modules.length > 0)?.modules ?? []);
  const outside = membersOf(c, expected)?.fields?.find((member) => member.name === name.name);
  const hasAll = ({ owner }: Field): boolean => {
    const own = new Set(owner.fields?.map((field) => field.name));
    return names.every((other) => own.has(other.name));
  };
  const isExact = (field: Field): boolean => field.owner.fields?.length === names.length && hasAll(field);
  return choose(c, "field", name, modules, expected, outside, closed ? isExact : hasAll, hasAll);
}

function choose<N extends "constructor" | "field">(
  c: Checker,
  namespace: N,
  name: Name,
  modules: readonly string[],
  expected: Vertex,
  outside: EntityOf<N> | undefined,
  ...preferences: ((member: EntityOf<N>) => boolean)[]
): EntityOf<N> | undefined {
  const names = namesAt(c, name, modules);
  const candidates: Entity[] = [];
  names.collect(namespace, name.name, candidates);
  const isMember = (entity: Entity): entity is EntityOf<N> => entity.kind === namespace;
  if (candidates.length === 1 && isMember(candidates[0]) && !c.unsure && (!outside || outside === candidates[0]))
    return known(c, namespace, name, candidates[0]);
  const members = candidates.filter(isMember);
  const owner = declarationOf(c, expected);
  const typed =
    owner && (members.find((member) => ownerOf(member) === owner) ?? (modules.length ? undefined : outside));
  if (typed) return known(c, namespace, name, typed);
  const mayBeKnown = c.unsure && !c.typing.headOf(expected) && modules.length === 0;
  // The compiler may know the type, and then takes its member, whether or not that is in scope.
  const isDoubtful = mayBeKnown && (members.length !== 1 || hasNamesake(c, members[0]));
  if (isDoubtful || members.length < candidates.length) return known(c, namespace, name, undefined);
  if (members.length === 0) reportUnbound(c, namespace, name, { modules, name: name.name }, names);
  const preferred = members.length > 1 ? preferences.flatMap((prefers) => members.filter(prefers)) : members;
  return known(c, namespace, name, preferred[0] ?? members[0]);
}

/** Whether a type of another file that this one has met has a member of the same name. */
function hasNamesake(c: Checker, member: Entity): boolean {
  const owner = ownerOf(member);
  return c.typing.heads.some((head) => {
    if (!isDeclaration(head) || !head.home || head.home === c.home) return false;
    const isOwner = head.name === owner?.name && head.home === owner.home;
    return !isOwner && (head.constructors ?? head.fields)?.some(({ name }) => name === member.name);
  });
}

function ownerOf(member: Entity): TypeDeclaration | undefined {
  return "owner" in member ? original(member.owner) : undefined;
}
