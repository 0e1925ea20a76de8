// Parses patterns.
import { type Cursor, NOTHING, trimmed } from "./cursor.js";
import {
  atOperatorName,
  parseBinder,
  parseConstant,
  parseLowerPath,
  parseOperatorName,
  parseUpperPath,
  signed,
} from "./names.js";
import type { Binder, Constant, FieldOf, Name, Pattern } from "./tree.js";
import { parseType } from "./types.js";

const STARTERS = new Set("LOWER UPPER CONSTANT _ ( [ [| { ` # - + true false [% QUOTED_EXTENSION".split(" "));

export const startsPattern = (p: Cursor): boolean => STARTERS.has(p.kind);

/** `first` is a pattern that was already read. `as` binds loosest, yet what it makes may go on as a left operand. */
export function parsePattern(p: Cursor, first?: Pattern): Pattern {
  const depth = p.enter();
  let inner = parseAlternatives(p, first);
  while (p.accept("as")) {
    p.enter();
    const binder = parseBinder(p);
    inner = parseAlternatives(p, { kind: "alias", at: p.site(inner.at.outerStart), inner, binder });
  }
  return p.leave(depth, inner);
}

function parseAlternatives(p: Cursor, first?: Pattern): Pattern {
  const head = parseTuple(p, first);
  if (!p.accept("|")) return head;
  const elements = [head, ...p.separated("|", parseTuple)];
  return { kind: "or", at: p.site(head.at.outerStart), elements };
}

function parseTuple(p: Cursor, first?: Pattern): Pattern {
  const head = parseCons(p, first);
  if (!p.is(",")) return head;
  const elements = [head];
  while (p.accept(",")) elements.push(parseCons(p));
  return { kind: "tuple", at: p.site(head.at.outerStart), elements: trimmed(elements) };
}

function parseCons(p: Cursor, first?: Pattern): Pattern {
  let tail = first ?? parseApplied(p);
  if (!p.is("::")) return tail;
  const heads: [Pattern, Name][] = [];
  while (p.is("::")) {
    const { start } = p;
    heads.push([tail, p.named(p.take(), start)]);
    tail = parseApplied(p);
  }
  for (const [head, operator] of heads.reverse()) {
    tail = { kind: "cons", at: p.site(head.at.outerStart), head, operator, tail };
  }
  return tail;
}

function parseApplied(p: Cursor): Pattern {
  const { start } = p;
  if (p.is("lazy") || p.is("exception")) {
    const kind = p.take() === "lazy" ? "lazy" : "exceptionPattern";
    const inner = p.leave(p.enter(), parseApplied(p));
    return { kind, at: p.site(start), inner };
  }
  const head = parseSimplePattern(p);
  const isBare = head.at.start === start && (startsPattern(p) || p.is("lazy"));
  if (isBare && head.kind === "unsupported" && p.source[start] === "`") {
    return p.unsupported(head.feature, start, [p.leave(p.enter(), parseApplied(p))]);
  }
  if (!isBare || head.kind !== "construct") return head;
  const namesTypes = p.is("(") && p.peek() === "type";
  if (namesTypes) p.skipBalanced();
  const argument = p.leave(p.enter(), parseApplied(p));
  return { kind: "construct", at: p.site(start), name: head.name, argument };
}

export function parseSimplePattern(p: Cursor): Pattern {
  const { start } = p;
  switch (p.kind) {
    case "LOWER":
      return parseBinder(p);
    case "_":
      p.advance();
      return { kind: "wildcard", at: p.site(start) };
    case "CONSTANT":
    case "-":
    case "+":
      return parseConstantOrRange(p);
    case "true":
    case "false":
      return bareConstructor(p, p.named(p.take(), start));
    case "UPPER":
      return parseQualified(p);
    case "(":
      return parseParenthesised(p);
    case "[":
    case "[|": {
      const isList = p.take() === "[";
      const elements = p.listed(isList ? "]" : "|]", start, parsePattern);
      return { kind: isList ? "list" : "array", at: p.site(start), elements };
    }
    case "{":
      return parseRecord(p);
    case "`":
    case "#":
      if (p.take() === "#") parseLowerPath(p, "a type name");
      else p.advance();
      return p.unsupported("polymorphic variants", start);
    case "[%":
    case "QUOTED_EXTENSION":
      return p.skipUnsupported("extension nodes");
    default:
      return p.missing("a pattern");
  }
}

