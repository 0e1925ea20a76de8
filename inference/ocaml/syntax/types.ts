// Parses type expressions.
import { type Cursor, NOTHING } from "./cursor.js";
import { parseLowerPath } from "./names.js";
import type { Label, Name, TypeExpression, TypeVariable } from "./tree.js";

/** A type that may begin with `'a.` or `type a.`. */
export function parsePolyType(p: Cursor): TypeExpression {
  const { start } = p;
  const abstract = p.accept("type");
  if (!abstract && !(p.is("'") && (p.peek(2) === "." || p.peek(2) === "'"))) return parseType(p);
  const variables: Name[] = [];
  do variables.push(abstract ? p.name("LOWER", "a type name") : p.named(parseTypeVariable(p).name, start));
  while (p.is(abstract ? "LOWER" : "'"));
  p.expect(".");
  const inner = parseType(p);
  return { kind: "polyType", at: p.site(start), variables, abstract, inner };
}

export function parseType(p: Cursor): TypeExpression {
  const { start } = p;
  const inner = parseArrow(p);
  if (!p.accept("as")) return inner;
  const variable = parseTypeVariable(p);
  return { kind: "aliasType", at: p.site(start), inner, variable };
}

export function parseTypeVariable(p: Cursor): TypeVariable {
  const { start } = p;
  let name = "";
  if (!p.accept("_")) {
    p.expect("'");
    name = p.is("UPPER") ? p.take() : p.name("LOWER", "the name of a type variable").name;
  }
  return { kind: "typeVariable", at: p.site(start), name };
}

function parseArrow(p: Cursor): TypeExpression {
  const { start } = p;
  const depth = p.enter();
  const label = parseLabel(p);
  const elements = p.separated("*", parseAppliedType);
  const parameter: TypeExpression =
    elements.length > 1 ? { kind: "tupleType", at: p.site(elements[0].at.outerStart), elements } : elements[0];
  if (!label && !p.is("->")) return p.leave(depth, parameter);
  p.expect("->");
  const result = parseArrow(p);
  return p.leave(depth, { kind: "arrowType", at: p.site(start), label, parameter, result });
}

function parseLabel(p: Cursor): Label {
  if (p.is("OPTIONAL")) return p.take();
  const optional = p.accept("?");
  if (!optional && !(p.is("LOWER") && p.peek() === ":")) return "";
  const { name } = p.name("LOWER", "a label");
  p.expect(":");
  return (optional ? "?" : "~") + name;
}

/** A type with no `*` or `->` outside parentheses. */
export function parseAppliedType(p: Cursor): TypeExpression {
  const { start } = p;
  const depth = p.enter();
  let args = parseTypeArguments(p);
  while (args.length !== 1 || p.is("LOWER") || p.is("UPPER") || p.is("#")) {
    p.enter();
    args = [parseTypeName(p, start, args)];
  }
  return p.leave(depth, args[0]);
}

function parseTypeName(p: Cursor, start: number, args: readonly TypeExpression[]): TypeExpression {
  const feature = p.accept("#") ? "objects" : skipFunctorPath(p) ? "functor applications in type names" : undefined;
  const name = parseLowerPath(p, "a type");
  return feature ? p.unsupported(feature, start) : { kind: "namedType", at: p.site(start), args, name };
}

/** Skips the `Set.Make(Int).` of a name such as `Set.Make(Int).t`. */
function skipFunctorPath(p: Cursor): boolean {
  if (!p.is("UPPER")) return false;
  let distance = 1;
  while (p.peek(distance) === "." && p.peek(distance + 1) === "UPPER") distance += 2;
  if (p.peek(distance) !== "(") return false;
  while (p.is("UPPER") || p.is(".") || p.is("(")) p.skipBalanced();
  return true;
}

/** What stands before a type name: nothing, one type, or several in parentheses. */
function parseTypeArguments(p: Cursor): readonly TypeExpression[] {
  const { start } = p;
  switch (p.kind) {
    case "'":
    case "_":
      return [parseTypeVariable(p)];
    case "(": {
      if (p.peek() === "module") return [p.skipUnsupported("first-class modules")];
      p.advance();
      const types = p.separated(",", parseType);
      p.expect(")", start);
      return types.length === 1 ? [p.enclosed(types[0], start)] : types;
    }
    case "[":
    case "[<":
    case "[>":
      return [p.skipUnsupported("polymorphic variants")];
    case "[%":
    case "QUOTED_EXTENSION":
      return [p.skipUnsupported("extension nodes")];
    case "<":
      return [skipObjectType(p)];
    default:
      return NOTHING;
  }
}

function skipObjectType(p: Cursor): TypeExpression {
  const { start } = p;
  let depth = 0;
  do {
    if (p.is("<")) depth++;
    if (p.is(">")) depth--;
    p.skipBalanced();
  } while (depth > 0 && !p.problem);
  return p.unsupported("objects", start);
}
