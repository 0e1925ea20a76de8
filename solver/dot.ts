// Draws a plain query's unification graph for Graphviz, with the path of its failure marked.
import { alongBranch, alongEquation, type Letter, type Refutation } from "../unifier/index.js";
import type { PlainSystem } from "./plain.js";

const quote = (text: string): string => `"${text.replace(/["\\]/g, "\\$&")}"`;
const MARKED = 'color="#c2410c", fontcolor="#c2410c", penwidth=2.5';

export function drawGraph(system: PlainSystem, refutation: Refutation | undefined): string {
  const { graph } = system;
  const steps = new Map<Letter, number[]>();
  refutation?.word.forEach(
    (letter, i) => void steps.set(Math.abs(letter), [...(steps.get(Math.abs(letter)) ?? []), i + 1]),
  );
  const edge = (from: number, to: number, letter: Letter, name: string, style: string): string => {
    const numbers = steps.get(letter);
    return `  v${from} -> v${to} [label=${quote(numbers ? ` ${name} (${numbers.join(", ")})` : ` ${name}`)}, ${style}${numbers ? `, ${MARKED}` : ""}];`;
  };
  const vertices = Array.from({ length: graph.vertexCount }, (_, vertex) => {
    const isEnd = vertex === refutation?.from || vertex === refutation?.to;
    const node = `  v${vertex} [label=${quote(system.nameOf(vertex))}, shape=${graph.isVariable(vertex) ? "box" : "ellipse"}${isEnd ? `, ${MARKED}` : ""}];`;
    return [
      node,
      ...graph
        .children(vertex)
        .map((child, i) => edge(vertex, child, alongBranch(graph.branch(vertex, i)), `.${i + 1}`, "style=solid")),
    ];
  });
  const equations = graph.allEquations().map((equation) => {
    const letter = alongEquation(equation);
    return edge(
      graph.left(equation),
      graph.right(equation),
      letter,
      system.edgeName(letter),
      "style=dashed, arrowhead=onormal",
    );
  });
  return ["digraph {", ...vertices.flat(), ...equations, "}", ""].join("\n");
}
