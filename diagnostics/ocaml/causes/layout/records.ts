// The wrong sign in a record: `:` for `=` in a value or a pattern, `=` for `:` in a type, and commas between fields.
import type { TextEdit } from "../../../../inference/index.js";
import { replacement } from "../../../core/edits.js";
import { quoted } from "../../../core/english.js";
import { fitting } from "../../../core/story.js";
import { kinds, type Layout, OPEN_ENDED, type Token } from "./layout.js";
import type { Slip } from "./slip.js";

const FURTHEST = 2000;
const IN_TYPES = kinds("LOWER UPPER ( [ { ' _ . * | = += : -> and of private nonrec");
const TYPE_NAMES = kinds("int float string bool char unit");
const AFTER_TYPE_NAMES = kinds("; } = -> * list array option ref");

function isType(layout: Layout, brace: Token): boolean {
  if (layout.before(brace).kind === "of") return true;
  let token = layout.behind(brace);
  for (let left = FURTHEST; left > 0 && IN_TYPES.has(token.kind) && token !== brace.inside; left--)
    token = layout.behind(token);
  return token.kind === "type" && layout.before(token).kind !== ":";
}

/** If a field's name starts here, the token after it. */
function afterName(layout: Layout, start: Token): Token | undefined {
  let token = start.kind === "mutable" ? layout.after(start) : start;
  while (token.kind === "UPPER" && layout.after(token).kind === ".") token = layout.after(layout.after(token));
  return token.kind === "LOWER" ? layout.after(token) : undefined;
}

const isSign = (token: Token | undefined): token is Token => token?.kind === ":" || token?.kind === "=";

/** What follows the name of each field, and the commas that stand between two fields. */
function readFields(layout: Layout, brace: Token, closer: Token): { signs: Token[]; commas: Token[] } {
  const tokens = [...layout.between(layout.after(brace), closer)];
  const base = tokens.findIndex(({ kind }) => kind === "with" || kind === "=" || kind === ":");
  const leader = tokens[base]?.kind === "with" ? tokens[base] : brace;
  const [signs, commas]: Token[][] = [[], []];
  let isOpen = false;
  for (const token of [leader, ...tokens.filter(({ index }) => index > leader.index)]) {
    const next = layout.after(token);
    const sign = afterName(layout, next);
    const isComma = token.kind === "," && !isOpen && (isSign(sign) || signs.at(-1) === token || next === closer);
    if (isComma) commas.push(token);
    if (sign && (token === leader || token.kind === ";" || isComma)) signs.push(sign);
    isOpen ||= OPEN_ENDED.has(token.kind);
  }
  return { signs, commas };
}

/** `{ x : int = 1 }` is right as it is. */
function isAnnotation(layout: Layout, colon: Token): boolean {
  const first = layout.after(colon);
  let token = first;
  while (token.kind !== "=" && token.kind !== "|" && IN_TYPES.has(token.kind) && token.kind !== ":")
    token = layout.past(token);
  return token.kind === "=";
}

function isBeforePlainType(layout: Layout, colon: Token): boolean {
  const first = layout.after(colon);
  return TYPE_NAMES.has(layout.text(first)) && AFTER_TYPE_NAMES.has(layout.text(layout.after(first)));
}

/** `{ ok : a = b }` may hold a type or a comparison. It goes with the other fields. */
function wrongColons(layout: Layout, signs: readonly Token[]): Token[] {
  const colons = signs.filter((sign) => sign.kind === ":" && !isBeforePlainType(layout, sign));
  return colons.every((colon) => isAnnotation(layout, colon)) ? [] : colons;
}

function respelt(layout: Layout, sign: Token, text: string): TextEdit {
  const pad = (offset: number): string => (/\s/.test(layout.file.text[offset]) ? "" : " ");
  return replacement(sign, pad(sign.start - 1) + text + pad(sign.end));
}

type Words = Pick<Slip, "mistake" | "headline" | "label" | "notes" | "title">;

function wordsForSign(name: string, inType: boolean): Words {
  if (inType)
    return {
      mistake: "`=` for `:` in a record type",
      headline: fitting(
        `the field ${name} gets its type with \`:\`, not \`=\``,
        "a field gets its type with `:`, not `=`",
      ),
      label: "this must be `:`",
      notes: ["`=` is for making a record, or matching one"],
      title: "write `:` after each field's name",
    };
  return {
    mistake: "`:` for `=` in a record",
    headline: fitting(
      `the field ${name} must be followed by \`=\` here, not \`:\``,
      "a field must be followed by `=` here, not `:`",
    ),
    label: "this must be `=`",
    notes: ["`:` gives a field its type; `=` gives it a value or a pattern"],
    title: "write `=` after each field's name",
  };
}

const COMMAS: Words = {
  mistake: "commas in a record",
  headline: "the fields of a record are separated by `;`, not `,`",
  label: "this must be `;`",
  title: "separate the fields with `;`",
};

function slipsOfRecord(layout: Layout, brace: Token, closer: Token): Slip[] {
  const { signs, commas } = readFields(layout, brace, closer);
  if (signs.length === 0) return [];
  const inType = isType(layout, brace);
  const changed = inType ? signs.filter(({ kind }) => kind === "=") : wrongColons(layout, signs);
  const at = changed[0] ?? commas[0];
  if (!at) return [];
  const words = changed.length > 0 ? wordsForSign(quoted(layout.text(layout.before(at))), inType) : COMMAS;
  const edits = [
    ...changed.map((sign) => respelt(layout, sign, inType ? ":" : "=")),
    ...commas.map((comma) => replacement(comma, ";")),
  ];
  const title = changed.length > 0 && commas.length > 0 ? `${words.title}, and \`;\` between the fields` : words.title;
  return [{ ...words, title, at, place: brace.start, evidence: "plain", edits }];
}

export function slipsInRecords(layout: Layout): Slip[] {
  return layout.tokens.flatMap((token) =>
    token.kind === "{" && token.partner?.kind === "}" ? slipsOfRecord(layout, token, token.partner) : [],
  );
}
