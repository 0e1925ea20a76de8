// Parses sequences, operators and application. Chains are read in loops, so their length costs no call stack.
import { implied, parseSimple, startsSimple, variableAt } from "./atoms.js";
import { parseLetHead } from "./bindings.js";
import { parseControl, startsControl } from "./control.js";
import { type Cursor, NOTHING, trimmed } from "./cursor.js";
import { isNumber, signed } from "./names.js";
import { groupsLeft, INFIX_KINDS, infixPrecedence, PRECEDENCE } from "./tokens.js";
import type { Apply, Expression, Label, Variable } from "./tree.js";
import { parseType } from "./types.js";

const OTHER_STARTERS = new Set(["let", "LET_OPERATOR", "-", "-.", "+", "+.", "assert", "lazy"]);
const LABELS = new Set(["LABEL", "OPTIONAL", "~", "?"]);

/** A construct that lacks only the expression that ends it. */
export type Unfinished = (last: Expression) => Expression;

export function startsExpression(p: Cursor): boolean {
  return startsSimple(p) || startsControl(p) || OTHER_STARTERS.has(p.kind);
}

export function finishAll(unfinished: readonly Unfinished[], last: Expression): Expression {
  return unfinished.reduceRight((inner, finish) => finish(inner), last);
}

/** `a; b; let x = … in c; d` */
export function parseSequence(p: Cursor): Expression {
  const unfinished: Unfinished[] = [];
  let before: Expression[] = [];
  for (;;) {
    if (p.is("let") || p.is("LET_OPERATOR")) {
      const elements = before;
      const finishLet = parseLetHead(p);
      unfinished.push((body) => sequenceOf(p, elements, finishLet(body)));
      before = [];
      continue;
    }
    const next = parseExpression(p);
    if (!p.accept(";") || !startsExpression(p) || p.lexer.endsItem)
      return finishAll(unfinished, sequenceOf(p, before, next));
    before.push(next);
  }
}

function sequenceOf(p: Cursor, before: readonly Expression[], last: Expression): Expression {
  if (before.length === 0) return last;
  return { kind: "sequence", at: p.site(before[0].at.outerStart, last.at.outerEnd), elements: before.concat(last) };
}

/** An expression with no `;` outside brackets, unless a `let` or `match` in it takes one. */
export function parseExpression(p: Cursor): Expression {
  const depth = p.enter();
  const first = parseOperand(p);
  return p.leave(depth, INFIX_KINDS.has(p.kind) ? parseOperators(p, first) : first);
}

interface Pending {
  readonly operator: Variable;
  readonly precedence: number;
  /** The operands to its left: one, or all of a tuple's so far. */
  readonly left: Expression[];
}

function parseOperators(p: Cursor, first: Expression): Expression {
  const pending: Pending[] = [];
  let operand = first;
  while (INFIX_KINDS.has(p.kind)) {
    const precedence = infixPrecedence(p.text);
    const floor = groupsLeft(precedence) ? precedence : precedence + 1;
    operand = reduce(p, pending, operand, floor);
    const operator = variableAt(p);
    const top = pending.at(-1);
    if (precedence === PRECEDENCE.tuple && top?.precedence === precedence) top.left.push(operand);
    else pending.push({ operator, precedence, left: [operand] });
    operand = parseOperand(p);
  }
  return reduce(p, pending, operand, 0);
}

function reduce(p: Cursor, pending: Pending[], last: Expression, floor: number): Expression {
  let right = last;
  for (let top = pending.at(-1); top && top.precedence >= floor; top = pending.at(-1)) {
    pending.pop();
    const { operator, precedence, left } = top;
    const at = p.site(left[0].at.outerStart, right.at.outerEnd);
    if (precedence === PRECEDENCE.tuple) right = { kind: "tuple", at, elements: left.concat(right) };
    else if (precedence === PRECEDENCE.cons) {
      const name = { kind: "name", at: operator.at, modules: NOTHING, name: "::" } as const;
      right = { kind: "cons", at, head: left[0], operator: name, tail: right };
    } else right = { kind: "apply", at, form: "infix", callee: operator, args: [left[0], right], labels: undefined };
  }
  return right;
}

