// Arguments or tuple parts in the wrong order, and `f (a, b)` for `f a b` or the reverse.
//
// What is given and what is wanted are both taken as bags of types, and AC unification says which goes where.
import {
  type Expression,
  type Head,
  type Node,
  type SourceFile,
  type TextEdit,
  type Type,
  UNKNOWN,
} from "../../../../inference/index.js";
import { Budget, OutOfBudget, Store, unifiers, type Vertex } from "../../../../unifier/index.js";
import { replacement } from "../../../core/edits.js";
import { quoted } from "../../../core/english.js";
import { bindingOf, callAround, valueAt } from "../../queries/forms.js";
import { mention } from "../../queries/naming.js";
import { outerSpan } from "../../queries/tokens.js";
import { headOf, spineOf } from "../../queries/types.js";
import { operand, precedenceAt, spaced } from "../editing.js";
import { type Kind, LIKELIHOOD, type Proposal, type TypedSuspect } from "../proposal.js";
import { argumentText, takesArguments } from "./currying.js";

const [BAG, ITEM, FIRST_FREE] = [0, 1, 2];
const MOST_PARTS = 7;
const MOST_ORDERS = 4;

/** For each wanted type, the index of the given one that goes there. The orders that move least come first. */
function ordersOf(given: readonly Type[], wanted: readonly Type[]): number[][] {
  if (given.length !== wanted.length || given.length < 2 || given.length > MOST_PARTS) return [];
  const store = new Store();
  const { graph } = store;
  const [symbols, terms] = [new Map<Head, number>(), new Map<Type, Vertex>()];
  const term = (type: Type): Vertex => {
    if (type.kind === "applied" && !symbols.has(type.head))
      symbols.set(type.head, FIRST_FREE + MOST_PARTS + symbols.size);
    const made =
      terms.get(type) ??
      (type.kind === "applied" ? graph.term(symbols.get(type.head) ?? 0, type.args.map(term)) : graph.variable());
    terms.set(type, made);
    return made;
  };
  const sources = wanted.map(() => graph.variable());
  const bag = (types: readonly Type[], tag: (i: number) => Vertex): Vertex =>
    graph.term(
      BAG,
      types.map((type, i) => graph.term(ITEM, [term(type), tag(i)])),
    );
  const orders: number[][] = [];
  store.ac.add(BAG);
  store.budget = new Budget(3000);
  try {
    for (const _ of unifiers(store, [
      [bag(wanted, (i) => sources[i]), bag(given, (i) => graph.term(FIRST_FREE + i))],
    ])) {
      orders.push(sources.map((source) => graph.symbol(store.resolve(source)) - FIRST_FREE));
    }
  } catch (error) {
    if (!(error instanceof OutOfBudget)) throw error;
  }
  return orders.sort((a, b) => moves(a) - moves(b)).slice(0, MOST_ORDERS);
}

const moves = (order: readonly number[]): number => order.filter((from, to) => from !== to).length;
const partsOf = (type: Type): readonly Type[] =>
  type.kind === "applied" && type.head.kind === "tuple" ? type.args : [type];
const elementsOf = (node: Expression): readonly Expression[] => (node.kind === "tuple" ? node.elements : [node]);

/** Each node takes the place of another, and the layout between them stays. */
function permuted(file: SourceFile, nodes: readonly Node[], order: readonly number[]): TextEdit[] {
  return nodes.flatMap((node, i) =>
    order[i] === i ? [] : [spaced(file, outerSpan(node), operand(file, nodes[order[i]], precedenceAt({ file, node })))],
  );
}

function reordered(
  file: SourceFile,
  nodes: readonly Node[],
  given: readonly Type[],
  wanted: readonly Type[],
  what: string,
): Proposal[] {
  const orders = ordersOf(given, wanted).filter((order) => moves(order) > 0);
  return orders
    .filter((order) => moves(order) === moves(orders[0]))
    .map((order) => {
      const moved = nodes.filter((_, i) => order[i] !== i);
      const [first, second] = moved.map((node) => mention({ file, node }));
      // What has no type yet fits anywhere, so only known types that meet speak for an order.
      const fitting = wanted.filter(
        (type, i) => order[i] !== i && headOf(type) && headOf(type) === headOf(given[order[i]]),
      ).length;
      const hidesFunction = wanted.some((type, i) => order[i] !== i && nodes[order[i]].kind === "fun" && !headOf(type));
      const title =
        moved.length === 2 && first !== second ? `swap ${first} and ${second}` : `put the ${what} in another order`;
      return {
        node: moved[0],
        title,
        edits: permuted(file, nodes, order),
        likelihood:
          fitting >= moved.length - 1 && !hidesFunction
            ? LIKELIHOOD.high + 0.5 - moved.length / 4 + fitting / 20
            : LIKELIHOOD.remote,
        ifWide: moved.length === 2 ? LIKELIHOOD.high : undefined,
      };
    });
}

/** The suspect is the callee, so it has the parameters and needs the arguments. */
function atCall(suspect: TypedSuspect): Proposal[] {
  const { file, node, has, needs } = suspect;
  const call = callAround(file, node);
  if (call?.position !== -1 || call.labels || call.node.callee !== node || call.node.form === "index") return [];
  const { args } = call;
  const given = spineOf(needs).parameters.slice(0, args.length);
  const { parameters, labels } = spineOf(has);
  if (given.length < args.length || labels.some(Boolean)) return [];
  const plain = reordered(file, args, given, parameters.slice(0, args.length), "arguments");
  return call.node.form === "call" ? [...plain, ...regrouped(suspect, call.node, args, given, parameters)] : plain;
}

