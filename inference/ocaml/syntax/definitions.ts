// Parses the definitions of types, constructors and fields.
import { type Cursor, NOTHING } from "./cursor.js";
import { parseLowerPath, parseUpperPath } from "./names.js";
import type {
  ConstructorDefinition,
  FieldDefinition,
  Name,
  TypeDefinition,
  TypeExpression,
  TypeVariable,
} from "./tree.js";
import { parseAppliedType, parsePolyType, parseType, parseTypeVariable } from "./types.js";

type Representation = Pick<TypeDefinition, "manifest" | "constructors" | "fields" | "private" | "extensible">;

const ABSTRACT: Representation = {
  manifest: undefined,
  constructors: undefined,
  fields: undefined,
  private: false,
  extensible: false,
};
const VARIANCE = /^[-+!]{1,2}$/;

/** What follows `type` or `and`. After `with type`, there is only an equation. */
export function parseTypeDefinition(p: Cursor, onlyEquation = false): TypeDefinition {
  const { start } = p;
  const covariant: boolean[] = [];
  const parameters = parseTypeParameters(p, covariant);
  const name = parseLowerPath(p, "a type name that starts with a small letter");
  const operator = p.is("+=") ? "+=" : p.is(":=") ? ":=" : "=";
  let representation = ABSTRACT;
  if (p.accept(operator)) {
    representation = onlyEquation
      ? { ...ABSTRACT, private: p.accept("private"), manifest: parseType(p) }
      : parseRepresentation(p);
  }
  const constrained = p.is("constraint");
  while (p.accept("constraint")) p.separated("=", parseType);
  const at = p.site(start);
  return { kind: "typeDefinition", at, name, parameters, covariant, operator, constrained, ...representation };
}

function parseTypeParameters(p: Cursor, covariant: boolean[]): readonly TypeVariable[] {
  const { start } = p;
  const parameter = (): TypeVariable => {
    let marks = "";
    while (!p.is("END") && !p.is("'") && VARIANCE.test(p.text)) marks += p.take();
    covariant.push(marks.includes("+"));
    return parseTypeVariable(p);
  };
  if (!p.accept("(")) return p.is("'") || p.is("_") || VARIANCE.test(p.text) ? [parameter()] : NOTHING;
  const parameters = p.separated(",", parameter);
  p.expect(")", start);
  return parameters;
}

function parseRepresentation(p: Cursor): Representation {
  let isPrivate = p.accept("private");
  const manifest = startsBody(p) ? undefined : parseType(p);
  if (manifest && !p.accept("=")) return { ...ABSTRACT, manifest, private: isPrivate };
  isPrivate ||= p.accept("private");
  const shared = { ...ABSTRACT, manifest, private: isPrivate };
  if (p.accept("..")) return { ...shared, extensible: true };
  if (p.is("{")) return { ...shared, fields: parseFields(p) };
  const isEmpty = p.accept("|") && !startsBody(p);
  return { ...shared, constructors: isEmpty ? NOTHING : p.separated("|", parseConstructor) };
}

function startsBody(p: Cursor): boolean {
  if (p.is("UPPER")) return p.peek() !== "." && !(p.peek() === "(" && p.peek(2) === "UPPER");
  if (p.is("(")) return p.peek() === ")" || p.peek() === "::";
  if (p.is("[")) return p.peek() === "]";
  return ["|", "{", "..", "true", "false"].includes(p.kind);
}

function parseFields(p: Cursor): FieldDefinition[] {
  const { start } = p;
  p.advance();
  if (p.is("}")) p.fail("a field name");
  return p.listed("}", start, parseField);
}

function parseField(p: Cursor): FieldDefinition {
  const { start } = p;
  const mutable = p.accept("mutable");
  const name = p.name("LOWER", "a field name that starts with a small letter");
  p.expect(":");
  const type = parsePolyType(p);
  return { kind: "fieldDefinition", at: p.site(start), name, mutable, type };
}

function parseConstructorName(p: Cursor): Name {
  const { start } = p;
  if (p.is("true") || p.is("false")) return p.named(p.take(), start);
  if (p.accept("[")) {
    p.expect("]");
    return p.named("[]", start);
  }
  if (!p.accept("(")) return p.name("UPPER", "a constructor name that starts with a capital letter");
  const name = p.accept("::") ? "::" : "()";
  p.expect(")");
  return p.named(name, start);
}

export function parseConstructor(p: Cursor): ConstructorDefinition {
  const { start } = p;
  const name = parseConstructorName(p);
  const isGeneralised = p.accept(":");
  while (isGeneralised && p.is("'") && [".", "'"].includes(p.peek(2))) {
    parseTypeVariable(p);
    p.accept(".");
  }
  const hasArguments = isGeneralised || p.accept("of");
  const fields = hasArguments && p.is("{") ? parseFields(p) : undefined;
  const args: TypeExpression[] = hasArguments && !fields ? p.separated("*", parseAppliedType) : [];
  const result = isGeneralised ? (p.accept("->") ? parseAppliedType(p) : args.pop()) : undefined;
  const same = !hasArguments && p.accept("=") ? parseUpperPath(p, "a constructor") : undefined;
  return { kind: "constructorDefinition", at: p.site(start), name, args, fields, result, same };
}