function bareConstructor(p: Cursor, name: Name): Pattern {
  return { kind: "construct", at: p.site(name.at.start), name, argument: undefined };
}

function parseConstantOrRange(p: Cursor): Pattern {
  const { start } = p;
  const first = parseSignedConstant(p);
  if (!first || !p.accept("..")) return first ?? p.missing("a number");
  const last = parseSignedConstant(p);
  return last ? { kind: "range", at: p.site(start), first, last } : p.missing("a character");
}

function parseSignedConstant(p: Cursor): Constant | undefined {
  const { start } = p;
  const sign = p.is("-") || p.is("+") ? p.take() : "";
  if (!p.is("CONSTANT") || (sign && !/^\d/.test(p.text))) return undefined;
  return sign ? signed(p, start, sign, parseConstant(p)) : parseConstant(p);
}

function parseQualified(p: Cursor): Pattern {
  const name = parseUpperPath(p, "a constructor");
  if (!p.accept(".")) return bareConstructor(p, name);
  if (!["(", "[", "[|", "{"].includes(p.kind)) return p.missing("a constructor");
  const inner = parseSimplePattern(p);
  return { kind: "openPattern", at: p.site(name.at.start), module: name, inner };
}

function parseParenthesised(p: Cursor): Pattern {
  const { start } = p;
  p.advance();
  if (p.accept(")")) return bareConstructor(p, p.named("()", start));
  if (p.accept("module")) return parseUnpacked(p, start);
  if (atOperatorName(p)) {
    const name = parseOperatorName(p);
    if (name === "::") return bareConstructor(p, p.named(name, start));
    return { kind: "binder", at: p.site(start), name, punned: false };
  }
  const inner = withAnnotation(p, parsePattern(p));
  p.expect(")", start);
  return p.enclosed(inner, start);
}

function parseUnpacked(p: Cursor, start: number): Pattern {
  const binds = [p.take()];
  while (!p.accept(")") && !p.problem) p.skipBalanced();
  return { ...p.unsupported("first-class modules", start), binds };
}

export function withAnnotation(p: Cursor, inner: Pattern): Pattern {
  if (!p.accept(":")) return inner;
  const annotation = parseType(p);
  return { kind: "annotated", at: p.site(inner.at.outerStart), inner, annotation };
}

/** The binder that `{ x }` or `~x` implies, for the name just taken. */
export function punnedBinder(p: Cursor, name: string): Binder {
  return { kind: "binder", at: p.site(p.previousStart), name, punned: true };
}

function parseRecord(p: Cursor): Pattern {
  const { start } = p;
  p.advance();
  if (p.is("}") || p.is("_")) p.fail("a field name");
  const fields = p.listed("}", start, () => (p.accept("_") ? NOTHING : [parseField(p)])).flat();
  return { kind: "recordPattern", at: p.site(start), fields };
}

function parseField(p: Cursor): FieldOf<Pattern> {
  const { start } = p;
  const name = parseLowerPath(p, "a field name");
  const punned = p.is("=") ? undefined : punnedBinder(p, name.name);
  const annotation = p.accept(":") ? parseType(p) : undefined;
  const inner = p.accept("=") ? parsePattern(p) : (punned ?? p.missing("`=`"));
  const value: Pattern = annotation ? { kind: "annotated", at: p.site(start), inner, annotation } : inner;
  return { kind: "fieldValue", at: p.site(start), name, value };
}
