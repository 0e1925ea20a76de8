// Types the bindings of `let`, `let rec` and `let*`.
import type { Vertex } from "../../../unifier/index.js";
import { Reader } from "../../core/reader.js";
import { arrowHead, tupleHead } from "../../core/types.js";
import type { Value } from "../names/entities.js";
import type { Binding, Bindings, Expression, Let, PolyType } from "../syntax/tree.js";
import { checkArgument } from "./application.js";
import type { Checker } from "./checker.js";
import { checkExpression, checkVariable } from "./expressions.js";
import { restrict, valueFor } from "./generalise.js";
import { type Bound, Patterns } from "./patterns.js";
import { checkRecursion } from "./recursion.js";
import { RigidVariables } from "./rigid.js";
import { annotationSlots, annotationType, TypeVariables, translate } from "./type-expressions.js";

interface Prepared {
  readonly node: Binding;
  readonly type: Vertex;
  readonly bound: readonly Bound[];
  /** For an explicitly polymorphic binding: its scheme, and the check that the value is as general. */
  readonly explicit: { readonly scheme: Value["type"]; readonly check: () => void } | undefined;
}

/** Brings the bound values into scope, and returns them. `refines` is that of their patterns. */
export function checkBindings(c: Checker, node: Bindings, inStructure = false): { values: Value[]; refines: boolean } {
  const outer = c.typeVariables;
  const mark = c.typing.mark();
  if (inStructure) c.typeVariables = { named: new Map(), level: c.typing.mark() };
  const patterns = new Patterns(c);
  const prepared = node.bindings.map((binding) => prepare(c, binding, patterns));
  const before = c.scope.newest;
  if (node.recursive) for (const binding of prepared) assume(c, binding);
  for (const binding of prepared) checkValue(c, binding);
  if (node.recursive) checkRecursion(c, node.bindings);
  c.scope.restore(before);
  patterns.finish();
  const causes = prepared.map(({ node: { value }, type }) => restrict(c, value, type, mark));
  c.typeVariables = outer;
  const values: Value[] = [];
  for (let i = 0; i < prepared.length; i++)
    for (const bound of prepared[i].bound) values.push(valueFor(c, bound, "let", mark, causes[i]));
  for (const value of values) c.scope.add(value);
  return { values, refines: patterns.refines };
}

function prepare(c: Checker, node: Binding, patterns: Patterns): Prepared {
  const { annotation } = node;
  const explicit = annotation?.kind === "polyType" ? polymorphic(c, node, annotation) : undefined;
  const written = explicit ? c.typing.instantiate(explicit.scheme) : annotation && annotationType(c, annotation);
  const type = annotation && written !== undefined ? c.via(written, annotation, "annotation") : c.typing.fresh();
  const first = patterns.bound.length;
  patterns.check(node.pattern, type);
  return { node, type, bound: patterns.bound.slice(first), explicit };
}

/** `let f : 'a. t = …` has its written type from the start. Its value is checked with `'a` rigid. */
function polymorphic(c: Checker, node: Binding, annotation: PolyType): Prepared["explicit"] {
  const { typing } = c;
  const names = annotation.variables.map(({ name }) => name);
  const mark = typing.mark();
  const before = c.scope.newest;
  const rigid = new RigidVariables(c, names, annotation);
  const variables = new TypeVariables(names.map((name) => (annotation.abstract ? "" : name)));
  if (annotation.abstract) rigid.declare(annotation.variables);
  const written = translate(c, annotation.inner, variables);
  c.scope.restore(before);
  const others = annotationSlots(c, variables.names.slice(names.length));
  // The annotation's other variables are not generic within the definition.
  for (const other of others) typing.unifier.lower(other, mark);
  const strict = typing.instantiate(written, [...rigid.vertices, ...others]);
  const check = (): void => {
    if (annotation.abstract) rigid.declare(annotation.variables);
    const type = c.via(strict, annotation, "annotation");
    checkArgument(c, node.value, type);
    restrict(c, node.value, type, mark);
    rigid.reportEscapes();
  };
  return { scheme: new Reader(typing, "scheme", mark).read(rigid.loosened(strict)), check };
}

