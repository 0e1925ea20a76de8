// Functions. The variables that one captures count as further parameters, so its scheme depends on nothing around it.
import type * as t from "@babel/types";
import type { Vertex } from "../../../unifier/index.js";
import { enter } from "../solving/calls.js";
import { joined } from "../solving/instances.js";
import { classesIn, generalise, type Scheme } from "../solving/schemes.js";
import { type Closure, HEAD, instanceOf, PRIMITIVES } from "../solving/values.js";
import type { Binding, Body } from "../syntax/bindings.js";
import { GUARD } from "../syntax/conditions.js";
import { parametersOf, startOf } from "../syntax/tree.js";
import { type Checker, Frame } from "./checker.js";
import { executeAll, giveBack } from "./statements.js";
import { checkResults } from "./uncalled.js";
import { bind, declaredAs, joinAssignments, typeOfVariable } from "./variables.js";

const MOST = { captured: 8, nesting: 24 };

/**
 * Only what may differ from call to call is worth capturing. Any other variable is looked up where it is, and so is one
 * that is declared later, which keeps a closure from containing itself.
 */
function capturedBy(c: Checker, node: t.Function, body: Body): Binding[] {
  const varies = (binding: Binding): boolean =>
    [...(classesIn(c.solver, typeOfVariable(c, binding)) ?? [])].some((part) => !c.solver.typing.headAt(part));
  const isWanted = (binding: Binding): boolean =>
    binding.declaredUntil <= startOf(node) &&
    !binding.isOpaque &&
    binding.tests.every(({ of }) => of === "presence") &&
    varies(binding);
  return [...body.free].filter(isWanted).slice(0, MOST.captured);
}

export function closureOf(c: Checker, node: t.Function): Vertex {
  const body = c.survey.bindings.bodies.get(node);
  if (!body) return c.unknown();
  let [scheme, isStarted]: [Scheme | undefined, boolean] = [undefined, false];
  const inferOnce = (): void => {
    if (isStarted) return;
    isStarted = true;
    infer(c, closure, body, (made) => {
      scheme = made;
    });
  };
  const closure: Closure = {
    ...HEAD,
    form: "closure",
    node,
    home: c.solver,
    captured: capturedBy(c, node, body),
    scheme() {
      if (c.nesting < MOST.nesting) inferOnce();
      return scheme;
    },
  };
  const type = c.make(
    closure,
    node,
    closure.captured.map((binding) => typeOfVariable(c, binding)),
  );
  const setting = { ...c.setting, outer: Math.max(c.setting.outer, GUARD.quantity) };
  c.frame.later.push(() => {
    inferOnce();
    // Whoever calls it, what it does with its captured variables is done to the values that they have here.
    if (scheme && closure.captured.length > 0)
      enter(
        c.solver,
        scheme,
        c.node(node),
        setting,
        [node, ...parametersOf(node)].map(() => c.unknown()),
        type,
      );
  });
  return type;
}

/** Ends a function or the file: all that can be known of its variables is then known. */
export function finishFrame(c: Checker): void {
  joinAssignments(c);
  c.solver.settle();
  for (const work of c.frame.later) work();
  c.solver.settle();
  for (const work of c.frame.last) work();
}

function infer(c: Checker, closure: Closure, body: Body, publish: (scheme: Scheme) => void): void {
  const { solver, frame } = c;
  const { waiting } = solver;
  const { node } = closure;
  [c.frame, solver.waiting] = [new Frame(body), []];
  c.nesting++;
  for (const binding of closure.captured) c.frame.captured.set(binding, c.unknown());
  const parameters = parametersOf(node).map((pattern) => {
    const given = c.unknown();
    bind(c, pattern, given, true);
    return given;
  });
  const result = resultOf(c, node, body);
  seedRecursion(c, closure);
  finishFrame(c);
  publish(generalise(solver, closure, c.node(node), result, [...parameters, ...c.frame.captured.values()]));
  // Its calls of itself can be checked now.
  solver.settle();
  c.nesting--;
  [c.frame, solver.waiting] = [frame, waiting];
}

/** In a function with one base case that gives a number or a string, the last recursive call gives that. */
function seedRecursion({ solver, frame: { results } }: Checker, closure: Closure): void {
  const [base, another] = results.filter((result) =>
    ["number", "string"].some((name) => solver.valueAt(result)?.name === name),
  );
  if (results.length !== 2 || base === undefined || another !== undefined) return;
  for (const posted of solver.waiting)
    if (posted.use.does === "call" && solver.operand(posted) === closure) solver.yields(posted, base);
}

/** Reaching the end without a `return` is ignored if there is one elsewhere: what that gives can still reach a use. */
function resultOf(c: Checker, node: t.Function, body: Body): Vertex {
  const { results } = c.frame;
  if (node.body.type === "BlockStatement") executeAll(c, node.body.body);
  else giveBack(c, node.body, node.body);
  if (node.generator) return c.unknown();
  const isStub = node.body.type === "BlockStatement" && node.body.body.length === 0;
  if (results.length === 0 && !isStub && !c.survey.throwing.has(body))
    results.push(c.make(PRIMITIVES.undefined, node.body));
  const returned = joined(c.solver, results, c.node(node), c.setting);
  const promise = node.async ? c.solver.builtins().shape("Promise") : undefined;
  const inferred = promise ? c.make(instanceOf(promise), node, [c.use({ does: "await" }, node, returned)]) : returned;
  const typed = c.annotations.ofResult(startOf(node.body));
  if (typed) checkResults(c, typed);
  // A comment may give what an `async` function's promise holds.
  if (typed?.declaration.authority === "comment" && (promise || c.solver.valueAt(inferred))) return inferred;
  return declaredAs(c, typed, inferred, node, "its result") ?? inferred;
}
