// The names, labels and keywords that may be written at the cursor, the likeliest first.
import {
  descendantsOf,
  type Entity,
  type Entry,
  INFIX_WORDS,
  isOperator,
  KEYWORDS,
  type Namespace,
  namespaceOf,
  type Probe,
  type Program,
  probe,
  type Span,
  TypePrinter,
} from "../../../inference/index.js";
import { declarationOf } from "../hover.js";
import { typeOfName } from "../viewpoint.js";
import { candidatesIn, labelsLeft, namespacesIn, type Situation } from "./candidates.js";
import { FIT, fitOf, inOrder, ORIGIN, originOf, type Rated } from "./order.js";
import { wordAt } from "./word.js";

export interface Completion {
  readonly name: string;
  readonly kind: Namespace | "keyword" | "label";
  /** Its type or declaration, on one line. */
  readonly detail: string;
  readonly entity?: Entity;
  /** Where it does more than finish the word: what it writes, in place of what, and the text to match what is typed against. */
  readonly edit?: Span & { readonly text: string; readonly matches: string };
}

/** Its detail is worked out only if it is among those that are shown. */
type Suggestion = Rated & Omit<Completion, "detail"> & { readonly detail: () => string };

const MOST = 1000;
const RARE = new Set(
  "class constraint external functor inherit initializer method new nonrec object private virtual".split(" "),
);

export function completionsAt(program: Program, offset: number): Completion[] {
  const word = wordAt(program, offset);
  if (!word) return [];
  return probe(program, word, (probed) => {
    const { chain, scope } = probed;
    const situation = { program, offset, word, chain, local: chain.length > 0 ? scope : scopeNear(program, offset) };
    const names = word.sign ? [] : namesIn(situation, probed);
    const all = [...labelsIn(situation), ...names, ...keywordsIn(situation, names)];
    return inOrder(all, word.prefix)
      .filter(({ kind }, i) => i < MOST || kind === "keyword")
      .map(({ name, kind, entity, edit, detail }) => ({ name, kind, entity, edit, detail: detail() }));
  });
}

/** After a syntax error, the last name or gap that was read is the best guide. */
function scopeNear(program: Program, offset: number): Entry | undefined {
  const item = program.units[program.indexAt(offset)]?.phrase.item;
  const noted = (item ? descendantsOf(item) : []).filter(
    ({ kind, at }) => (kind === "variable" || kind === "missing") && at.start <= offset,
  );
  return noted.toSorted((a, b) => a.at.start - b.at.start).at(-1)?.at.scope as Entry | undefined;
}

function namesIn(situation: Situation, probed: Probe): Suggestion[] {
  const { program, offset, word, chain } = situation;
  const isHole = word.prefix === "_" && chain.at(-1)?.kind === "variable";
  const typed = word.prefix.toLowerCase();
  return candidatesIn(situation).flatMap(({ entity, path }): Suggestion[] => {
    const { name } = entity;
    if (word.prefix === "_" && name.startsWith("_") && !entity.place) return [];
    const matches = word.prefix === "_" ? name.startsWith("_") : name.toLowerCase().includes(typed);
    if (isOperator(name) || !(matches || (isHole && fills(entity, probed)))) return [];
    const text = [...path, name].join(".");
    const edit = { start: offset - word.prefix.length, end: offset, text, matches: matches ? name : "_" };
    // A member that is offered from outside the scope belongs to the very type that is expected.
    const origin = path.length > 0 ? ORIGIN.file : originOf(program, offset, entity);
    const fit = chain.length > 0 ? fitOf(program, probed, entity) : FIT.well;
    const detail = (): string => detailOf(program, entity);
    return [
      { name, kind: namespaceOf(entity), entity, fit, origin, detail, ...((!matches || path.length > 0) && { edit }) },
    ];
  });
}

function fills(entity: Entity, { fits }: Probe): boolean {
  return entity.kind === "value"
    ? fits(entity.type)
    : entity.kind === "constructor" && entity.args.length === 0 && fits(entity.result);
}

function labelsIn(situation: Situation): Suggestion[] {
  const { program, word } = situation;
  if (word.modules.length > 0 || word.isField) return [];
  const colon = word.sign && program.file.text[word.end] === ":" ? "" : ":";
  return labelsLeft(situation).flatMap(({ label, type }): Suggestion[] => {
    const [bare, isOptional] = [label.slice(1), label.startsWith("?")];
    if (!bare.startsWith(word.prefix) || (word.sign === "?" && !isOptional)) return [];
    const name = `${word.sign || "~"}${bare}`;
    const taken = isOptional && word.sign !== "?" && type.kind === "applied" ? type.args[0] : type;
    const detail = (): string =>
      new TypePrinter({ from: program.file }).print(taken) + (isOptional ? " (optional)" : "");
    const edit = { start: word.start, end: word.end, text: name + colon, matches: word.sign + bare };
    return [{ name, kind: "label", fit: isOptional ? FIT.perhaps : FIT.well, origin: ORIGIN.local, detail, edit }];
  });
}

function keywordsIn(situation: Situation, names: readonly Suggestion[]): Suggestion[] {
  const { program, word } = situation;
  if (word.modules.length > 0 || word.sign || namespacesIn(situation)[0] === "field") return [];
  const fitOfKeyword = (name: string): number => (word.prefix && !RARE.has(name) ? FIT.well : FIT.not);
  // At the left margin, a word most likely starts a definition.
  const startsLine = word.prefix && (word.start === 0 || program.file.text[word.start - 1] === "\n");
  const origin = startsLine ? ORIGIN.local : ORIGIN.keyword;
  // `true` and `false` are constructors as well.
  return [...KEYWORDS, ...INFIX_WORDS]
    .filter((keyword) => keyword.startsWith(word.prefix) && !names.some(({ name }) => name === keyword))
    .map((name) => ({ name, kind: "keyword", fit: fitOfKeyword(name), origin, detail: () => "" }));
}

function detailOf(program: Program, entity: Entity): string {
  if (entity.kind === "module" || entity.kind === "unknown") return "";
  if (entity.kind === "value" && entity.type.kind === "shared")
    return new TypePrinter().print(typeOfName(program, entity.type));
  const text = declarationOf(entity).replace(/\s+/g, " ");
  return entity.kind === "value" || entity.kind === "field" ? text.slice(entity.name.length + 3) : text;
}