function parseOperand(p: Cursor): Expression {
  const { start } = p;
  switch (p.kind) {
    case "let":
    case "LET_OPERATOR":
      return parseSequence(p);
    case "-":
    case "-.":
    case "+":
    case "+.":
      return parseSigned(p);
    case "assert":
    case "lazy": {
      const kind = p.take() === "lazy" ? "lazy" : "assert";
      const inner = parseSimple(p);
      return { kind, at: p.site(start), inner };
    }
    default:
      return startsControl(p) ? parseControl(p) : parseApplication(p);
  }
}

function parseSigned(p: Cursor): Expression {
  const { start } = p;
  const sign = p.take();
  const callee: Variable = { kind: "variable", at: p.site(start), modules: NOTHING, name: `~${sign}`, punned: false };
  const operand = p.leave(p.enter(), parseOperand(p));
  if (operand.kind === "constant" && (sign.length === 1 ? isNumber(operand) : operand.literal === "float")) {
    return signed(p, start, sign, operand);
  }
  return { kind: "apply", at: p.site(start), form: "prefix", callee, args: [operand], labels: undefined };
}

function parseApplication(p: Cursor): Expression {
  const { start } = p;
  const callee = parseSimple(p);
  const isBare = callee.at.start === start;
  if (p.is("<-") && isBare) return parseAssignment(p, callee);
  if (!startsSimple(p) && !LABELS.has(p.kind)) return callee;
  if (isBare && callee.kind === "construct" && startsSimple(p)) {
    const argument = parseSimple(p);
    if (startsSimple(p)) p.fail("one argument for the constructor");
    return { kind: "construct", at: p.site(start), name: callee.name, argument };
  }
  const args: Expression[] = [];
  let labels: Label[] | undefined;
  while (startsSimple(p) || LABELS.has(p.kind)) {
    if (LABELS.has(p.kind)) labels ??= args.map(() => "");
    const label = LABELS.has(p.kind) ? parseLabelled(p, args) : parseUnlabelled(p, args);
    labels?.push(label);
  }
  if (isBare && callee.kind === "unsupported" && p.source[start] === "`")
    return p.unsupported(callee.feature, start, args);
  return { kind: "apply", at: p.site(start), form: "call", callee, args: trimmed(args), labels };
}

function parseUnlabelled(p: Cursor, args: Expression[]): Label {
  args.push(parseSimple(p));
  return "";
}

function parseLabelled(p: Cursor, args: Expression[]): Label {
  const isPunned = p.is("~") || p.is("?");
  const label = p.take();
  if (!isPunned) {
    args.push(parseSimple(p));
    return label;
  }
  const { start } = p;
  const annotated = p.accept("(");
  if (!p.is("LOWER")) p.fail("a label");
  const inner = variableAt(p, true);
  if (annotated) {
    p.expect(":");
    const annotation = parseType(p);
    p.expect(")", start);
    args.push({ kind: "annotated", at: p.site(start), inner, annotation });
  } else args.push(inner);
  return label + inner.name;
}

function parseAssignment(p: Cursor, target: Expression): Expression {
  const isName = target.kind === "variable" && target.modules.length === 0;
  const isIndex = target.kind === "apply" && target.form === "index";
  if (!isName && !isIndex && target.kind !== "getField" && target.kind !== "unsupported") return target;
  p.advance();
  const value = parseExpression(p);
  const at = p.site(target.at.start);
  if (target.kind === "getField" || target.kind === "variable") return { kind: "assign", at, target, value };
  if (target.kind === "unsupported") return { ...target, at, parts: [...target.parts, value] };
  return { ...target, at, callee: setterOf(p, target), args: [...target.args, value] };
}

function setterOf(p: Cursor, { callee }: Apply): Expression {
  if (callee.kind !== "variable") return callee;
  const name = callee.name === "get" ? "set" : `${callee.name}<-`;
  return implied(p, callee.at.start, callee.modules, name);
}
