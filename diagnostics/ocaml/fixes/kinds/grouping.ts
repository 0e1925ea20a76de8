// Parentheses that are missing, or in the wrong place.
import { type Expression, type Node, type Syntax, type TextEdit, UNKNOWN } from "../../../../inference/index.js";
import { insertion, replacement } from "../../../core/edits.js";
import { quoted } from "../../../core/english.js";
import { contains } from "../../../core/spans.js";
import type { Contradiction } from "../../contradiction/contradiction.js";
import { ancestorsOf, parentOf } from "../../queries/ancestors.js";
import { bindingOf, operatorOf, sidesOf, valueAt } from "../../queries/forms.js";
import { nameOf } from "../../queries/naming.js";
import { useCount } from "../../queries/scope.js";
import { errorsIn } from "../../queries/solved.js";
import { spineOf } from "../../queries/types.js";
import { grouped, isCall, isEnclosed, unenclosed } from "../editing.js";
import { type Kind, LIKELIHOOD, type Proposal, type TypedSuspect } from "../proposal.js";

const MOST_ARGUMENTS = 6;
const MISPLACED = "parentheses in the wrong place";

function regrouping(node: Node, edits: TextEdit[], likelihood: number): Proposal {
  return edits.every(({ start, end }) => start === end)
    ? { node, title: "add parentheses", edits, likelihood }
    : { node, title: "move the parentheses", edits, likelihood, mistake: MISPLACED };
}

const canBeCalled = ({ kind }: Node): boolean => kind === "variable" || kind === "construct" || kind === "getField";

function arityOf(callee: Node): number {
  const value = valueAt(callee);
  const definition = value?.binding === "recursive" ? bindingOf(value)?.value : undefined;
  return definition?.kind === "fun" ? definition.parameters.length : spineOf(value?.type ?? UNKNOWN).parameters.length;
}

/** Parentheses that leave a call short of arguments only make it a function that nothing uses. */
const canSpare = ({ callee, args }: Syntax.Apply, count: number): boolean => args.length - count >= arityOf(callee);

const hasRoom = ({ callee, args }: Syntax.Apply, count: number): boolean =>
  arityOf(callee) === 0 || args.length + count <= arityOf(callee);

/** A parameter that is called takes whatever it is given, so that is no reason to cut a known function short. */
const canMove = (from: Syntax.Apply, to: Syntax.Apply, count: number): boolean =>
  hasRoom(to, count) && (arityOf(to.callee) > 0 || canSpare(from, count) || arityOf(from.callee) === 0);

/** `f g x` for `f (g x)`. */
function innerCall({ program, file, node }: TypedSuspect): Proposal[] {
  if (!isCall(node) || node.args.length > MOST_ARGUMENTS) return [];
  // A parameter that nothing else uses would fit any call that stays unfinished, and two would fit each other.
  const isFree = (arg: Node): boolean => valueAt(arg)?.binding === "parameter" && useCount(program, arg) === 1;
  return node.args.flatMap((first, i) => {
    // A parameter that is called becomes a function, so that nothing speaks against it. A known function is evidence.
    const [outer, inner] = [node.callee, first].map((part) => nameOf({ file, node: part }));
    const headline = `without parentheses, ${inner} is not called, but passed to ${outer}`;
    return (
      canBeCalled(first) && (first.kind !== "variable" || arityOf(first) + arityOf(node.callee) > 0)
        ? node.args.slice(i + 1)
        : []
    )
      .filter((_, k) => canSpare(node, k + 1))
      .map((last, k) => ({
        ...regrouping(
          node,
          grouped(first, last),
          arityOf(first) === k + 1
            ? LIKELIHOOD.high + 1
            : isFree(last) && (arityOf(first) > k + 1 || (isFree(first) && node.args.length > 2))
              ? LIKELIHOOD.remote
              : LIKELIHOOD.high + 0.5,
        ),
        headline,
      }));
  });
}

/** `f g h x` for `f (g (h x))`, and `f g x h y` for `f (g x) (h y)`. */
function innerCalls({ node }: TypedSuspect): Proposal[] {
  if (!isCall(node) || node.args.length < 3 || node.args.length > MOST_ARGUMENTS) return [];
  const { args } = node;
  const last = args[args.length - 1];
  const nested =
    args.slice(0, -1).every(canBeCalled) && canSpare(node, args.length - 1)
      ? [args.slice(0, -1).flatMap((arg) => grouped(arg, last))]
      : [];
  const sideBySide = args.flatMap((second, i) =>
    i > 1 && second !== last && canSpare(node, args.length - 2) && canBeCalled(args[0]) && canBeCalled(second)
      ? [[...grouped(args[0], args[i - 1]), ...grouped(second, last)]]
      : [],
  );
  return [...nested, ...sideBySide].map((edits) => regrouping(node, edits, LIKELIHOOD.high + 0.3));
}

