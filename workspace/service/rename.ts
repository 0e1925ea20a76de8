// Renames a value, type, constructor or field, unless that would change what the program means.

import { lineNumber, parentOf, quoted, textOf } from "../../diagnostics/index.js";
import {
  applyEdits,
  descendantsOf,
  type Entity,
  isOperator,
  Lexer,
  type Node,
  type Place,
  type Problem,
  type Program,
  type SourceFile,
  type Span,
  type TextEdit,
  targetOf,
} from "../../inference/index.js";
import { identities, type NameNode, nameSpan, namesIn, referencesTo } from "./names.js";

/** The message says why, in words for the user. */
export class Refusal extends Error {}

const lineName = (file: SourceFile, offset: number): string =>
  `line ${lineNumber(file, offset)} of ${file.path.split(/[\\/]/).at(-1)}`;

export function checkRenameable({ kind, name, place }: Entity): void {
  if (!place) throw new Refusal(`${quoted(name)} belongs to the standard library`);
  if (kind === "module" || kind === "moduleType") throw new Refusal("modules cannot be renamed");
  if (isOperator(name)) throw new Refusal("an operator's name decides how it groups, so it cannot be renamed");
}

/** `recheck` gives new programs for some texts, in the same order, without disturbing the given ones. */
export function rename(
  programs: readonly Program[],
  entity: Entity,
  newName: string,
  recheck: (texts: readonly string[]) => readonly Program[],
): Map<SourceFile, TextEdit[]> {
  checkRenameable(entity);
  checkName(entity, newName);
  const edits = new Map(programs.map((program): [SourceFile, TextEdit[]] => [program.file, []]));
  for (const program of programs) checkReadable(program, entity.name);
  for (const place of referencesTo(programs, entity)) edits.get(place.file)?.push(...editsAt(place, newName));
  const after = recheck(programs.map(({ file }) => applyEdits(file.text, edits.get(file) ?? [])));
  checkSameMeaning(programs, after, newName);
  return new Map([...edits].filter(([, own]) => own.length > 0));
}

function checkName({ kind }: Entity, name: string): void {
  const lexer = new Lexer(name);
  lexer.next();
  if (lexer.kind === (kind === "constructor" ? "UPPER" : "LOWER") && lexer.text === name) return;
  const letter = kind === "constructor" ? "capital" : "small";
  throw new Refusal(
    `${quoted(name)} cannot name a ${kind}: it must be one word that starts with a ${letter} letter, and no keyword`,
  );
}

/** Code that was skipped may hold uses that we cannot see. */
function checkReadable({ units, file }: Program, name: string): void {
  const word = new RegExp(`(?<![\\w'])${name}(?![\\w'])`);
  for (const { phrase } of units.filter((unit) => word.test(textOf(file, unit.phrase)))) {
    const isOpaque = (node: Node): boolean =>
      node.kind === "unsupportedItem" || (node.kind === "unsupported" && node.parts.length === 0);
    const skipped: Span[] = phrase.problem
      ? [phrase]
      : descendantsOf(phrase.item)
          .filter(isOpaque)
          .map(({ at }) => at);
    const hiding = skipped.find((span) => word.test(textOf(file, span)));
    const why = phrase.problem ? "has a syntax error" : "is not checked";
    if (hiding)
      throw new Refusal(`the code on ${lineName(file, hiding.start)} mentions ${quoted(name)}, but it ${why}`);
  }
}

/** A pun names a field or label as well as a variable, so it is written out. */
function editsAt({ file, node }: Place<NameNode>, newName: string): TextEdit[] {
  const span = nameSpan(file, node);
  const replace = (text: string, start = span.start): TextEdit[] => [{ start, end: span.end, text }];
  const parent = parentOf(file, node);
  if (node.kind === "name") {
    const value =
      parent?.kind === "fieldValue"
        ? parent.value.kind === "annotated"
          ? parent.value.inner
          : parent.value
        : undefined;
    if (!parent || !value || !("punned" in value) || !value.punned) return replace(newName);
    return [...replace(newName), { start: parent.at.end, end: parent.at.end, text: ` = ${node.name}` }];
  }
  if (!("punned" in node) || !node.punned) return replace(newName);
  const label = /[~?](\(\s*)?$/.exec(file.text.slice(Math.max(0, span.start - 20), span.start));
  if (label) return replace(`${node.name}:${label[1] ?? ""}${newName}`, span.start - (label[1]?.length ?? 0));
  const end = (parent?.kind === "annotated" ? parent : node).at.end;
  return [{ start: end, end, text: ` = ${newName}` }];
}

/** For each name in order, the number of the first name with the same definition. */
function bindingStructure(programs: readonly Program[]): { names: Place<Node>[]; numbers: number[] } {
  const names = programs.flatMap((program) => namesIn(program).map((node) => ({ file: program.file, node })));
  const identityOf = identities(programs);
  const first = new Map<object | undefined, number>();
  const numbers = names.map(({ node }, i) => {
    const identity = identityOf(targetOf(node));
    if (!first.has(identity)) first.set(identity, i);
    return identity ? (first.get(identity) ?? i) : -1;
  });
  return { names, numbers };
}

function checkSameMeaning(before: readonly Program[], after: readonly Program[], newName: string): void {
  const [old, renamed] = [bindingStructure(before), bindingStructure(after)];
  const changed = old.names.find((_, i) => old.numbers[i] !== renamed.numbers[i]);
  if (changed) {
    const line = lineName(changed.file, changed.node.at.start);
    throw new Refusal(`${quoted(newName)} would capture a name: the one on ${line} would then mean something else`);
  }
  const problemsIn = (program: Program): Problem[] => program.units.flatMap((unit) => program.problemsOf(unit));
  for (const [i, program] of after.entries()) {
    const [known, now] = [problemsIn(before[i]), problemsIn(program)];
    if (now.length <= known.length) continue;
    const { node } = now.find(({ kind }, k) => kind !== known[k]?.kind) ?? now[known.length];
    const line = lineName(program.file, node.at.start);
    throw new Refusal(`${quoted(newName)} is already taken, or a signature requires the old name (${line})`);
  }
}
