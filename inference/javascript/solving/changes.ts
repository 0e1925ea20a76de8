// What may happen to an object after it is made. Faults that rest on its first state are withdrawn in the end.
import type { Head } from "../../core/types.js";
import type { Rule } from "./rules.js";
import type { Solver } from "./solver.js";
import { SUBJECT } from "./uses.js";
import { isValue, type Value } from "./values.js";

function withAlternatives(head: Head): Head[] {
  const all = new Set([head]);
  for (const one of all)
    if (isValue(one) && one.form === "literal") for (const other of one.alternatives) all.add(other);
  return [...all];
}

/** Whether this file, or the one that made the object, put it in a set. */
export function isMarked(s: Solver, set: "extended" | "changed", head: Head): boolean {
  return withAlternatives(head).some(
    (one) => s[set].has(one) || (isValue(one) && "home" in one && one.home[set].has(one)),
  );
}

export function mark(s: Solver, set: "extended" | "changed", value: Value): void {
  if (value.form !== "primitive") for (const head of withAlternatives(value)) s[set].add(head);
}

export const release: Rule<"escape"> = (s, posted, subject) => {
  // A function is passed in order to be called, unless it is named as constructors are.
  const name = subject.form === "closure" && "id" in subject.node ? subject.node.id?.name : "";
  if (subject.form !== "closure" || /^[A-Z]/.test(name ?? "")) mark(s, "extended", subject);
  if (subject.form === "closure") return true;
  const { graph, unifier } = s.typing;
  for (const part of posted.depth < 6 ? graph.children(unifier.resolve(graph.child(posted.vertex, SUBJECT))) : []) {
    if (s.valueAt(part)?.form !== "primitive")
      s.use({ does: "escape" }, posted.use.node, [part], { ...posted, depth: posted.depth + 1 });
  }
  return true;
};

/** An array keeps its type if what is stored is known to be like its elements. */
export const store: Rule<"store"> = (s, posted, subject) => {
  const { graph, unifier } = s.typing;
  const contents = graph.children(unifier.resolve(graph.child(posted.vertex, SUBJECT)));
  const [element, stored] = [
    contents.length === 1 ? s.valueAt(contents[0]) : undefined,
    s.operand(posted, SUBJECT + 1),
  ];
  const isLike = subject.form === "instance" && element?.form === "primitive" && stored === element;
  if (!isLike) mark(s, "changed", subject);
  if (subject.form !== "instance") mark(s, "extended", subject);
  return true;
};
