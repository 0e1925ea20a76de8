// Parses names, paths and constants, which expressions, patterns and types share.
import { type Cursor, NOTHING } from "./cursor.js";
import { INFIX_KINDS, type TokenKind } from "./tokens.js";
import type { Binder, Constant, Name } from "./tree.js";

const OTHER_OPERATORS = new Set(["!", "PREFIX", "HASH_OPERATOR", "LET_OPERATOR", "AND_OPERATOR"]);
export const INDEX_CLOSERS: ReadonlyMap<TokenKind, TokenKind> = new Map([
  ["(", ")"],
  ["[", "]"],
  ["{", "}"],
]);

/** Just after a `(`: whether an operator and `)` follow. */
export function atOperatorName(p: Cursor): boolean {
  if (p.is("DOT_OPERATOR")) return true;
  return (INFIX_KINDS.has(p.kind) || OTHER_OPERATORS.has(p.kind)) && !p.is(",") && p.peek() === ")";
}

/** Takes an operator and the `)` after it. */
export function parseOperatorName(p: Cursor): string {
  const indexes = p.is("DOT_OPERATOR");
  let name = p.take();
  while (indexes && !p.is("END") && !(p.is(")") && /[)\]}]/.test(name))) name += p.take();
  p.expect(")");
  return name;
}

export function parseBinder(p: Cursor): Binder {
  const { start } = p;
  let name = "";
  if (p.is("LOWER")) name = p.take();
  else if (p.accept("(") && atOperatorName(p)) name = parseOperatorName(p);
  else p.fail("a name that starts with a small letter");
  return { kind: "binder", at: p.site(start), name, punned: false };
}

/** `A.B.C`, stopping before a dot that no capitalised name follows. */
export function parseUpperPath(p: Cursor, expected: string): Name {
  const { start } = p;
  if (!p.is("UPPER")) return p.name("UPPER", expected);
  const modules = [p.take()];
  while (p.is(".") && p.peek() === "UPPER") {
    p.advance();
    modules.push(p.take());
  }
  const name = modules.pop() ?? "";
  return { kind: "name", at: p.site(start), modules: modules.length > 0 ? modules : NOTHING, name };
}

/** `A.B.name`, for a field or type. */
export function parseLowerPath(p: Cursor, expected: string): Name {
  const { start } = p;
  if (!p.is("UPPER")) return p.name("LOWER", expected);
  const modules: string[] = [];
  while (p.is("UPPER") && p.peek() === ".") {
    modules.push(p.take());
    p.advance();
  }
  const { name } = p.name("LOWER", expected);
  return { kind: "name", at: p.site(start), modules, name };
}

export function parseConstant(p: Cursor): Constant {
  const { start } = p;
  const { literal } = p.lexer;
  const text = p.take();
  return { kind: "constant", at: p.site(start), literal, text };
}

/** A number with the sign that stands at `start` folded in. */
export function signed(p: Cursor, start: number, sign: string, { literal, text }: Constant): Constant {
  const negated = text.startsWith("-") ? text.slice(1) : `-${text}`;
  return { kind: "constant", at: p.site(start), literal, text: sign.startsWith("-") ? negated : text };
}

export function isNumber({ literal }: Constant): boolean {
  return literal !== "string" && literal !== "char";
}