/** `f (g x y)` for `f (g x) y` or `f g x y`, and `f (g x) y` for `f (g x y)`. */
function misplaced({ file, node }: TypedSuspect): Proposal[] {
  if (!isCall(node) || node.args.length > MOST_ARGUMENTS) return [];
  return node.args.flatMap((arg, i) => {
    if (!isCall(arg) || !isEnclosed(arg) || file.text[arg.at.outerStart] !== "(") return [];
    const [opener, closer] = unenclosed(arg);
    const ends = [
      ...arg.args.slice(0, -1).filter((_, k) => canMove(arg, node, arg.args.length - 1 - k)),
      ...node.args.slice(i + 1, i + 3).filter((_, k) => canSpare(node, k + 1)),
    ];
    const variants = [
      ...(arg.args.length > 1 && canBeCalled(arg.args[0]) && hasRoom(node, 1) && arityOf(arg.args[0]) > 0
        ? [[opener, insertion(arg.args[0].at.outerStart, "(")]]
        : []),
      ...ends.map(({ at }) => [closer, insertion(at.outerEnd, ")")]),
    ];
    const bare = [{ ...opener, text: /\s/.test(file.text[opener.start - 1]) ? "" : " " }, closer];
    // If that gives the call just the arguments that it takes, little doubt is left.
    const isExact = node.args.length + arg.args.length === arityOf(node.callee) && arityOf(arg.callee) === 0;
    const removal = {
      node,
      title: "remove the parentheses",
      mistake: MISPLACED,
      edits: bare,
      likelihood: LIKELIHOOD.high + (isExact ? 0.5 : 0),
    };
    // Between two parameters that are called, any grouping would compile.
    const isKnown = [node, arg].some(({ callee }) => valueAt(callee)?.binding !== "parameter");
    return [
      ...(isKnown && canMove(arg, node, arg.args.length) ? [removal] : []),
      ...variants.map((edits) => regrouping(node, edits, LIKELIHOOD.high)),
    ];
  });
}

/** `f g (x y)` for `f (g x y)`. */
function lateOpener({ file, node }: TypedSuspect): Proposal[] {
  if (!isCall(node) || node.args.length > MOST_ARGUMENTS) return [];
  return node.args.slice(1).flatMap((arg, i) => {
    const edits = [
      insertion(node.args[i].at.outerStart, "("),
      replacement({ start: arg.at.outerStart, end: arg.at.start }, ""),
    ];
    return isCall(arg) && file.text[arg.at.outerStart] === "(" && canBeCalled(node.args[i]) && canSpare(node, 1)
      ? [regrouping(node, edits, LIKELIHOOD.high)]
      : [];
  });
}

function operandsOf(node: Node): readonly Expression[] {
  const sides = node.kind === "tuple" ? [node.elements[0], node.elements[node.elements.length - 1]] : sidesOf(node);
  return sides as readonly Expression[];
}

/** `f x + 1` for `f (x + 1)`, and `f -1` for `f (-1)`. */
function looseOperator({ program, node }: TypedSuspect): Proposal[] {
  const [left, right] = operandsOf(node);
  if (!left) return [];
  const operator = node.kind === "apply" ? node.callee : undefined;
  const isSign = operator?.kind === "variable" && /^-\.?$/.test(operator.name);
  const isTight = isSign && operator.at.end === right.at.outerStart && !isEnclosed(left);
  const isShort = isCall(left) && left.args.length < arityOf(left.callee) && right.kind !== "constant";
  const opened = isEnclosed(left) ? unenclosed(left) : [];
  const negative =
    isSign && (isShort || (isTight && (isCall(left) || canBeCalled(left))))
      ? [...opened, ...grouped(operator, isCall(right) ? right.callee : right)]
      : [];
  const headline = "a negative argument needs parentheses; without them, this is a subtraction";
  const last = isCall(left)
    ? canSpare(left, 0)
      ? left.args.at(-1)
      : undefined
    : left.kind === "construct"
      ? left.argument
      : undefined;
  // `f x = y` means what it says, but for `not x = y`.
  const isComparison =
    /^[=<>!]+$/.test(operatorOf(node)?.name ?? "") && !(isCall(left) && valueAt(left.callee)?.name === "not");
  // Parentheses around the call speak against this, unless the call cannot be right as it is.
  const isAtFault = errorsIn(program, left).length > 0;
  return [
    ...(negative.length > 0
      ? [{ ...regrouping(node, negative, isTight ? LIKELIHOOD.telling : LIKELIHOOD.high + 0.2), headline }]
      : []),
    ...(last && !isComparison && (node.kind !== "tuple" || !isCall(left) || arityOf(left.callee) > 0)
      ? [
          regrouping(
            node,
            [...opened, ...grouped(last, right)],
            LIKELIHOOD.high - (isEnclosed(left) && !isAtFault ? 1 : 0),
          ),
        ]
      : []),
  ];
}

