// The names and keywords that may be written at the cursor.

import { chainAt, isType, visibleAt } from "../../diagnostics/index.js";
import {
  descendantsOf,
  type Entity,
  type Entry,
  INFIX_WORDS,
  isDeclaration,
  isOperator,
  KEYWORDS,
  Lexer,
  type Namespace,
  type Node,
  namespaceOf,
  type Program,
  type Signature,
  TypePrinter,
} from "../../inference/index.js";
import { declarationOf } from "./hover.js";

export interface Completion {
  readonly name: string;
  readonly kind: Namespace | "keyword";
  /** Its type or declaration, on one line. */
  readonly detail: string;
}

const MOST = 1000;
const WORD = /(?<![\w'])((?:[A-Z][\w']*\.)*)([\w']*)$/;

/** What is being typed: `List.` and `fol` in `List.fol`. */
interface Typed {
  readonly start: number;
  readonly path: string;
  readonly prefix: string;
  /** It follows a record's dot. */
  readonly isField: boolean;
}

/**
 * Names that contain what is typed, innermost first, then keywords that start with it. An exact match goes before all,
 * so that an editor which takes the first suggestion on Enter leaves a finished word as it is.
 */
export function completionsAt(program: Program, offset: number): Completion[] {
  const typed = typedBefore(program, offset);
  if (!typed) return [];
  const { path, prefix, isField } = typed;
  const fits = ({ name }: Entity): boolean => !isOperator(name) && name.toLowerCase().includes(prefix.toLowerCase());
  const names = exactFirst(entitiesFor(program, offset, typed).filter(fits), prefix)
    .slice(0, MOST)
    .map((entity): Completion => ({ name: entity.name, kind: namespaceOf(entity), detail: detailOf(program, entity) }));
  // `true` and `false` are constructors as well.
  const keywords = (path || isField ? [] : [...KEYWORDS, ...INFIX_WORDS])
    .filter((word) => word.startsWith(prefix) && !names.some(({ name }) => name === word))
    .map((name): Completion => ({ name, kind: "keyword", detail: "" }));
  return exactFirst([...names, ...keywords], prefix);
}

function exactFirst<T extends { readonly name: string }>(all: readonly T[], typed: string): T[] {
  return [...all.filter(({ name }) => name === typed), ...all.filter(({ name }) => name !== typed)];
}

/** Undefined where no name can stand. */
function typedBefore(program: Program, offset: number): Typed | undefined {
  const { text } = program.file;
  const phrase = program.units[program.indexAt(offset)]?.phrase;
  const [written, path, prefix] = WORD.exec(text.slice(Math.max(0, offset - 200), offset)) ?? ["", "", ""];
  const start = offset - written.length;
  if (/^\d/.test(prefix) || !isCode(text, Math.min(phrase?.start ?? 0, start), start)) return undefined;
  const followsDot = text[start - 1] === ".";
  const followsOperator = followsDot && endsOperator(text, start);
  // Editors ask at every dot, but one that ends an operator is no request for a name.
  if (followsOperator && !written) return undefined;
  return { start, path, prefix, isField: followsDot && !followsOperator };
}

/** The dot of `+.` or `..` is not a record's. */
const endsOperator = (text: string, at: number): boolean => /[-!$%&*+./:<=>?@^|~]/.test(text[at - 2] ?? "");

function entitiesFor(program: Program, offset: number, { start, path, isField }: Typed): readonly Entity[] {
  const phrase = program.units[program.indexAt(offset)]?.phrase;
  const nodes = phrase ? descendantsOf(phrase.item) : [];
  const local = scopeNear(nodes, offset);
  const visible = (namespace: Namespace): Entity[] => visibleAt(program, offset, local, namespace);
  const isTyping = chainAt(program, offset).some(isType);
  const namespaces: Namespace[] = isField
    ? ["field"]
    : isTyping
      ? ["type", "module"]
      : ["value", "constructor", "module"];
  if (!path) return (isField && fieldsOf(program, nodes, start - 1)) || namespaces.flatMap(visible);
  const members = moduleAt(program, path, visible("module"))?.visible() ?? [];
  return members.filter((entity) => namespaces.includes(namespaceOf(entity)));
}

/** False inside a comment, a string or a number. */
function isCode(text: string, from: number, at: number): boolean {
  const lexer = new Lexer(`${text.slice(from, at)}x`);
  let [kind, start] = ["", 0];
  for (lexer.next(); lexer.kind !== "END"; lexer.next()) [kind, start] = [lexer.kind, lexer.start];
  return kind === "LOWER" && start === at - from;
}

/** The name or the gap that is being typed, or else the last before it, is the best guide. */
function scopeNear(nodes: readonly Node[], offset: number): Entry | undefined {
  const noted = nodes.filter(({ kind, at }) => (kind === "variable" || kind === "missing") && at.start <= offset);
  return noted.toSorted((a, b) => a.at.start - b.at.start).at(-1)?.at.scope as Entry | undefined;
}

function moduleAt({ outer: surroundings }: Program, path: string, modules: readonly Entity[]): Signature | undefined {
  const [first, ...rest] = path.split(".").slice(0, -1);
  const signatureOf = (entity: Entity | undefined): Signature | undefined =>
    entity?.kind === "module" && entity.module.kind === "structure" ? entity.module : undefined;
  const listed = modules.find(({ name }) => name === first);
  return rest.reduce(
    (outer, name) => signatureOf(outer?.find("module", name)),
    signatureOf(listed?.kind === "unknown" ? surroundings.find("module", first) : listed),
  );
}

function fieldsOf({ typing }: Program, nodes: readonly Node[], dot: number): readonly Entity[] | undefined {
  const access = nodes.find((node) => node.kind === "getField" && node.record.at.outerEnd === dot);
  const type = access?.kind === "getField" ? access.record.at.type : -1;
  const head = type >= 0 ? typing.headOf(type) : undefined;
  return isDeclaration(head) ? (head.fields ?? []) : undefined;
}

function detailOf({ typing }: Program, entity: Entity): string {
  if (entity.kind === "module" || entity.kind === "unknown") return "";
  if (entity.kind === "value" && entity.type.kind === "shared")
    return new TypePrinter().print(typing.read(entity.type.vertex)[0]);
  const text = declarationOf(entity).replace(/\s+/g, " ");
  return entity.kind === "value" || entity.kind === "field" ? text.slice(entity.name.length + 3) : text;
}
