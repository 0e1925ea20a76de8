// Finds the monads in a program by the types of their operators: `let*`, `>>=` and `bind`, and `let+` and its like.

import {
  type Applied,
  descendantsOf,
  type Expression,
  type Head,
  isDeclaration,
  moduleName,
  type Node,
  PREDEFINED,
  type Program,
  type Syntax,
  TypePrinter,
  type Value,
} from "../../../../inference/index.js";
import { quoted } from "../../../core/english.js";
import type { Contradiction } from "../../contradiction/contradiction.js";
import { ancestorsOf, parentOf } from "../../queries/ancestors.js";
import { tailsOf } from "../../queries/branches.js";
import { argumentsOf, wholeCall } from "../../queries/calls.js";
import { valueAt } from "../../queries/forms.js";
import { spelt, valueNamed } from "../../queries/meanings.js";
import { nearbyValues } from "../../queries/scope.js";
import { typeOfValue } from "../../queries/solved.js";
import { headOf } from "../../queries/types.js";
import { nodesOnPath, remembered } from "./clash.js";

export interface Shape {
  /** The type that the operator takes apart. */
  readonly monad: Applied;
  /** It wraps what follows it, as `let+` does. */
  readonly maps: boolean;
}

export interface Bind extends Shape {
  readonly node: Expression;
  readonly operator: Syntax.Variable;
  readonly bound: readonly Expression[];
  /** The code that gets the bound value. Where that is a function given by name, there is no body. */
  readonly body: Expression | undefined;
  readonly continuation: Expression | undefined;
}

export const WRAPPED_VALUE = "a value in a monad, used as a plain one";
export const PLAIN_VALUE = "a plain value where a monad is needed";

const MOST = { levels: 60, binds: 4 };
const OPERATORS = /^(let[^\w]|>>[=|]$|>\|=$|bind$)/;

export function shapeOf(program: Program, value: Value | undefined): Shape | undefined {
  const type = value && typeOfValue(program, value);
  const [monad, rest] = type?.kind === "applied" && type.head.kind === "arrow" ? type.args : [];
  const [next, result] = rest?.kind === "applied" && rest.head.kind === "arrow" ? rest.args : [];
  if (monad?.kind !== "applied" || next?.kind !== "applied" || next.head.kind !== "arrow") return undefined;
  const maps = next.args[1].kind === "variable";
  return headOf(result) === monad.head && (maps || headOf(next.args[1]) === monad.head) ? { monad, maps } : undefined;
}

export function bindAt(program: Program, node: Node): Bind | undefined {
  if (node.kind === "let") {
    const { operator } = node.bindings[0];
    const shape = operator && shapeOf(program, valueAt(operator));
    const bound = node.bindings.map(({ value }) => value);
    return shape && { ...shape, node, operator, bound, body: node.body, continuation: undefined };
  }
  const call = node.kind === "apply" ? wholeCall(program.file, node) : undefined;
  const operator = call?.callee;
  if (!call || operator?.kind !== "variable" || !OPERATORS.test(operator.name)) return undefined;
  const [value, continuation] = argumentsOf(call);
  const shape = continuation && shapeOf(program, valueAt(operator));
  const body = continuation?.kind === "fun" ? continuation.body : undefined;
  return shape && { ...shape, node: call.whole, operator, bound: [value], body, continuation };
}

/** From the node itself outwards. */
export function bindsAround(program: Program, node: Node): Bind[] {
  const nodes = [node];
  for (const outer of ancestorsOf(program.file, node)) if (nodes.push(outer) > MOST.levels) break;
  return nodes.flatMap((one) => bindAt(program, one) ?? []);
}

/** Whether a monad's type is one of the two that do not fit, or lies on the way round a cycle. */
export function isAtStake({ trace }: Contradiction, head: Head): boolean {
  return trace.ends.some((end) => headOf(end) === head) || trace.loop.some((step) => step.head === head);
}

/** The binds whose operators are on the path, and those just around the failure. */
export const bindsInvolved = remembered((contradiction): readonly Bind[] => {
  const { program, problem } = contradiction;
  const operators = nodesOnPath(contradiction).filter((node) => node.kind === "variable" && OPERATORS.test(node.name));
  const binds = operators.slice(0, MOST.binds).flatMap((operator) => {
    const parent = parentOf(program.file, operator);
    const holder = parent?.kind === "binding" ? parentOf(program.file, parent) : parent;
    return (holder && bindAt(program, holder)) ?? [];
  });
  const all = new Map([...binds, ...bindsAround(program, problem.node).slice(0, 2)].map((bind) => [bind.node, bind]));
  return [...all.values()].filter(({ monad }) => isAtStake(contradiction, monad.head));
});

/** What a bind's continuation ends in. */
export function endsOf({ body, continuation }: Bind): Expression[] {
  const bodies = continuation?.kind === "function" ? continuation.cases.map((one) => one.body) : body ? [body] : [];
  return bodies.flatMap(tailsOf);
}

/** The first of some operators that is in scope for a monad, and that maps or binds as asked. */
export function operatorFor(program: Program, node: Node, names: readonly string[], wanted: Shape): string | undefined {
  return names.find((name) => {
    const shape = shapeOf(program, valueNamed(program, node, { modules: [], name }));
    return shape?.monad.head === wanted.monad.head && shape.maps === wanted.maps;
  });
}

/** The operator that is written like a bind's own, but maps where that binds, or binds where that maps. */
export function siblingOf(program: Program, { node, operator, monad, maps }: Bind): string | undefined {
  const names = node.kind === "let" ? ["let*", "let+"] : [">>=", ">|=", ">>|"];
  return operator.name === "bind" ? undefined : operatorFor(program, operator, names, { monad, maps: !maps });
}

export const RETURNS = ["return", "pure", "ret"];

/** What wraps a plain value. Of several, one that the definition uses already is preferred. */
export function returnOf(program: Program, { operator, monad }: Bind): string | undefined {
  const wraps = (value: Value | undefined): boolean => {
    const type = value && typeOfValue(program, value);
    return type?.kind === "applied" && type.args[0]?.kind === "variable" && headOf(type.args[1]) === monad.head;
  };
  const homes = [monad.alias?.head, monad.head].filter(isDeclaration).flatMap(({ modules, home }) => {
    const path = [...(home && home !== program.file ? [moduleName(home.path)] : []), ...modules];
    return path.map((_, i) => path.slice(i));
  });
  const named = [[], operator.modules, ...homes].flatMap((modules) => RETURNS.map((name) => ({ modules, name })));
  const own = nearbyValues({ program, node: operator }).map(({ name }) => ({ modules: [], name }));
  const isWrapper = (name: Syntax.Qualified): boolean => wraps(valueNamed(program, operator, name));
  const builtIn = monad.head === PREDEFINED.option ? ["Some"] : monad.head.name === "result" ? ["Ok"] : [];
  const all = [...named.filter(isWrapper).map(spelt), ...builtIn, ...own.filter(isWrapper).map(spelt)];
  const { item } = program.units[program.indexAt(operator.at.start)].phrase;
  const used = new Set(
    descendantsOf(item).flatMap((node) => (node.kind === "variable" || node.kind === "name" ? spelt(node) : [])),
  );
  return all.slice(0, all.length - own.filter(isWrapper).length).find((code) => used.has(code)) ?? all[0];
}

/** Such as `Lwt.t`. A monad of functions may have no name. */
export function monadName({ file }: Program, { alias, head }: Applied): string {
  const named = [alias?.head, head].find(isDeclaration);
  return named ? quoted(new TypePrinter({ from: file }).nameOf(named)) : "its monad";
}
