// Chooses the rule for a use. A rule gives false while it has to wait.
import { call } from "./calls.js";
import { release, store } from "./changes.js";
import { fit } from "./fitting.js";
import { awaited, index, iterate, read } from "./members.js";
import { add, compare, count, fallBack, join, named, present, print } from "./operators.js";
import type { Solver } from "./solver.js";
import type { Posted, Use, UseOf } from "./uses.js";
import type { Value } from "./values.js";

export type Rule<Does extends Use["does"]> = (s: Solver, posted: Posted<UseOf<Does>>, subject: Value) => boolean;

const RULES: { readonly [Does in Exclude<Use["does"], "add">]: Rule<Does> } = {
  await: awaited,
  call,
  compare,
  count,
  default: fallBack,
  escape: release,
  fit,
  index,
  iterate,
  join,
  name: named,
  present,
  print,
  read,
  store,
};

export function tryUse(s: Solver, posted: Posted): boolean {
  const { does } = posted.use;
  if (does === "add") return add(s, posted);
  const subject = s.operand(posted);
  return subject !== undefined && (RULES[does] as Rule<Use["does"]>)(s, posted, subject);
}
