// All that is known of a contradiction when it is put into words. The headline, marks and chains are all drawn from it.
import type { Node, Program, Type } from "../../../../inference/index.js";
import type { Route } from "../../contradiction/route.js";
import { type Application, applicationOf, portOf } from "../../queries/ports.js";
import { headOf } from "../../queries/types.js";
import type { RankedSuspect } from "../../ranking/suspects.js";
import { type Carrier, carrierOf, type Demand, demandOn } from "./demand.js";
import type { Teller } from "./teller.js";
import { contrasted, WholeTypes } from "./whole-types.js";

export interface Scene {
  readonly route: Route;
  readonly culprit: Node;
  /** What the first fix takes to be wrong with it. */
  readonly mistake?: string;
  readonly carrier: Carrier;
  readonly demand: Demand | undefined;
  /** If the subject is called with more arguments than it takes: that call, and how many it takes. */
  readonly surplus: { readonly call: Application; readonly taken: number } | undefined;
  readonly types: WholeTypes;
  /** The subject's whole type, and the one that it needs. */
  readonly whole: readonly [Type, Type];
  /** The same as they are shown. */
  readonly shown: readonly [Type, Type];
  readonly teller: Teller;
}

export function sceneOf(program: Program, route: Route, suspects: readonly RankedSuspect[], teller: Teller): Scene {
  const types = new WholeTypes(program, route, new Map(suspects.map(({ node, effect }) => [node, effect])));
  const [has, needs] = [types.own(), types.needed()].map((type) => teller.claim(route.subject, type));
  // Both sides of a cycle are told in full, since neither is the demand.
  const carrier = route.anchor ? { stop: route.subject, next: route.subject.index + 1 } : carrierOf(route);
  return {
    route,
    culprit: suspects[0].node,
    carrier,
    demand: route.anchor ? callInCycle(route, carrier) : demandOn(route, carrier),
    surplus: surplusOf(route),
    types,
    whole: [has, needs],
    shown: route.anchor ? [has, needs] : contrasted(has, needs, teller.words),
    teller,
  };
}

/** It only gives the caret its words. The chain still starts at the subject. */
function callInCycle(route: Route, carrier: Carrier): Demand | undefined {
  const demand = demandOn(route, carrier);
  return demand?.kind === "call" ? { ...demand, told: route.subject.index } : undefined;
}

function surplusOf({ links, subject, ends, anchor }: Route): Scene["surplus"] {
  const call = applicationOf(subject);
  const port = portOf(subject, subject.within);
  const endsInCall = links.slice(subject.index + 1).every(({ reason }) => reason === "call" || reason === "result");
  const isArity = headOf(ends[0])?.kind !== "arrow" && headOf(ends[1])?.kind === "arrow" && !port?.isParameter;
  const taken = subject.within.filter(({ head }) => !head.name.startsWith("?")).length;
  return call && endsInCall && isArity && !anchor && !port?.rest.length ? { call, taken } : undefined;
}