function regrouped(
  suspect: TypedSuspect,
  call: Node,
  args: readonly Expression[],
  given: readonly Type[],
  parameters: readonly Type[],
): Proposal[] {
  const { file } = suspect;
  const leaves = args.flatMap(elementsOf);
  const types = args.flatMap((arg, i) => (arg.kind === "tuple" ? partsOf(given[i]) : [given[i]]));
  const shapes = parameters.flatMap((_, i) => [
    parameters.slice(0, i + 1).map(partsOf),
    parameters.slice(0, i + 1).map((type) => [type]),
  ]);
  const sizesOf = (groups: readonly (readonly unknown[])[]): string => groups.map(({ length }) => length).join();
  const fitting = new Map(
    shapes.filter((shape) => shape.flat().length === leaves.length).map((shape) => [sizesOf(shape), shape]),
  );
  fitting.delete(sizesOf(args.map(elementsOf)));
  return [...fitting.values()].flatMap((shape) =>
    ordersOf(types, shape.flat())
      .slice(0, 2)
      .flatMap((order) => {
        const queue = order.map((from) => leaves[from]);
        const text = shape.map(({ length }) => argumentText(file, queue.splice(0, length))).join(" ");
        const span = { start: args[0].at.outerStart, end: args[args.length - 1].at.outerEnd };
        const how = shape.length > args.length ? "one by one" : "as one tuple";
        const title = `pass the arguments ${how}`;
        const culprit = args.find(({ kind }) => kind === "tuple") ?? call;
        const own = {
          node: culprit,
          title,
          edits: [spaced(file, span, text)],
          likelihood: moves(order) > 0 ? LIKELIHOOD.high : LIKELIHOOD.telling,
          headline: takesArguments(mention(suspect), shape.length > args.length),
        };
        return moves(order) > 0 ? [own] : [own, ...atDefinition(suspect, args)];
      }),
  );
}

/** The function is made to take its parameters in the way that the call gives them. */
function atDefinition({ file, node }: TypedSuspect, args: readonly Expression[]): Proposal[] {
  const value = valueAt(node);
  const definition = value?.place?.file === file ? bindingOf(value)?.value : undefined;
  if (definition?.kind !== "fun") return [];
  const { parameters } = definition;
  const patterns = parameters.flatMap((one) =>
    one.kind !== "parameter" ? [] : one.pattern.kind === "tuple" ? one.pattern.elements : [one.pattern],
  );
  if (patterns.length !== args.flatMap(elementsOf).length) return [];
  const text = args.map((arg) => argumentText(file, patterns.splice(0, elementsOf(arg).length))).join(" ");
  const span = { start: parameters[0].at.outerStart, end: parameters[parameters.length - 1].at.outerEnd };
  return [
    {
      node: definition,
      title: `define ${quoted(node.kind === "variable" ? node.name : "it")} to take them as they are given`,
      edits: [replacement(span, text)],
      likelihood: LIKELIHOOD.high,
    },
  ];
}

function inTuple({ file, node, has, needs }: TypedSuspect): Proposal[] {
  return node.kind === "tuple" && headOf(has) === headOf(needs)
    ? reordered(file, node.elements, partsOf(has), partsOf(needs), "parts of the tuple")
    : [];
}

/** A function that is passed on, and takes its own parameters in the wrong order. */
function inParameters({ file, node, has, needs }: TypedSuspect): Proposal[] {
  const value = valueAt(node);
  const definition = value?.place?.file === file ? bindingOf(value)?.value : node;
  if (definition?.kind !== "fun" || callAround(file, node)?.position === -1) return [];
  const patterns = definition.parameters.flatMap((one) =>
    one.kind === "parameter" && !one.label ? [one.pattern] : [],
  );
  const [given, wanted] = [has, needs].map((type) => spineOf(type).parameters.slice(0, patterns.length));
  // The types that a function has now are partly the result of the wrong order, so neighbours are tried in any case.
  const swaps = patterns.slice(1, MOST_PARTS).map((second, i) => {
    const title = `swap the parameters ${mention({ file, node: patterns[i] })} and ${mention({ file, node: second })}`;
    return {
      node: definition,
      title,
      edits: permuted(file, [patterns[i], second], [1, 0]),
      likelihood: LIKELIHOOD.fair,
    };
  });
  return [...swaps, ...reordered(file, patterns, given, wanted, "parameters")].map((proposal) => ({
    ...proposal,
    node: definition,
    likelihood: LIKELIHOOD.fair,
  }));
}

/** `x f` for `f x`, where `f` is known to be a function. */
function calleeLast({ file, node }: TypedSuspect): Proposal[] {
  if (node.kind !== "apply" || node.form !== "call" || node.labels || node.args.length > 3) return [];
  if (spineOf(valueAt(node.callee)?.type ?? UNKNOWN).parameters.length > 0) return [];
  const nodes = [node.callee, ...node.args];
  return node.args.flatMap((arg, i) => {
    const order = nodes.map((_, k) => (k === 0 ? i + 1 : k === i + 1 ? 0 : k));
    const title = `call ${mention({ file, node: arg })} on ${mention({ file, node: node.callee })}, not the other way round`;
    const isFunction = spineOf(valueAt(arg)?.type ?? UNKNOWN).parameters.length > 0;
    return arg.kind === "variable" && isFunction
      ? [{ node: node.callee, title, edits: permuted(file, nodes, order), likelihood: LIKELIHOOD.low + 0.2 }]
      : [];
  });
}

export const reorder: Kind = {
  at: (suspect) => [atCall, inTuple, inParameters, calleeLast].flatMap((propose) => propose(suspect)),
};
