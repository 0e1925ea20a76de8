// Parses `if`, `match`, `try`, functions and loops.
import { parseSimple } from "./atoms.js";
import { parseParameters } from "./bindings.js";
import type { Cursor } from "./cursor.js";
import { finishAll, parseExpression, parseSequence, type Unfinished } from "./expressions.js";
import { parsePattern } from "./patterns.js";
import type { Case, Expression } from "./tree.js";
import { parseAppliedType } from "./types.js";

/** Each is called after its keyword, which stands at `start`. */
const FORMS: ReadonlyMap<string, (p: Cursor, start: number) => Expression> = new Map([
  ["if", parseIf],
  ["match", (p, start) => parseMatch(p, start, "match")],
  ["try", (p, start) => parseMatch(p, start, "try")],
  ["function", parseFunction],
  ["fun", parseFun],
  ["while", parseWhile],
  ["for", parseFor],
]);

export const startsControl = (p: Cursor): boolean => FORMS.has(p.kind) || p.is("object");

export function parseControl(p: Cursor): Expression {
  const { start } = p;
  const parse = FORMS.get(p.kind);
  if (!parse) return parseSimple(p);
  p.advance();
  const extended = p.acceptExtension();
  const expression = parse(p, start);
  return extended ? p.unsupported("extension nodes", start) : expression;
}

function parseIf(p: Cursor, first: number): Expression {
  const unfinished: Unfinished[] = [];
  for (let next = first; ; ) {
    const start = next;
    const condition = parseSequence(p);
    p.expect("then", start);
    const consequent = parseExpression(p);
    const finish = (alternative?: Expression): Expression => {
      return { kind: "if", at: p.site(start), condition, consequent, alternative };
    };
    if (!p.accept("else")) return finishAll(unfinished, finish());
    unfinished.push(finish);
    next = p.start;
    if (!p.is("if") || p.peek() === "%") return finishAll(unfinished, parseExpression(p));
    p.advance();
  }
}

function parseMatch(p: Cursor, start: number, kind: "match" | "try"): Expression {
  const subject = parseSequence(p);
  p.expect("with", start);
  const cases = parseCases(p);
  return { kind, at: p.site(start), subject, cases };
}

function parseFunction(p: Cursor, start: number): Expression {
  const cases = parseCases(p);
  return { kind: "function", at: p.site(start), cases };
}

function parseCases(p: Cursor): Case[] {
  p.accept("|");
  return p.separated("|", parseCase);
}

function parseCase(p: Cursor): Case {
  const { start } = p;
  const pattern = parseCasePattern(p);
  const guard = p.accept("when") ? parseSequence(p) : undefined;
  p.expect("->");
  const body: Expression = p.accept(".") ? { kind: "refutation", at: p.site(p.previousStart) } : parseSequence(p);
  return { kind: "case", at: p.site(start), pattern, guard, body };
}

/** OCaml 5 has `effect E, k`, and `effect` is an ordinary name before that. */
function parseCasePattern(p: Cursor): Case["pattern"] {
  const { start } = p;
  if (!p.is("LOWER") || p.text !== "effect" || !["UPPER", "(", "_", "LOWER"].includes(p.peek())) return parsePattern(p);
  p.advance();
  return p.unsupported("effects", start, [parsePattern(p)]);
}

function parseFun(p: Cursor, start: number): Expression {
  const parameters = parseParameters(p);
  if (parameters.length === 0) p.fail("a parameter");
  const { start: colon } = p;
  const annotation = p.accept(":") ? parseAppliedType(p) : undefined;
  p.expect("->", start);
  const inner = parseSequence(p);
  const body: Expression = annotation ? { kind: "annotated", at: p.site(colon), inner, annotation } : inner;
  return { kind: "fun", at: p.site(start), parameters, body, implicit: false };
}

function parseWhile(p: Cursor, start: number): Expression {
  const condition = parseSequence(p);
  const body = parseLoopBody(p, start);
  return { kind: "while", at: p.site(start), condition, body };
}

function parseFor(p: Cursor, start: number): Expression {
  const counter = parsePattern(p);
  p.expect("=");
  const first = parseSequence(p);
  if (!p.accept("downto")) p.expect("to", start);
  const last = parseSequence(p);
  const body = parseLoopBody(p, start);
  return { kind: "for", at: p.site(start), counter, first, last, body };
}

function parseLoopBody(p: Cursor, start: number): Expression {
  const { start: opener } = p;
  p.expect("do", start);
  const body = parseSequence(p);
  p.expect("done", opener);
  return body;
}
