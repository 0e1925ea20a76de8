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
  let whole = last;
  for (let i = unfinished.length - 1; i >= 0; i--) whole = unfinished[i](whole);
  return whole;
}

const startsLet = (p: Cursor): boolean => p.is("let") || p.is("LET_OPERATOR");

/** Takes a `;`, and says whether a sequence goes on after it. */
const goesOn = (p: Cursor): boolean => p.accept(";") && startsExpression(p) && !p.lexer.endsItem;

/** `a; b; let x = … in c; d` */
export function parseSequence(p: Cursor): Expression {
  if (startsLet(p)) return parseChain(p, []);
  const first = parseExpression(p);
  return goesOn(p) ? parseChain(p, [first]) : first;
}

function parseChain(p: Cursor, first: Expression[]): Expression {
  const unfinished: Unfinished[] = [];
  let before = first;
  for (;;) {
    if (startsLet(p)) {
      unfinished.push(following(p, before, parseLetHead(p)));
      before = [];
      continue;
    }
    const next = parseExpression(p);
    if (!goesOn(p)) return finishAll(unfinished, sequenceOf(p, before, next));
    before.push(next);
  }
}

function following(p: Cursor, before: readonly Expression[], finish: Unfinished): Unfinished {
  return before.length === 0 ? finish : (body) => sequenceOf(p, before, finish(body));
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

/** An operator that waits for its right operand. They form a stack. */
interface Pending {
  readonly operator: Variable;
  readonly precedence: number;
  /** The operands to its left: one, or all of a tuple's so far. */
  readonly left: Expression[];
  readonly below: Pending | undefined;
}

function parseOperators(p: Cursor, first: Expression): Expression {
  let top: Pending | undefined;
  for (let operand = first; ; operand = parseOperand(p)) {
    const precedence = INFIX_KINDS.has(p.kind) ? infixPrecedence(p.text) : -1;
    const floor = groupsLeft(precedence) ? precedence : precedence + 1;
    for (; top && top.precedence >= floor; top = top.below) operand = operation(p, top, operand);
    if (precedence < 0) return operand;
    const operator = variableAt(p);
    if (precedence === PRECEDENCE.tuple && top?.precedence === precedence) top.left.push(operand);
    else top = { operator, precedence, left: [operand], below: top };
  }
}

function operation(p: Cursor, { operator, precedence, left }: Pending, right: Expression): Expression {
  const at = p.site(left[0].at.outerStart, right.at.outerEnd);
  if (precedence === PRECEDENCE.tuple)
    return { kind: "tuple", at, elements: left.length === 1 ? [left[0], right] : [...left, right] };
  if (precedence !== PRECEDENCE.cons)
    return { kind: "apply", at, form: "infix", callee: operator, args: [left[0], right], labels: undefined };
  const name = { kind: "name", at: operator.at, modules: NOTHING, name: "::" } as const;
  return { kind: "cons", at, head: left[0], operator: name, tail: right };
}

function parseOperand(p: Cursor): Expression {
  const { start } = p;
  switch (p.kind) {
    case "LOWER":
    case "(":
    case "CONSTANT":
      return parseApplication(p);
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
  for (;;) {
    if (startsSimple(p)) {
      args.push(parseSimple(p));
      labels?.push("");
    } else if (LABELS.has(p.kind)) {
      labels ??= new Array<Label>(args.length).fill("");
      labels.push(parseLabelled(p, args));
    } else break;
  }
  if (isBare && callee.kind === "unsupported" && p.source[start] === "`")
    return p.unsupported(callee.feature, start, args);
  return { kind: "apply", at: p.site(start), form: "call", callee, args: trimmed(args), labels };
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
