// Parses the expressions that need no parentheses as arguments.
import { type Cursor, NOTHING, trimmed } from "./cursor.js";
import { parseExpression, parseSequence } from "./expressions.js";
import {
  atOperatorName,
  INDEX_CLOSERS,
  parseConstant,
  parseLowerPath,
  parseOperatorName,
  parseUpperPath,
} from "./names.js";
import type { Expression, FieldOf, Name, Variable } from "./tree.js";
import { parseType } from "./types.js";

const STARTERS = new Set(
  "LOWER UPPER CONSTANT ( [ [| { begin ! PREFIX true false ` new {< [% QUOTED_EXTENSION".split(" "),
);

export const startsSimple = (p: Cursor): boolean => p.kind === "LOWER" || STARTERS.has(p.kind) || isHole(p);

const AFTER_PATTERN = new Set(["->", "when", "as", "="]);
const IN_PATTERN = new Set(["::", ",", "|"]);

/** After other code, a `_` that reads as the start of a case or a binding lacks the `|` or `let` before it. */
function isHole(p: Cursor): boolean {
  if (!p.is("_")) return false;
  const next = p.peek();
  const startsLine = p.source.slice(p.previousEnd, p.start).includes("\n");
  return !AFTER_PATTERN.has(next) && !(startsLine && IN_PATTERN.has(next));
}

/** Takes the current name or operator as a variable. */
export function variableAt(p: Cursor, punned = false): Variable {
  const { start } = p;
  const name = p.take();
  return { kind: "variable", at: p.site(start), modules: NOTHING, name, punned };
}

/** A function that the syntax stands for, such as `Array.get` in `a.(i)`. */
export function implied(p: Cursor, at: number, modules: readonly string[], name: string): Variable {
  return { kind: "variable", at: p.site(at, at), modules, name, punned: false };
}

export function parseSimple(p: Cursor): Expression {
  const { start } = p;
  const atom = parseAtom(p);
  if (!p.is(".") && !p.is("DOT_OPERATOR") && !p.is("#") && !p.is("HASH_OPERATOR")) return atom;
  const depth = p.enter();
  let left = parseAccesses(p, start, atom);
  while (p.is("#") || p.is("HASH_OPERATOR")) {
    p.enter();
    if (p.accept("#")) {
      p.name("LOWER", "a method name");
      left = parseAccesses(p, start, p.unsupported("objects", start, [left]));
    } else {
      const callee = variableAt(p);
      const args = [left, parseAccesses(p, p.start, parseAtom(p))];
      left = { kind: "apply", at: p.site(start), form: "infix", callee, args, labels: undefined };
    }
  }
  return p.leave(depth, left);
}

function parseAccesses(p: Cursor, start: number, first: Expression): Expression {
  let record = first;
  while (p.is(".") || p.is("DOT_OPERATOR")) {
    p.enter();
    const dot = p.take();
    if (dot !== "." || INDEX_CLOSERS.has(p.kind)) record = parseIndex(p, start, record, dot);
    else if (startsQualifiedIndex(p)) {
      const { modules, name } = parseUpperPath(p, "a module");
      record = parseIndex(p, start, record, p.take(), [...modules, name]);
    } else {
      const name = parseLowerPath(p, "a field name");
      record = { kind: "getField", at: p.site(start), record, name };
    }
  }
  return record;
}

/** The `M.%(` of `a.M.%(i)`. */
function startsQualifiedIndex(p: Cursor): boolean {
  let distance = 1;
  while (p.is("UPPER") && p.peek(distance) === "." && p.peek(distance + 1) === "UPPER") distance += 2;
  return p.is("UPPER") && p.peek(distance) === "DOT_OPERATOR";
}

function parseIndex(
  p: Cursor,
  start: number,
  indexed: Expression,
  dot: string,
  modules: readonly string[] = NOTHING,
): Expression {
  const { start: opener, previousStart, kind } = p;
  const closer = INDEX_CLOSERS.get(kind);
  if (!closer) return p.missing("a bracket");
  p.advance();
  const index = parseSequence(p);
  p.expect(closer, opener);
  if (dot === "." ? kind === "{" : index.kind === "sequence") {
    return p.unsupported("indices of big arrays", start, [indexed, index]);
  }
  const callee =
    dot === "."
      ? implied(p, previousStart, [kind === "(" ? "Array" : "String"], "get")
      : implied(p, previousStart, modules, dot + kind + closer);
  return { kind: "apply", at: p.site(start), form: "index", callee, args: [indexed, index], labels: undefined };
}

function parseAtom(p: Cursor): Expression {
  const { start } = p;
  switch (p.kind) {
    case "LOWER":
      return variableAt(p);
    case "CONSTANT":
      return parseConstant(p);
    case "UPPER":
      return parseQualified(p);
    case "(":
      return parseParenthesised(p);
    case "true":
    case "false":
      return bareConstructor(p, p.named(p.take(), start));
    case "[":
    case "[|": {
      const isList = p.take() === "[";
      const elements = p.listed(isList ? "]" : "|]", start, parseExpression);
      return { kind: isList ? "list" : "array", at: p.site(start), elements };
    }
    case "{":
      return parseRecord(p);
    case "begin":
      return parseBlock(p);
    case "_":
      p.advance();
      return { kind: "hole", at: p.site(start) };
    case "!":
    case "PREFIX": {
      const callee = variableAt(p);
      const args = [p.leave(p.enter(), parseAtom(p))];
      return { kind: "apply", at: p.site(start), form: "prefix", callee, args, labels: undefined };
    }
    default:
      return parseUnsupported(p);
  }
}

