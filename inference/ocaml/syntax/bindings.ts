// Parses `let` and the parameters of functions.
import { parseConstraint, variableAt } from "./atoms.js";
import { type Cursor, NOTHING, trimmed } from "./cursor.js";
import { parseSequence, type Unfinished } from "./expressions.js";
import { parseItem } from "./items.js";
import { parsePattern, parseSimplePattern, punnedBinder, startsPattern, withAnnotation } from "./patterns.js";
import type { Binder, Binding, Bindings, Expression, Parameter, Pattern, TypeParameters, Variable } from "./tree.js";
import { parsePolyType, parseType } from "./types.js";

const LOCAL_ITEMS = new Set(["open", "module", "exception"]);
const LABELS = new Set(["LABEL", "OPTIONAL", "~", "?"]);

export function startsLocalItem(p: Cursor): boolean {
  return p.is("let") && LOCAL_ITEMS.has(p.peek());
}

/** Everything of a `let` expression up to and including its `in`. */
export function parseLetHead(p: Cursor): Unfinished {
  const { start } = p;
  const operator = p.is("LET_OPERATOR") ? variableAt(p) : undefined;
  if (!operator) p.advance();
  const extended = p.acceptExtension();
  const item = !operator && LOCAL_ITEMS.has(p.kind) ? parseItem(p, false) : undefined;
  const bindings = item ? undefined : p.leave(p.enter(), parseBindings(p, operator));
  p.expect("in", start);
  return (body) => {
    if (extended) return p.unsupported("extension nodes", start);
    const at = p.site(start, body.at.outerEnd);
    if (item) return { kind: "local", at, item, body };
    return { kind: "let", at, recursive: bindings?.recursive ?? false, bindings: bindings?.bindings ?? NOTHING, body };
  };
}

/** What follows `let`. */
export function parseBindings(p: Cursor, operator?: Variable): Bindings {
  const recursive = !operator && p.accept("rec");
  const bindings = [parseBinding(p, operator)];
  while (operator ? p.is("AND_OPERATOR") : p.accept("and")) bindings.push(parseBinding(p, operator && variableAt(p)));
  return { recursive, bindings };
}

function parseBinding(p: Cursor, operator: Variable | undefined): Binding {
  const { start } = p;
  const first = p.is("LOWER") || p.is("(") ? parseSimplePattern(p) : undefined;
  const isName = first?.kind === "binder" && first.at.start === start;
  if (isName && (startsPattern(p) || LABELS.has(p.kind))) {
    const value = parseFunctionBinding(p);
    return { kind: "binding", at: p.site(start), pattern: first, annotation: undefined, value, operator };
  }
  // `(::) (a, b)` and `() x` are not worth a case of their own: only a name goes on after its parentheses.
  const pattern = parsePattern(p, first);
  const annotation = p.accept(":") ? (isName ? parsePolyType(p) : parseType(p)) : undefined;
  const coerce = p.is(":>") ? parseConstraint(p) : undefined;
  const inner = operator && isName && !p.is("=") ? sameName(p, first) : parseRightSide(p);
  const value = coerce?.(inner, inner.at.outerStart) ?? inner;
  return { kind: "binding", at: p.site(start), pattern, annotation: coerce ? undefined : annotation, value, operator };
}

function sameName(p: Cursor, { at, name }: Binder): Variable {
  return { kind: "variable", at: p.site(at.start), modules: NOTHING, name, punned: true };
}

function parseRightSide(p: Cursor): Expression {
  p.expect("=");
  return parseSequence(p);
}

function parseFunctionBinding(p: Cursor): Expression {
  const { start } = p;
  const parameters = parseParameters(p);
  const { start: colon } = p;
  const constrain = parseConstraint(p);
  const inner = parseRightSide(p);
  const body = constrain?.(inner, colon) ?? inner;
  return { kind: "fun", at: p.site(start), parameters, body, implicit: true };
}

export function parseParameters(p: Cursor): (Parameter | TypeParameters)[] {
  const parameters: (Parameter | TypeParameters)[] = [];
  while (startsPattern(p) || LABELS.has(p.kind)) {
    parameters.push(p.is("(") && p.peek() === "type" ? parseTypeParameters(p) : parseParameter(p));
  }
  return trimmed(parameters);
}

function parseTypeParameters(p: Cursor): TypeParameters {
  const { start } = p;
  p.advance();
  p.advance();
  const names = [p.name("LOWER", "a type name")];
  while (p.is("LOWER")) names.push(p.name("LOWER", "a type name"));
  p.expect(")", start);
  return { kind: "typeParameters", at: p.site(start), names };
}

function parseParameter(p: Cursor): Parameter {
  const { start } = p;
  const isPunned = p.is("~") || p.is("?");
  let label = LABELS.has(p.kind) ? p.take() : "";
  const { start: opener } = p;
  const optional = label.startsWith("?");
  const isGroup = (isPunned || (optional && p.is("(") && p.peek() !== ")")) && p.accept("(");
  let pattern: Pattern;
  if (isPunned) {
    pattern = punnedBinder(p, p.name("LOWER", "a label").name);
    label += pattern.name;
  } else pattern = isGroup ? parsePattern(p) : parseSimplePattern(p);
  if (isGroup) pattern = withAnnotation(p, pattern);
  const fallback = isGroup && optional && p.accept("=") ? parseSequence(p) : undefined;
  if (isGroup) p.expect(")", opener);
  return { kind: "parameter", at: p.site(start), label, pattern, fallback };
}
