// The five syntactic algorithms, by name. The four that keep no proofs check the engine, and are its benchmark peers.
import { Unifier } from "../unifier.js";
import type { Algorithm } from "./algorithm.js";
import { baaderSnyder } from "./baader-snyder.js";
import { deChampeaux } from "./de-champeaux.js";
import { patersonWegman } from "./paterson-wegman.js";
import { robinson } from "./robinson.js";

const sourceTracking: Algorithm = (graph) => {
  const unifier = new Unifier(graph);
  return unifier.solves() ? (vertex) => unifier.resolve(vertex) : undefined;
};

export const ALGORITHMS = {
  "source-tracking": sourceTracking,
  robinson,
  "paterson-wegman": patersonWegman,
  "baader-snyder": baaderSnyder,
  "de-champeaux": deChampeaux,
} satisfies Record<string, Algorithm>;