function parseUnsupported(p: Cursor): Expression {
  const { start } = p;
  if (p.is("object") || p.is("{<")) return p.skipUnsupported("objects");
  if (p.is("[%") || p.is("QUOTED_EXTENSION")) return p.skipUnsupported("extension nodes");
  if (p.accept("new")) {
    parseLowerPath(p, "a class name");
    return p.unsupported("objects", start);
  }
  if (!p.accept("`")) return p.missing("an expression");
  if (!p.accept("UPPER")) p.name("LOWER", "a tag");
  return p.unsupported("polymorphic variants", start);
}

function bareConstructor(p: Cursor, name: Name): Expression {
  return { kind: "construct", at: p.site(name.at.start), name, argument: undefined };
}

function valueOrCons(p: Cursor, start: number, modules: readonly string[], name: string): Expression {
  if (name === "::") return bareConstructor(p, { kind: "name", at: p.site(start), modules, name });
  return { kind: "variable", at: p.site(start), modules, name, punned: false };
}

/** A constructor, `M.value` or `M.( … )`. */
function parseQualified(p: Cursor): Expression {
  const { start } = p;
  const path: string[] = [];
  while (p.is("UPPER")) {
    const name = p.take();
    if (!p.accept("."))
      return bareConstructor(p, {
        kind: "name",
        at: p.site(start),
        modules: path.length > 0 ? trimmed(path) : NOTHING,
        name,
      });
    path.push(name);
  }
  if (p.is("LOWER")) return valueOrCons(p, start, trimmed(path), p.take());
  if (!["(", "[", "[|", "{", "{<"].includes(p.kind)) return p.missing("a name");
  const at = p.site(start, p.previousStart);
  const body = parseAtom(p);
  const isOperator = body.kind === "variable" && body.at.start === body.at.outerStart;
  if (isOperator) return valueOrCons(p, start, path, body.name);
  const inner: Name = { kind: "name", at, modules: path.slice(0, -1), name: path[path.length - 1] };
  return { kind: "local", at: p.site(start), item: { kind: "openItem", at, inner }, body };
}

function parseParenthesised(p: Cursor): Expression {
  const { start } = p;
  p.advance();
  if (p.accept(")")) return bareConstructor(p, p.named("()", start));
  if (atOperatorName(p)) return valueOrCons(p, start, NOTHING, parseOperatorName(p));
  if (p.is("module")) {
    while (!p.accept(")") && !p.problem) p.skipBalanced();
    return p.unsupported("first-class modules", start);
  }
  const inner = parseSequence(p);
  const whole = parseConstraint(p)?.(inner, inner.at.outerStart) ?? inner;
  p.expect(")", start);
  return p.enclosed(whole, start);
}

/** Reads `: t`, `:> t` or both, if they are there, and gives what wraps an expression in them. */
export function parseConstraint(p: Cursor): ((inner: Expression, start: number) => Expression) | undefined {
  return p.is(":") || p.is(":>") ? parseWrittenConstraint(p) : undefined;
}

function parseWrittenConstraint(p: Cursor): ReturnType<typeof parseConstraint> {
  const annotation = p.accept(":") ? parseType(p) : undefined;
  if (p.accept(":>")) {
    parseType(p);
    return (inner, start) => p.unsupported("coercions", start, [inner]);
  }
  return annotation && ((inner, start) => ({ kind: "annotated", at: p.site(start), inner, annotation }));
}

function parseBlock(p: Cursor): Expression {
  const { start } = p;
  p.advance();
  const extended = p.acceptExtension();
  if (p.accept("end")) return bareConstructor(p, p.named("()", start));
  const inner = parseSequence(p);
  p.expect("end", start);
  return extended ? p.unsupported("extension nodes", start) : p.enclosed(inner, start);
}

function parseRecord(p: Cursor): Expression {
  const { start } = p;
  p.advance();
  const base = startsField(p) ? undefined : parseSimple(p);
  if (base) p.expect("with");
  if (p.is("}")) p.fail("a field name");
  const fields = p.listed("}", start, parseField);
  return { kind: "record", at: p.site(start), base, fields };
}

function startsField(p: Cursor): boolean {
  if (!startsSimple(p) || p.is("_")) return true;
  let distance = 0;
  const kindAt = (ahead: number): string => (ahead === 0 ? p.kind : p.peek(ahead));
  while (kindAt(distance) === "UPPER" && kindAt(distance + 1) === ".") distance += 2;
  return kindAt(distance) === "LOWER" && !["with", ".", "#", "DOT_OPERATOR"].includes(kindAt(distance + 1));
}

function parseField(p: Cursor): FieldOf<Expression> {
  const { start } = p;
  const name = parseLowerPath(p, "a field name");
  const nameStart = p.previousStart;
  const constrain = parseConstraint(p);
  const inner: Expression = p.accept("=")
    ? parseExpression(p)
    : { kind: "variable", at: p.site(nameStart, name.at.end), modules: NOTHING, name: name.name, punned: true };
  const value = constrain?.(inner, nameStart) ?? inner;
  return { kind: "fieldValue", at: p.site(start), name, value };
}
