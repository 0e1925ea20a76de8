// Parses module expressions and module types.
import type { Cursor } from "./cursor.js";
import { parseTypeDefinition } from "./definitions.js";
import { parseItems } from "./items.js";
import { parseUpperPath } from "./names.js";
import type { ModuleEquation, ModuleExpression, ModuleTypeExpression, Name, TypeDefinition } from "./tree.js";

interface FunctorParameter {
  readonly start: number;
  readonly parameter: Name | undefined;
  readonly parameterType: ModuleTypeExpression | undefined;
}

export function parseModuleName(p: Cursor): Name {
  const { start } = p;
  return p.accept("_") ? p.named("_", start) : p.name("UPPER", "a module name that starts with a capital letter");
}

/** Each parameter counts as a level of nesting until the caller leaves. */
export function parseFunctorParameters(p: Cursor): FunctorParameter[] {
  const parameters: FunctorParameter[] = [];
  while (p.accept("(")) {
    const start = p.previousStart;
    p.enter();
    const parameter = p.is(")") ? undefined : parseModuleName(p);
    if (parameter) p.expect(":");
    parameters.push({ start, parameter, parameterType: parameter && parseModuleType(p) });
    p.expect(")", start);
  }
  return parameters;
}

export function functorOf(
  p: Cursor,
  parameters: readonly FunctorParameter[],
  last: ModuleExpression,
): ModuleExpression {
  return parameters.reduceRight<ModuleExpression>(
    (body, { start, ...parameter }) => ({ kind: "functor", at: p.site(start), ...parameter, body }),
    last,
  );
}

export function functorTypeOf(
  p: Cursor,
  parameters: readonly FunctorParameter[],
  last: ModuleTypeExpression,
): ModuleTypeExpression {
  return parameters.reduceRight<ModuleTypeExpression>(
    (body, { start, ...parameter }) => ({ kind: "functorType", at: p.site(start), ...parameter, body }),
    last,
  );
}

export function parseModule(p: Cursor): ModuleExpression {
  const { start } = p;
  const depth = p.enter();
  if (p.accept("functor")) {
    const parameters = parseFunctorParameters(p);
    p.expect("->", start);
    return p.leave(depth, functorOf(p, parameters, parseModule(p)));
  }
  let functor = parseSimpleModule(p);
  while (p.is("(")) {
    p.enter();
    const isEmpty = p.peek() === ")";
    if (isEmpty) p.skipBalanced();
    const argument = isEmpty ? undefined : parseSimpleModule(p);
    functor = { kind: "moduleApply", at: p.site(start), functor, argument };
  }
  return p.leave(depth, functor);
}

function parseSimpleModule(p: Cursor): ModuleExpression {
  const { start } = p;
  if (p.is("UPPER")) return parseUpperPath(p, "a module");
  if (p.is("[%")) return p.skipUnsupported("extension nodes");
  if (p.accept("struct")) {
    const items = parseItems(p, false, start);
    return { kind: "structure", at: p.site(start), items };
  }
  if (!p.is("(")) return p.missing("a module");
  if (p.peek() === "val") return p.skipUnsupported("first-class modules");
  p.advance();
  const inner = parseModule(p);
  const type = p.accept(":") ? parseModuleType(p) : undefined;
  p.expect(")", start);
  return type ? { kind: "ascription", at: p.site(start), inner, type } : p.enclosed(inner, start);
}

export function parseModuleType(p: Cursor): ModuleTypeExpression {
  const { start } = p;
  const depth = p.enter();
  if (p.accept("functor") || (p.is("(") && (p.peek() === ")" || p.peek(2) === ":"))) {
    const parameters = parseFunctorParameters(p);
    p.expect("->", start);
    return p.leave(depth, functorTypeOf(p, parameters, parseModuleType(p)));
  }
  let inner = parseSimpleModuleType(p);
  while (p.accept("with")) {
    p.enter();
    inner = parseEquations(p, start, inner);
  }
  if (!p.accept("->")) return p.leave(depth, inner);
  return p.leave(depth, functorTypeOf(p, [{ start, parameter: undefined, parameterType: inner }], parseModuleType(p)));
}

function parseSimpleModuleType(p: Cursor): ModuleTypeExpression {
  const { start } = p;
  if (p.is("[%")) return p.skipUnsupported("extension nodes");
  if (p.accept("sig")) {
    const items = parseItems(p, true, start);
    return { kind: "signature", at: p.site(start), items };
  }
  if (p.accept("module")) {
    p.expect("type");
    p.expect("of");
    const inner = parseModule(p);
    return { kind: "typeOf", at: p.site(start), inner };
  }
  if (!p.accept("(")) return parseModuleTypeName(p);
  const inner = parseModuleType(p);
  p.expect(")", start);
  return p.enclosed(inner, start);
}

/** The name of a module type may start with either kind of letter. */
function parseModuleTypeName(p: Cursor): ModuleTypeExpression {
  const { start } = p;
  if (p.is("LOWER")) return p.name("LOWER", "a module type");
  const path = parseUpperPath(p, "a module type");
  if (p.is("(")) {
    while (p.is("(") || p.accept(".")) p.skipBalanced();
    return p.unsupported("functor applications in type names", start);
  }
  if (!p.accept(".")) return path;
  const { name } = p.name("LOWER", "a module type");
  return { kind: "name", at: p.site(start), modules: [...path.modules, path.name], name };
}

function parseEquations(p: Cursor, start: number, inner: ModuleTypeExpression): ModuleTypeExpression {
  const equations = [parseEquation(p)];
  // In `module rec A : S with type t = u and B : …` the `and` is not ours.
  while (p.is("and") && ["type", "module"].includes(p.peek())) {
    p.advance();
    equations.push(parseEquation(p));
  }
  if (equations.includes(undefined)) return p.unsupported("equations between module types", start);
  return { kind: "with", at: p.site(start), inner, equations: equations.filter((equation) => equation !== undefined) };
}

function parseEquation(p: Cursor): TypeDefinition | ModuleEquation | undefined {
  const { start } = p;
  if (p.accept("type")) return parseTypeDefinition(p, true);
  p.expect("module");
  if (p.accept("type")) {
    parseModuleTypeName(p);
    p.advance();
    parseSimpleModuleType(p);
    return undefined;
  }
  const name = parseUpperPath(p, "a module");
  const removes = p.accept(":=");
  if (!removes) p.expect("=");
  const module = parseModule(p);
  return { kind: "moduleEquation", at: p.site(start), name, module, removes };
}
