// Calls of declared functions. A type parameter stands for the join of all that flows into it.
import type { Vertex } from "../../../unifier/index.js";
import { parameterAt, signatureFor } from "../declared/overloads.js";
import { type Declaration, type Declared, mayBeGeneric, type Signature } from "../declared/types.js";
import { STORING } from "../syntax/survey.js";
import { build, type Environment, environmentOf, joined, NO_PARAMETERS } from "./instances.js";
import { quietly, type Solver } from "./solver.js";
import { type Posted, SUBJECT, type UseOf } from "./uses.js";
import { type Instance, isExact } from "./values.js";

type Calling = Posted<UseOf<"call">>;

/** The built-in functions that change their first argument. */
const CHANGING = /^(Object|Reflect)\.(assign|definePropert|setPrototypeOf|set$|__define)/;

export function callDeclared(s: Solver, posted: Calling, callee: Instance): boolean {
  const { isNew, hasMore, node } = posted.use;
  const count = s.typing.graph.arity(posted.vertex) - SUBJECT - 1;
  const signature = signatureFor(callee.shape.signatures(isNew), hasMore && !posted.use.caller ? undefined : count);
  if (!signature && !isNew && isExact(callee)) return s.fails(posted);
  // It goes on waiting, like any call of an unknown function.
  if (!signature || !callee.declaration || /^Function\./.test(callee.declaration.name)) return false;
  const parts = s.partsOf(posted);
  const receiver = environmentOf(s, parts[SUBJECT], node);
  const args = parts.slice(SUBJECT + 1);
  noteChanges(s, posted, callee.declaration, receiver.get("this"), args);
  const flow = new Flow(s, { ...posted, depth: posted.depth + 1 }, callee.declaration, signature, receiver);
  return s.yields(posted, flow.resultFor(args), parts);
}

function noteChanges(
  s: Solver,
  posted: Calling,
  { name, authority }: Declaration,
  receiver: Vertex | undefined,
  args: readonly Vertex[],
): void {
  const { node, hasMore } = posted.use;
  const store = (target: Vertex, value: Vertex): Vertex => s.use({ does: "store" }, node, [target, value], posted);
  if (authority !== "builtin") for (const arg of args) s.use({ does: "escape" }, node, [arg], posted);
  else if (CHANGING.test(name) && args.length > 0) store(args[0], s.typing.fresh());
  const isStoring = authority !== "builtin" || STORING.has(name.replace(/.*\./, ""));
  if (receiver !== undefined && isStoring) for (const arg of hasMore ? [s.typing.fresh()] : args) store(receiver, arg);
}

class Flow {
  private readonly sources = new Map<string, Vertex[]>();
  /** Some argument may reach a type parameter in a way that is not followed. */
  private isLost: boolean;

  constructor(
    private readonly s: Solver,
    private readonly posted: Calling,
    private readonly declaration: Declaration,
    private readonly signature: Signature,
    receiver: Environment,
  ) {
    for (const [name, vertex] of receiver)
      if (!signature.typeParameters.includes(name)) this.sources.set(name, [vertex]);
    this.isLost = posted.use.hasMore && !posted.use.caller;
  }

  resultFor(args: readonly Vertex[]): Vertex {
    const { s, posted, signature, declaration } = this;
    const callbacks: [Signature, Vertex][] = [];
    args.forEach((arg, i) => {
      const parameter = parameterAt(signature, i);
      if (!parameter) return;
      const { name, type } = parameter;
      const role = `its parameter \`${name}\``;
      // A function that is handed to `map` and its kin is given more than it asks for.
      if (!posted.use.caller || i === 0)
        s.use(
          {
            does: "fit",
            type,
            declaration,
            role,
            isRequired: i < signature.required,
            isSwapped: i === 0 && this.isSwapped(args),
          },
          posted.use.node,
          [arg],
          posted,
        );
      const [callback, another] = type.kind === "object" ? type.shape.signatures(false) : [];
      if (callback && !another) callbacks.push([callback, arg]);
      else this.flowInto(type, arg);
    });
    for (const [callback, arg] of callbacks) this.callBack(callback, arg);
    const results = [...this.sources].map(
      ([name, sources]) => [name, joined(s, sources, posted.use.node, posted)] as const,
    );
    return build(s, posted, { type: signature.result, declaration }, this.isLost ? NO_PARAMETERS : new Map(results));
  }

  /** A built-in function would convert either of a string and a number, but not sensibly both, as in `parseInt(10, text)`. */
  private isSwapped(args: readonly Vertex[]): boolean {
    const wanted = this.signature.parameters
      .slice(0, 2)
      .map(({ type }) => (type.kind === "primitive" ? type.name : ""));
    const given = args.slice(0, 2).map((arg) => this.s.valueAt(arg)?.name);
    return wanted.toSorted().join() === "number,string" && given.toReversed().join() === wanted.join();
  }

  /** It is called with the first value of each type parameter, as `reduce` does in its first round. */
  private callBack({ parameters, hasRest, required, result }: Signature, callback: Vertex): void {
    const { s, posted, declaration } = this;
    const firsts = new Map([...this.sources].map(([name, [first]]) => [name, first]));
    const passed = parameters.slice(0, hasRest ? required : undefined);
    const args = passed.map(({ type }) => build(s, posted, { type, declaration }, firsts));
    const use = { does: "call", isNew: false, hasMore: true, caller: declaration } as const;
    this.flowInto(result, s.use(use, posted.use.node, [callback, ...args], posted));
  }

  private flowInto(type: Declared, value: Vertex): void {
    const inside = (does: "await" | "iterate"): Vertex =>
      this.s.use({ does }, this.posted.use.node, [value], quietly(this.posted));
    if (!mayBeGeneric(type)) return;
    const name = type.kind === "object" && type.shape.isBuiltin ? type.shape.name : "";
    if (type.kind === "parameter") this.sources.set(type.name, [...(this.sources.get(type.name) ?? []), value]);
    else if ("args" in type && (type.kind === "awaitable" || /^Promise(Like)?$/.test(name)))
      this.flowInto(type.args[0], inside("await"));
    else if ("args" in type && /^((Readonly)?(Array|Set)|Iterable)$/.test(name))
      this.flowInto(type.args[0], inside("iterate"));
    else this.isLost = true;
  }
}
