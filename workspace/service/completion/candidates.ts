// The names that can stand at the cursor, going by the code around it.
import { spineOf, wholeCall } from "../../../diagnostics/index.js";
import {
  type Entity,
  type Field,
  type Namespace,
  type Node,
  namespaceOf,
  type Type,
  targetOf,
} from "../../../inference/index.js";
import { moduleAt, pathTo, signatureOf, typeNamedAt, type Viewpoint, visibleFrom } from "../viewpoint.js";
import type { Word } from "./word.js";

/** `chain` is a probe's. */
export interface Situation extends Viewpoint {
  readonly word: Word;
  readonly chain: readonly Node[];
}

export interface Candidate {
  readonly entity: Entity;
  /** The modules that it needs before it. */
  readonly path: readonly string[];
}

const VALUES: readonly Namespace[] = ["value", "constructor", "module"];
const plain = (entity: Entity): Candidate => ({ entity, path: [] });

/** Innermost first. */
export function candidatesIn(situation: Situation): Candidate[] {
  const { program, word, chain } = situation;
  const namespaces = namespacesIn(situation);
  if (word.modules.length > 0) {
    const members = signatureOf(moduleAt(situation, word.modules))?.visible() ?? [];
    return members.filter((entity) => namespaces.includes(namespaceOf(entity))).map(plain);
  }
  const visible = namespaces.flatMap((namespace) => visibleFrom(situation, namespace));
  const inScope = new Set(visible);
  const reached = (member: Entity): Candidate =>
    "owner" in member && !inScope.has(member) && !word.isField
      ? { entity: member, path: pathTo(situation, member) }
      : plain(member);
  const fields = fieldsLeft(situation);
  const others = visible.filter(({ kind }) => !fields || (kind !== "field" && !word.isField));
  const expected = namespaces.includes("constructor") ? typeNamedAt(program, chain.at(-1))?.constructors : undefined;
  return [...others.map(plain), ...(fields ?? expected?.filter((member) => !inScope.has(member)) ?? []).map(reached)];
}

export function namespacesIn({ program, word, chain }: Situation): readonly Namespace[] {
  const [node, parent, grandparent] = chain.toReversed();
  if (word.isField) return ["field"];
  if (/\b(open!?|include)\s+$/.test(program.file.text.slice(Math.max(0, word.start - 20), word.start)))
    return ["module", "moduleType"];
  if (!node) return program.isInterface ? ["type", "module"] : VALUES;
  if (parent.kind === "namedType") return ["type", "module"];
  // The first word in braces may also be the record before `with`.
  if (isFieldName(node, parent))
    return isFirstInBraces(grandparent) ? ["field", "value", "module"] : ["field", "module"];
  if (node.kind === "variable") return VALUES;
  const isNewName = node.kind === "name" || /^(binding|parameter|valueItem)$/.test(parent.kind);
  return isNewName && word.modules.length === 0 && !/^[A-Z]/.test(word.prefix) ? [] : ["constructor", "module"];
}

const isFieldName = (node: Node, parent: Node): boolean =>
  parent.kind === "fieldValue" && node.at.start === parent.name.at.start;

const isFirstInBraces = (node: Node): boolean =>
  node.kind === "record" &&
  !node.base &&
  node.fields.length === 1 &&
  node.fields[0].value.at.start === node.fields[0].at.start;

/** Where a field stands and its record is known: that record's fields, less those that are written. */
function fieldsLeft({ program, chain }: Situation): readonly Field[] | undefined {
  const [node, parent, record] = chain.toReversed();
  if (parent?.kind === "getField" && node === parent.name) return typeNamedAt(program, parent.record)?.fields;
  if (!parent || !isFieldName(node, parent) || !("fields" in record)) return undefined;
  const names = record.fields?.map(({ name }) => name) ?? [];
  const owner =
    names.map(targetOf).find((field) => field?.kind === "field")?.owner ??
    typeNamedAt(program, record) ??
    typeNamedAt(program, record.kind === "record" ? record.base : undefined);
  return owner?.fields?.filter((field) => !names.some(({ name }) => name === field.name));
}

/** If the word is an argument: the labelled parameters that have none yet. */
export function labelsLeft({ program, chain }: Situation): { label: string; type: Type }[] {
  const [node, parent] = chain.toReversed();
  if (parent?.kind !== "apply" || parent.form !== "call" || node === parent.callee) return [];
  const call = wholeCall(program.file, parent);
  const isFree = !call.labels[(call.args as readonly Node[]).indexOf(node)] && node.at.outerStart === node.at.start;
  if (!isFree || call.callee.at.type < 0) return [];
  const { labels, parameters } = spineOf(program.typing.read(call.callee.at.type)[0]);
  const isGiven = (label: string): boolean => call.labels.some((given) => given.slice(1) === label.slice(1));
  return labels.flatMap((label, i) => (label && !isGiven(label) ? [{ label, type: parameters[i] }] : []));
}
