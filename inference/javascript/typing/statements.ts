// Statements, and the conditions that they put around the code in them.
import type * as t from "@babel/types";
import type { Vertex } from "../../../unifier/index.js";
import { PRIMITIVES } from "../solving/values.js";
import { GUARD, guardOf } from "../syntax/conditions.js";
import { partsOf, type Syntax, startOf } from "../syntax/tree.js";
import type { Checker } from "./checker.js";
import { evaluate, skim } from "./expressions.js";
import { bindImports, requiresPackage } from "./modules.js";
import { checkCondition, checkStatement } from "./uncalled.js";
import { bind, bindName } from "./variables.js";

const declarationIn = (node: Syntax): Syntax => ("declaration" in node && node.declaration) || node;
const isHoisted = (node: Syntax): boolean =>
  ["FunctionDeclaration", "TSDeclareFunction", "ImportDeclaration"].includes(declarationIn(node).type);

export function executeAll(c: Checker, statements: readonly Syntax[]): void {
  for (const node of statements) if (isHoisted(node)) execute(c, node);
  for (const node of statements) if (!isHoisted(node)) execute(c, node);
}

export function execute(c: Checker, node: Syntax): void {
  const { frame } = c;
  switch (node.type) {
    case "ExpressionStatement":
      evaluate(c, node.expression);
      return checkStatement(c, node);
    case "BlockStatement":
      return executeAll(c, node.body);
    case "VariableDeclaration":
      for (const declarator of node.declarations) declare(c, declarator, node.declare);
      return;
    case "FunctionDeclaration":
    case "ClassDeclaration": {
      const value = evaluate(c, node);
      return void (node.id && bindName(c, node.id, value, true));
    }
    case "TSDeclareFunction":
      return void (node.id && bindDeclared(c, node.id));
    case "ImportDeclaration":
      return bindImports(c, node);
    case "ExportDefaultDeclaration":
      return /Declaration$|^TSDeclare/.test(node.declaration.type)
        ? execute(c, node.declaration)
        : void evaluate(c, node.declaration);
    case "ExportNamedDeclaration":
      return void (node.declaration && execute(c, node.declaration));
    case "ReturnStatement":
      if (node.argument) giveBack(c, node.argument, node);
      else frame.results.push(c.make(PRIMITIVES.undefined, node));
      frame.returned = Math.max(frame.returned, frame.guard);
      return;
    case "BreakStatement":
    case "ContinueStatement":
      frame[node.label ? "returned" : "jumped"] = Math.max(c.setting.outer, frame.guard);
      return;
    case "IfStatement":
      return branch(c, node);
    case "SwitchStatement":
      evaluate(c, node.discriminant);
      return loop(c, GUARD.choice, () => {
        for (const { consequent } of node.cases) c.guarded(GUARD.none, () => executeAll(c, consequent));
      });
    case "ForStatement":
    case "WhileStatement":
    case "DoWhileStatement":
      return repeat(c, node);
    case "ForInStatement":
    case "ForOfStatement":
      return forEach(c, node);
    case "TryStatement":
      // Code that expects an exception may be probing.
      for (const part of partsOf(node)) c.guarded(node.handler ? GUARD.choice : GUARD.none, () => execute(c, part));
      return;
    case "LabeledStatement":
      return c.guarded(GUARD.none, () => execute(c, node.body));
    case "WithStatement":
      return;
    default:
      skim(c, node);
  }
}

export function giveBack(c: Checker, value: Syntax, at: Syntax): void {
  c.frame.results.push(c.via(evaluate(c, value), at, "result"));
  c.frame.returnedCode.push(value);
}

/** A name whose only source is its declaration. */
export function bindDeclared(c: Checker, name: t.Identifier): void {
  const typed = c.annotations.ofName(startOf(name));
  if (typed) bindName(c, name, c.build(typed, name), true, true);
}

function declare(c: Checker, { id, init }: t.VariableDeclarator, isAmbient: boolean | null | undefined): void {
  const names = id.type === "ObjectPattern" ? id.properties.map((part) => ("value" in part ? part.value : part)) : [id];
  if (isAmbient || (init && requiresPackage(c, init))) {
    for (const name of names) if (name.type === "Identifier") bindDeclared(c, name);
  } else if (init) bind(c, id, evaluate(c, init), true);
}

function branch(c: Checker, first: t.IfStatement): void {
  c.guarded(GUARD.none, () => {
    let node: t.Statement | null | undefined = first;
    for (; node?.type === "IfStatement"; node = node.alternate) {
      evaluate(c, node.test);
      checkCondition(c, node.test, node);
      c.frame.guard = Math.max(c.frame.guard, guardOf(node.test));
      const { consequent } = node;
      c.guarded(GUARD.none, () => execute(c, consequent));
    }
    if (node) execute(c, node);
  });
}

function loop(c: Checker, guard: number, body: () => void): void {
  const { frame } = c;
  const { jumped } = frame;
  c.guarded(guard, body);
  // A `continue` in a `switch` reaches past it.
  if (guard !== GUARD.choice) frame.jumped = jumped;
}

/** A loop over a range is written to be entered. */
function repeat(c: Checker, node: t.ForStatement | t.WhileStatement | t.DoWhileStatement): void {
  if ("init" in node && node.init) (node.init.type === "VariableDeclaration" ? execute : evaluate)(c, node.init);
  // The first test sees the values from before the loop, unless the body comes first.
  if (node.type === "DoWhileStatement") c.frame.latest.clear();
  if (node.test) evaluate(c, node.test);
  if (node.test) checkCondition(c, node.test, node);
  c.frame.latest.clear();
  loop(c, node.test && guardOf(node.test) === GUARD.choice ? GUARD.choice : GUARD.none, () => {
    c.guarded(GUARD.none, () => execute(c, node.body));
    if ("update" in node && node.update) evaluate(c, node.update);
  });
}

function forEach(c: Checker, node: t.ForInStatement | t.ForOfStatement): void {
  const { left, right } = node;
  const whole = evaluate(c, right);
  const each: Vertex =
    node.type === "ForInStatement"
      ? c.make(PRIMITIVES.string, left)
      : node.await
        ? c.unknown()
        : c.use({ does: "iterate" }, right, whole);
  c.frame.latest.clear();
  loop(c, GUARD.none, () => {
    if (left.type === "VariableDeclaration") bind(c, left.declarations[0].id, each, true);
    else bind(c, left, each, false);
    execute(c, node.body);
  });
}