/** `f (a @ b)` for `f a @ b`, and `(a, b) :: c` for `(a, b :: c)`: a parenthesis closes on the wrong side of an operator. */
function wrongSide({ file, node }: TypedSuspect): Proposal[] {
  const hasParentheses = (part: Node | undefined): part is Node =>
    part !== undefined && isEnclosed(part) && file.text[part.at.outerStart] === "(";
  if (node.kind === "cons" && node.head.kind === "tuple" && hasParentheses(node.head))
    return [regrouping(node, [unenclosed(node.head)[1], insertion(node.at.end, ")")], LIKELIHOOD.high - 0.3)];
  const last = isCall(node) ? node.args.at(-1) : undefined;
  if (!hasParentheses(last) || last.kind === "tuple" || operandsOf(last).length === 0) return [];
  const enclosing = isEnclosed(node) ? [] : [insertion(node.at.start, "("), insertion(node.at.end, ")")];
  const [first] = operandsOf(last);
  const isAtom = isEnclosed(first) || first.kind === "variable" || first.kind === "constant";
  return isAtom ? [regrouping(node, [...unenclosed(last), ...enclosing], LIKELIHOOD.high - 0.3)] : [];
}

/** `f n - 1 acc` for `f (n - 1) acc`: the operator cuts the call in two. */
function splitCall({ file, node }: TypedSuspect): Proposal[] {
  const [left, right] = node.kind === "tuple" ? [] : operandsOf(node);
  if (!left || !isCall(left) || !isCall(right)) return [];
  const opened = [left, right].flatMap((side) =>
    file.text[side.at.outerStart] === "(" && isEnclosed(side) ? unenclosed(side) : [],
  );
  const edits = [...opened, ...grouped(left.args[left.args.length - 1], right.callee)];
  const headline = `the operator cuts the call of ${nameOf({ file, node: left.callee })} in two: it needs parentheses`;
  const isPlain = right.callee.kind === "constant";
  return [{ ...regrouping(node, edits, isPlain ? LIKELIHOOD.telling : LIKELIHOOD.high + 0.5), headline }];
}

/** `fun x -> a, b` for `(fun x -> a), b`: a `fun`, `let` or `if` reaches past the comma. */
function openEnd({ file, node: owner }: TypedSuspect): Proposal[] {
  let node = tailOf(owner);
  while (node && !isEnclosed(node) && tailOf(node)) node = tailOf(node);
  if (node?.kind !== "tuple") return [];
  const [before, last] = node.elements.slice(-2);
  // The tuple's own parentheses, if it has any, now end before its last part or go altogether.
  const [opener, closer] = unenclosed(node);
  const keepsOwn = isEnclosed(node) && node.elements.length > 2;
  const edits = [
    insertion(owner.at.start, isEnclosed(owner) ? "(" : "(("),
    ...(keepsOwn ? [] : [opener]),
    insertion(before.at.outerEnd, keepsOwn ? "))" : ")"),
    ...(isEnclosed(owner) ? [closer] : isEnclosed(node) ? [] : [insertion(node.at.end, ")")]),
  ];
  const title = `end the ${quoted(owner.kind)} before ${nameOf({ file, node: last })}, with parentheses`;
  return [{ node: owner, title, edits, likelihood: LIKELIHOOD.high + 0.5 }];
}

function tailOf(node: Node): Node | undefined {
  if (node.kind === "fun" || node.kind === "let") return node.body;
  return node.kind === "if" ? node.alternative : node.kind === "match" ? node.cases.at(-1)?.body : undefined;
}

const endsIn = (outer: Node, inner: Node): boolean => outer.at.end === inner.at.end;

/** The cases after an inner `match` belong to it, however they are indented. */
function nestedMatch({ program: { file }, slice }: Contradiction): Proposal[] {
  const cases = new Set(
    slice
      .filter((place) => place.file === file)
      .slice(0, 40)
      .flatMap(({ node }) => {
        const own = [...ancestorsOf(file, node)].find(({ kind }) => kind === "case");
        return own?.kind === "case" && contains(own.pattern.at, node.at) ? [own] : [];
      }),
  );
  return [...cases].flatMap((stray) => {
    const inner = parentOf(file, stray);
    if (!inner || !("cases" in inner) || isEnclosed(inner)) return [];
    const outer = [...ancestorsOf(file, inner)].find(({ kind }) => kind === "case");
    const index = inner.cases.indexOf(stray);
    if (!outer || !endsIn(outer, inner)) return [];
    const keyword = quoted(inner.kind);
    const headline = `this inner ${keyword} also takes the later cases of the outer one`;
    // The first stray case may be one that fits both, such as `_`.
    return [index, index - 1]
      .filter((first) => first > 0)
      .map((first, i) => {
        const edits = grouped(inner, inner.cases[first - 1]);
        return {
          node: inner,
          title: `put parentheses around the inner ${keyword}`,
          edits,
          likelihood: LIKELIHOOD.telling - i / 10,
          headline,
          label: "it goes on to the last case, however they are indented",
        };
      });
  });
}

export const grouping: Kind = {
  at: (suspect) =>
    [innerCall, innerCalls, misplaced, lateOpener, looseOperator, wrongSide, splitCall, openEnd].flatMap((propose) =>
      propose(suspect).map((proposal) => ({ ...proposal, regroups: true })),
    ),
  about: nestedMatch,
};