/** Inside its own `let rec` a name has one type, unless it is explicitly polymorphic. */
function assume(c: Checker, { node, type, bound, explicit }: Prepared): void {
  let pattern = node.pattern;
  while (pattern.kind === "annotated") pattern = pattern.inner;
  if (!["binder", "missing", "unsupported"].includes(pattern.kind)) c.breaks(node.pattern, "recursive-pattern");
  if (!node.annotation) approximate(c, node.value, type);
  for (const variable of bound) {
    const value = valueFor(c, variable, "recursive");
    c.scope.add(explicit ? { ...value, binding: "declared", type: explicit.scheme } : value);
  }
}

/** A function's labels and the type that it says it returns are known before any body of the `let rec` is read. */
function approximate(c: Checker, value: Expression, type: Vertex): void {
  if (value.kind !== "fun" || c.cut?.node === value) return;
  const labels: string[] = [];
  let body: Expression = value;
  for (; body.kind === "fun"; body = body.body) {
    for (const parameter of body.parameters) {
      if (parameter.kind === "typeParameters") return;
      labels.push(parameter.label);
    }
  }
  if (body.kind !== "annotated" && !labels.some(Boolean)) return;
  const { typing, problems } = c;
  const count = problems.length;
  const last =
    body.kind === "annotated"
      ? c.via(annotationType(c, body.annotation), body.annotation, "annotation")
      : typing.fresh();
  // The annotation is read again with the body, and reported then.
  problems.length = count;
  c.equate(
    type,
    labels.reduceRight((rest, label) => typing.arrow(typing.fresh(), rest, arrowHead(label)), last),
    value,
    "form",
  );
}

function checkValue(c: Checker, { node, type, explicit }: Prepared): void {
  const before = c.scope.newest;
  if (explicit) explicit.check();
  else if (node.annotation) checkArgument(c, node.value, type);
  else checkExpression(c, node.value, type);
  c.scope.restore(before);
}

/**
 * `let* p = a and* q = b in body` means `( let* ) (( and* ) a b) (fun (p, q) -> body)`.
 * Brings the variables into scope, and returns the type that the body must have; undefined if the patterns refine types.
 */
export function checkBindingOperators(c: Checker, node: Let, expected: Vertex): Vertex | undefined {
  const { typing } = c;
  const [values, parts] = [node.bindings.map(() => typing.fresh()), node.bindings.map(() => typing.fresh())];
  const call = ({ operator }: Binding, first: Vertex, second: Vertex, returned: Vertex): void => {
    if (!operator) return;
    const used = c.via(typing.arrow(first, typing.arrow(second, returned)), operator, "call");
    checkVariable(c, operator, c.enter(operator, used));
  };
  let [combined, parameter] = [values[0], parts[0]];
  for (let i = 1; i < values.length; i++) {
    const next = typing.fresh();
    call(node.bindings[i], combined, values[i], next);
    [combined, parameter] = [next, typing.apply(tupleHead(2), [parameter, parts[i]])];
  }
  const [body, whole] = [typing.fresh(), typing.fresh()];
  call(node.bindings[0], combined, typing.arrow(parameter, body), whole);
  c.equate(expected, whole, node, "result");
  node.bindings.forEach(({ value }, i) => void checkExpression(c, value, values[i]));
  const patterns = new Patterns(c);
  node.bindings.forEach(({ pattern, annotation }, i) => {
    if (annotation && !patterns.refines) c.equate(parts[i], annotationType(c, annotation), annotation, "annotation");
    patterns.check(pattern, parts[i]);
  });
  for (const bound of patterns.finish()) c.scope.add(valueFor(c, bound, "parameter"));
  return patterns.refines ? undefined : body;
}
